package dev.softgl.raster.simd;

import static dev.softgl.raster.color.Rounding.MAGIC;
import static dev.softgl.raster.color.Rounding.MAGIC_BITS;
import static dev.softgl.raster.simd.Lanes.FLOATS;
import static dev.softgl.raster.simd.Lanes.INTS;
import static dev.softgl.raster.simd.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.kernel.Attribute;
import dev.softgl.raster.kernel.Gradients;
import dev.softgl.raster.kernel.InterpolationKernels;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.state.Vertex;
import dev.softgl.raster.texture.SampleQueue;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Interpolation, with every operation in the order that the plain kernels have. */
interface SimdInterpolationKernels extends InterpolationKernels {
  int MAX_CHANNEL_BITS = MAGIC_BITS + 255;

  /** What the bits of the rounding constant add up to when four channels are shifted into place. */
  int PACKED_MAGIC = Argb.splat(MAGIC_BITS);

  @Override
  default void weigh(FragmentQueue queue) {
    for (int n = 0; n < queue.primitiveCount; n++) {
      Primitive p = queue.primitives[n];
      float[] vertices = queue.vertices;
      float inverseA = vertices[p.a + Vertex.INVERSE_W];
      float inverseB = vertices[p.b + Vertex.INVERSE_W];
      float inverseC = vertices[p.c + Vertex.INVERSE_W];
      float least = (inverseA + inverseB + inverseC) * LEAST_SHARE;
      for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i += LANES) {
        FloatVector x = FloatVector.fromArray(FLOATS, queue.offsetX, i);
        FloatVector y = FloatVector.fromArray(FLOATS, queue.offsetY, i);
        FloatVector b = x.mul(p.weightBPerX).add(p.weightB).add(y.mul(p.weightBPerY));
        FloatVector c = x.mul(p.weightCPerX).add(p.weightC).add(y.mul(p.weightCPerY));
        FloatVector inverseW =
            b.mul(inverseB - inverseA).add(inverseA).add(c.mul(inverseC - inverseA));
        FloatVector w = FloatVector.broadcast(FLOATS, 1f).div(inverseW.abs().add(least));
        b.mul(inverseB).mul(w).intoArray(queue.weightB, i);
        c.mul(inverseC).mul(w).intoArray(queue.weightC, i);
        w.intoArray(queue.w, i);
      }
    }
  }

  @Override
  default void colors(int[] out, FragmentQueue queue, int offset) {
    for (int n = 0; n < queue.primitiveCount; n++) {
      Primitive p = queue.primitives[n];
      float[] v = queue.vertices;
      int a = p.a + offset;
      int b = p.b + offset;
      int c = p.c + offset;
      for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i += LANES) {
        FloatVector toB = FloatVector.fromArray(FLOATS, queue.weightB, i);
        FloatVector toC = FloatVector.fromArray(FLOATS, queue.weightC, i);
        FloatVector red = toB.mul(v[b] - v[a]).add(v[a]).add(toC.mul(v[c] - v[a]));
        FloatVector green =
            toB.mul(v[b + 1] - v[a + 1]).add(v[a + 1]).add(toC.mul(v[c + 1] - v[a + 1]));
        FloatVector blue =
            toB.mul(v[b + 2] - v[a + 2]).add(v[a + 2]).add(toC.mul(v[c + 2] - v[a + 2]));
        FloatVector alpha =
            toB.mul(v[b + 3] - v[a + 3]).add(v[a + 3]).add(toC.mul(v[c + 3] - v[a + 3]));
        IntVector argb = alpha.add(MAGIC).reinterpretAsInts().max(MAGIC_BITS).min(MAX_CHANNEL_BITS);
        IntVector next = red.add(MAGIC).reinterpretAsInts().max(MAGIC_BITS).min(MAX_CHANNEL_BITS);
        argb = argb.lanewise(LSHL, 8).add(next);
        next = green.add(MAGIC).reinterpretAsInts().max(MAGIC_BITS).min(MAX_CHANNEL_BITS);
        argb = argb.lanewise(LSHL, 8).add(next);
        next = blue.add(MAGIC).reinterpretAsInts().max(MAGIC_BITS).min(MAX_CHANNEL_BITS);
        argb.lanewise(LSHL, 8).add(next).sub(PACKED_MAGIC).intoArray(out, i);
      }
    }
  }

  @Override
  default void flatColors(int[] out, FragmentQueue queue, int offset) {
    for (int n = 0; n < queue.primitiveCount; n++) {
      Primitive p = queue.primitives[n];
      int color = InterpolationKernels.colorAt(queue.vertices, p.a + offset);
      int i = p.firstFragment;
      do {
        IntVector.broadcast(INTS, color).intoArray(out, i);
        i += LANES;
      } while (i < p.fragmentEnd);
    }
  }

  @Override
  default void pair(
      float[] outS, float[] outT, FragmentQueue queue, Primitive p, Attribute s, Attribute t) {
    for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i += LANES) {
      FloatVector toB = FloatVector.fromArray(FLOATS, queue.weightB, i);
      FloatVector toC = FloatVector.fromArray(FLOATS, queue.weightC, i);
      toB.mul(s.toB).add(s.atA).add(toC.mul(s.toC)).intoArray(outS, i);
      toB.mul(t.toB).add(t.atA).add(toC.mul(t.toC)).intoArray(outT, i);
    }
  }

  @Override
  default void footprint(SampleQueue out, float[] inverseQ, Primitive p, Gradients slopes) {
    for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i += LANES) {
      FloatVector s = FloatVector.fromArray(FLOATS, out.s, i);
      FloatVector t = FloatVector.fromArray(FLOATS, out.t, i);
      FloatVector scale = FloatVector.fromArray(FLOATS, inverseQ, i);
      FloatVector uPerX = s.mul(slopes.uPerXFactor).sub(slopes.uPerXTerm);
      FloatVector uPerY = s.mul(slopes.uPerYFactor).sub(slopes.uPerYTerm);
      FloatVector vPerX = t.mul(slopes.vPerXFactor).sub(slopes.vPerXTerm);
      FloatVector vPerY = t.mul(slopes.vPerYFactor).sub(slopes.vPerYTerm);
      FloatVector alongX = uPerX.mul(uPerX).add(vPerX.mul(vPerX));
      FloatVector alongY = uPerY.mul(uPerY).add(vPerY.mul(vPerY));
      FloatVector twice = alongX.add(alongY).add(alongX.sub(alongY).abs());
      twice.mul(0.5f).mul(scale.mul(scale)).intoArray(out.footprint, i);
    }
  }

  @Override
  default void single(float[] out, FragmentQueue queue, Primitive p, Attribute value) {
    for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i += LANES) {
      FloatVector toB = FloatVector.fromArray(FLOATS, queue.weightB, i);
      FloatVector toC = FloatVector.fromArray(FLOATS, queue.weightC, i);
      toB.mul(value.toB).add(value.atA).add(toC.mul(value.toC)).intoArray(out, i);
    }
  }

  @Override
  default void quantize(int[] out, float[] values, float scale, float bias, int max, int count) {
    for (int i = 0; i < count; i += LANES) {
      FloatVector scaled = FloatVector.fromArray(FLOATS, values, i).abs().mul(scale).add(bias);
      IntVector bits = scaled.add(MAGIC).reinterpretAsInts();
      bits.max(MAGIC_BITS).sub(MAGIC_BITS).min(max).intoArray(out, i);
    }
  }
}
