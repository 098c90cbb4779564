package dev.softgl.core.geometry.vertex;

import dev.softgl.core.geometry.batch.VertexBatch;
import dev.softgl.raster.state.Vertex;

/** What the stages have worked out about each vertex of the batch at hand. */
public final class ProcessedVertices {
  // What the primitives that survive culling need of a vertex.
  public static final int VISIBLE = 1;
  public static final int FRONT_COLOR = 2;
  public static final int BACK_COLOR = 4;

  /** The number of the first of the vertices that clipping makes, which follow the batch's. */
  public static final int FIRST_SPARE = VertexBatch.MAX_VERTICES;

  /**
   * The most corners of a clipped triangle, with room for planes that rounding makes it cross
   * twice.
   */
  public static final int SPARE_COUNT = 3 + 2 * Outcode.PLANE_COUNT;

  private static final int CAPACITY = FIRST_SPARE + SPARE_COUNT;

  /** Window-space vertices as the rasterizer takes them, {@link Vertex#SIZE} floats apart. */
  public final float[] window = new float[CAPACITY * Vertex.SIZE];

  /** Window x and y as the rasterizer rounds them, so that culling and coverage agree. */
  public final int[] fixedX = new int[CAPACITY];

  public final int[] fixedY = new int[CAPACITY];
  public final int[] outcodes = new int[FIRST_SPARE];
  public final byte[] needs = new byte[FIRST_SPARE];

  /** The outcode bits that any of the batch's vertices has. */
  public int anyOutside;

  /** Twice a triangle's area in the window, in fixed point: positive if counterclockwise. */
  public long area(int a, int b, int c) {
    long toBx = (long) fixedX[b] - fixedX[a];
    long toBy = (long) fixedY[b] - fixedY[a];
    return toBx * (fixedY[c] - fixedY[a]) - toBy * (fixedX[c] - fixedX[a]);
  }
}
