package dev.softgl.raster.scan;

import dev.softgl.raster.fragment.DrawState;
import dev.softgl.raster.fragment.FragmentPipeline;
import dev.softgl.raster.fragment.FragmentSource;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.state.PrimitiveStyle;
import dev.softgl.raster.state.Rect;
import dev.softgl.raster.state.Vertex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fragments of antialiased primitives. A line or a triangle takes every pixel whose
 * centre is less than half a pixel outside each {@link SoftEdge}.
 */
final class SmoothScanner {
  private final FragmentPipeline pipeline;

  /** The pixels that the primitive at hand may touch. */
  private final Rect box = new Rect();

  /**
   * The two edges on each side, as the column {@code atZero + slope * row} where they leave
   * nothing.
   */
  private final double[] atZero = new double[4];

  private final double[] slope = new double[4];
  private int leftEdges;
  private int rightEdges;
  private int edges;

  SmoothScanner(FragmentPipeline pipeline) {
    this.pipeline = pipeline;
  }

  void point(float x, float y, float size, Rect clip) {
    double reach = size / 2 + 0.5;
    // A point smaller than a pixel cannot cover more than its own area.
    double most = Math.min(1, Math.PI / 4 * size * size);
    begin(x - reach, y - reach, x + reach, y + reach, clip);
    for (int row = box.bottom; row < box.top; row++) {
      for (int column = box.left; column < box.right; column++) {
        double dx = column + 0.5 - x;
        double dy = row + 0.5 - y;
        double share = reach - Math.sqrt(dx * dx + dy * dy);
        if (share > 0) {
          pipeline.coveredPixel(column, row, (float) (share < 1 ? most * share : most));
        }
      }
    }
  }

  /** A line is a rectangle of its width, from one vertex to the other (section 3.4.2). */
  void line(float[] v, int a, int b, int patternStart, DrawState state, Rect clip) {
    double x = v[a + Vertex.X];
    double y = v[a + Vertex.Y];
    double dx = v[b + Vertex.X] - x;
    double dy = v[b + Vertex.Y] - y;
    double length = Math.sqrt(dx * dx + dy * dy);
    if (length == 0) {
      return;
    }
    double alongX = dx / length;
    double alongY = dy / length;
    double perPixel = 1 / Math.max(1, length);
    Primitive line = pipeline.begin(state, FragmentSource.SOFT_EDGES);
    line.set(v, a, b, a, alongX * perPixel, alongY * perPixel, 0, 0);
    double halfWidth = PrimitiveStyle.limited(state.style.lineWidth) / 2;
    double reach = halfWidth + 1;
    begin(
        Math.min(x, x + dx) - reach,
        Math.min(y, y + dy) - reach,
        Math.max(x, x + dx) + reach,
        Math.max(y, y + dy) + reach,
        clip);
    addEdge(line, alongX, alongY, x, y, 0);
    addEdge(line, -alongX, -alongY, x, y, length);
    addEdge(line, -alongY, alongX, x, y, halfWidth);
    addEdge(line, alongY, -alongX, x, y, halfWidth);
    for (int row = box.bottom; row < box.top; row++) {
      if (state.style.linePattern == PrimitiveStyle.SOLID) {
        pipeline.span(left(row), right(row), row);
        continue;
      }
      for (int column = left(row), end = right(row); column < end; column++) {
        double fromStart = alongX * (column + 0.5 - x) + alongY * (row + 0.5 - y);
        if (state.style.patternShows(patternStart + (int) Math.max(0, fromStart))) {
          pipeline.pixel(column, row);
        }
      }
    }
  }

  /** Scans a triangle that has been set up in the pipeline. */
  void triangle(float[] v, Primitive triangle, int @Nullable [] stipple, Rect clip) {
    int a = triangle.a;
    int b = triangle.b;
    int c = triangle.c;
    begin(
        Math.min(v[a + Vertex.X], Math.min(v[b + Vertex.X], v[c + Vertex.X])),
        Math.min(v[a + Vertex.Y], Math.min(v[b + Vertex.Y], v[c + Vertex.Y])),
        Math.max(v[a + Vertex.X], Math.max(v[b + Vertex.X], v[c + Vertex.X])),
        Math.max(v[a + Vertex.Y], Math.max(v[b + Vertex.Y], v[c + Vertex.Y])),
        clip);
    addEdge(triangle, v, a, b, c);
    addEdge(triangle, v, b, c, a);
    addEdge(triangle, v, c, a, b);
    triangle.edges[edges].set(1, 0, 0);
    for (int row = box.bottom; row < box.top; row++) {
      TriangleScanner.stippledSpan(pipeline, stipple, left(row), right(row), row);
    }
  }

  /** Starts on a primitive that lies within some window coordinates. */
  private void begin(double left, double bottom, double right, double top, Rect clip) {
    box.left = (int) Math.floor(left);
    box.bottom = (int) Math.floor(bottom);
    box.right = (int) Math.ceil(right);
    box.top = (int) Math.ceil(top);
    box.setIntersection(box, clip);
    Arrays.fill(slope, 0);
    Arrays.fill(atZero, 0, 2, box.left - 1);
    Arrays.fill(atZero, 2, 4, box.right);
    leftEdges = 0;
    rightEdges = 0;
    edges = 0;
  }

  /** Adds a triangle's edge, facing the opposite corner. */
  private void addEdge(Primitive triangle, float[] v, int from, int to, int opposite) {
    double x = v[from + Vertex.X];
    double y = v[from + Vertex.Y];
    double normalX = y - v[to + Vertex.Y];
    double normalY = v[to + Vertex.X] - x;
    double side = normalX * (v[opposite + Vertex.X] - x) + normalY * (v[opposite + Vertex.Y] - y);
    double scale = Math.copySign(1 / Math.sqrt(normalX * normalX + normalY * normalY), side);
    addEdge(triangle, normalX * scale, normalY * scale, x, y, 0);
  }

  /** Adds the edge with a unit normal pointing inwards, that has (x, y) a given way inside. */
  private void addEdge(
      Primitive p, double normalX, double normalY, double x, double y, double inside) {
    double atCorner = normalX * (0.5 - x) + normalY * (0.5 - y) + inside + 0.5;
    p.edges[edges++].set(atCorner + normalX * p.originX + normalY * p.originY, normalX, normalY);
    if (normalX != 0) {
      int side = normalX > 0 ? leftEdges++ : 2 + rightEdges++;
      atZero[side] = -atCorner / normalX;
      slope[side] = -normalY / normalX;
    } else if (normalY > 0) {
      box.bottom = Math.max(box.bottom, (int) Math.floor(-atCorner / normalY) + 1);
    } else {
      box.top = Math.min(box.top, (int) Math.ceil(-atCorner / normalY));
    }
  }

  private int left(int row) {
    int first = (int) (Math.floor(atZero[0] + slope[0] * row) + 1);
    return Math.max(box.left, Math.max(first, (int) (Math.floor(atZero[1] + slope[1] * row) + 1)));
  }

  private int right(int row) {
    int first = (int) Math.ceil(atZero[2] + slope[2] * row);
    return Math.min(box.right, Math.min(first, (int) Math.ceil(atZero[3] + slope[3] * row)));
  }
}
