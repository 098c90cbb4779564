package dev.softgl.raster.kernel;

import dev.softgl.raster.color.ColorKernels;
import dev.softgl.raster.texture.TextureKernels;

/**
 * Every inner loop of the fragment pipeline. The default methods are the plain kernels, which
 * define the results; the SIMD ones override them and give the same bits.
 */
public interface Kernels extends SpanKernels, InterpolationKernels, TextureKernels, ColorKernels {}
