package dev.softgl.glu;

import static dev.softgl.GL11.glMultMatrixd;

import dev.softgl.core.base.Lengths;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.joml.Matrix4d;
import org.joml.Vector3f;
import org.joml.Vector4d;

/** Carries matrices and points between the caller's buffers, JOML and the GL. */
final class Transforms {
  private static final int MATRIX_LENGTH = 16;

  private Transforms() {}

  /** Degenerate arguments show as a division by zero, which would spoil the matrix for good. */
  static void multiply(Matrix4d matrix) {
    if (matrix.isFinite()) {
      glMultMatrixd(matrix.get(new double[MATRIX_LENGTH]));
    }
  }

  static int[] viewport(String call, IntBuffer viewport) {
    int[] box = new int[4];
    Lengths.require(call, viewport, box.length);
    viewport.get(viewport.position(), box);
    return box;
  }

  /** The whole way from object coordinates to window coordinates, before the division by w. */
  static Matrix4d toWindow(
      String call, FloatBuffer modelview, FloatBuffer projection, IntBuffer viewport) {
    int[] box = viewport(call, viewport);
    return new Matrix4d()
        .translation(box[0], box[1], 0)
        .scale(box[2] / 2.0, box[3] / 2.0, 0.5)
        .translate(1, 1, 1)
        .mul(matrix(call, projection))
        .mul(matrix(call, modelview));
  }

  /** Transforms a point, divides by w, and stores the result if it is finite. */
  static boolean map(String call, Matrix4d matrix, Vector4d point, FloatBuffer result) {
    Lengths.require(call, result, 3);
    matrix.transformProject(point);
    Vector3f mapped = new Vector3f((float) point.x, (float) point.y, (float) point.z);
    if (!mapped.isFinite()) {
      return false;
    }
    result.put(result.position(), new float[] {mapped.x, mapped.y, mapped.z});
    return true;
  }

  /** JOML reads direct buffers only, hence the array. */
  private static Matrix4d matrix(String call, FloatBuffer buffer) {
    float[] elements = new float[MATRIX_LENGTH];
    Lengths.require(call, buffer, elements.length);
    buffer.get(buffer.position(), elements);
    return new Matrix4d().set(elements);
  }
}
