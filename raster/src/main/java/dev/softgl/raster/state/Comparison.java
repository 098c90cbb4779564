package dev.softgl.raster.state;

/**
 * How an incoming value is compared with a stored or reference one, in the order of GL's enums.
 *
 * <p>Each accepts the differences inside or outside one range, so a single test without branches
 * serves them all.
 */
public enum Comparison {
  NEVER(-Comparison.FAR, Comparison.FAR, false),
  LESS(-Comparison.FAR, -1, true),
  EQUAL(0, 0, true),
  LESS_OR_EQUAL(-Comparison.FAR, 0, true),
  GREATER(1, Comparison.FAR, true),
  NOT_EQUAL(0, 0, false),
  GREATER_OR_EQUAL(0, Comparison.FAR, true),
  ALWAYS(-Comparison.FAR, Comparison.FAR, true);

  /** Beyond any difference of two values of 24 bits. */
  private static final int FAR = 1 << 24;

  /** The range of {@code incoming - stored}. */
  public final int lowest;

  public final int highest;

  /** All ones if differences inside the range pass, zero if those outside do. */
  public final int inside;

  Comparison(int lowest, int highest, boolean passesInside) {
    this.lowest = lowest;
    this.highest = highest;
    inside = passesInside ? -1 : 0;
  }

  /** Compares two values of at most 24 bits. */
  public boolean passes(int incoming, int stored) {
    return passMask(incoming, stored) != 0;
  }

  /** As {@link #passes}, giving all ones or zero. */
  public int passMask(int incoming, int stored) {
    int difference = incoming - stored;
    return (((difference - lowest) | (highest - difference)) >> 31) ^ inside;
  }
}
