package dev.softgl.core.geometry.primitive;

import dev.softgl.raster.state.Vertex;

/**
 * Takes clipped primitives in window space: the rasterizer, selection or feedback. A vertex is an
 * offset into an array that is laid out as {@link Vertex} says. Under flat shading the colours are
 * those of {@code provoking}, and {@code back} chooses the back ones.
 */
public interface PrimitiveSink {
  void point(float[] vertices, int vertex, int provoking, boolean back);

  void line(float[] vertices, int a, int b, int provoking, boolean back);

  /** Makes the next line start at the beginning of the stipple pattern. */
  void restartLinePattern();

  /** Takes a convex polygon, which can be drawn as a fan from its first corner. */
  void polygon(float[] vertices, int[] corners, int cornerCount, int provoking, boolean back);
}
