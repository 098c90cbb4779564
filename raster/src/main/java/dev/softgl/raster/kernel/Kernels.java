package dev.softgl.raster.kernel;

import dev.softgl.raster.color.ColorKernels;
import dev.softgl.raster.texture.TextureKernels;

/**
 * Every inner loop of the fragment pipeline. The plain classes define the results; their SIMD
 * subclasses give the same bits.
 *
 * @param description what these are, for people
 */
public record Kernels(
    String description,
    SpanKernels spans,
    InterpolationKernels interpolation,
    TextureKernels texture,
    ColorKernels color) {

  public static final Kernels PLAIN =
      new Kernels(
          "plain",
          new SpanKernels(),
          new InterpolationKernels(),
          new TextureKernels(),
          new ColorKernels());

  /** The same kernels, described with the reason for using them. */
  public Kernels because(String reason) {
    return new Kernels(description + " (" + reason + ")", spans, interpolation, texture, color);
  }
}
