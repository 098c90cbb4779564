package dev.softgl;

/** The order of the rows of pixels that a {@link Context} hands out. */
public enum RowOrder {
  /** As image files and window systems have them. */
  TOP_FIRST,

  /** As GL has them. */
  BOTTOM_FIRST
}
