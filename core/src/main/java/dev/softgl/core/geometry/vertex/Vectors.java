package dev.softgl.core.geometry.vertex;

import java.util.Arrays;

/** A vector or a colour for each member of a {@link VertexSet}, as three {@link Columns}. */
final class Vectors {
  final float[] x = Columns.create();
  final float[] y = Columns.create();
  final float[] z = Columns.create();

  float[] column(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      default -> z;
    };
  }

  void fill(float toX, float toY, float toZ, int count) {
    Arrays.fill(x, 0, count, toX);
    Arrays.fill(y, 0, count, toY);
    Arrays.fill(z, 0, count, toZ);
  }

  /** Sets these to the vectors from some points to one point. */
  void setTowards(float[] target, Vectors points, int count) {
    for (int axis = 0; axis < 3; axis++) {
      Columns.setLinear(column(axis), points.column(axis), -1, target[axis], count);
    }
  }

  /** Adds one vector, with a weight for each member. */
  void addWeighted(float[] vector, float[] weights, int count) {
    for (int axis = 0; axis < 3; axis++) {
      if (vector[axis] != 0) {
        Columns.addScaled(column(axis), weights, vector[axis], count);
      }
    }
  }

  void dot(float[] vector, float[] products, int count) {
    float byX = vector[0];
    float byY = vector[1];
    float byZ = vector[2];
    for (int i = 0; i < count; i++) {
      products[i] = x[i] * byX + y[i] * byY + z[i] * byZ;
    }
  }

  void dot(Vectors other, float[] products, int count) {
    for (int i = 0; i < count; i++) {
      products[i] = x[i] * other.x[i] + y[i] * other.y[i];
    }
    Columns.addProduct(products, z, other.z, count);
  }

  void squaredLengths(float[] squares, int count) {
    for (int i = 0; i < count; i++) {
      squares[i] = x[i] * x[i] + y[i] * y[i] + z[i] * z[i];
    }
  }

  void inverseLengths(float[] inverses, int count) {
    squaredLengths(inverses, count);
    Columns.invertRoots(inverses, count);
  }

  /** Makes these unit vectors, and leaves one over each former length. Zero vectors stay zero. */
  void normalize(float[] inverseLengths, int count) {
    inverseLengths(inverseLengths, count);
    for (int axis = 0; axis < 3; axis++) {
      Columns.multiply(column(axis), inverseLengths, count);
    }
  }
}
