package dev.softgl.raster;

import dev.softgl.raster.kernel.KernelSet;
import dev.softgl.raster.kernel.KernelSource;
import dev.softgl.raster.warmup.SimdLoader;
import dev.softgl.raster.warmup.WarmUp;

/** Carries out a {@link KernelChoice}, batch by batch. */
final class KernelSelector implements KernelSource {
  private final KernelChoice choice;
  private final boolean mayStartThread;

  KernelSelector(KernelChoice choice, boolean mayStartThread) {
    this.choice = choice;
    this.mayStartThread = mayStartThread;
  }

  @Override
  public KernelSet forWork(long pixels) {
    return switch (choice) {
      case PLAIN -> KernelSet.PLAIN;
      case SIMD -> {
        // A kernel that frames seldom need would otherwise stay uncompiled, and allocate.
        WarmUp.kernelsAfter(pixels, mayStartThread);
        yield SimdLoader.best();
      }
      case AUTO -> WarmUp.kernelsAfter(pixels, mayStartThread);
    };
  }

  String describe() {
    return switch (choice) {
      case PLAIN -> "plain (as chosen)";
      case SIMD -> SimdLoader.best().description();
      case AUTO -> WarmUp.outcome().description();
    };
  }
}
