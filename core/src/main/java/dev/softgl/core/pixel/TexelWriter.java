package dev.softgl.core.pixel;

import dev.softgl.raster.texture.BaseFormat;
import dev.softgl.raster.texture.TextureImage;

/** Turns colours into the texels of an image (section 3.8). */
public final class TexelWriter {
  private TexelWriter() {}

  /**
   * Writes what exists of a source whose first pixel belongs at the texel (x, y, z).
   *
   * @param height the rows in each of the source's slices
   */
  public static void write(
      PixelSource source, int height, TextureImage image, int x, int y, int z) {
    Region region = source.present();
    if (region.isEmpty()) {
      return;
    }
    int width = region.width();
    for (int row = region.bottom; row < region.top; row++) {
      int start = image.index(x + region.left, y + row % height, z + row / height);
      source.read(region.left, row, width, image.texels, start);
      if (image.format != BaseFormat.RGBA) {
        convert(image.format, image.texels, start, start + width);
      }
      image.changed(start, start + width);
    }
  }

  private static void convert(BaseFormat format, int[] texels, int from, int to) {
    for (int at = from; at < to; at++) {
      texels[at] = format.toTexel(texels[at]);
    }
  }
}
