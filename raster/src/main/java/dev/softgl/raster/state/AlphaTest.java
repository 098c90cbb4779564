package dev.softgl.raster.state;

/** Discards fragments by their alpha. */
public final class AlphaTest {
  public boolean enabled;
  public Comparison comparison = Comparison.ALWAYS;

  /** From 0 to 255. */
  public int reference;

  public void copyFrom(AlphaTest other) {
    enabled = other.enabled;
    comparison = other.comparison;
    reference = other.reference;
  }
}
