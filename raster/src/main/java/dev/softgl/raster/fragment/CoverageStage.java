package dev.softgl.raster.fragment;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.kernel.Kernels;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.queue.SoftEdge;
import java.util.Arrays;

/** Scales the alpha of antialiased fragments by the part of the pixel that is covered. */
final class CoverageStage {
  private final FragmentQueue queue;
  private final int[] factors = new int[FragmentQueue.LENGTH];

  CoverageStage(FragmentQueue queue) {
    this.queue = queue;
  }

  void apply(Kernels kernels, FragmentSource source, int[] colors, int count) {
    if (source == FragmentSource.SOFT_EDGES) {
      Arrays.fill(queue.coverage, 0, count, 1);
      for (int n = 0; n < queue.primitiveCount; n++) {
        Primitive p = queue.primitives[n];
        cut(p, p.edges[0], p.edges[1]);
        cut(p, p.edges[2], p.edges[3]);
      }
    }
    kernels.quantize(factors, queue.coverage, 255, 0, 255, count);
    for (int i = 0; i < count; i++) {
      factors[i] = factors[i] << 24 | Argb.RGB;
    }
    kernels.multiply(colors, colors, factors, 0, count);
  }

  private void cut(Primitive p, SoftEdge first, SoftEdge second) {
    for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i++) {
      float x = queue.offsetX[i];
      float y = queue.offsetY[i];
      queue.coverage[i] *= first.shareAt(x, y) * second.shareAt(x, y);
    }
  }
}
