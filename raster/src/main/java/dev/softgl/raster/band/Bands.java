package dev.softgl.raster.band;

/**
 * How a framebuffer is cut into horizontal bands.
 *
 * @param shift turns a row into its band
 */
record Bands(int count, int shift) {
  /** With this many rows, a band of colour and depth fits a core's cache at usual widths. */
  private static final int LARGEST_SHIFT = 5;

  /** Below this, too many primitives are set up in several bands. */
  private static final int SMALLEST_SHIFT = 3;

  /** Enough bands that threads finish at about the same time. */
  private static final int BANDS_A_THREAD = 6;

  /** A batch needs a block for each band, so a very tall framebuffer gets thick ones. */
  private static final int MAX_BANDS = 128;

  static Bands of(int height, int threads) {
    int shift = LARGEST_SHIFT;
    while (threads > 1 && shift > SMALLEST_SHIFT && (height >> shift) / BANDS_A_THREAD < threads) {
      shift--;
    }
    while (height >> shift > MAX_BANDS) {
      shift++;
    }
    return new Bands((height + (1 << shift) - 1) >> shift, shift);
  }
}
