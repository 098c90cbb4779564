package dev.softgl.core.state;

/** The state of GL_SCISSOR_BIT. */
public final class ScissorState {
  public boolean test;
  public int x;
  public int y;
  public int width;
  public int height;

  void copyFrom(ScissorState other) {
    test = other.test;
    x = other.x;
    y = other.y;
    width = other.width;
    height = other.height;
  }
}
