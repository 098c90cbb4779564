package dev.softgl.core.geometry.vertex;

import dev.softgl.core.geometry.batch.VertexBatch;

/**
 * Arithmetic on columns, which hold one number for each member of a {@link VertexSet}. C2 turns a
 * loop into SIMD code only while it is about as small as these, so longer formulas take several.
 */
final class Columns {
  private Columns() {}

  static float[] create() {
    return new float[VertexBatch.MAX_VERTICES];
  }

  static void multiply(float[] column, float[] factors, int count) {
    for (int i = 0; i < count; i++) {
      column[i] *= factors[i];
    }
  }

  /** Adds another column times a constant. */
  static void addScaled(float[] column, float[] terms, float factor, int count) {
    for (int i = 0; i < count; i++) {
      column[i] += terms[i] * factor;
    }
  }

  /** Adds the product of two other columns. */
  static void addProduct(float[] column, float[] a, float[] b, int count) {
    for (int i = 0; i < count; i++) {
      column[i] += a[i] * b[i];
    }
  }

  /** Sets the column to another times a constant, plus a constant. */
  static void setLinear(float[] column, float[] source, float factor, float term, int count) {
    for (int i = 0; i < count; i++) {
      column[i] = source[i] * factor + term;
    }
  }

  /** Replaces the values below zero with zero. */
  static void dropNegatives(float[] column, int count) {
    for (int i = 0; i < count; i++) {
      column[i] = (column[i] + Math.abs(column[i])) * 0.5f;
    }
  }

  /** Replaces each value with one over its root. Zero gives a large but finite result. */
  static void invertRoots(float[] column, int count) {
    for (int i = 0; i < count; i++) {
      column[i] = 1 / (float) Math.sqrt(column[i] + Float.MIN_NORMAL);
    }
  }
}
