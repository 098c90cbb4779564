package dev.softgl.raster.kernel;

/**
 * One set of kernels, as instances of three classes that differ in nothing.
 *
 * <p>Callers take turns among them, so that HotSpot sees no favourite class at any call and
 * compiles each kernel on its own. Kernels that it inlines into one large method exhaust its
 * budgets: plain loops then lose their vectorization, and SIMD ones allocate their vectors.
 */
public final class KernelSet {
  public static final KernelSet PLAIN =
      new KernelSet("plain", new Kernels() {}, new Kernels() {}, new Kernels() {});

  private final String description;
  private final Kernels[] aliases;

  public KernelSet(String description, Kernels... aliases) {
    this.description = description;
    this.aliases = aliases;
  }

  /** What these are, for people. */
  public String description() {
    return description;
  }

  /** The same kernels, described with the reason for using them. */
  public KernelSet because(String reason) {
    return new KernelSet(description + " (" + reason + ")", aliases);
  }

  /**
   * The instance for a turn. The order has no short period for a program's states to fall in with.
   */
  public Kernels alias(int turn) {
    int scrambled = (turn * 0x9E3779B9) >>> 16;
    return aliases[(scrambled * aliases.length) >>> 16];
  }
}
