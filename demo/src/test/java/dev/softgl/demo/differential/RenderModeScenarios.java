package dev.softgl.demo.differential;

import static dev.softgl.GL14.*;

import dev.softgl.GL;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.lwjgl.BufferUtils;

/** Feedback and selection. */
final class RenderModeScenarios {
  private static final int CAPACITY = 4096;

  private RenderModeScenarios() {}

  /** Nothing here is clipped, since the specification leaves open how a polygon is then split. */
  static void feedback(Trial trial) {
    GL gl = trial.gl;
    Shapes.useCamera(trial);
    gl.glScalef(0.35f, 0.35f, 0.35f);
    if (trial.chance(0.5)) {
      GeometryScenarios.lights(trial);
      gl.glEnable(GL_NORMALIZE);
    }
    trial.maybeEnable(GL_CULL_FACE);
    FloatBuffer buffer = BufferUtils.createFloatBuffer(CAPACITY);
    gl.glFeedbackBuffer(
        trial.oneOf(GL_2D, GL_3D, GL_3D_COLOR, GL_3D_COLOR_TEXTURE, GL_4D_COLOR_TEXTURE), buffer);
    gl.glRenderMode(GL_FEEDBACK);
    for (int i = 0; i < 3; i++) {
      gl.glPassThrough(trial.real(0, 100));
      gl.glBegin(trial.oneOf(GL_POINTS, GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP, GL_TRIANGLES));
      for (int vertex = 0; vertex < 6; vertex++) {
        gl.glColor4fv(trial.color());
        gl.glNormal3fv(trial.reals(3, -1, 1));
        gl.glTexCoord4fv(trial.reals(4, 0.5, 2));
        gl.glVertex3fv(trial.reals(3, -1, 1));
      }
      gl.glEnd();
    }
    float[] values = new float[gl.glRenderMode(GL_RENDER)];
    buffer.get(0, values);
    // Mesa reports no reset of the line stipple.
    double[] tokens =
        Arrays.stream(Trial.widen(values))
            .map(value -> value == GL_LINE_RESET_TOKEN ? GL_LINE_TOKEN : value)
            .toArray();
    trial.observe("feedback", tokens, 0.005);
  }

  static void selection(Trial trial) {
    GL gl = trial.gl;
    Shapes.useCamera(trial);
    GeometryScenarios.clipAndCull(trial);
    // A depth of 1 wraps round to 0 in Mesa's hit records.
    gl.glDepthRange(0.1, 0.9);
    IntBuffer buffer = BufferUtils.createIntBuffer(CAPACITY);
    gl.glSelectBuffer(buffer);
    gl.glRenderMode(GL_SELECT);
    gl.glInitNames();
    gl.glPushName(0);
    for (int name = 1; name <= 8; name++) {
      if (trial.chance(0.3)) {
        gl.glPushName(name);
      } else {
        gl.glLoadName(name);
      }
      gl.glPushMatrix();
      gl.glTranslatef(trial.real(-2, 2), trial.real(-2, 2), trial.real(-2, 2));
      // Not through a list, which crashes Mesa 22.3 in this mode.
      Shapes.triangles(trial, 2);
      gl.glPopMatrix();
    }
    trial.observe("hits", records(buffer, gl.glRenderMode(GL_RENDER)), 1e-4);
  }

  /** The hit records, with depths from 0 to 1. */
  private static double[] records(IntBuffer buffer, int hits) {
    double[] values = new double[CAPACITY];
    int at = 0;
    for (int hit = 0; hit < hits; hit++) {
      int length = 3 + buffer.get(at);
      for (int field = 0; field < length; field++, at++) {
        boolean depth = field == 1 || field == 2;
        values[at] = Integer.toUnsignedLong(buffer.get(at)) / (depth ? 0x1p32 : 1);
      }
    }
    return Arrays.copyOf(values, at);
  }
}
