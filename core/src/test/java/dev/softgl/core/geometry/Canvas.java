package dev.softgl.core.geometry;

import static dev.softgl.GL12.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.Context;
import java.util.Arrays;

/** A small current context for a test, with ways to read back what it drew. */
final class Canvas implements AutoCloseable {
  static final int SIZE = 64;

  private final Context context = Context.builder(SIZE, SIZE).alpha(true).threads(1).build();

  Canvas() {
    context.makeCurrent();
  }

  /** Makes object x and y the same as window x and y, and depth run from 0 to 1 with z. */
  static void useWindowCoordinates() {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, SIZE, 0, SIZE, 0, -1);
    glMatrixMode(GL_MODELVIEW);
  }

  /** ARGB, from the bottom row. */
  static int[] pixels() {
    int[] pixels = new int[SIZE * SIZE];
    glReadPixels(0, 0, SIZE, SIZE, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
    return pixels;
  }

  static int pixel(int x, int y) {
    return pixels()[y * SIZE + x];
  }

  static float depth(int x, int y) {
    float[] depth = new float[1];
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
    return depth[0];
  }

  /** Draws on a cleared buffer, and returns the pixels. */
  static int[] picture(Runnable drawing) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    drawing.run();
    return pixels();
  }

  static float[] floats(int name, int count) {
    float[] values = new float[Math.max(16, count)];
    glGetFloatv(name, values);
    return Arrays.copyOf(values, count);
  }

  /** Draws one block from x and y pairs. */
  static void shape(int mode, float... coordinates) {
    glBegin(mode);
    for (int i = 0; i < coordinates.length; i += 2) {
      glVertex2f(coordinates[i], coordinates[i + 1]);
    }
    glEnd();
  }

  static void assertRaises(int error, Runnable calls) {
    assertEquals(GL_NO_ERROR, glGetError(), "an earlier error");
    calls.run();
    assertEquals(error, glGetError());
  }

  @Override
  public void close() {
    try (context) {
      assertEquals(GL_NO_ERROR, glGetError(), "an error that the test did not expect");
    }
  }
}
