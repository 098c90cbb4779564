package dev.softgl.core.state;

import dev.softgl.raster.state.RenderState;
import dev.softgl.raster.state.Vertex;
import java.util.Arrays;

/**
 * Where pixel rectangles and bitmaps go, and the values that their fragments take (section 2.12).
 */
public final class RasterPosition {
  public boolean valid = true;

  /** Laid out as {@link Vertex} says. */
  public final float[] vertex = new float[Vertex.SIZE];

  /** The clip-space w. */
  public float w = 1;

  /** From the eye. */
  public float distance;

  public RasterPosition() {
    vertex[Vertex.INVERSE_W] = 1;
    Arrays.fill(vertex, Vertex.COLOR, Vertex.COLOR + 4, 1);
    for (int unit = 0; unit < RenderState.TEXTURE_UNITS; unit++) {
      vertex[Vertex.TEXTURE + 4 * unit + 3] = 1;
    }
  }

  public void copyFrom(RasterPosition other) {
    valid = other.valid;
    System.arraycopy(other.vertex, 0, vertex, 0, Vertex.SIZE);
    w = other.w;
    distance = other.distance;
  }
}
