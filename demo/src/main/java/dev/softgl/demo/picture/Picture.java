package dev.softgl.demo.picture;

import dev.softgl.Context;
import dev.softgl.Png;
import dev.softgl.RowOrder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * A copy of a context's pixels.
 *
 * @param argb the pixels, top row first and not premultiplied
 */
@SuppressWarnings("ArrayRecordComponent") // Pictures are large: never copied, never compared.
public record Picture(int width, int height, int[] argb) {
  private static final int ALPHA_SHIFT = 24;

  /** Copies what a context shows. */
  public static Picture of(Context context) {
    return new Picture(0, 0, new int[0]).refilledFrom(context);
  }

  /** Copies what a context shows, over this picture if that has the right size. */
  public Picture refilledFrom(Context context) {
    int newWidth = context.width();
    int newHeight = context.height();
    boolean fits = newWidth == width && newHeight == height;
    Picture picture = fits ? this : new Picture(newWidth, newHeight, new int[newWidth * newHeight]);
    context.readPixels(picture.argb, RowOrder.TOP_FIRST);
    return picture;
  }

  /**
   * Averages each square of {@code factor} by {@code factor} pixels into one.
   *
   * @param weighByAlpha keeps the colour of a transparent background out of the edges
   */
  public Picture shrunk(int factor, boolean weighByAlpha) {
    if (factor == 1) {
      return this;
    }
    int smallWidth = width / factor;
    int[] small = new int[smallWidth * (height / factor)];
    for (int i = 0; i < small.length; i++) {
      int corner = factor * (i / smallWidth * width + i % smallWidth);
      small[i] = average(corner, factor, ALPHA_SHIFT, false) << ALPHA_SHIFT;
      for (int shift = 0; shift < ALPHA_SHIFT; shift += Byte.SIZE) {
        small[i] |= average(corner, factor, shift, weighByAlpha) << shift;
      }
    }
    return new Picture(smallWidth, height / factor, small);
  }

  /** Writes a PNG file, whole or not at all. */
  public void writePng(Path file, boolean alpha) throws IOException {
    Png.write(argb, width, height, alpha, file);
  }

  /** Writes a PNG to a stream, which stays open. */
  public void writePng(OutputStream out, boolean alpha) throws IOException {
    Png.write(argb, width, height, alpha, out);
  }

  private int average(int corner, int side, int channelShift, boolean weighByAlpha) {
    int sum = 0;
    int weights = 0;
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        int pixel = argb[corner + y * width + x];
        int weight = weighByAlpha ? pixel >>> ALPHA_SHIFT : 1;
        sum += weight * ((pixel >>> channelShift) & 0xff);
        weights += weight;
      }
    }
    return weights == 0 ? 0 : (sum + weights / 2) / weights;
  }
}
