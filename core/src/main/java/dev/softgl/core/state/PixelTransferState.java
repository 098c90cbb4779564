package dev.softgl.core.state;

/** What glPixelTransfer and glPixelZoom set. */
public final class PixelTransferState {
  public boolean mapColor;
  public boolean mapStencil;
  public int indexShift;
  public int indexOffset;

  /** For red, green, blue and alpha. */
  public final float[] scale = {1, 1, 1, 1};

  public final float[] bias = new float[4];
  public float depthScale = 1;
  public float depthBias;
  public float zoomX = 1;
  public float zoomY = 1;

  /** Whether a transfer does anything to RGBA colours but clamp them. */
  public boolean changesColors() {
    boolean changes = mapColor;
    for (int channel = 0; channel < scale.length; channel++) {
      changes |= scale[channel] != 1 || bias[channel] != 0;
    }
    return changes;
  }

  void copyFrom(PixelTransferState other) {
    mapColor = other.mapColor;
    mapStencil = other.mapStencil;
    indexShift = other.indexShift;
    indexOffset = other.indexOffset;
    System.arraycopy(other.scale, 0, scale, 0, scale.length);
    System.arraycopy(other.bias, 0, bias, 0, bias.length);
    depthScale = other.depthScale;
    depthBias = other.depthBias;
    zoomX = other.zoomX;
    zoomY = other.zoomY;
  }
}
