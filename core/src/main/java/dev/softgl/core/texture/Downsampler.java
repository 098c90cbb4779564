package dev.softgl.core.texture;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.texture.TextureImage;

/** Computes a mipmap level from the one before, with a box filter. */
final class Downsampler {
  private Downsampler() {}

  /** Each texel becomes the mean of those that it overlaps; a border comes from the border. */
  static void reduce(TextureTarget target, TextureImage from, TextureImage to) {
    int borderY = target.borderAlong(1, to.border);
    int borderZ = target.borderAlong(2, to.border);
    int at = 0;
    for (int z = -borderZ; z < to.depth + borderZ; z++) {
      for (int y = -borderY; y < to.height + borderY; y++) {
        for (int x = -to.border; x < to.width + to.border; x++) {
          to.texels[at++] = mean(from, to, x, y, z);
        }
      }
    }
    to.changed(0, at);
  }

  private static int mean(TextureImage from, TextureImage to, int x, int y, int z) {
    int left = first(x, from.width, to.width);
    int bottom = first(y, from.height, to.height);
    int front = first(z, from.depth, to.depth);
    int width = taps(x, from.width, to.width);
    int height = taps(y, from.height, to.height);
    int depth = taps(z, from.depth, to.depth);
    int redBlue = 0;
    int alphaGreen = 0;
    for (int slice = 0; slice < depth; slice++) {
      for (int row = 0; row < height; row++) {
        int start = from.index(left, bottom + row, front + slice);
        for (int at = start; at < start + width; at++) {
          redBlue += from.texels[at] & Argb.PAIR;
          alphaGreen += from.texels[at] >>> 8 & Argb.PAIR;
        }
      }
    }
    int count = width * height * depth;
    return dividePair(redBlue, count) | dividePair(alphaGreen, count) << 8;
  }

  private static int first(int position, int fromSize, int toSize) {
    if (position < 0) {
      return position;
    }
    return position == toSize ? fromSize : 2 * position;
  }

  /** Two, or three where the size is odd, so that no texel is left out. */
  private static int taps(int position, int fromSize, int toSize) {
    boolean inBorder = position < 0 || position == toSize;
    return inBorder || fromSize == 1 ? 1 : 2 + fromSize % 2;
  }

  private static int dividePair(int sums, int count) {
    int half = count / 2;
    int high = ((sums >>> 16) + half) / count;
    int low = ((sums & 0xFFFF) + half) / count;
    return (high << 16) | low;
  }
}
