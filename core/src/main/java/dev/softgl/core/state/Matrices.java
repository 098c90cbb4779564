package dev.softgl.core.state;

import dev.softgl.raster.state.RenderState;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/** The matrix stacks, and the matrices that are derived from their tops when first asked for. */
public final class Matrices {
  public final MatrixStack modelview = new MatrixStack();
  public final MatrixStack projection = new MatrixStack();
  public final MatrixStack[] texture = new MatrixStack[RenderState.TEXTURE_UNITS];

  private final Matrix4f objectToClip = new Matrix4f();
  private final Matrix4f normalToEye = new Matrix4f();
  private final Matrix4f eyeToObject = new Matrix4f();
  private long objectToClipVersion;
  private long normalToEyeVersion;

  public Matrices() {
    for (int unit = 0; unit < texture.length; unit++) {
      texture[unit] = new MatrixStack();
    }
  }

  /** The projection times the modelview. */
  public Matrix4fc objectToClip() {
    long version = modelview.version() + projection.version();
    if (objectToClipVersion != version) {
      objectToClipVersion = version;
      projection.top().mul0(modelview.top(), objectToClip);
    }
    return objectToClip;
  }

  /** The inverse transpose of the modelview's upper left 3×3 (section 2.10.3). */
  public Matrix4fc normalToEye() {
    if (normalToEyeVersion != modelview.version()) {
      normalToEyeVersion = modelview.version();
      replaceIfSingular(modelview.top().normal(normalToEye));
    }
    return normalToEye;
  }

  /** Takes a plane from object space to eye space, as glClipPlane and glTexGen do. */
  public void planeToEye(double[] object, double[] eye) {
    replaceIfSingular(modelview.top().invert(eyeToObject));
    multiplyPlane(object, eyeToObject, eye);
  }

  public void planeToObject(double[] eye, double[] object) {
    multiplyPlane(eye, modelview.top(), object);
  }

  private static void multiplyPlane(double[] p, Matrix4fc m, double[] product) {
    product[0] = p[0] * m.m00() + p[1] * m.m01() + p[2] * m.m02() + p[3] * m.m03();
    product[1] = p[0] * m.m10() + p[1] * m.m11() + p[2] * m.m12() + p[3] * m.m13();
    product[2] = p[0] * m.m20() + p[1] * m.m21() + p[2] * m.m22() + p[3] * m.m23();
    product[3] = p[0] * m.m30() + p[1] * m.m31() + p[2] * m.m32() + p[3] * m.m33();
  }

  /** The inverse of a singular modelview is undefined. The identity keeps flattened objects lit. */
  private static void replaceIfSingular(Matrix4f inverse) {
    if (!inverse.isFinite()) {
      inverse.identity();
    }
  }
}
