package dev.softgl.raster.state;

/**
 * How an incoming value is compared with a stored or reference one. The order is that of GL's
 * enums.
 *
 * <p>Each accepts one range of differences, so a single test without branches serves them all.
 */
public enum Comparison {
  NEVER(0, 0),
  LESS(-(1 << 30), 1 << 30),
  EQUAL(0, 1),
  LESS_OR_EQUAL(-(1 << 30), (1 << 30) + 1),
  GREATER(1, 1 << 30),
  NOT_EQUAL(1, -1),
  GREATER_OR_EQUAL(0, 1 << 30),
  ALWAYS(Integer.MIN_VALUE, -1);

  /** A test passes when {@code incoming - stored + bias < limit}. */
  public final int bias;

  public final int limit;

  /** All ones if a value that is less, equal or greater passes. */
  private final int ifLess;

  private final int ifEqual;
  private final int ifGreater;

  /** The range may wrap round: its length is unsigned. */
  Comparison(int lowestDifference, int length) {
    bias = Integer.MIN_VALUE - lowestDifference;
    limit = Integer.MIN_VALUE + length;
    ifLess = passes(0, 1) ? -1 : 0;
    ifEqual = passes(0, 0) ? -1 : 0;
    ifGreater = passes(1, 0) ? -1 : 0;
  }

  /** Compares two values of at most 24 bits. */
  public boolean passes(int incoming, int stored) {
    return incoming - stored + bias < limit;
  }

  /** As {@link #passes}, giving all ones or zero, in a form that the compiler can vectorize. */
  public int passMask(int incoming, int stored) {
    int less = (incoming - stored) >> 31;
    int greater = (stored - incoming) >> 31;
    return ifEqual ^ (less & (ifLess ^ ifEqual)) ^ (greater & (ifGreater ^ ifEqual));
  }
}
