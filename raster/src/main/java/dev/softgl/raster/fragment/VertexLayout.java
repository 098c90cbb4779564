package dev.softgl.raster.fragment;

import dev.softgl.raster.state.RenderState;
import dev.softgl.raster.state.Subpixel;
import dev.softgl.raster.state.Vertex;

/** The compact form in which a batch keeps a vertex: only the values that its state reads. */
public final class VertexLayout {
  /** Position and colour are where {@link Vertex} has them, and so are specular and fog if kept. */
  private static final int BASIC_SIZE = Vertex.SPECULAR;

  private static final int EXTENDED_SIZE = Vertex.FOG + 1;

  /** The floats in a packed vertex. */
  public int size;

  private int firstTexture;

  /** A bit for each unit that is on. */
  private int units;

  private boolean flat;

  void set(RenderState state, int enabledUnits) {
    firstTexture = state.separateSpecular || state.fog.enabled ? EXTENDED_SIZE : BASIC_SIZE;
    units = enabledUnits;
    size = firstTexture + 4 * Integer.bitCount(units);
    flat = state.flatShading;
  }

  /** Where s, t, r and q are for the nth unit that is on. */
  int texture(int n) {
    return firstTexture + 4 * n;
  }

  /**
   * Copies a vertex from the caller's array to a batch, with x and y given in fixed point.
   *
   * @return the offset after the packed vertex
   */
  public int pack(
      float[] source, int vertex, int x, int y, int provoking, boolean back, float[] out, int at) {

    int colors = (flat ? provoking : vertex) + (back ? Vertex.BACK_COLOR - Vertex.COLOR : 0);
    out[at + Vertex.X] = Subpixel.toPixels(x);
    out[at + Vertex.Y] = Subpixel.toPixels(y);
    out[at + Vertex.Z] = source[vertex + Vertex.Z];
    out[at + Vertex.INVERSE_W] = source[vertex + Vertex.INVERSE_W];
    copyFour(source, colors + Vertex.COLOR, out, at + Vertex.COLOR);
    if (firstTexture == EXTENDED_SIZE) {
      copyFour(source, colors + Vertex.SPECULAR, out, at + Vertex.SPECULAR);
      out[at + Vertex.FOG] = source[vertex + Vertex.FOG];
    }
    int next = at + firstTexture;
    for (int rest = units; rest != 0; rest &= rest - 1, next += 4) {
      int unit = Integer.numberOfTrailingZeros(rest);
      copyFour(source, vertex + Vertex.TEXTURE + 4 * unit, out, next);
    }
    return next;
  }

  private static void copyFour(float[] source, int from, float[] out, int at) {
    out[at] = source[from];
    out[at + 1] = source[from + 1];
    out[at + 2] = source[from + 2];
    out[at + 3] = source[from + 3];
  }
}
