/** The fragments that wait to be shaded, and what is known of their primitives. */
@NullMarked
package dev.softgl.raster.queue;

import org.jspecify.annotations.NullMarked;
