package dev.softgl.raster.color;

/** Operations on a colour packed into an int: alpha in the top byte, then red, green and blue. */
public final class Argb {
  public static final int ALPHA = 0xFF000000;
  public static final int RGB = 0x00FFFFFF;

  /** Red and blue, or alpha and green after a shift: two channels with room for their products. */
  public static final int PAIR = 0x00FF00FF;

  /** One half in 8.8 fixed point, for both channels of a pair. */
  public static final int PAIR_HALF = 0x00800080;

  private Argb() {}

  /** Packs channels in [0, 1], clamping those outside; NaN gives zero. */
  public static int pack(float red, float green, float blue, float alpha) {
    return toByte(alpha) << 24 | toByte(red) << 16 | toByte(green) << 8 | toByte(blue);
  }

  private static int toByte(float channel) {
    return Math.max(0, Math.min(255, (int) (channel * 255 + 0.5f)));
  }

  /** Repeats a byte in all four channels. */
  public static int splat(int channel) {
    return channel * 0x01010101;
  }

  /** Takes the bits of {@code chosen} where {@code mask} is set, and of {@code other} elsewhere. */
  public static int select(int mask, int chosen, int other) {
    return other ^ ((chosen ^ other) & mask);
  }

  /** The product of each channel, correctly rounded, so that white changes nothing. */
  public static int multiply(int a, int b) {
    int redBlue = (a & 0xFF0000) * (b >>> 16 & 0xFF) | (a & 0xFF) * (b & 0xFF);
    int alphaGreen = (a >>> 8 & 0xFF0000) * (b >>> 24) | (a >>> 8 & 0xFF) * (b >>> 8 & 0xFF);
    return divideBy255(redBlue) | divideBy255(alphaGreen) << 8;
  }

  /** {@code from} at weight 0 to {@code to} at weight 255, correctly rounded. */
  public static int mix(int from, int to, int weight) {
    int rest = 255 - weight;
    int redBlue = (from & PAIR) * rest + (to & PAIR) * weight;
    int alphaGreen = (from >>> 8 & PAIR) * rest + (to >>> 8 & PAIR) * weight;
    return divideBy255(redBlue) | divideBy255(alphaGreen) << 8;
  }

  /** {@code from} at weight 0 to {@code to} at weight 256: the cheaper mix that filters use. */
  public static int lerp(int from, int to, int weight) {
    int rest = 256 - weight;
    int redBlue = (from & PAIR) * rest + (to & PAIR) * weight + PAIR_HALF;
    int alphaGreen = (from >>> 8 & PAIR) * rest + (to >>> 8 & PAIR) * weight + PAIR_HALF;
    return (redBlue >>> 8 & PAIR) | (alphaGreen & ~PAIR);
  }

  /** The sum of each channel, held at 255. */
  public static int add(int a, int b) {
    int redBlue = (a & PAIR) + (b & PAIR);
    int alphaGreen = (a >>> 8 & PAIR) + (b >>> 8 & PAIR);
    return saturate(redBlue) | saturate(alphaGreen) << 8;
  }

  /** The difference of each channel, held at 0. */
  public static int subtract(int a, int b) {
    return ~add(~a, b);
  }

  /** Divides both 16-bit halves by 255, rounding to nearest. */
  private static int divideBy255(int pair) {
    int rounded = pair + PAIR_HALF;
    return (rounded + (rounded >>> 8 & PAIR)) >>> 8 & PAIR;
  }

  private static int saturate(int pair) {
    return (pair | (pair >>> 8 & PAIR) * 0xFF) & PAIR;
  }
}
