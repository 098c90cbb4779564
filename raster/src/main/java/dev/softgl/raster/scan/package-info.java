/** Scan conversion of triangles, lines and points. */
@NullMarked
package dev.softgl.raster.scan;

import org.jspecify.annotations.NullMarked;
