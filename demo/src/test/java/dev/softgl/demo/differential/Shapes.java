package dev.softgl.demo.differential;

import static dev.softgl.GL14.*;

import dev.softgl.GL;

/** Random things to draw. */
final class Shapes {
  private Shapes() {}

  static void useWindowCoordinates(GL gl) {
    gl.glMatrixMode(GL_PROJECTION);
    gl.glOrtho(0, Trial.SIZE, 0, Trial.SIZE, 0, -1);
    gl.glMatrixMode(GL_MODELVIEW);
  }

  /** Looks at the cube from -1 to 1 in perspective, from any side. */
  static void useCamera(Trial trial) {
    GL gl = trial.gl;
    gl.glMatrixMode(GL_PROJECTION);
    gl.glFrustum(-0.8, 0.8, -0.8, 0.8, 2, 6);
    gl.glMatrixMode(GL_MODELVIEW);
    gl.glTranslatef(0, 0, trial.real(-3.5, -2.7));
    gl.glRotatef(trial.real(0, 360), trial.real(-1, 1), trial.real(-1, 1), trial.real(0.1, 1));
  }

  /** Triangles in the cube from -1 to 1, with a colour and a normal at each vertex. */
  static void triangles(Trial trial, int count) {
    int mode = trial.oneOf(GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN);
    trial.gl.glBegin(mode);
    for (int i = 0; i < (mode == GL_TRIANGLES ? 3 * count : count + 2); i++) {
      trial.gl.glColor4fv(trial.color());
      trial.gl.glNormal3fv(trial.reals(3, -1, 1));
      trial.gl.glVertex3fv(trial.reals(3, -1, 1));
    }
    trial.gl.glEnd();
  }

  /** A rectangle of one colour and depth with its edges between pixels, in window coordinates. */
  static void rectangle(Trial trial) {
    int x = trial.integer(-8, 40);
    int y = trial.integer(-8, 40);
    trial.gl.glColor4fv(trial.color());
    trial.gl.glPushMatrix();
    trial.gl.glTranslatef(0, 0, trial.integer(1, 4) / 5f);
    trial.gl.glRecti(x, y, x + trial.integer(8, 48), y + trial.integer(8, 48));
    trial.gl.glPopMatrix();
  }

  /** Fills the colour buffer with noise. */
  static void noise(Trial trial) {
    int size = Trial.SIZE;
    trial.gl.glWindowPos2i(0, 0);
    trial.gl.glDrawPixels(size, size, GL_RGBA, GL_UNSIGNED_BYTE, trial.bytes(4 * size * size));
  }
}
