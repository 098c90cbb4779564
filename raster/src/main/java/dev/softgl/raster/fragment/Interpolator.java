package dev.softgl.raster.fragment;

import dev.softgl.raster.kernel.Attribute;
import dev.softgl.raster.kernel.Kernels;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Primitive;

/** Spreads vertex values over the visible fragments of a queue. */
final class Interpolator {
  private final FragmentQueue queue;
  private final Attribute attribute = new Attribute();
  private boolean weighed;

  Interpolator(FragmentQueue queue) {
    this.queue = queue;
  }

  /** Starts on a newly filled queue. */
  void begin() {
    weighed = false;
  }

  /** Finds the fragments' weights, once. A queue of plain colours never needs them. */
  void weigh(Kernels kernels) {
    if (!weighed) {
      weighed = true;
      kernels.weigh(queue);
    }
  }

  /** Interpolates the colour at an offset in the vertices. Either way gives the same bits. */
  void colors(Kernels kernels, int offset, int[] out) {
    for (int n = 0; n < queue.primitiveCount; n++) {
      Primitive p = queue.primitives[n];
      if (!isSameColor(p.a + offset, p.b + offset) || !isSameColor(p.a + offset, p.c + offset)) {
        weigh(kernels);
        kernels.colors(out, queue, offset);
        return;
      }
    }
    kernels.flatColors(out, queue, offset);
  }

  /** Interpolates the one value at an offset in the vertices. */
  void values(Kernels kernels, int offset, float[] out) {
    weigh(kernels);
    for (int n = 0; n < queue.primitiveCount; n++) {
      Primitive p = queue.primitives[n];
      attribute.set(queue.vertices, p, offset);
      kernels.single(out, queue, p, attribute);
    }
  }

  private boolean isSameColor(int a, int b) {
    float[] v = queue.vertices;
    return v[a] == v[b] && v[a + 1] == v[b + 1] && v[a + 2] == v[b + 2] && v[a + 3] == v[b + 3];
  }
}
