/** Sorting primitives into horizontal bands, and the threads that draw them. */
@NullMarked
package dev.softgl.raster.band;

import org.jspecify.annotations.NullMarked;
