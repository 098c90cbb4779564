package dev.softgl.raster.kernel;

import dev.softgl.raster.queue.Plane;

/**
 * The planes that an interpolation kernel evaluates. A value over w is linear in the window, so
 * dividing it by the plane of 1/w, or of q/w, corrects for perspective.
 */
public final class Planes {
  public final Plane divisor = new Plane();

  /** Red, green, blue and alpha times 255; or s, t and r; or the eye's z. */
  public final Plane[] values = {new Plane(), new Plane(), new Plane(), new Plane()};
}
