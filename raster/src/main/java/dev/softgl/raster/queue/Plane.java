package dev.softgl.raster.queue;

/**
 * A value that is linear across the window. Evaluating it afresh at each pixel, rather than by a
 * running sum, makes the result independent of bands and of vector width.
 */
public final class Plane {
  /** The value at the primitive's origin. */
  public float origin;

  /** The change for a step of one pixel. */
  public float perX;

  public float perY;

  /** The value at an offset from the origin. The SIMD kernels keep this order of operations. */
  public float at(float x, float y) {
    return (x * perX + origin) + y * perY;
  }
}
