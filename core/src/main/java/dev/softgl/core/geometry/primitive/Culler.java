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
 * Drops the primitives that face the wrong way or lie wholly outside, and notes what the others
 * need of their vertices. It runs before shading, so what is not seen is not lit.
 */
final class Culler {
  /** The primitives that are left, with the flags that culling sets. */
  long[] survivors = {};

  int survivorCount;

  private final long[] kept = new long[VertexBatch.MAX_PRIMITIVES];
  private final State state;
  private final ProcessedVertices vertices;

  /** The outcode bits that send a triangle to the clipper. */
  private int triangleClipping;

  private boolean frontIsCounterclockwise;
  private boolean cullsFront;
  private boolean cullsBack;
  private boolean facingMatters;

  /** The colour that a back face needs. */
  private int backColor;

  /** What a vertex that does not provoke needs of its primitive's needs. */
  private int othersNeeds;

  Culler(State state, ProcessedVertices vertices) {
    this.state = state;
    this.vertices = vertices;
  }

  /** Reads the state. With the guard band, triangles may cross the view volume's sides uncut. */
  void prepare(boolean useGuardBand) {
    PolygonState polygon = state.polygon;
    triangleClipping = useGuardBand ? ~Outcode.SIDES : -1;
    frontIsCounterclockwise = polygon.frontFace == GL_CCW;
    cullsFront = polygon.cull && polygon.cullFace != GL_BACK;
    cullsBack = polygon.cull && polygon.cullFace != GL_FRONT;
    boolean twoSided = state.lighting.enabled && state.lighting.twoSided;
    facingMatters = polygon.cull || twoSided || polygon.frontMode != polygon.backMode;
    backColor = twoSided ? ProcessedVertices.BACK_COLOR : ProcessedVertices.FRONT_COLOR;
    othersNeeds = state.lighting.shadeModel == GL_FLAT ? ProcessedVertices.VISIBLE : -1;
  }

  /** Whether a polygon with some window area shows its back, as one of no area does. */
  boolean isBackFacing(long area) {
    return frontIsCounterclockwise ? area <= 0 : area >= 0;
  }

  boolean culls(boolean backFacing) {
    return backFacing ? cullsBack : cullsFront;
  }

  boolean usesBackColors(boolean backFacing) {
    return backFacing && backColor == ProcessedVertices.BACK_COLOR;
  }

  void cull(VertexBatch batch) {
    if (facingMatters || vertices.anyOutside != 0) {
      keepSome(batch);
    } else {
      keepAll(batch);
    }
  }

  private void keepAll(VertexBatch batch) {
    byte need = ProcessedVertices.VISIBLE | ProcessedVertices.FRONT_COLOR;
    Arrays.fill(vertices.needs, 0, batch.vertexCount, need);
    survivors = batch.primitives;
    survivorCount = batch.primitiveCount;
  }

  private void keepSome(VertexBatch batch) {
    int[] outcodes = vertices.outcodes;
    byte[] needs = vertices.needs;
    Arrays.fill(needs, 0, batch.vertexCount, (byte) 0);
    int count = 0;
    for (int i = 0; i < batch.primitiveCount; i++) {
      long primitive = batch.primitives[i];
      int a = Primitive.a(primitive);
      int b = Primitive.b(primitive);
      int c = Primitive.c(primitive);
      int anyOutside = outcodes[a] | outcodes[b] | outcodes[c];
      if (anyOutside != 0 && isDropped(anyOutside, outcodes[a] & outcodes[b] & outcodes[c])) {
        continue;
      }
      int need = ProcessedVertices.VISIBLE;
      if (!Primitive.has(primitive, Primitive.TRIANGLE)) {
        primitive |= anyOutside != 0 ? Primitive.NEEDS_CLIPPING : 0;
        need |= ProcessedVertices.FRONT_COLOR;
      } else if ((anyOutside & triangleClipping) != 0) {
        // Its window positions may be meaningless, so its facing is found after clipping.
        primitive |= Primitive.NEEDS_CLIPPING;
        need |= ProcessedVertices.FRONT_COLOR | backColor;
      } else {
        boolean backFacing = isBackFacing(vertices.area(a, b, c));
        if (culls(backFacing)) {
          continue;
        }
        primitive |= backFacing ? Primitive.BACK_FACING : 0;
        need |= backFacing ? backColor : ProcessedVertices.FRONT_COLOR;
      }
      needs[a] |= (byte) (need & othersNeeds);
      needs[b] |= (byte) (need & othersNeeds);
      needs[c] |= (byte) need;
      kept[count++] = primitive;
    }
    survivors = kept;
    survivorCount = count;
  }

  private static boolean isDropped(int anyOutside, int allOutside) {
    return (allOutside & Outcode.PLANES) != 0 || (anyOutside & Outcode.UNDEFINED) != 0;
  }
}
