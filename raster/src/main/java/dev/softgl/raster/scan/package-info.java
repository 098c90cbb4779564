/** Scan conversion of triangles, lines, points and pixel rectangles. */
@NullMarked
package dev.softgl.raster.scan;

import org.jspecify.annotations.NullMarked;
