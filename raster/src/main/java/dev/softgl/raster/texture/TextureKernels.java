package dev.softgl.raster.texture;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.color.Rounding;

/**
 * The loops of texture sampling, each over the first {@code count} fragments of a queue.
 *
 * <p>A position along an axis has 8 fraction bits and counts from the ring that is round a level.
 */
public class TextureKernels {
  /** The bits of the float 1, from which a float's bits rise roughly as its logarithm does. */
  protected static final int ONE_BITS = 0x3F800000;

  /** 256 times the height of the parabola that best fits log2(1 + x) - x, as k x (1 - x). */
  protected static final int LOG_CURVATURE = 89;

  /** Brings coordinates into [0, 1] for REPEAT. */
  public void repeat(float[] coordinates, int count) {
    for (int i = 0; i < count; i++) {
      coordinates[i] -= Rounding.round(coordinates[i] - 0.5f);
    }
  }

  /** Brings coordinates into [0, 1] for MIRRORED_REPEAT. */
  public void mirror(float[] coordinates, int count) {
    for (int i = 0; i < count; i++) {
      coordinates[i] = Math.abs(coordinates[i] - 2 * Rounding.round(coordinates[i] * 0.5f));
    }
  }

  /** Turns each fragment's rho squared into a level and a filter (section 3.8.1). */
  public void selectLevels(SampleQueue samples, BoundTexture texture, int count) {
    int[] lods = samples.lod;
    int any = 0;
    int all = -1;
    for (int i = 0; i < count; i++) {
      int linearLog = (lods[i] - ONE_BITS) >> 15;
      int fraction = linearLog & 0xFF;
      int lod = (linearLog + (fraction * (256 - fraction) * LOG_CURVATURE >> 16)) >> 1;
      lod = Math.min(Math.max(lod, texture.minLod), texture.maxLod);
      int level = Math.min(lod + texture.levelRounding, texture.maxLevel) & texture.levelMask;
      int minified = (texture.magnifiedUpTo - lod) >> 31;
      int selected = Argb.select(minified, level | texture.minification, texture.magnification);
      lods[i] = selected;
      any |= selected;
      all &= selected;
    }
    samples.anyLevelBits = any;
    samples.allLevelBits = all;
  }

  /**
   * Finds addresses and weights when all fragments have one level and filter.
   *
   * @param nearest all ones for the nearest texel, zero for a linear filter
   */
  public void address(
      SampleQueue samples, BoundTexture texture, int level, int nearest, int count) {
    MipAtlas atlas = texture.atlas;
    int width = levelSize(atlas.width, level);
    int height = levelSize(atlas.height, level);
    int origin = atlas.origin(level);
    int insetS = nearest & inset(texture.wrapS);
    int insetT = nearest & inset(texture.wrapT);
    for (int i = 0; i < count; i++) {
      int u = position(samples.s[i], width, insetS, nearest);
      int v = position(samples.t[i], height, insetT, nearest);
      samples.address[i] = (origin + (v >> 8) * atlas.stride + (u >> 8)) << MipAtlas.TEXEL_SHIFT;
      samples.weights[i] = (v & 0xFF) << 8 | u & 0xFF;
    }
  }

  /** Finds addresses and weights in each fragment's own level, or {@code step} levels further. */
  public void addressEachLevel(SampleQueue samples, BoundTexture texture, int step, int count) {
    MipAtlas atlas = texture.atlas;
    int insetS = inset(texture.wrapS);
    int insetT = inset(texture.wrapT);
    for (int i = 0; i < count; i++) {
      int nearest = samples.lod[i] >> 31;
      int level = levelOf(samples.lod[i], step, atlas);
      int u = position(samples.s[i], levelSize(atlas.width, level), insetS & nearest, nearest);
      int v = position(samples.t[i], levelSize(atlas.height, level), insetT & nearest, nearest);
      int texel = atlas.origin(level) + (v >> 8) * atlas.stride + (u >> 8);
      samples.address[i] = texel << MipAtlas.TEXEL_SHIFT;
      samples.weights[i] = (v & 0xFF) << 8 | u & 0xFF;
    }
  }

  /** Blends the four texels at each address. */
  public void fetchLinear(int[] out, SampleQueue samples, MipAtlas atlas, int count) {
    Fetch.neighbours(samples.lowerLeft, samples.lowerRight, atlas, samples.address, 0, count);
    Fetch.neighbours(samples.upperLeft, samples.upperRight, atlas, samples.address, 1, count);
    lerp(samples.lowerLeft, samples.lowerLeft, samples.lowerRight, samples.weights, 0, count);
    lerp(samples.upperLeft, samples.upperLeft, samples.upperRight, samples.weights, 0, count);
    lerp(out, samples.lowerLeft, samples.upperLeft, samples.weights, 8, count);
  }

  /** See {@link Argb#lerp}; the weight is the byte of {@code weights} that starts at a bit. */
  public void lerp(int[] out, int[] from, int[] to, int[] weights, int bit, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Argb.lerp(from[i], to[i], weights[i] >> bit & 0xFF);
    }
  }

  /** A level's size along an axis, with 8 fraction bits. */
  protected static int levelSize(int baseSize, int level) {
    return Math.max(1, baseSize >> level) << 8;
  }

  /** The nearest texel to coordinate 1 is the last one, unless the texture repeats. */
  protected static int inset(Wrap wrap) {
    return wrap == Wrap.REPEAT ? 0 : 1;
  }

  static int levelOf(int selected, int step, MipAtlas atlas) {
    return Math.min((selected >> 8 & 0xFF) + step, atlas.lastLevel);
  }

  /** A linear filter starts half a texel lower; the nearest texel has no fraction to weigh. */
  static int position(float coordinate, int size, int inset, int nearest) {
    int position = Rounding.roundAndClamp(coordinate * size, size - inset);
    return (position + 128 + (nearest & 128)) & ~(nearest & 0xFF);
  }
}
