package dev.softgl.demo.bench.workload;

import static dev.softgl.GL11.*;
import static dev.softgl.demo.bench.workload.Props.wave;

import dev.softgl.GL;

/** A trilinear, fogged terrain of 32,768 triangles from a display list, seen from low above it. */
final class Landscape implements Workload.Animation {
  private static final int CELLS = 128;
  private static final float EXTENT = 200;
  private static final int TEXTURE_SIDE = 512;
  private static final float TEXTURE_EXTENT = 12;
  private static final float[] HAZE = {0.7f, 0.8f, 0.9f, 1};

  private final GL gl;
  private final int list;

  Landscape(GL gl, double aspect, int load) {
    this.gl = gl;
    Props.perspective(gl, aspect, 1, 250);
    Props.texture(gl, TEXTURE_SIDE, GL_LINEAR_MIPMAP_LINEAR, Landscape::fields);
    gl.glEnable(GL_TEXTURE_2D);
    gl.glEnable(GL_CULL_FACE);
    gl.glEnable(GL_FOG);
    gl.glFogi(GL_FOG_MODE, GL_EXP2);
    gl.glFogf(GL_FOG_DENSITY, 0.011f);
    gl.glFogfv(GL_FOG_COLOR, HAZE);
    gl.glClearColor(HAZE[0], HAZE[1], HAZE[2], HAZE[3]);

    int cells = (int) Math.round(CELLS * Math.sqrt(load));
    float step = EXTENT / cells;
    list = gl.glGenLists(1);
    gl.glNewList(list, GL_COMPILE);
    for (int row = 0; row < cells; row++) {
      gl.glBegin(GL_TRIANGLE_STRIP);
      for (int column = 0; column <= cells; column++) {
        vertex(column * step, row * step);
        vertex(column * step, (row + 1) * step);
      }
      gl.glEnd();
    }
    gl.glEndList();
  }

  @Override
  public void draw(float seconds) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.glLoadIdentity();
    gl.glRotatef(18, 1, 0, 0);
    gl.glRotatef(10 + 4 * seconds, 0, 1, 0);
    gl.glTranslatef(-0.45f * EXTENT, -22, 6 * seconds - 0.95f * EXTENT);
    gl.glCallList(list);
  }

  private void vertex(float x, float z) {
    float shade = 0.75f + 0.35f * (height(x + 1, z) - height(x, z));
    gl.glColor3f(shade, shade, shade);
    gl.glTexCoord2f(x / TEXTURE_EXTENT, z / TEXTURE_EXTENT);
    gl.glVertex3f(x, height(x, z), z);
  }

  private static float height(float x, float z) {
    return (float) (14 * wave(x / 71) * wave(z / 53) + 3 * wave(x / 17 + z / 29));
  }

  private static int fields(int x, int y) {
    double furrow = wave(x / 16.0) * wave(y / 32.0);
    double patch = wave(x / 256.0 + wave(y / 512.0));
    return Props.rgba(0.3 + 0.4 * patch, 0.55 + 0.3 * furrow, 0.2 + 0.15 * furrow, 1);
  }
}
