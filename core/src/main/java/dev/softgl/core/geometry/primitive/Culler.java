package dev.softgl.core.geometry.primitive;

import static dev.softgl.core.base.Enums.GL_BACK;
import static dev.softgl.core.base.Enums.GL_CCW;
import static dev.softgl.core.base.Enums.GL_FLAT;
import static dev.softgl.core.base.Enums.GL_FRONT;

import dev.softgl.core.geometry.batch.Primitive;
import dev.softgl.core.geometry.batch.VertexBatch;
import dev.softgl.core.geometry.vertex.Outcode;
import dev.softgl.core.geometry.vertex.ProcessedVertices;
import dev.softgl.core.state.PolygonState;
import dev.softgl.core.state.State;
import java.util.Arrays;

/**
 * Drops the primitives that face the wrong way, lie wholly outside or fall between pixels, and
 * notes what the others need of their vertices. It runs before shading, so what is not seen is not
 * lit.
 */
final class Culler {
  static final int FRONT = 0;
  static final int BACK = 1;

  private static final byte NEEDS_FRONT = ProcessedVertices.VISIBLE | ProcessedVertices.FRONT_COLOR;
  private static final byte NEEDS_BACK = ProcessedVertices.VISIBLE | ProcessedVertices.BACK_COLOR;

  /** The primitives that are left, with the flags that culling sets. */
  final long[] survivors = new long[VertexBatch.MAX_PRIMITIVES];

  int survivorCount;

  private final State state;
  private final ProcessedVertices vertices;

  /** The outcode bits that send a triangle to the clipper. */
  private int triangleClipping;

  /** One if counterclockwise polygons face the front, and otherwise minus one. */
  private int winding;

  /** A bit for each of {@link #FRONT} and {@link #BACK} that is not culled. */
  private int keptFaces;

  /** One if a triangle that covers no pixel's centre can still have an effect. */
  private int keepsSlivers;

  private boolean twoSided;

  /** The last polygon whose whole area was found: that area, and the primitive after it. */
  private long polygonArea;

  private int polygonEnd;

  Culler(State state, ProcessedVertices vertices) {
    this.state = state;
    this.vertices = vertices;
  }

  /** Reads the state. If triangles are filled directly, they may cross the view's sides uncut. */
  void prepare(boolean fillsDirectly) {
    PolygonState polygon = state.polygon;
    triangleClipping = fillsDirectly ? ~Outcode.SIDES : -1;
    winding = polygon.frontFace == GL_CCW ? 1 : -1;
    keptFaces =
        (!polygon.cull || polygon.cullFace == GL_BACK ? 1 << FRONT : 0)
            | (!polygon.cull || polygon.cullFace == GL_FRONT ? 1 << BACK : 0);
    keepsSlivers = fillsDirectly && !polygon.smooth ? 0 : 1;
    twoSided = state.lighting.enabled && state.lighting.twoSided;
  }

  /** Which face a polygon with some window area shows. One of no area shows its back. */
  int face(long area) {
    return (int) ((area * winding - 1) >>> (Long.SIZE - 1));
  }

  boolean culls(int face) {
    return (keptFaces & (1 << face)) == 0;
  }

  boolean usesBackColors(int face) {
    return twoSided && face == BACK;
  }

  void cull(VertexBatch batch) {
    int count = 0;
    polygonEnd = 0;
    for (int i = 0; i < batch.primitiveCount; i++) {
      long primitive = batch.primitives[i];
      int a = Primitive.a(primitive);
      int b = Primitive.b(primitive);
      int c = Primitive.c(primitive);
      boolean triangle = Primitive.has(primitive, Primitive.TRIANGLE);
      int anyOutside = vertices.anyOutside == 0 ? 0 : outcode(a) | outcode(b) | outcode(c);
      if (anyOutside != 0 && isDropped(anyOutside, outcode(a) & outcode(b) & outcode(c))) {
        continue;
      }
      if ((anyOutside & (triangle ? triangleClipping : -1)) != 0) {
        // Its window positions may be meaningless, so its face is found after clipping.
        survivors[count++] = primitive | Primitive.NEEDS_CLIPPING;
      } else if (triangle) {
        // In a fine mesh no branch predictor could tell which triangles stay, so this has no
        // branch.
        int face = face(keepsSlivers == 0 ? vertices.area(a, b, c) : outlineArea(batch, i));
        survivors[count] = primitive | (face * Primitive.BACK_FACING);
        count += (keptFaces >> face) & (keepsSlivers | vertices.boxHoldsCenter(a, b, c));
      } else {
        survivors[count++] = primitive;
      }
    }
    survivorCount = count;
    noteNeeds(batch);
  }

  /**
   * The area that decides the face of a triangle whose edges may be drawn. Three corners of a
   * polygon that lie in a line say nothing of its face, so then it is the area of the whole
   * polygon.
   */
  private long outlineArea(VertexBatch batch, int index) {
    long primitive = batch.primitives[index];
    int a = Primitive.a(primitive);
    int b = Primitive.b(primitive);
    int c = Primitive.c(primitive);
    long area = vertices.area(a, b, c);
    if (Math.abs(area) > vertices.areaError(a, b, c)) {
      return area;
    }
    if (index >= polygonEnd) {
      measurePolygon(batch, index);
    }
    return polygonArea;
  }

  /** Adds up the polygon that a triangle is part of, as far as it has window positions. */
  private void measurePolygon(VertexBatch batch, int index) {
    int next = index;
    while (next > 0 && continuesPolygon(batch.primitives[next])) {
      next--;
    }
    polygonArea = 0;
    do {
      long primitive = batch.primitives[next++];
      int a = Primitive.a(primitive);
      int b = Primitive.b(primitive);
      int c = Primitive.c(primitive);
      polygonArea +=
          ((outcode(a) | outcode(b) | outcode(c)) & ~Outcode.PLANES) == 0
              ? vertices.area(a, b, c)
              : 0;
    } while (next < batch.primitiveCount && continuesPolygon(batch.primitives[next]));
    polygonEnd = next;
  }

  private static boolean continuesPolygon(long primitive) {
    return Primitive.has(primitive, Primitive.TRIANGLE)
        && !Primitive.has(primitive, Primitive.FIRST);
  }

  private int outcode(int vertex) {
    return vertices.outcodes[vertex];
  }

  private static boolean isDropped(int anyOutside, int allOutside) {
    return (allOutside & Outcode.PLANES) != 0 || (anyOutside & Outcode.UNDEFINED) != 0;
  }

  private void noteNeeds(VertexBatch batch) {
    boolean flat = state.lighting.shadeModel == GL_FLAT;
    boolean plain = !twoSided && !(flat && state.lighting.enabled);
    byte[] needs = vertices.needs;
    if (plain && survivorCount == batch.primitiveCount) {
      Arrays.fill(needs, 0, batch.vertexCount, NEEDS_FRONT);
      return;
    }
    Arrays.fill(needs, 0, batch.vertexCount, (byte) 0);
    for (int i = 0; i < survivorCount; i++) {
      long primitive = survivors[i];
      if (plain) {
        needs[Primitive.a(primitive)] = NEEDS_FRONT;
        needs[Primitive.b(primitive)] = NEEDS_FRONT;
        needs[Primitive.c(primitive)] = NEEDS_FRONT;
      } else {
        byte provoking = needOf(primitive);
        byte others = flat ? ProcessedVertices.VISIBLE : provoking;
        needs[Primitive.a(primitive)] |= others;
        needs[Primitive.b(primitive)] |= others;
        needs[Primitive.c(primitive)] |= provoking;
      }
    }
  }

  private byte needOf(long primitive) {
    if (twoSided && Primitive.has(primitive, Primitive.NEEDS_CLIPPING)) {
      return NEEDS_FRONT | NEEDS_BACK;
    }
    return usesBackColors(faceOf(primitive)) ? NEEDS_BACK : NEEDS_FRONT;
  }

  /** The face that a survivor shows, unless it needs clipping. */
  static int faceOf(long primitive) {
    return Primitive.has(primitive, Primitive.BACK_FACING) ? BACK : FRONT;
  }
}
