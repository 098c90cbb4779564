package dev.softgl.demo.bench.workload;

import static dev.softgl.GL11.*;

import dev.softgl.GL;
import java.nio.ByteBuffer;
import java.util.Random;

/**
 * 50,000 shaded lines of 4 to 16 pixels and 100,000 points of one pixel, depth-tested and from
 * vertex arrays, as in a plot of a vector field and its samples.
 */
final class LinesAndPoints implements Workload.Animation {
  private static final int LINES = 50_000;
  private static final int POINTS = 100_000;
  private static final int VERTEX_BYTES = 4 + 3 * Float.BYTES;

  private final GL gl;
  private final int lines;
  private final int points;
  private final ByteBuffer vertices;
  private final Random random = new Random(1);

  LinesAndPoints(GL gl, int width, int height, int load) {
    this.gl = gl;
    lines = LINES * load;
    points = POINTS * load;
    vertices = Props.directBytes((2 * lines + points) * VERTEX_BYTES);
    for (int i = 0; i < lines; i++) {
      float x = random.nextFloat(width);
      float y = random.nextFloat(height);
      float length = random.nextFloat(4, 16);
      double angle = 2 * Math.PI * (Props.wave(x / 900) + Props.wave(y / 700));
      addVertex(x, y);
      addVertex(x + length * StrictMath.cos(angle), y + length * StrictMath.sin(angle));
    }
    for (int i = 0; i < points; i++) {
      addVertex(random.nextFloat(width), random.nextFloat(height));
    }
    vertices.flip();
    Props.pixelProjection(gl, width, height);
    gl.glEnable(GL_DEPTH_TEST);
  }

  @Override
  public void draw(float seconds) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.glLoadIdentity();
    gl.glTranslatef(10 * seconds, 0, 0);
    gl.glInterleavedArrays(GL_C4UB_V3F, 0, vertices);
    gl.glDrawArrays(GL_LINES, 0, 2 * lines);
    gl.glDrawArrays(GL_POINTS, 2 * lines, points);
  }

  private void addVertex(double x, double y) {
    byte brightness = (byte) random.nextInt(128, 256);
    vertices.put((byte) (255 * Props.wave(x / 1500))).put(brightness);
    vertices.put((byte) (255 * Props.wave(y / 800))).put((byte) 255);
    vertices.putFloat((float) x).putFloat((float) y).putFloat(random.nextFloat(-1, 1));
  }
}
