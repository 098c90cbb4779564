package dev.softgl.core.geometry.vertex;

import dev.softgl.core.geometry.batch.VertexBatch;
import dev.softgl.core.state.Attribute;
import dev.softgl.core.state.State;
import dev.softgl.raster.state.Vertex;
import org.joml.Matrix4fc;

/** Takes positions and normals to eye space, for lighting, texgen and fog (section 2.10). */
final class EyeSpaceStage {
  private final State state;
  private final ProcessedVertices out;

  EyeSpaceStage(State state, ProcessedVertices out) {
    this.state = state;
    this.out = out;
  }

  void positions(VertexBatch batch, VertexSet vertices) {
    Matrix4fc modelview = state.matrices.modelview.top();
    float[] positions = batch.positions();
    float[] eye = out.eyePositions;
    for (int i = 0; i < vertices.size; i++) {
      int at = 4 * vertices.members[i];
      float x = positions[at];
      float y = positions[at + 1];
      float z = positions[at + 2];
      float w = positions[at + 3];
      eye[at] = Rows.x(modelview, x, y, z, w);
      eye[at + 1] = Rows.y(modelview, x, y, z, w);
      eye[at + 2] = Rows.z(modelview, x, y, z, w);
      eye[at + 3] = Rows.w(modelview, x, y, z, w);
    }
  }

  void fogDistances(VertexBatch batch, VertexSet vertices) {
    Matrix4fc modelview = state.matrices.modelview.top();
    float[] positions = batch.positions();
    float[] window = out.window;
    for (int i = 0; i < vertices.size; i++) {
      int vertex = vertices.members[i];
      int at = 4 * vertex;
      window[vertex * Vertex.SIZE + Vertex.FOG] =
          Rows.z(modelview, positions[at], positions[at + 1], positions[at + 2], positions[at + 3]);
    }
  }

  void normals(VertexBatch batch, VertexSet vertices) {
    Matrix4fc m = state.matrices.normalToEye();
    boolean normalize = state.transform.normalize;
    // EXT_rescale_normal: the third row of the modelview's inverse gives the scale.
    float rescale = state.transform.rescaleNormal ? inverseLength(m.m20(), m.m21(), m.m22()) : 1;
    float[] normals = batch.values(Attribute.NORMAL, state.current);
    int step = batch.step(Attribute.NORMAL);
    float[] eye = out.eyeNormals;
    for (int i = 0; i < vertices.size; i++) {
      int vertex = vertices.members[i];
      float x = normals[vertex * step];
      float y = normals[vertex * step + 1];
      float z = normals[vertex * step + 2];
      float eyeX = m.m00() * x + m.m10() * y + m.m20() * z;
      float eyeY = m.m01() * x + m.m11() * y + m.m21() * z;
      float eyeZ = m.m02() * x + m.m12() * y + m.m22() * z;
      float scale = normalize ? inverseLength(eyeX, eyeY, eyeZ) : rescale;
      eye[4 * vertex] = eyeX * scale;
      eye[4 * vertex + 1] = eyeY * scale;
      eye[4 * vertex + 2] = eyeZ * scale;
    }
  }

  /** What makes a vector a unit vector. One of no length stays as it is. */
  static float inverseLength(float x, float y, float z) {
    return 1 / (float) Math.sqrt(x * x + y * y + z * z + Float.MIN_NORMAL);
  }
}
