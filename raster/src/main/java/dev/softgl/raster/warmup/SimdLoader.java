package dev.softgl.raster.warmup;

import dev.softgl.raster.kernel.KernelSet;
import org.jspecify.annotations.Nullable;

/** Loads the SIMD kernels by name, once, so that nothing else depends on the incubator module. */
public final class SimdLoader {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final String FACTORY = "dev.softgl.raster.simd.SimdKernels";

  private SimdLoader() {}

  /** The SIMD kernels, or else plain ones whose description says why. */
  public static KernelSet best() {
    return Loaded.KERNELS;
  }

  /** What rules SIMD out on this JVM, as far as can be told without loading any vector class. */
  static @Nullable String obstacle() {
    String name = System.getProperty("java.vm.name", "");
    String mode = System.getProperty("java.vm.info", "");
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
      return "for SIMD, start Java with --add-modules " + VECTOR_MODULE;
    } else if (!name.contains("OpenJDK") && !name.contains("HotSpot")) {
      return "SIMD needs a HotSpot JVM";
    } else if (!name.contains("Server")
        || mode.contains("client")
        || mode.contains("interpreted")) {
      return "SIMD needs the C2 compiler, which is off";
    }
    return null;
  }

  private static KernelSet load() {
    String obstacle = obstacle();
    if (obstacle != null) {
      return KernelSet.PLAIN.because(obstacle);
    }
    try {
      SimdLoader.class
          .getModule()
          .addReads(ModuleLayer.boot().findModule(VECTOR_MODULE).orElseThrow());
      return (KernelSet) Class.forName(FACTORY).getMethod("create").invoke(null);
    } catch (ReflectiveOperationException | LinkageError failure) {
      return KernelSet.PLAIN.because("the SIMD kernels did not load: " + failure);
    }
  }

  private static final class Loaded {
    static final KernelSet KERNELS = load();
  }
}
