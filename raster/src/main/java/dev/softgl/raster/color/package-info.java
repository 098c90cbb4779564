/** Arithmetic on colours packed as 8-bit ARGB. */
@NullMarked
package dev.softgl.raster.color;

import org.jspecify.annotations.NullMarked;
