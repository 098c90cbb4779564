package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.*;

/** The state of GL_FOG_BIT. */
public final class FogState {
  public boolean enabled;
  public int mode = GL_EXP;
  public float density = 1;
  public float start;
  public float end = 1;
  public final float[] color = new float[4];

  /** Kept for queries alone, as in any RGBA context. */
  public float index;

  void copyFrom(FogState other) {
    enabled = other.enabled;
    mode = other.mode;
    density = other.density;
    start = other.start;
    end = other.end;
    System.arraycopy(other.color, 0, color, 0, color.length);
    index = other.index;
  }
}
