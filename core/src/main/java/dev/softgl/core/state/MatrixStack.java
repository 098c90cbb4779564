package dev.softgl.core.state;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/** A stack of matrices that is never empty (section 2.10.2). */
public final class MatrixStack {
  public static final int MAX_DEPTH = 32;

  private final Matrix4f top = new Matrix4f();

  /** The matrices under the top one, each made when it is first needed. */
  private final @Nullable Matrix4f[] saved = new Matrix4f[MAX_DEPTH - 1];

  private int savedCount;
  private long version;

  public Matrix4fc top() {
    return top;
  }

  /** Grows whenever the top changes, which tells when a value derived from it is stale. */
  public long version() {
    return version;
  }

  public int depth() {
    return savedCount + 1;
  }

  public void load(Matrix4fc matrix) {
    top.set(matrix);
    version++;
  }

  public void multiply(Matrix4fc matrix) {
    // JOML's mul picks a short cut by flags; mul0 has one way of rounding, and spreads NaNs as GL
    // does.
    top.mul0(matrix);
    version++;
  }

  /** Returns false, and does nothing, if the stack is full. */
  public boolean push() {
    if (depth() == MAX_DEPTH) {
      return false;
    }
    saved(savedCount++).set(top);
    return true;
  }

  /** Returns false, and does nothing, if there is only one matrix. */
  public boolean pop() {
    if (savedCount == 0) {
      return false;
    }
    load(saved(--savedCount));
    return true;
  }

  private Matrix4f saved(int index) {
    Matrix4f matrix = saved[index];
    if (matrix == null) {
      matrix = new Matrix4f();
      saved[index] = matrix;
    }
    return matrix;
  }
}
