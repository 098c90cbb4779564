package dev.softgl.raster.fragment;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.queue.Spans;
import dev.softgl.raster.state.DepthTest;
import dev.softgl.raster.state.StencilOperation;
import dev.softgl.raster.state.StencilTest;

/** The stencil test, with the depth test that its operations depend on (section 4.1.4). */
final class StencilStage {
  /**
   * Tests the pixels of a row from {@code x} on until one gives the wanted result, and returns that
   * pixel's x, or at least {@code right}. A test that writes nothing leaves depth to the queue.
   */
  int testUntil(
      boolean wanted,
      DrawState state,
      Framebuffer target,
      Primitive primitive,
      int x,
      int right,
      int y) {
    StencilTest test = state.stencilTest;
    byte[] stencil = target.stencil();
    int row = target.index(0, y);
    int next = x;
    if (test.writes()) {
      long plane = primitive.depthAt(x, y);
      while (next < right && test(state, target, row + next, Primitive.toDepth(plane)) != wanted) {
        plane += primitive.depthPerX;
        next++;
      }
    } else {
      while (next < right && test.passes(stencil[row + next]) != wanted) {
        next++;
      }
    }
    return next;
  }

  /** Runs both tests, as far as they are enabled, on the live fragments of a shaded queue. */
  void testQueue(FragmentQueue queue, DrawState state, Framebuffer target, boolean hasDepths) {
    Spans spans = queue.visible;
    for (int n = 0; n < queue.shownCount; n++) {
      Primitive primitive = queue.shown(n);
      for (int span = primitive.firstSpan; span < primitive.spanEnd; span++) {
        int y = spans.y(span);
        for (int i = spans.start(span), x = spans.x(span);
            i < spans.start(span) + spans.length(span);
            i++, x++) {
          int depth = hasDepths ? queue.depth[i] : Primitive.toDepth(primitive.depthAt(x, y));
          if (queue.live[i] != 0 && !test(state, target, target.index(x, y), depth)) {
            queue.live[i] = 0;
          }
        }
      }
    }
  }

  private static boolean test(DrawState state, Framebuffer target, int pixel, int depth) {
    StencilTest test = state.stencilTest;
    if (!test.enabled) {
      return testDepth(state.depthTest, target.depth, pixel, depth);
    }
    byte[] stencil = target.stencil();
    int stored = stencil[pixel] & 0xFF;
    boolean passed = test.passes(stored);
    StencilOperation operation = test.onFail;
    if (passed) {
      passed = testDepth(state.depthTest, target.depth, pixel, depth);
      operation = passed ? test.onPass : test.onDepthFail;
    }
    int updated = operation.apply(stored, test.reference);
    stencil[pixel] = (byte) Argb.select(test.writeMask, updated, stored);
    return passed;
  }

  private static boolean testDepth(DepthTest test, int[] depths, int pixel, int depth) {
    if (!test.enabled) {
      return true;
    }
    boolean passed = test.comparison.passes(depth, depths[pixel]);
    if (passed && test.write) {
      depths[pixel] = depth;
    }
    return passed;
  }
}
