package dev.softgl.raster.state;

/** Discards fragments by their depth. A disabled test writes nothing either. */
public final class DepthTest {
  public boolean enabled;
  public Comparison comparison = Comparison.LESS;

  /** Whether depth is written, by fragments that pass and by clearing. */
  public boolean write = true;

  public void copyFrom(DepthTest other) {
    enabled = other.enabled;
    comparison = other.comparison;
    write = other.write;
  }
}
