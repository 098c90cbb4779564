package dev.softgl.raster.kernel;

import dev.softgl.raster.color.ColorKernels;
import dev.softgl.raster.texture.TextureKernels;
import java.util.function.Consumer;

/**
 * Every inner loop of the fragment pipeline. The default methods are the plain kernels, which
 * define the results; the SIMD ones override them and give the same bits.
 */
public interface Kernels extends SpanKernels, InterpolationKernels, TextureKernels, ColorKernels {
  /** Runs code that is to be compiled once and on its own; see {@link KernelSet}. */
  default void runApart(Consumer<Kernels> code) {
    code.accept(this);
  }
}
