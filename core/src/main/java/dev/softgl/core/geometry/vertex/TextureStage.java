package dev.softgl.core.geometry.vertex;

import static dev.softgl.core.base.Enums.GL_EYE_LINEAR;
import static dev.softgl.core.base.Enums.GL_OBJECT_LINEAR;
import static dev.softgl.core.geometry.vertex.EyeSpaceStage.inverseLength;

import dev.softgl.core.geometry.batch.VertexBatch;
import dev.softgl.core.state.Attribute;
import dev.softgl.core.state.State;
import dev.softgl.core.state.TexGen;
import dev.softgl.raster.state.Vertex;
import org.joml.Matrix4fc;

/** Finds a unit's texture coordinates: given or generated, then transformed (section 2.10.4). */
final class TextureStage {
  private final State state;
  private final ProcessedVertices out;

  TextureStage(State state, ProcessedVertices out) {
    this.state = state;
    this.out = out;
  }

  void run(int unit, VertexBatch batch, VertexSet vertices) {
    int offset = Vertex.TEXTURE + 4 * unit;
    copy(Attribute.TEXTURE + unit, batch, vertices, offset);
    TexGen[] generators = state.texGen.units[unit];
    for (int coordinate = 0; coordinate < generators.length; coordinate++) {
      TexGen generator = generators[coordinate];
      if (!generator.enabled) {
        continue;
      }
      int target = offset + coordinate;
      switch (generator.mode) {
        case GL_OBJECT_LINEAR -> linear(generator.objectPlane, batch.positions(), vertices, target);
        case GL_EYE_LINEAR -> linear(generator.eyePlane, out.eyePositions, vertices, target);
        default -> sphereMap(coordinate, vertices, target);
      }
    }
    Matrix4fc matrix = state.matrices.texture[unit].top();
    if ((matrix.properties() & Matrix4fc.PROPERTY_IDENTITY) == 0) {
      transform(matrix, vertices, offset);
    }
  }

  private void copy(int attribute, VertexBatch batch, VertexSet vertices, int offset) {
    float[] values = batch.values(attribute, state.current);
    int step = batch.step(attribute);
    float[] window = out.window;
    for (int i = 0; i < vertices.size; i++) {
      int vertex = vertices.members[i];
      Attribute.copy(values, vertex * step, window, vertex * Vertex.SIZE + offset);
    }
  }

  private void linear(double[] plane, float[] positions, VertexSet vertices, int target) {
    for (int i = 0; i < vertices.size; i++) {
      int vertex = vertices.members[i];
      out.window[vertex * Vertex.SIZE + target] = (float) Rows.dot(plane, positions, 4 * vertex);
    }
  }

  private void sphereMap(int coordinate, VertexSet vertices, int target) {
    float[] eye = out.eyePositions;
    float[] normals = out.eyeNormals;
    for (int i = 0; i < vertices.size; i++) {
      int vertex = vertices.members[i];
      int at = 4 * vertex;
      float scale = inverseLength(eye[at], eye[at + 1], eye[at + 2]);
      float x = eye[at] * scale;
      float y = eye[at + 1] * scale;
      float z = eye[at + 2] * scale;
      float twiceDot = 2 * (x * normals[at] + y * normals[at + 1] + z * normals[at + 2]);
      float reflectedX = x - twiceDot * normals[at];
      float reflectedY = y - twiceDot * normals[at + 1];
      float reflectedZ = z - twiceDot * normals[at + 2];
      float half = 0.5f * inverseLength(reflectedX, reflectedY, reflectedZ + 1);
      float reflected = coordinate == 0 ? reflectedX : reflectedY;
      out.window[vertex * Vertex.SIZE + target] = reflected * half + 0.5f;
    }
  }

  private void transform(Matrix4fc matrix, VertexSet vertices, int offset) {
    float[] window = out.window;
    for (int i = 0; i < vertices.size; i++) {
      int at = vertices.members[i] * Vertex.SIZE + offset;
      float s = window[at];
      float t = window[at + 1];
      float r = window[at + 2];
      float q = window[at + 3];
      window[at] = Rows.x(matrix, s, t, r, q);
      window[at + 1] = Rows.y(matrix, s, t, r, q);
      window[at + 2] = Rows.z(matrix, s, t, r, q);
      window[at + 3] = Rows.w(matrix, s, t, r, q);
    }
  }
}
