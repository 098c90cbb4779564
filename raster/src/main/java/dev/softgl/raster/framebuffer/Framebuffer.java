package dev.softgl.raster.framebuffer;

import dev.softgl.raster.color.Argb;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The pixels that are drawn into. Every buffer has the same layout: rows from the bottom up, {@link
 * #stride} apart. Anyone may read and write them while the rasterizer has nothing queued.
 */
public final class Framebuffer {
  /** The depth buffer's value for the far plane. */
  public static final int MAX_DEPTH = (1 << 24) - 1;

  /** Rows have this many spare pixels, so that a whole vector fits wherever a span ends. */
  public static final int PADDING = 16;

  /** Stands in where there is nothing to draw into. */
  public static final Framebuffer EMPTY = new Framebuffer(0, 0, true, false);

  public final int width;
  public final int height;
  public final int stride;

  /** If false, the stored alpha is always 255, and whoever writes pixels keeps it so. */
  public final boolean hasAlpha;

  /** Colours as ARGB. */
  public final int[] front;

  public final int @Nullable [] back;

  /** From 0 to {@link #MAX_DEPTH}. */
  public final int[] depth;

  private byte @Nullable [] stencil;

  /** Makes a framebuffer that is black, transparent if it has alpha, and at the far plane. */
  public Framebuffer(int width, int height, boolean hasAlpha, boolean doubleBuffered) {
    this.width = width;
    this.height = height;
    this.hasAlpha = hasAlpha;
    stride = width + PADDING;
    int black = hasAlpha ? 0 : Argb.ALPHA;
    front = filledWith(black);
    back = doubleBuffered ? filledWith(black) : null;
    depth = filledWith(MAX_DEPTH);
  }

  /** The depth buffer's value for a window depth, which is clamped to [0, 1]. */
  public static int toDepth(double z) {
    return (int) (Math.max(0, Math.min(1, z)) * MAX_DEPTH + 0.5);
  }

  public int index(int x, int y) {
    return y * stride + x;
  }

  /** The stencil buffer, which is allocated at the first call. */
  public byte[] stencil() {
    byte[] values = stencil;
    if (values == null) {
      values = new byte[depth.length];
      stencil = values;
    }
    return values;
  }

  /** Whether {@link #stencil} has been called. Until then every stencil value is zero. */
  public boolean hasStencil() {
    return stencil != null;
  }

  /** Shows the back buffer, which keeps its contents as it does in Mesa. */
  public void swap() {
    if (back != null) {
      System.arraycopy(back, 0, front, 0, front.length);
    }
  }

  private int[] filledWith(int value) {
    int[] buffer = new int[Math.multiplyExact(stride, height)];
    if (value != 0) {
      Arrays.fill(buffer, value);
    }
    return buffer;
  }
}
