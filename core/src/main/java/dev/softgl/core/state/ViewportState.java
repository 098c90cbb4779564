package dev.softgl.core.state;

/** The state of GL_VIEWPORT_BIT (section 2.10.1). */
public final class ViewportState {
  public static final int MAX_SIZE = 16384;

  public int x;
  public int y;
  public int width;
  public int height;
  public double near;
  public double far = 1;

  public void set(int x, int y, int width, int height) {
    this.x = x;
    this.y = y;
    this.width = Math.min(width, MAX_SIZE);
    this.height = Math.min(height, MAX_SIZE);
  }

  void copyFrom(ViewportState other) {
    set(other.x, other.y, other.width, other.height);
    near = other.near;
    far = other.far;
  }
}
