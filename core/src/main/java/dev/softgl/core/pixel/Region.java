package dev.softgl.core.pixel;

/** Some columns and rows of an image, which include the left and bottom ones but not the others. */
public final class Region {
  int left;
  int bottom;
  int right;
  int top;

  /** Makes this the whole of an image. */
  Region setWhole(int width, int height) {
    left = 0;
    bottom = 0;
    right = width;
    top = height;
    return this;
  }

  /** Makes this the part of an image that lies on a buffer when its corner is at (x, y). */
  Region setOverlap(long x, long y, int width, int height, int bufferWidth, int bufferHeight) {
    left = clamp(-x, width);
    bottom = clamp(-y, height);
    right = clamp(bufferWidth - x, width);
    top = clamp(bufferHeight - y, height);
    return isEmpty() ? setWhole(0, 0) : this;
  }

  void copyFrom(Region other) {
    left = other.left;
    bottom = other.bottom;
    right = other.right;
    top = other.top;
  }

  boolean isEmpty() {
    return left >= right || bottom >= top;
  }

  int width() {
    return right - left;
  }

  int height() {
    return top - bottom;
  }

  private static int clamp(long position, int size) {
    return (int) Math.max(0, Math.min(size, position));
  }
}
