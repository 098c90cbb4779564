package dev.softgl.demo.bench.workload;

import static dev.softgl.GL11.*;

import dev.softgl.GL;

/** A lit mesh of 60,000 triangles, a vertex at a time through the static {@code GL11}. */
final class ImmediateMesh implements Workload.Animation {
  private static final int TRIANGLES = 60_000;

  private final GL gl;
  private final RippledTorus torus;

  ImmediateMesh(GL gl, double aspect, int load) {
    this.gl = gl;
    torus = new RippledTorus(TRIANGLES * load);
    Props.perspective(gl, aspect, 1, 20);
    Props.glossyLighting(gl);
    glEnable(GL_CULL_FACE);
  }

  @Override
  public void draw(float seconds) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    RippledTorus.place(gl, seconds);
    for (int ring = 0; ring < torus.rings; ring++) {
      glBegin(GL_TRIANGLE_STRIP);
      for (int side = 0; side <= torus.sides; side++) {
        vertex(torus.index(ring, side));
        vertex(torus.index(ring + 1, side));
      }
      glEnd();
    }
  }

  private void vertex(int index) {
    float[] data = torus.vertices;
    int at = index * RippledTorus.FLOATS_PER_VERTEX;
    glNormal3f(data[at + 3], data[at + 4], data[at + 5]);
    glVertex3f(data[at], data[at + 1], data[at + 2]);
  }
}
