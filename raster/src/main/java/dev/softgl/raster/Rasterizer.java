package dev.softgl.raster;

import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.state.RenderState;
import org.jspecify.annotations.Nullable;

/**
 * Draws window-space primitives into a framebuffer. Calls queue work, which is done in order but at
 * any time up to the next {@link #finish}. One thread at a time may call.
 *
 * <p>A vertex is an offset into a float array that is laid out as {@link Vertex} says. Arrays are
 * copied from before a call returns. A failure in a worker thread is thrown by a later call, after
 * which the rasterizer works as before. A call that waits for workers keeps the interrupt flag.
 */
public final class Rasterizer {
  /** Starts with a default {@link RenderState}. The caller counts as one of the threads. */
  public Rasterizer(Framebuffer framebuffer, int threads, KernelChoice kernels) {}

  /** The kernels that this rasterizer settles on, with the reason if they are not SIMD. */
  public String describeKernels() {
    return "plain";
  }

  /** Finishes drawing, then turns to another framebuffer. The state must be set again. */
  public void setFramebuffer(Framebuffer framebuffer) {}

  /**
   * Takes a snapshot of the state, and of its textures, for the calls that follow.
   *
   * @throws OutOfMemoryError if a texture's storage or the stencil buffer does not fit; nothing is
   *     then drawn until a state is set
   */
  public void setState(RenderState state) {}

  /** Clears the chosen buffers under the state's scissor, masks and choice of colour buffers. */
  public void clear(
      boolean color, int argb, boolean depth, int depthValue, boolean stencil, int stencilValue) {}

  /**
   * Draws a triangle of either winding.
   *
   * @param provoking the vertex whose colours are used under flat shading; it need not be a corner
   * @param back whether to use the vertices' back colours
   */
  public void triangle(float[] vertices, int a, int b, int c, int provoking, boolean back) {}

  /** Draws a line, going on with the stipple pattern where the last line left it. */
  public void line(float[] vertices, int a, int b, int provoking, boolean back) {}

  /** Makes the next line start at the beginning of the stipple pattern. */
  public void restartLinePattern() {}

  /** Draws a point. It takes its colours from {@code provoking} under flat shading. */
  public void point(float[] vertices, int vertex, int provoking, boolean back) {}

  /**
   * Draws a row of fragments from (x, y) rightwards, which may lie partly or wholly off the buffer.
   * The vertex gives fog, texture coordinates, and colour or depth where its array is null.
   *
   * @param colors ARGB for each fragment, from {@code offset}
   * @param depths a depth buffer value for each fragment, from {@code offset}
   */
  public void pixelRow(
      float[] vertex,
      int x,
      int y,
      int count,
      int @Nullable [] colors,
      int @Nullable [] depths,
      int offset) {}

  /**
   * Draws a fragment with the vertex's values for each set bit. (x, y) is the lower left corner.
   *
   * @param bits rows from the bottom, each of {@code (width + 7) / 8} bytes, highest bit first
   */
  public void bitmap(float[] vertex, int x, int y, int width, int height, byte[] bits) {}

  /** Returns when everything that was queued is in the framebuffer. */
  public void finish() {}

  /** Drops queued work and waits for the workers to let go. No call may follow. */
  public void close() {}
}
