package dev.softgl.raster.fragment;

import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.kernel.SpanKernels;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.queue.Spans;
import dev.softgl.raster.state.AlphaTest;
import dev.softgl.raster.state.Comparison;
import dev.softgl.raster.state.DepthTest;
import java.util.Arrays;

/**
 * The alpha, stencil and depth tests. GL puts them after shading, but each runs before it whenever
 * that gives the same result, so that hidden fragments cost little.
 */
final class VisibilityStage {
  private final StencilStage stencil;

  /** Whether spans pass through the stencil test on their way into the queue. */
  boolean testsStencilEarly;

  private final FragmentQueue queue;
  private boolean testsDepthEarly;
  private boolean writesDepthEarly;
  private boolean testsDepthLate;
  private boolean testsEachFragmentLate;

  VisibilityStage(FragmentQueue queue, StencilStage stencil) {
    this.stencil = stencil;
    this.queue = queue;
  }

  void plan(DrawState state, FragmentSource source) {
    DepthTest depth = state.depthTest;
    // Values that come with the fragments are already in the queue, so none may be dropped.
    boolean mayDrop = source == FragmentSource.PLANES;
    boolean mayDiscard = state.alphaTest.enabled;
    boolean stencilTests = state.stencilTest.enabled;
    boolean stencilWrites = stencilTests && state.stencilTest.writes();

    testsStencilEarly = stencilTests && mayDrop && !(stencilWrites && mayDiscard);
    testsEachFragmentLate = (stencilTests && !testsStencilEarly) || source.hasDepths;
    // A stencil test that needs the depth test's result runs that too.
    boolean depthRemains = depth.enabled && !state.stencilDependsOnDepth && !testsEachFragmentLate;
    testsDepthLate = depthRemains && (!mayDrop || (mayDiscard && depth.write));
    // Queued writes cannot make a fragment pass that fails now, unless the test is NOT_EQUAL.
    boolean worthCulling = mayDrop && depth.comparison != Comparison.NOT_EQUAL;
    testsDepthEarly = depthRemains && (!testsDepthLate || worthCulling);
    writesDepthEarly = depth.write && !testsDepthLate;
  }

  /** Fills the queue's visible spans, and lists the primitives that have some. */
  void admit(SpanKernels kernels, DrawState state, Framebuffer target) {
    Spans visible = queue.visible;
    Arrays.fill(queue.live, 0, queue.submitted.fragments, -1);
    int firstSubmitted = 0;
    int shown = 0;
    for (int n = 0; n < queue.primitiveCount; n++) {
      Primitive primitive = queue.primitives[n];
      primitive.firstSpan = visible.count;
      primitive.firstFragment = visible.fragments;
      if (testsDepthEarly) {
        Comparison comparison = state.depthTest.comparison;
        kernels.admitIfNearer(
            queue, primitive, firstSubmitted, target, comparison, writesDepthEarly);
      } else {
        kernels.admit(queue, primitive, firstSubmitted);
      }
      primitive.spanEnd = visible.count;
      primitive.fragmentEnd = visible.fragments;
      firstSubmitted = primitive.submittedEnd;
      queue.shown[shown] = n;
      shown += (primitive.firstSpan - primitive.spanEnd) >>> 31;
    }
    queue.shownCount = shown;
  }

  /** Runs the tests that had to wait for shading, and returns whether there were none. */
  boolean testLate(
      SpanKernels kernels, DrawState state, FragmentSource source, Framebuffer target) {
    AlphaTest alpha = state.alphaTest;
    if (alpha.enabled) {
      kernels.testAlpha(queue, alpha.comparison, alpha.reference);
    }
    if (testsEachFragmentLate) {
      stencil.testQueue(queue, state, target, source.hasDepths);
    } else if (testsDepthLate) {
      DepthTest depth = state.depthTest;
      for (int n = 0; n < queue.shownCount; n++) {
        kernels.testDepth(queue, queue.shown(n), target, depth.comparison, depth.write);
      }
    }
    return !alpha.enabled && !testsEachFragmentLate && !testsDepthLate;
  }
}
