/** The rasterizer's entry point: window-space primitives and a render state in, pixels out. */
@NullMarked
package dev.softgl.raster;

import org.jspecify.annotations.NullMarked;
