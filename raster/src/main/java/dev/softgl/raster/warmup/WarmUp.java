package dev.softgl.raster.warmup;

import dev.softgl.raster.kernel.Kernels;

/** Decides when the SIMD kernels take over from the plain ones. */
public final class WarmUp {
  public static Kernels kernelsAfter(long pixels, boolean mayStartThread) {
    return Kernels.PLAIN;
  }
}
