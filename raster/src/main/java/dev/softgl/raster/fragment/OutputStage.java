package dev.softgl.raster.fragment;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.kernel.Kernels;
import dev.softgl.raster.kernel.SpanKernels;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.state.LogicOperation;

/** Writes shaded fragments to the colour buffers, through blending or a logic operation. */
final class OutputStage {
  private final FragmentQueue queue;
  private final BlendStage blending = new BlendStage();
  private final int[] destination = new int[FragmentQueue.LENGTH];

  OutputStage(FragmentQueue queue) {
    this.queue = queue;
  }

  /** Writes the queue; {@code allLive} says that no test was run after the early ones. */
  void write(Kernels kernels, DrawState state, Framebuffer target, boolean allLive) {
    if (state.drawFront) {
      write(kernels, state, target, target.front, allLive);
    }
    if (state.drawBack && target.back != null) {
      write(kernels, state, target, target.back, allLive);
    }
  }

  private void write(
      Kernels kernels, DrawState state, Framebuffer target, int[] pixels, boolean allLive) {
    LogicOperation logic = state.logicOperation;
    if (!state.blend.enabled && logic == null) {
      store(kernels, state, target, pixels, allLive, queue.color, 0, queue.visible.count);
      return;
    }
    // Primitives may overlap each other but never themselves, so each reads after the last wrote.
    for (int n = 0; n < queue.shownCount; n++) {
      Primitive p = queue.shown(n);

      kernels
          .spans()
          .read(destination, queue.visible, p.firstSpan, p.spanEnd, pixels, target.stride);
      if (logic == null) {
        blending.apply(
            kernels.color(), state.blend, queue.color, destination, p.firstFragment, p.fragmentEnd);
      } else {
        for (int i = p.firstFragment; i < p.fragmentEnd; i++) {
          destination[i] = logic.apply(queue.color[i], destination[i]);
        }
      }
      store(kernels, state, target, pixels, allLive, destination, p.firstSpan, p.spanEnd);
    }
  }

  private void store(
      Kernels kernels,
      DrawState state,
      Framebuffer target,
      int[] pixels,
      boolean allLive,
      int[] colors,
      int firstSpan,
      int spanEnd) {
    SpanKernels spans = kernels.spans();
    int missing = target.hasAlpha ? 0 : Argb.ALPHA;
    if (allLive && (state.colorMask | missing) == -1) {
      spans.writeAll(colors, queue, firstSpan, spanEnd, pixels, target.stride, state.colorMask);
    } else {
      spans.write(colors, queue, firstSpan, spanEnd, pixels, target.stride, state.colorMask);
    }
  }
}
