package dev.softgl.raster.state;

/**
 * What the source or the destination is multiplied by. Each odd one is one minus the one before.
 */
public enum BlendFactor {
  ZERO,
  ONE,
  SOURCE_COLOR,
  ONE_MINUS_SOURCE_COLOR,
  SOURCE_ALPHA,
  ONE_MINUS_SOURCE_ALPHA,
  DESTINATION_COLOR,
  ONE_MINUS_DESTINATION_COLOR,
  DESTINATION_ALPHA,
  ONE_MINUS_DESTINATION_ALPHA,
  CONSTANT_COLOR,
  ONE_MINUS_CONSTANT_COLOR,
  CONSTANT_ALPHA,
  ONE_MINUS_CONSTANT_ALPHA,
  SOURCE_ALPHA_SATURATE;

  /** Whether this is one minus the factor before it. */
  @SuppressWarnings("EnumOrdinal") // The pairs are this type's own order.
  public boolean isComplement() {
    return ordinal() % 2 == 1;
  }
}
