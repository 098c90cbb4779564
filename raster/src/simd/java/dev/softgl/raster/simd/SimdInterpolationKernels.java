package dev.softgl.raster.simd;

import static dev.softgl.raster.color.Rounding.MAGIC;
import static dev.softgl.raster.color.Rounding.MAGIC_BITS;
import static dev.softgl.raster.simd.Lanes.FLOATS;
import static dev.softgl.raster.simd.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.kernel.InterpolationKernels;
import dev.softgl.raster.kernel.Planes;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Plane;
import dev.softgl.raster.texture.SampleQueue;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Each plane is evaluated in the order of {@link Plane#at}. */
final class SimdInterpolationKernels extends InterpolationKernels {
  private static final int MAX_CHANNEL_BITS = MAGIC_BITS + 255;

  /** What the bits of the rounding constant add up to when four channels are shifted into place. */
  private static final int PACKED_MAGIC = Argb.splat(MAGIC_BITS);

  @Override
  public void color(int[] out, FragmentQueue queue, Planes planes, int from, int to) {
    Plane r = planes.values[0];
    Plane g = planes.values[1];
    Plane b = planes.values[2];
    Plane a = planes.values[3];
    Plane q = planes.divisor;
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int i = from; i < to; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, queue.offsetX, i);
      FloatVector y = FloatVector.fromArray(FLOATS, queue.offsetY, i);
      FloatVector w = one.div(x.mul(q.perX).add(q.origin).add(y.mul(q.perY)));
      FloatVector red = x.mul(r.perX).add(r.origin).add(y.mul(r.perY)).mul(w).add(MAGIC);
      FloatVector green = x.mul(g.perX).add(g.origin).add(y.mul(g.perY)).mul(w).add(MAGIC);
      FloatVector blue = x.mul(b.perX).add(b.origin).add(y.mul(b.perY)).mul(w).add(MAGIC);
      FloatVector alpha = x.mul(a.perX).add(a.origin).add(y.mul(a.perY)).mul(w).add(MAGIC);
      IntVector argb = alpha.reinterpretAsInts().max(MAGIC_BITS).min(MAX_CHANNEL_BITS);
      argb =
          argb.lanewise(LSHL, 8).add(red.reinterpretAsInts().max(MAGIC_BITS).min(MAX_CHANNEL_BITS));
      argb =
          argb.lanewise(LSHL, 8)
              .add(green.reinterpretAsInts().max(MAGIC_BITS).min(MAX_CHANNEL_BITS));
      argb =
          argb.lanewise(LSHL, 8)
              .add(blue.reinterpretAsInts().max(MAGIC_BITS).min(MAX_CHANNEL_BITS));
      argb.sub(PACKED_MAGIC).intoArray(out, i);
    }
  }

  @Override
  public void coordinates(
      float[] outS,
      float[] outT,
      FragmentQueue queue,
      Plane s,
      Plane t,
      Plane q,
      int from,
      int to) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int i = from; i < to; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, queue.offsetX, i);
      FloatVector y = FloatVector.fromArray(FLOATS, queue.offsetY, i);
      FloatVector w = one.div(x.mul(q.perX).add(q.origin).add(y.mul(q.perY)));
      x.mul(s.perX).add(s.origin).add(y.mul(s.perY)).mul(w).intoArray(outS, i);
      x.mul(t.perX).add(t.origin).add(y.mul(t.perY)).mul(w).intoArray(outT, i);
    }
  }

  @Override
  public void coordinatesAndRho(
      SampleQueue out,
      FragmentQueue queue,
      Planes planes,
      float width,
      float height,
      int from,
      int to) {
    Plane ps = planes.values[0];
    Plane pt = planes.values[1];
    Plane q = planes.divisor;
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int i = from; i < to; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, queue.offsetX, i);
      FloatVector y = FloatVector.fromArray(FLOATS, queue.offsetY, i);
      FloatVector w = one.div(x.mul(q.perX).add(q.origin).add(y.mul(q.perY)));
      FloatVector s = x.mul(ps.perX).add(ps.origin).add(y.mul(ps.perY)).mul(w);
      FloatVector t = x.mul(pt.perX).add(pt.origin).add(y.mul(pt.perY)).mul(w);
      FloatVector uPerX = s.mul(q.perX * width).sub(ps.perX * width);
      FloatVector uPerY = s.mul(q.perY * width).sub(ps.perY * width);
      FloatVector vPerX = t.mul(q.perX * height).sub(pt.perX * height);
      FloatVector vPerY = t.mul(q.perY * height).sub(pt.perY * height);
      FloatVector wSquared = w.mul(w);
      FloatVector alongX = uPerX.mul(uPerX).add(vPerX.mul(vPerX)).mul(wSquared);
      FloatVector alongY = uPerY.mul(uPerY).add(vPerY.mul(vPerY)).mul(wSquared);
      s.intoArray(out.s, i);
      t.intoArray(out.t, i);
      IntVector magnitude = alongX.reinterpretAsInts().and(Integer.MAX_VALUE);
      magnitude.max(alongY.reinterpretAsInts().and(Integer.MAX_VALUE)).intoArray(out.lod, i);
    }
  }

  @Override
  public void fog(
      int[] out,
      FragmentQueue queue,
      Planes planes,
      float scale,
      float bias,
      int max,
      int from,
      int to) {
    Plane z = planes.values[0];
    Plane q = planes.divisor;
    for (int i = from; i < to; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, queue.offsetX, i);
      FloatVector y = FloatVector.fromArray(FLOATS, queue.offsetY, i);
      FloatVector overW = x.mul(z.perX).add(z.origin).add(y.mul(z.perY));
      FloatVector distance = overW.div(x.mul(q.perX).add(q.origin).add(y.mul(q.perY))).abs();
      IntVector bits = distance.mul(scale).add(bias).add(MAGIC).reinterpretAsInts();
      bits.max(MAGIC_BITS).sub(MAGIC_BITS).min(max).intoArray(out, i);
    }
  }
}
