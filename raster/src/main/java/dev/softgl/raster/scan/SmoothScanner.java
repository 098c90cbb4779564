package dev.softgl.raster.scan;

import dev.softgl.raster.fragment.DrawState;
import dev.softgl.raster.fragment.FragmentPipeline;
import dev.softgl.raster.fragment.FragmentSource;
import dev.softgl.raster.state.PrimitiveStyle;
import dev.softgl.raster.state.Rect;
import dev.softgl.raster.state.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fragments of antialiased primitives. A pixel's coverage is estimated from the distance
 * of its centre to each edge: all of it half a pixel inside, none of it half a pixel outside.
 */
final class SmoothScanner {
  private final FragmentPipeline pipeline;

  /** Each edge's coverage before clamping is {@code perX * x + perY * y + constant}. */
  private final double[] perX = new double[4];

  private final double[] perY = new double[4];
  private final double[] constant = new double[4];
  private int edges;

  /** The pixels of the current row that are not wholly outside an edge. */
  private int left;

  private int right;

  SmoothScanner(FragmentPipeline pipeline) {
    this.pipeline = pipeline;
  }

  void point(float x, float y, float size, Rect clip) {
    double reach = size / 2 + 0.5;
    // A point smaller than a pixel cannot cover more than its own area.
    double most = Math.min(1, Math.PI / 4 * size * size);
    int top = Math.min(clip.top, (int) (y + reach) + 1);
    int end = Math.min(clip.right, (int) (x + reach) + 1);
    for (int row = Math.max(clip.bottom, (int) (y - reach)); row < top; row++) {
      for (int column = Math.max(clip.left, (int) (x - reach)); column < end; column++) {
        double dx = column + 0.5 - x;
        double dy = row + 0.5 - y;
        emit(column, row, most * clamp(reach - Math.sqrt(dx * dx + dy * dy)));
      }
    }
  }

  /** A line is a rectangle of its width, from one vertex to the other (section 3.4.2). */
  void line(float[] v, int a, int b, int patternStart, DrawState state, Rect clip) {
    PrimitiveStyle style = state.style;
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
    double slope = 1 / Math.max(1, length);
    pipeline
        .begin(state, FragmentSource.COVERAGE)
        .set(v, a, b, a, alongX * slope, alongY * slope, 0, 0);

    double halfWidth = PrimitiveStyle.limited(style.lineWidth) / 2;
    edges = 0;
    addEdge(alongX, alongY, x, y, 0);
    addEdge(-alongX, -alongY, x, y, length);
    addEdge(-alongY, alongX, x, y, halfWidth);
    addEdge(alongY, -alongX, x, y, halfWidth);
    int top = Math.min(clip.top, (int) (Math.max(y, y + dy) + halfWidth) + 2);
    for (int row = Math.max(clip.bottom, (int) (Math.min(y, y + dy) - halfWidth) - 1);
        row < top;
        row++) {
      findRow(row, clip);
      for (int column = left; column < right; column++) {
        double fromStart = distance(0, column, row);
        if (style.patternShows(patternStart + (int) Math.max(0, fromStart - 0.5))) {
          double lengthwise = clamp(fromStart) + coverage(1, column, row) - 1;
          double crosswise = coverage(2, column, row) + coverage(3, column, row) - 1;
          emit(column, row, lengthwise * crosswise);
        }
      }
    }
  }

  void triangle(float[] v, int a, int b, int c, int @Nullable [] stipple, Rect clip) {
    edges = 0;
    addEdge(v, a, b, c);
    addEdge(v, b, c, a);
    addEdge(v, c, a, b);
    int start = Math.max(clip.left, (int) Math.min(v[a], Math.min(v[b], v[c])));
    int end = (int) Math.max(v[a], Math.max(v[b], v[c])) + 1;
    float lowest = Math.min(v[a + Vertex.Y], Math.min(v[b + Vertex.Y], v[c + Vertex.Y]));
    float highest = Math.max(v[a + Vertex.Y], Math.max(v[b + Vertex.Y], v[c + Vertex.Y]));
    int top = Math.min(clip.top, (int) highest + 1);
    for (int row = Math.max(clip.bottom, (int) lowest); row < top; row++) {
      findRow(row, clip);
      for (int column = Math.max(left, start); column < Math.min(right, end); column++) {
        if (stipple == null || PrimitiveStyle.stippleShows(stipple, column, row)) {
          double inside = coverage(0, column, row) * coverage(1, column, row);
          emit(column, row, inside * coverage(2, column, row));
        }
      }
    }
  }

  /** Adds a triangle's edge, facing the opposite corner. */
  private void addEdge(float[] v, int from, int to, int opposite) {
    double x = v[from + Vertex.X];
    double y = v[from + Vertex.Y];
    double normalX = y - v[to + Vertex.Y];
    double normalY = v[to + Vertex.X] - x;
    double side = normalX * (v[opposite + Vertex.X] - x) + normalY * (v[opposite + Vertex.Y] - y);
    double scale = Math.copySign(1 / Math.sqrt(normalX * normalX + normalY * normalY), side);
    addEdge(normalX * scale, normalY * scale, x, y, 0);
  }

  /** Adds the edge with a unit normal pointing inwards, that has (x, y) a given way inside. */
  private void addEdge(double normalX, double normalY, double x, double y, double inside) {
    perX[edges] = normalX;
    perY[edges] = normalY;
    constant[edges++] = normalX * (0.5 - x) + normalY * (0.5 - y) + inside + 0.5;
  }

  private void findRow(int row, Rect clip) {
    double from = clip.left;
    double to = clip.right;
    for (int edge = 0; edge < edges; edge++) {
      double atZero = distance(edge, 0, row);
      if (perX[edge] > 0) {
        from = Math.max(from, Math.floor(-atZero / perX[edge]) + 1);
      } else if (perX[edge] < 0) {
        to = Math.min(to, Math.ceil(-atZero / perX[edge]));
      } else if (atZero <= 0) {
        to = clip.left;
      }
    }
    left = (int) from;
    right = (int) to;
  }

  private double distance(int edge, int column, int row) {
    return perX[edge] * column + perY[edge] * row + constant[edge];
  }

  private double coverage(int edge, int column, int row) {
    return clamp(distance(edge, column, row));
  }

  private void emit(int column, int row, double coverage) {
    if (coverage > 0) {
      pipeline.coveredPixel(column, row, (float) coverage);
    }
  }

  private static double clamp(double coverage) {
    return coverage <= 0 ? 0 : coverage >= 1 ? 1 : coverage;
  }
}
