package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_MODELVIEW;
import static dev.softgl.core.base.Enums.GL_PROJECTION;
import static dev.softgl.core.base.Enums.GL_TEXTURE;

import dev.softgl.core.base.EnumGroup;
import dev.softgl.core.base.GlError;
import dev.softgl.core.base.Parameters;
import dev.softgl.core.state.MatrixStack;
import dev.softgl.core.state.State;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/** The matrix stacks (section 2.10.2). */
final class MatrixCommands {
  private static final EnumGroup MODES =
      new EnumGroup("a matrix mode", GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE);

  private static final float[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

  private final State state;
  private final Matrix4f operand = new Matrix4f();
  private final float[] values = new float[16];

  MatrixCommands(Machine machine) {
    state = machine.state;
  }

  void matrixMode(int mode) {
    state.transform.matrixMode = MODES.check(mode);
  }

  void loadIdentity() {
    stack().load(operand.identity());
  }

  void loadMatrix(Parameters matrix) {
    stack().load(read(matrix));
  }

  void multMatrix(Parameters matrix) {
    stack().multiply(read(matrix));
  }

  void pushMatrix() {
    if (!stack().push()) {
      throw GlError.stackOverflow("the stack already has " + MatrixStack.MAX_DEPTH + " matrices");
    }
  }

  void popMatrix() {
    if (!stack().pop()) {
      throw GlError.stackUnderflow("the stack has only one matrix");
    }
  }

  void translate(float x, float y, float z) {
    resetValues();
    setColumn(3, x, y, z);
    stack().multiply(toOperand());
  }

  void scale(float x, float y, float z) {
    resetValues();
    setColumn(0, x, 0, 0);
    setColumn(1, 0, y, 0);
    setColumn(2, 0, 0, z);
    stack().multiply(toOperand());
  }

  /** Built here because JOML's sine depends on the machine. A zero axis changes nothing. */
  void rotate(float degrees, float axisX, float axisY, float axisZ) {
    double length =
        Math.sqrt((double) axisX * axisX + (double) axisY * axisY + (double) axisZ * axisZ);
    if (length == 0) {
      return;
    }
    double x = axisX / length;
    double y = axisY / length;
    double z = axisZ / length;
    double radians = StrictMath.toRadians(degrees);
    double sin = StrictMath.sin(radians);
    double cos = StrictMath.cos(radians);
    double rest = 1 - cos;
    resetValues();
    setColumn(0, x * x * rest + cos, x * y * rest + z * sin, x * z * rest - y * sin);
    setColumn(1, x * y * rest - z * sin, y * y * rest + cos, y * z * rest + x * sin);
    setColumn(2, x * z * rest + y * sin, y * z * rest - x * sin, z * z * rest + cos);
    stack().multiply(toOperand());
  }

  void frustum(double left, double right, double bottom, double top, double near, double far) {
    if (near <= 0 || far <= 0) {
      throw GlError.invalidValue("near and far must be above zero");
    }
    requireVolume(right - left, top - bottom, far - near);
    resetValues();
    setColumn(0, 2 * near / (right - left), 0, 0);
    setColumn(1, 0, 2 * near / (top - bottom), 0);
    setColumn(2, ratio(left, right), ratio(bottom, top), -ratio(near, far));
    setColumn(3, 0, 0, -2 * far * near / (far - near));
    values[11] = -1;
    values[15] = 0;
    stack().multiply(toOperand());
  }

  void ortho(double left, double right, double bottom, double top, double near, double far) {
    requireVolume(right - left, top - bottom, far - near);
    resetValues();
    setColumn(0, 2 / (right - left), 0, 0);
    setColumn(1, 0, 2 / (top - bottom), 0);
    setColumn(2, 0, 0, -2 / (far - near));
    setColumn(3, -ratio(left, right), -ratio(bottom, top), -ratio(near, far));
    stack().multiply(toOperand());
  }

  private MatrixStack stack() {
    return switch (state.transform.matrixMode) {
      case GL_MODELVIEW -> state.matrices.modelview;
      case GL_PROJECTION -> state.matrices.projection;
      default -> state.matrices.texture[state.activeTexture];
    };
  }

  private Matrix4fc read(Parameters matrix) {
    matrix.vector(values);
    return toOperand();
  }

  /** Makes the values those of the identity. */
  private void resetValues() {
    System.arraycopy(IDENTITY, 0, values, 0, values.length);
  }

  private void setColumn(int column, double x, double y, double z) {
    values[4 * column] = (float) x;
    values[4 * column + 1] = (float) y;
    values[4 * column + 2] = (float) z;
  }

  /**
   * JOML's methods that make a matrix, or take an array, start sun.misc.Unsafe, which is slow and
   * warns.
   */
  private Matrix4fc toOperand() {
    float[] m = values;
    return operand.set(
        m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8], m[9], m[10], m[11], m[12], m[13],
        m[14], m[15]);
  }

  private static double ratio(double low, double high) {
    return (high + low) / (high - low);
  }

  private static void requireVolume(double width, double height, double depth) {
    if (width == 0 || height == 0 || depth == 0) {
      throw GlError.invalidValue("the volume has no width, height or depth");
    }
  }
}
