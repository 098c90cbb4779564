package dev.softgl.raster.texture;

import java.util.Arrays;

/**
 * One mipmap level. Its owner writes {@link #texels} at any time and then calls {@link #changed}:
 * queued drawing reads a copy, never this.
 */
public final class TextureImage {
  public final BaseFormat format;

  /** 1, 2 or 3. The border lies round these axes only. */
  public final int dimensions;

  /** The size without the border; 1 along an axis that the image lacks. */
  public final int width;

  public final int height;
  public final int depth;

  /** 0 or 1. */
  public final int border;

  /** Texels in the form of {@link BaseFormat#toTexel}, border included; see {@link #index}. */
  public final int[] texels;

  /** The part of {@link #texels} that changed since it was last copied for sampling. */
  int changedFrom;

  int changedTo;

  /** Makes an image whose texels are all zero colours; the size excludes the border. */
  public TextureImage(
      BaseFormat format, int dimensions, int width, int height, int depth, int border) {
    this.format = format;
    this.dimensions = dimensions;
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.border = border;
    int slices = depth + 2 * borderAlong(2);
    texels = new int[Math.multiplyExact(sliceLength(), slices)];
    if (format.toTexel(0) != 0) {
      Arrays.fill(texels, format.toTexel(0));
    }
  }

  /** Where a texel is. Rows are contiguous, and the border is at -1 and at the size. */
  public int index(int x, int y, int z) {
    return (z + borderAlong(2)) * sliceLength() + (y + borderAlong(1)) * rowLength() + x + border;
  }

  /** Notes that texels from one index up to, but without, another were written. */
  public void changed(int fromIndex, int toIndex) {
    changedFrom = isChanged() ? Math.min(changedFrom, fromIndex) : fromIndex;
    changedTo = Math.max(changedTo, toIndex);
  }

  boolean isChanged() {
    return changedTo > 0;
  }

  int borderAlong(int axis) {
    return axis < dimensions ? border : 0;
  }

  int rowLength() {
    return width + 2 * border;
  }

  private int sliceLength() {
    return rowLength() * (height + 2 * borderAlong(1));
  }
}
