package dev.softgl.raster.state;

/** What happens to a stencil value when a test has passed or failed. */
public enum StencilOperation {
  KEEP,
  ZERO,
  REPLACE,
  INCREMENT,
  DECREMENT,
  INVERT,
  INCREMENT_WRAP,
  DECREMENT_WRAP;

  /** The new value; only its low 8 bits count. */
  public int apply(int stored, int reference) {
    return switch (this) {
      case KEEP -> stored;
      case ZERO -> 0;
      case REPLACE -> reference;
      case INCREMENT -> Math.min(255, stored + 1);
      case DECREMENT -> Math.max(0, stored - 1);
      case INVERT -> ~stored;
      case INCREMENT_WRAP -> stored + 1;
      case DECREMENT_WRAP -> stored - 1;
    };
  }
}
