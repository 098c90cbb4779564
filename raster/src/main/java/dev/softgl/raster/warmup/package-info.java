/** Finds the SIMD kernels, and has them compiled before they are used. */
@NullMarked
package dev.softgl.raster.warmup;

import org.jspecify.annotations.NullMarked;
