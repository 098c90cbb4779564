package dev.softgl.raster.queue;

/**
 * An edge of an antialiased line or polygon. It leaves all of a pixel whose centre is half a pixel
 * inside it, none of one that is half a pixel outside, and a linear share in between.
 */
public final class SoftEdge {
  /** The share before clamping, at the primitive's origin, and its change for a step of a pixel. */
  public float atOrigin;

  public float perX;
  public float perY;

  public void set(double atOrigin, double perX, double perY) {
    this.atOrigin = (float) atOrigin;
    this.perX = (float) perX;
    this.perY = (float) perY;
  }

  /** The share at an offset from the origin. It clamps without a branch, so loops vectorize. */
  public float shareAt(float x, float y) {
    float share = (x * perX + atOrigin) + y * perY;
    float positive = share + Math.abs(share);
    float excess = positive - 2;
    return 0.5f * positive - 0.25f * (excess + Math.abs(excess));
  }
}
