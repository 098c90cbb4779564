package dev.softgl.raster.kernel;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.color.Rounding;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.state.Vertex;
import dev.softgl.raster.texture.SampleQueue;

/**
 * The loops over one primitive's fragments. Each value is found afresh from the fragment's
 * position, never by a running sum, so it does not depend on bands or on the width of vectors.
 *
 * <p>A SIMD twin may also overwrite up to a vector beyond the primitive, so primitives go in order.
 */
public class InterpolationKernels {
  /** Below this, a loop is over before the compiler's vectors have paid for their start. */
  private static final int FEW_FRAGMENTS = 96;

  /** Finds w and the weights that correct for perspective (equation 3.4), for every attribute. */
  public void weigh(FragmentQueue queue, Primitive p) {
    float[] vertices = queue.vertices;
    float inverseA = vertices[p.a + Vertex.INVERSE_W];
    float inverseB = vertices[p.b + Vertex.INVERSE_W];
    float inverseC = vertices[p.c + Vertex.INVERSE_W];
    for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i++) {
      float x = queue.offsetX[i];
      float y = queue.offsetY[i];
      float b = (x * p.weightBPerX + p.weightB) + y * p.weightBPerY;
      float c = (x * p.weightCPerX + p.weightC) + y * p.weightCPerY;
      float w = 1 / ((b * (inverseB - inverseA) + inverseA) + c * (inverseC - inverseA));
      queue.weightB[i] = b * inverseB * w;
      queue.weightC[i] = c * inverseC * w;
      queue.w[i] = w;
    }
  }

  /** Interpolates the four channels at an offset in the vertices, each up to 255, into ARGB. */
  public void color(int[] out, FragmentQueue queue, Primitive p, int offset) {
    if (p.fragmentEnd - p.firstFragment < FEW_FRAGMENTS) {
      colorEachFragment(out, queue, p, offset);
    } else {
      colorEachChannel(out, queue, p, offset);
    }
  }

  private static void colorEachChannel(int[] out, FragmentQueue queue, Primitive p, int offset) {
    float[] v = queue.vertices;
    for (int channel = 0; channel < 4; channel++) {
      float atA = v[p.a + offset + channel];
      float toB = v[p.b + offset + channel] - atA;
      float toC = v[p.c + offset + channel] - atA;
      interpolate(queue.channels[channel], queue, p, atA, toB, toC);
    }
    float[] red = queue.channels[0];
    float[] green = queue.channels[1];
    float[] blue = queue.channels[2];
    float[] alpha = queue.channels[3];
    for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i++) {
      out[i] = Argb.round(red[i], green[i], blue[i], alpha[i]);
    }
  }

  private static void colorEachFragment(int[] out, FragmentQueue queue, Primitive p, int offset) {
    float[] v = queue.vertices;
    int a = p.a + offset;
    int b = p.b + offset;
    int c = p.c + offset;
    float red = v[a];
    float green = v[a + 1];
    float blue = v[a + 2];
    float alpha = v[a + 3];
    float redToB = v[b] - red;
    float greenToB = v[b + 1] - green;
    float blueToB = v[b + 2] - blue;
    float alphaToB = v[b + 3] - alpha;
    float redToC = v[c] - red;
    float greenToC = v[c + 1] - green;
    float blueToC = v[c + 2] - blue;
    float alphaToC = v[c + 3] - alpha;
    for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i++) {
      float weightB = queue.weightB[i];
      float weightC = queue.weightC[i];
      out[i] =
          Argb.round(
              (weightB * redToB + red) + weightC * redToC,
              (weightB * greenToB + green) + weightC * greenToC,
              (weightB * blueToB + blue) + weightC * blueToC,
              (weightB * alphaToB + alpha) + weightC * alphaToC);
    }
  }

  /** Interpolates two attributes. */
  public void pair(
      float[] outS, float[] outT, FragmentQueue queue, Primitive p, Attribute s, Attribute t) {
    for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i++) {
      float weightB = queue.weightB[i];
      float weightC = queue.weightC[i];
      outS[i] = s.at(weightB, weightC);
      outT[i] = t.at(weightB, weightC);
    }
  }

  /**
   * Finds rho squared from exact derivatives: the slope of s = S/Q is (S' - s Q')/Q.
   *
   * @param inverseQ 1/Q, that is w/q, for each fragment
   */
  public void footprint(SampleQueue out, float[] inverseQ, Primitive p, Gradients slopes) {
    for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i++) {
      float uPerX = out.s[i] * slopes.uPerXFactor - slopes.uPerXTerm;
      float uPerY = out.s[i] * slopes.uPerYFactor - slopes.uPerYTerm;
      float vPerX = out.t[i] * slopes.vPerXFactor - slopes.vPerXTerm;
      float vPerY = out.t[i] * slopes.vPerYFactor - slopes.vPerYTerm;
      float alongX = uPerX * uPerX + vPerX * vPerX;
      float alongY = uPerY * uPerY + vPerY * vPerY;
      // Twice the larger of the two, without a comparison.
      float twice = (alongX + alongY) + Math.abs(alongX - alongY);
      out.footprint[i] = twice * 0.5f * (inverseQ[i] * inverseQ[i]);
    }
  }

  /** Interpolates one attribute. */
  public void single(float[] out, FragmentQueue queue, Primitive p, Attribute value) {
    interpolate(out, queue, p, value.atA, value.toB, value.toC);
  }

  private static void interpolate(
      float[] out, FragmentQueue queue, Primitive p, float atA, float toB, float toC) {
    for (int i = p.firstFragment, end = p.fragmentEnd; i < end; i++) {
      out[i] = (queue.weightB[i] * toB + atA) + queue.weightC[i] * toC;
    }
  }

  /** Rounds {@code |value| * scale + bias} into [0, max]. It may overwrite the values. */
  public void quantize(int[] out, float[] values, float scale, float bias, int max, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = (Math.abs(values[i]) * scale + bias) + Rounding.MAGIC;
    }
    Rounding.clampAll(out, values, max, count);
  }
}
