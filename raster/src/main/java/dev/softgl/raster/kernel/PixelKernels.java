package dev.softgl.raster.kernel;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.queue.Spans;
import dev.softgl.raster.state.Comparison;

/**
 * Span kernels for points, lines and tiny triangles, with either set of the other kernels. They
 * make each visible fragment a span of its own, which leaves no inner loop and no branch to
 * mispredict.
 */
public enum PixelKernels implements SpanKernels {
  INSTANCE;

  @Override
  public void admit(FragmentQueue queue, Primitive primitive, int firstSpan) {
    Spans spans = queue.submitted;
    int count = queue.visible.count;
    for (int span = firstSpan; span < primitive.submittedEnd; span++) {
      int x = spans.x(span);
      int right = x + spans.length(span);
      do {
        put(queue, count++, primitive, x, spans.y(span));
      } while (++x < right);
    }
    queue.visible.count = count;
    queue.visible.fragments = count;
  }

  @Override
  public void admitIfNearer(
      FragmentQueue queue,
      Primitive primitive,
      int firstSpan,
      Framebuffer target,
      Comparison comparison,
      boolean write) {
    Spans spans = queue.submitted;
    int[] depths = target.depth;
    int written = write ? -1 : 0;
    int count = queue.visible.count;
    for (int span = firstSpan; span < primitive.submittedEnd; span++) {
      int x = spans.x(span);
      int y = spans.y(span);
      int right = x + spans.length(span);
      do {
        int pixel = target.index(x, y);
        int depth = Primitive.toDepth(primitive.depthAt(x, y));
        int stored = depths[pixel];
        int passes = comparison.passMask(depth, stored);
        depths[pixel] = Argb.select(passes & written, depth, stored);
        put(queue, count, primitive, x, y);
        count -= passes;
      } while (++x < right);
    }
    queue.visible.count = count;
    queue.visible.fragments = count;
  }

  @Override
  public void read(int[] out, Spans spans, int from, int to, int[] pixels, int stride) {
    for (int i = from; i < to; i++) {
      out[i] = pixels[spans.pixel(i, stride)];
    }
  }

  @Override
  public void write(
      int[] colors, FragmentQueue queue, int from, int to, int[] pixels, int stride, int mask) {
    Spans spans = queue.visible;
    for (int i = from; i < to; i++) {
      int pixel = spans.pixel(i, stride);
      pixels[pixel] = Argb.select(queue.live[i] & mask, colors[i], pixels[pixel]);
    }
  }

  @Override
  public void writeAll(
      int[] colors, FragmentQueue queue, int from, int to, int[] pixels, int stride, int mask) {
    Spans spans = queue.visible;
    for (int i = from; i < to; i++) {
      pixels[spans.pixel(i, stride)] = colors[i] | ~mask;
    }
  }

  private static void put(FragmentQueue queue, int index, Primitive primitive, int x, int y) {
    queue.visible.set(index, x, y, index, 1);

    queue.offsetX[index] = x - primitive.originX;
    queue.offsetY[index] = y - primitive.originY;
  }
}
