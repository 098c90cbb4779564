package dev.softgl.core.geometry.primitive;

import dev.softgl.raster.Rasterizer;

/** Draws primitives. */
final class RasterizerSink implements PrimitiveSink {
  private final Rasterizer rasterizer;

  RasterizerSink(Rasterizer rasterizer) {
    this.rasterizer = rasterizer;
  }

  @Override
  public void point(float[] vertices, int vertex, int provoking, boolean back) {
    rasterizer.point(vertices, vertex, provoking, back);
  }

  @Override
  public void line(float[] vertices, int a, int b, int provoking, boolean back) {
    rasterizer.line(vertices, a, b, provoking, back);
  }

  @Override
  public void restartLinePattern() {
    rasterizer.restartLinePattern();
  }

  @Override
  public void polygon(
      float[] vertices, int[] corners, int cornerCount, int provoking, boolean back) {
    for (int i = 2; i < cornerCount; i++) {
      rasterizer.triangle(vertices, corners[0], corners[i - 1], corners[i], provoking, back);
    }
  }
}
