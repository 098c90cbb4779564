package dev.softgl.raster.kernel;

import dev.softgl.raster.color.Rounding;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Plane;
import dev.softgl.raster.texture.SampleQueue;

/**
 * The loops that evaluate a primitive's planes at its fragments, {@code from} up to {@code to}.
 *
 * <p>A SIMD twin may also overwrite up to a vector beyond {@code to}, so primitives go in order.
 */
public class InterpolationKernels {
  /** Evaluates four planes into ARGB colours. */
  public void color(int[] out, FragmentQueue queue, Planes planes, int from, int to) {
    Plane red = planes.values[0];
    Plane green = planes.values[1];
    Plane blue = planes.values[2];
    Plane alpha = planes.values[3];
    for (int i = from; i < to; i++) {
      float x = queue.offsetX[i];
      float y = queue.offsetY[i];
      float w = 1 / planes.divisor.at(x, y);
      out[i] =
          Rounding.roundAndClamp(alpha.at(x, y) * w, 255) << 24
              | Rounding.roundAndClamp(red.at(x, y) * w, 255) << 16
              | Rounding.roundAndClamp(green.at(x, y) * w, 255) << 8
              | Rounding.roundAndClamp(blue.at(x, y) * w, 255);
    }
  }

  /** Evaluates two planes into texture coordinates. */
  public void coordinates(
      float[] outS,
      float[] outT,
      FragmentQueue queue,
      Plane s,
      Plane t,
      Plane q,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      float x = queue.offsetX[i];
      float y = queue.offsetY[i];
      float w = 1 / q.at(x, y);
      outS[i] = s.at(x, y) * w;
      outT[i] = t.at(x, y) * w;
    }
  }

  /**
   * Evaluates s and t, and rho squared from their exact derivatives: for planes S and Q, the slope
   * of s = S/Q is (S' - s Q')/Q.
   */
  public void coordinatesAndRho(
      SampleQueue out,
      FragmentQueue queue,
      Planes planes,
      float width,
      float height,
      int from,
      int to) {
    Plane planeS = planes.values[0];
    Plane planeT = planes.values[1];
    Plane q = planes.divisor;
    for (int i = from; i < to; i++) {
      float x = queue.offsetX[i];
      float y = queue.offsetY[i];
      float w = 1 / q.at(x, y);
      float s = planeS.at(x, y) * w;
      float t = planeT.at(x, y) * w;
      float uPerX = s * (q.perX * width) - planeS.perX * width;
      float uPerY = s * (q.perY * width) - planeS.perY * width;
      float vPerX = t * (q.perX * height) - planeT.perX * height;
      float vPerY = t * (q.perY * height) - planeT.perY * height;
      float alongX = (uPerX * uPerX + vPerX * vPerX) * (w * w);
      float alongY = (uPerY * uPerY + vPerY * vPerY) * (w * w);
      out.s[i] = s;
      out.t[i] = t;
      out.lod[i] = Math.max(magnitudeBits(alongX), magnitudeBits(alongY));
    }
  }

  /** Evaluates {@code |distance| * scale + bias}, rounded and clamped to [0, max]. */
  public void fog(
      int[] out,
      FragmentQueue queue,
      Planes planes,
      float scale,
      float bias,
      int max,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      float x = queue.offsetX[i];
      float y = queue.offsetY[i];
      float distance = Math.abs(planes.values[0].at(x, y) / planes.divisor.at(x, y));
      out[i] = Rounding.roundAndClamp(distance * scale + bias, max);
    }
  }

  /** These order as the floats' magnitudes do, whatever the sign of a NaN. */
  public static int magnitudeBits(float value) {
    return Float.floatToRawIntBits(value) & Integer.MAX_VALUE;
  }
}
