package dev.softgl.demo.picture;

/** The size of a picture or a window. */
public record Size(int width, int height) {
  public int longerSide() {
    return Math.max(width, height);
  }
}
