package dev.softgl.demo.differential;

import static dev.softgl.GL14.*;

import dev.softgl.GL;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One run of a scenario on one renderer: its random choices, and what it has read back. */
final class Trial {
  /** The width and height of the framebuffer. */
  static final int SIZE = 64;

  final GL gl;
  final List<Observation> observations = new ArrayList<>();

  private final Random random;

  Trial(GL gl, long seed) {
    this.gl = gl;
    // The first values of Random are alike for neighbouring seeds.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** From {@code least} to {@code most}, both included. */
  int integer(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  float real(double least, double most) {
    return (float) random.nextDouble(least, most);
  }

  float[] reals(int count, double least, double most) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = real(least, most);
    }
    return values;
  }

  /** Components that 8 bits hold exactly, so that no renderer has to round them. */
  float[] color() {
    float[] color = new float[4];
    for (int i = 0; i < color.length; i++) {
      color[i] = integer(0, 255) / 255f;
    }
    return color;
  }

  ByteBuffer bytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return ByteBuffer.allocateDirect(count).put(0, bytes);
  }

  int oneOf(int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Enables a capability half of the time, and returns whether it did. */
  boolean maybeEnable(int capability) {
    boolean enable = chance(0.5);
    if (enable) {
      gl.glEnable(capability);
    }
    return enable;
  }

  /** Makes calls directly, or through a display list. */
  void maybeInList(Runnable calls) {
    if (chance(0.7)) {
      calls.run();
      return;
    }
    gl.glNewList(1, GL_COMPILE);
    calls.run();
    gl.glEndList();
    gl.glCallList(1);
  }

  /**
   * Reads the colour buffer.
   *
   * @param tolerance how far a channel may differ, in 255ths
   * @param outliers the share of pixels that may differ further, at edges and thresholds
   */
  void observePicture(int tolerance, double outliers) {
    ByteBuffer pixels = ByteBuffer.allocateDirect(4 * SIZE * SIZE);
    readBuffer(() -> gl.glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels));
    observations.add(new Observation("colours", unsigned(pixels), 4, tolerance, outliers));
  }

  void observeDepths(double tolerance, double outliers) {
    float[] depths = new float[SIZE * SIZE];
    readBuffer(() -> gl.glReadPixels(0, 0, SIZE, SIZE, GL_DEPTH_COMPONENT, GL_FLOAT, depths));
    observations.add(new Observation("depths", widen(depths), 1, tolerance, outliers));
  }

  void observeStencil() {
    ByteBuffer values = ByteBuffer.allocateDirect(SIZE * SIZE);
    readBuffer(() -> gl.glReadPixels(0, 0, SIZE, SIZE, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, values));
    observe("stencil", unsigned(values), 0);
  }

  void observe(String name, double[] values, double tolerance) {
    observations.add(new Observation(name, values, 1, tolerance, 0));
  }

  static double[] unsigned(ByteBuffer bytes) {
    double[] values = new double[bytes.capacity()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Byte.toUnsignedInt(bytes.get(i));
    }
    return values;
  }

  static double[] widen(float[] floats) {
    double[] values = new double[floats.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = floats[i];
    }
    return values;
  }

  private void readBuffer(Runnable read) {
    gl.glPushAttrib(GL_PIXEL_MODE_BIT);
    PixelScenarios.resetTransfer(gl);
    read.run();
    gl.glPopAttrib();
  }
}
