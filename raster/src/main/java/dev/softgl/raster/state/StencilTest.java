package dev.softgl.raster.state;

import dev.softgl.raster.color.Argb;

/** Discards fragments by the stencil buffer, and updates it. */
public final class StencilTest {
  public boolean enabled;
  public Comparison comparison = Comparison.ALWAYS;

  /** From 0 to 255. */
  public int reference;

  /** The bits that are compared. */
  public int valueMask = -1;

  /** The bits that are written, by fragments and by clearing. */
  public int writeMask = -1;

  public StencilOperation onFail = StencilOperation.KEEP;
  public StencilOperation onDepthFail = StencilOperation.KEEP;
  public StencilOperation onPass = StencilOperation.KEEP;

  /** Whether fragments can change the stencil buffer. */
  public boolean writes() {
    StencilOperation keep = StencilOperation.KEEP;
    return (writeMask & 0xFF) != 0 && (onFail != keep || onDepthFail != keep || onPass != keep);
  }

  /** Tests a stored value, of which the low 8 bits count. */
  public boolean passes(int stored) {
    return comparison.passes(reference & valueMask & 0xFF, stored & valueMask & 0xFF);
  }

  /** What an operation makes of a stored value, under the write mask. */
  public byte updated(int stored, StencilOperation operation) {
    return (byte) Argb.select(writeMask, operation.apply(stored, reference), stored);
  }

  public void copyFrom(StencilTest other) {
    enabled = other.enabled;
    comparison = other.comparison;
    reference = other.reference;
    valueMask = other.valueMask;
    writeMask = other.writeMask;
    onFail = other.onFail;
    onDepthFail = other.onDepthFail;
    onPass = other.onPass;
  }
}
