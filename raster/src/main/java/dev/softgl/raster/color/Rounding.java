package dev.softgl.raster.color;

/**
 * Float to int by adding a large constant and reading the bits. Unlike a cast it compiles to vector
 * code on JDK 17, and the plain kernels use it too so that both sets round alike.
 */
public final class Rounding {
  /** Floats near this are 1 apart, so adding it rounds a value within 2^22 of zero. */
  public static final float MAGIC = 0x1.8p23f;

  /** The bits of {@link #MAGIC}. */
  public static final int MAGIC_BITS = 0x4B400000;

  private Rounding() {}

  /** The nearest int from 0 to {@code max}, which is below 2^22. Any float gives one in range. */
  public static int roundAndClamp(float value, int max) {
    int bits = Float.floatToRawIntBits(value + MAGIC);
    return Math.min(Math.max(bits, MAGIC_BITS) - MAGIC_BITS, max);
  }

  /** The nearest whole number to a value within 2^22 of zero. */
  public static float round(float value) {
    return (value + MAGIC) - MAGIC;
  }
}
