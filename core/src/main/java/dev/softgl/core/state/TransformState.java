package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.GL_MODELVIEW;

/** The state of GL_TRANSFORM_BIT. */
public final class TransformState {
  public static final int CLIP_PLANES = 6;

  public int matrixMode = GL_MODELVIEW;
  public boolean normalize;
  public boolean rescaleNormal;

  /** In eye space. */
  public final double[][] clipPlanes = new double[CLIP_PLANES][4];

  /** A bit for each plane that is on. */
  public int enabledClipPlanes;

  public void copyFrom(TransformState other) {
    matrixMode = other.matrixMode;
    normalize = other.normalize;
    rescaleNormal = other.rescaleNormal;
    enabledClipPlanes = other.enabledClipPlanes;
    for (int plane = 0; plane < CLIP_PLANES; plane++) {
      System.arraycopy(other.clipPlanes[plane], 0, clipPlanes[plane], 0, 4);
    }
  }
}
