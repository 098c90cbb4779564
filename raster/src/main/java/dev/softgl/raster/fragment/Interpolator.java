package dev.softgl.raster.fragment;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.kernel.InterpolationKernels;
import dev.softgl.raster.kernel.Kernels;
import dev.softgl.raster.kernel.Planes;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Plane;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.state.Vertex;
import dev.softgl.raster.texture.BoundTexture;
import dev.softgl.raster.texture.MipAtlas;
import dev.softgl.raster.texture.SampleQueue;
import dev.softgl.raster.texture.Wrap;

/**
 * Spreads vertex values over the fragments of a queue. Planes are fitted here, after the depth
 * test, so a hidden primitive never pays for them.
 */
final class Interpolator {
  private final FragmentQueue queue;
  private final Planes planes = new Planes();

  Interpolator(FragmentQueue queue) {
    this.queue = queue;
  }

  /** Interpolates the colour at an offset in the vertices. With three channels, alpha is zero. */
  void colors(Kernels kernels, int offset, int channels, int[] out) {
    float[] v = queue.vertices;
    for (int n = 0; n < queue.primitiveCount; n++) {
      Primitive p = queue.primitives[n];
      if (p.firstFragment == p.fragmentEnd) {
        continue;
      }
      if (isConstant(p, offset, channels)) {
        int at = p.a + offset;
        int color = Argb.pack(v[at], v[at + 1], v[at + 2], channels == 4 ? v[at + 3] : 0);
        kernels.color().fill(out, color, p.firstFragment, p.fragmentEnd);
        continue;
      }
      fitInverseW(p);
      for (int channel = 0; channel < 4; channel++) {
        fitOverW(p, planes.values[channel], offset + channel, channel < channels ? 255 : 0);
      }
      kernels.interpolation().color(out, queue, planes, p.firstFragment, p.fragmentEnd);
    }
  }

  /** Interpolates the texture coordinates at an offset, and rho squared if the texture needs it. */
  void coordinates(Kernels kernels, int offset, BoundTexture texture, SampleQueue out) {
    InterpolationKernels kernel = kernels.interpolation();
    MipAtlas atlas = texture.atlas;
    Plane s = planes.values[0];
    Plane t = planes.values[1];
    Plane r = planes.values[2];
    Plane q = planes.divisor;
    float height = atlas.dimensions == 1 ? 0 : atlas.height;
    for (int n = 0; n < queue.primitiveCount; n++) {
      Primitive p = queue.primitives[n];
      int from = p.firstFragment;
      int to = p.fragmentEnd;
      if (from == to) {
        continue;
      }
      fitOverW(p, q, offset + 3, 1);
      fitCoordinate(p, s, offset, 0, texture.wrapS);
      fitCoordinate(p, t, offset, 1, texture.wrapT);
      if (texture.needsLod) {
        kernel.coordinatesAndRho(out, queue, planes, atlas.width, height, from, to);
      } else {
        kernel.coordinates(out.s, out.t, queue, s, t, q, from, to);
      }
      if (atlas.dimensions == 3) {
        fitCoordinate(p, r, offset, 2, texture.wrapR);
        kernel.coordinates(out.r, out.r, queue, r, r, q, from, to);
        if (texture.needsLod) {
          volumeRho(atlas, out, from, to);
        }
      }
    }
  }

  /** Interpolates the distance from the eye; see {@link InterpolationKernels#fog}. */
  void distances(Kernels kernels, float scale, float bias, int max, int[] out) {
    for (int n = 0; n < queue.primitiveCount; n++) {
      Primitive p = queue.primitives[n];
      if (p.firstFragment < p.fragmentEnd) {
        fitInverseW(p);
        fitOverW(p, planes.values[0], Vertex.FOG, 1);
        kernels
            .interpolation()
            .fog(out, queue, planes, scale, bias, max, p.firstFragment, p.fragmentEnd);
      }
    }
  }

  private boolean isConstant(Primitive p, int offset, int channels) {
    float[] v = queue.vertices;
    for (int at = offset; at < offset + channels; at++) {
      if (v[p.a + at] != v[p.b + at] || v[p.a + at] != v[p.c + at]) {
        return false;
      }
    }
    return true;
  }

  private void fitInverseW(Primitive p) {
    p.fit(planes.divisor, inverseW(p.a), inverseW(p.b), inverseW(p.c));
  }

  private void fitOverW(Primitive p, Plane plane, int offset, double scale) {
    float[] v = queue.vertices;
    p.fit(
        plane,
        v[p.a + offset] * scale * inverseW(p.a),
        v[p.b + offset] * scale * inverseW(p.b),
        v[p.c + offset] * scale * inverseW(p.c));
  }

  /** Whole periods are taken out first, as a float far from zero is too coarse to find a texel. */
  private void fitCoordinate(Primitive p, Plane plane, int offset, int axis, Wrap wrap) {
    float[] v = queue.vertices;
    int at = offset + axis;
    int q = offset + 3;
    double periods = 0;
    if (Math.abs(v[p.a + at]) > 16 && (wrap == Wrap.REPEAT || wrap == Wrap.MIRRORED_REPEAT)) {
      int nearest = inverseW(p.a) > inverseW(p.b) ? p.a : p.b;
      nearest = inverseW(nearest) > inverseW(p.c) ? nearest : p.c;
      periods = v[nearest + q] == 0 ? 0 : 2 * Math.rint(0.5 * v[nearest + at] / v[nearest + q]);
    }
    p.fit(
        plane,
        (v[p.a + at] - periods * v[p.a + q]) * inverseW(p.a),
        (v[p.b + at] - periods * v[p.b + q]) * inverseW(p.b),
        (v[p.c + at] - periods * v[p.c + q]) * inverseW(p.c));
  }

  private double inverseW(int vertex) {
    return queue.vertices[vertex + Vertex.INVERSE_W];
  }

  /** As {@link InterpolationKernels#coordinatesAndRho}, with the third axis. */
  private void volumeRho(MipAtlas atlas, SampleQueue out, int from, int to) {
    Plane q = planes.divisor;
    for (int i = from; i < to; i++) {
      float w = 1 / q.at(queue.offsetX[i], queue.offsetY[i]);
      float alongX = 0;
      float alongY = 0;
      for (int axis = 0; axis < 3; axis++) {
        float coordinate = (axis == 0 ? out.s : axis == 1 ? out.t : out.r)[i];
        float scale = w * (axis == 0 ? atlas.width : axis == 1 ? atlas.height : atlas.depth);
        float perX = (planes.values[axis].perX - coordinate * q.perX) * scale;
        float perY = (planes.values[axis].perY - coordinate * q.perY) * scale;
        alongX += perX * perX;
        alongY += perY * perY;
      }
      out.lod[i] = InterpolationKernels.magnitudeBits(Math.max(alongX, alongY));
    }
  }
}
