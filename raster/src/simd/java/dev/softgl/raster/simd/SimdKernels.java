package dev.softgl.raster.simd;

import dev.softgl.raster.kernel.Kernels;

/** The entry to this package, which is found by name. */
public final class SimdKernels {
  private static final int MIN_BITS = 128;

  private SimdKernels() {}

  /** The SIMD kernels, or the plain ones if this CPU's vectors are too narrow to gain anything. */
  public static Kernels create() {
    int bits = Lanes.SHAPE.vectorBitSize();
    if (bits < MIN_BITS) {
      return Kernels.PLAIN.because("vectors of " + bits + " bits are too narrow for SIMD");
    }
    return new Kernels(
        "SIMD (" + bits + "-bit vectors)",
        new SimdSpanKernels(),
        new SimdInterpolationKernels(),
        new SimdTextureKernels(),
        new SimdColorKernels());
  }
}
