package dev.softgl.core.pixel;

/**
 * Which pixel of a zoomed image each window pixel shows, along one axis. It works backwards from
 * the window, so that no zoom and no image size makes more work than the window has pixels.
 */
final class ZoomAxis {
  private double origin;
  private double zoom;

  /** The window pixels that the image covers: from the first, up to but without the end. */
  int first;

  int end;

  /** Places the image pixels from {@code from} up to {@code to} on a window of the given size. */
  void place(float origin, float zoom, int from, int to, int windowSize) {
    this.origin = origin;
    this.zoom = zoom;
    double oneEdge = origin + (double) zoom * from;
    double otherEdge = origin + (double) zoom * to;
    first = firstCenterFrom(Math.min(oneEdge, otherEdge), windowSize);
    end = firstCenterFrom(Math.max(oneEdge, otherEdge), windowSize);
    // Rounding, under an extreme zoom, can put a pixel at either end just outside the image.
    while (first < end && !shows(first, from, to)) {
      first++;
    }
    while (first < end && !shows(end - 1, from, to)) {
      end--;
    }
  }

  /** Whether each window pixel shows the image pixel after its neighbour's. */
  boolean isUnzoomed() {
    return zoom == 1;
  }

  int source(int windowPixel) {
    return (int) exactSource(windowPixel);
  }

  private boolean shows(int windowPixel, int from, int to) {
    double source = exactSource(windowPixel);
    return source >= from && source < to;
  }

  /** A centre on a boundary belongs to the image pixel above or right of it (section 3.6.3). */
  private double exactSource(int windowPixel) {
    double position = (windowPixel + 0.5 - origin) / zoom;
    return zoom > 0 ? Math.floor(position) : Math.ceil(position) - 1;
  }

  /** NaN gives 0, which leaves nothing to draw. */
  private static int firstCenterFrom(double edge, int windowSize) {
    return (int) Math.max(0, Math.min(windowSize, Math.ceil(edge - 0.5)));
  }
}
