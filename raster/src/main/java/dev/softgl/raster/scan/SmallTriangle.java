package dev.softgl.raster.scan;

import dev.softgl.raster.state.Subpixel;

/**
 * The coverage of a triangle that fits a block of 4×4 pixels, as most in a fine mesh do. It takes
 * no division and no branch: a long holds an edge's function at the four pixels of a row.
 *
 * <p>A mask has bit {@code 4 * row + column} set for each covered pixel.
 */
public final class SmallTriangle {
  public static final int SIZE = 4;

  private static final long EACH_COLUMN = 0x0001_0001_0001_0001L;
  private static final long COLUMN_NUMBERS = 0x0003_0002_0001_0000L;

  /** Added to each column, so that its top bit is set where the edge's function is not negative. */
  private static final long TOP_BITS = EACH_COLUMN << 15;

  /** Multiplying by this gathers the columns' bits from 16 apart to side by side, at the top. */
  private static final long GATHER = 1L << 48 | 1L << 33 | 1L << 18 | 1L << 3;

  private SmallTriangle() {}

  /**
   * The pixels that {@link TriangleScanner} would find. The corners are in fixed point, measured
   * from the centre of the block's lower left pixel.
   */
  public static int coverage(int xA, int yA, int xB, int yB, int xC, int yC) {
    int twiceArea = (xB - xA) * (yC - yA) - (xC - xA) * (yB - yA);
    int winding = Integer.signum(twiceArea);
    long edgeAb = lowestRow(xA, yA, winding * (xB - xA), winding * (yB - yA));
    long edgeBc = lowestRow(xB, yB, winding * (xC - xB), winding * (yC - yB));
    long edgeCa = lowestRow(xC, yC, winding * (xA - xC), winding * (yA - yC));
    long stepAb = EACH_COLUMN * winding * (xB - xA);
    long stepBc = EACH_COLUMN * winding * (xC - xB);
    long stepCa = -stepAb - stepBc;
    long inside = 0;
    for (int row = 0; row < SIZE; row++, edgeAb += stepAb, edgeBc += stepBc, edgeCa += stepCa) {
      inside |= (edgeAb & edgeBc & edgeCa & TOP_BITS) >>> (15 - SIZE * row);
    }
    return (int) ((inside * GATHER) >>> 48);
  }

  /** The mask of the rows before one, which may be outside the block. */
  public static int rowsBefore(int row) {
    return (1 << (SIZE * Math.max(0, Math.min(SIZE, row)))) - 1;
  }

  /** An edge's function in whole pixels. Rounding it down keeps its sign. */
  private static long lowestRow(int x, int y, int run, int rise) {
    // A centre on the edge is outside, unless it is a left or a bottom edge.
    int excluded = ~((rise << 16) - run) >>> 31;
    int atOrigin = (rise * x - run * y - excluded) >> Subpixel.BITS;
    return TOP_BITS + atOrigin * EACH_COLUMN - rise * COLUMN_NUMBERS;
  }
}
