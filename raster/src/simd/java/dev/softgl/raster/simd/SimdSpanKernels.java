package dev.softgl.raster.simd;

import static dev.softgl.raster.simd.Lanes.FLOATS;
import static dev.softgl.raster.simd.Lanes.FLOAT_INDICES;
import static dev.softgl.raster.simd.Lanes.INDICES;
import static dev.softgl.raster.simd.Lanes.INTS;
import static dev.softgl.raster.simd.Lanes.LANES;
import static dev.softgl.raster.simd.Lanes.LEADING;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.kernel.SpanKernels;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.queue.Spans;
import dev.softgl.raster.state.Comparison;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** Cuts visible spans to at most one vector, so that each later loop over them has no inner one. */
interface SimdSpanKernels extends SpanKernels {
  int FRACTION_BITS = Primitive.DEPTH_FRACTION_BITS;
  int FRACTION = (1 << FRACTION_BITS) - 1;

  @Override
  default void admit(FragmentQueue queue, Primitive primitive, int firstSpan) {
    Spans spans = queue.submitted;
    Spans visible = queue.visible;
    FloatVector indices = FloatVector.fromArray(FLOATS, FLOAT_INDICES, 0);
    for (int span = firstSpan; span < primitive.submittedEnd; span++) {
      int y = spans.y[span];
      int x = spans.x[span];
      int right = x + spans.length(span);
      do {
        int tail = visible.fragments();
        indices.add((float) (x - primitive.originX)).intoArray(queue.offsetX, tail);
        FloatVector.broadcast(FLOATS, (float) (y - primitive.originY))
            .intoArray(queue.offsetY, tail);
        IntVector.broadcast(INTS, -1).intoArray(queue.live, tail);
        visible.add(x, y, Math.min(LANES, right - x));
        x += LANES;
      } while (x < right);
    }
  }

  /** The long depth plane is split into whole and fraction, so that int lanes give it exactly. */
  @Override
  default void admitIfNearer(
      FragmentQueue queue,
      Primitive primitive,
      int firstSpan,
      Framebuffer target,
      Comparison comparison,
      boolean write) {
    Spans spans = queue.submitted;
    Spans visible = queue.visible;
    int[] depths = target.depth;
    FloatVector floatIndices = FloatVector.fromArray(FLOATS, FLOAT_INDICES, 0);
    IntVector indices = IntVector.fromArray(INTS, INDICES, 0);
    IntVector wholeSteps = indices.mul((int) (primitive.depthPerX >> FRACTION_BITS));
    IntVector fractionSteps = indices.mul((int) primitive.depthPerX & FRACTION);
    for (int span = firstSpan; span < primitive.submittedEnd; span++) {
      int y = spans.y[span];
      int x = spans.x[span];
      int right = x + spans.length(span);
      long plane = primitive.depthAt(x, y);
      do {
        int length = Math.min(LANES, right - x);
        int pixel = target.index(x, y);
        IntVector carry = fractionSteps.add((int) plane & FRACTION).lanewise(LSHR, FRACTION_BITS);
        IntVector depth =
            wholeSteps
                .add((int) (plane >> FRACTION_BITS))
                .add(carry)
                .max(0)
                .min(Framebuffer.MAX_DEPTH);
        IntVector stored = IntVector.fromArray(INTS, depths, pixel);
        IntVector difference = depth.sub(stored);
        VectorMask<Integer> fails = difference.add(comparison.bias).compare(GE, comparison.limit);
        IntVector live = IntVector.fromArray(INTS, LEADING, LANES - length).blend(0, fails);
        if (live.compare(LT, 0).anyTrue()) {
          if (write) {
            stored.add(difference.and(live)).intoArray(depths, pixel);
          }
          int tail = visible.fragments();
          floatIndices.add((float) (x - primitive.originX)).intoArray(queue.offsetX, tail);
          FloatVector.broadcast(FLOATS, (float) (y - primitive.originY))
              .intoArray(queue.offsetY, tail);
          live.intoArray(queue.live, tail);
          visible.add(x, y, length);
        }
        plane += primitive.depthPerX * LANES;
        x += LANES;
      } while (x < right);
    }
  }

  @Override
  default void markLive(FragmentQueue queue) {
    // Admission has marked each fragment.
  }

  @Override
  default void testAlpha(FragmentQueue queue, Comparison comparison, int reference) {
    int bias = comparison.bias - reference;
    for (int i = 0, count = queue.visible.fragments(); i < count; i += LANES) {
      IntVector alpha = IntVector.fromArray(INTS, queue.color, i).lanewise(LSHR, 24);
      VectorMask<Integer> fails = alpha.add(bias).compare(GE, comparison.limit);
      IntVector.fromArray(INTS, queue.live, i).blend(0, fails).intoArray(queue.live, i);
    }
  }

  @Override
  default void testDepth(
      FragmentQueue queue,
      Primitive primitive,
      Framebuffer target,
      Comparison comparison,
      boolean write) {
    Spans spans = queue.visible;
    int[] depths = target.depth;
    IntVector indices = IntVector.fromArray(INTS, INDICES, 0);
    IntVector wholeSteps = indices.mul((int) (primitive.depthPerX >> FRACTION_BITS));
    IntVector fractionSteps = indices.mul((int) primitive.depthPerX & FRACTION);
    int written = write ? -1 : 0;
    for (int span = primitive.firstSpan; span < primitive.spanEnd; span++) {
      int pixel = target.index(spans.x[span], spans.y[span]);
      long plane = primitive.depthAt(spans.x[span], spans.y[span]);
      IntVector carry = fractionSteps.add((int) plane & FRACTION).lanewise(LSHR, FRACTION_BITS);
      IntVector depth =
          wholeSteps
              .add((int) (plane >> FRACTION_BITS))
              .add(carry)
              .max(0)
              .min(Framebuffer.MAX_DEPTH);
      IntVector stored = IntVector.fromArray(INTS, depths, pixel);
      IntVector difference = depth.sub(stored);
      VectorMask<Integer> fails = difference.add(comparison.bias).compare(GE, comparison.limit);
      IntVector inSpan = IntVector.fromArray(INTS, LEADING, LANES - spans.length(span));
      IntVector live = IntVector.fromArray(INTS, queue.live, spans.start[span]);
      live = live.and(inSpan.blend(0, fails).or(inSpan.not()));
      live.intoArray(queue.live, spans.start[span]);
      stored.add(difference.and(live).and(inSpan).and(written)).intoArray(depths, pixel);
    }
  }

  @Override
  default void read(int[] out, Spans spans, int from, int to, int[] pixels, int stride) {
    for (int span = from; span < to; span++) {
      int pixel = spans.y[span] * stride + spans.x[span];
      IntVector.fromArray(INTS, pixels, pixel).intoArray(out, spans.start[span]);
    }
  }

  @Override
  default void write(
      int[] colors, FragmentQueue queue, int from, int to, int[] pixels, int stride, int mask) {
    Spans spans = queue.visible;
    for (int span = from; span < to; span++) {
      int pixel = spans.y[span] * stride + spans.x[span];
      int start = spans.start[span];
      IntVector inSpan = IntVector.fromArray(INTS, LEADING, LANES - spans.length(span));
      IntVector written = IntVector.fromArray(INTS, queue.live, start).and(inSpan).and(mask);
      IntVector stored = IntVector.fromArray(INTS, pixels, pixel);
      IntVector changes = IntVector.fromArray(INTS, colors, start).lanewise(XOR, stored);
      stored.lanewise(XOR, changes.and(written)).intoArray(pixels, pixel);
    }
  }

  /** Here the early depth test leaves hidden fragments inside visible spans. */
  @Override
  default void writeAll(
      int[] colors, FragmentQueue queue, int from, int to, int[] pixels, int stride, int mask) {
    write(colors, queue, from, to, pixels, stride, mask);
  }
}
