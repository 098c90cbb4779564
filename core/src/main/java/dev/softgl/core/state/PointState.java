package dev.softgl.core.state;

/** The state of GL_POINT_BIT (section 3.3). */
public final class PointState {
  public float size = 1;
  public boolean smooth;

  void copyFrom(PointState other) {
    size = other.size;
    smooth = other.smooth;
  }
}
