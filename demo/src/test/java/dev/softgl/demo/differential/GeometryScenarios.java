package dev.softgl.demo.differential;

import static dev.softgl.GL14.*;

import dev.softgl.GL;

/** What happens to vertices on their way to the rasterizer. */
final class GeometryScenarios {
  /** Where edges meet pixel centres or surfaces cross, renderers may choose differently. */
  static final double EDGE_PIXELS = 0.003;

  private GeometryScenarios() {}

  static void lighting(Trial trial) {
    GL gl = trial.gl;
    Shapes.useCamera(trial);
    float scale = trial.real(0.7, 1.3);
    gl.glScalef(scale, scale, scale);
    gl.glEnable(trial.oneOf(GL_NORMALIZE, GL_RESCALE_NORMAL, GL_DEPTH_TEST));
    gl.glShadeModel(trial.oneOf(GL_SMOOTH, GL_SMOOTH, GL_FLAT));
    lights(trial);
    gl.glLightModeli(
        GL_LIGHT_MODEL_COLOR_CONTROL, trial.oneOf(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR));
    gl.glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, trial.integer(0, 1));
    trial.maybeInList(() -> Shapes.triangles(trial, 5));
    trial.observePicture(2, EDGE_PIXELS);
  }

  /** Turns lighting on, with lights of every kind and both materials. */
  static void lights(Trial trial) {
    GL gl = trial.gl;
    gl.glEnable(GL_LIGHTING);
    gl.glLightModelfv(GL_LIGHT_MODEL_AMBIENT, trial.reals(4, 0, 0.3));
    gl.glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, trial.integer(0, 1));
    for (int i = trial.integer(1, 3); i > 0; i--) {
      light(trial, GL_LIGHT0 + 2 * i + 1);
    }
    for (int face : new int[] {GL_FRONT, GL_BACK}) {
      gl.glMaterialfv(face, GL_AMBIENT, trial.color());
      gl.glMaterialfv(face, GL_DIFFUSE, trial.color());
      gl.glMaterialfv(face, GL_SPECULAR, trial.color());
      gl.glMaterialfv(face, GL_EMISSION, trial.reals(4, 0, 0.2));
      gl.glMaterialf(face, GL_SHININESS, trial.real(1, 20));
    }
    // Mesa mixes up the products of light and material if only GL_BACK is tracked.
    gl.glColorMaterial(
        trial.oneOf(GL_FRONT, GL_FRONT_AND_BACK),
        trial.oneOf(GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE));
    trial.maybeEnable(GL_COLOR_MATERIAL);
  }

  private static void light(Trial trial, int light) {
    GL gl = trial.gl;
    float[] position = trial.reals(4, -3, 3);
    position[3] = trial.oneOf(0, 1, 1);
    gl.glEnable(light);
    gl.glLightfv(light, GL_POSITION, position);
    gl.glLightfv(light, GL_AMBIENT, trial.reals(4, 0, 0.2));
    gl.glLightfv(light, GL_DIFFUSE, trial.color());
    gl.glLightfv(light, GL_SPECULAR, trial.color());
    gl.glLightf(light, GL_CONSTANT_ATTENUATION, trial.real(0.5, 1));
    gl.glLightf(light, GL_LINEAR_ATTENUATION, trial.real(0, 0.2));
    gl.glLightf(light, GL_QUADRATIC_ATTENUATION, trial.real(0, 0.05));
    if (position[3] != 0 && trial.chance(0.6)) {
      gl.glLightfv(
          light, GL_SPOT_DIRECTION, new float[] {-position[0], -position[1], -position[2], 0});
      gl.glLightf(light, GL_SPOT_CUTOFF, trial.real(10, 60));
      gl.glLightf(light, GL_SPOT_EXPONENT, trial.real(0, 8));
    }
  }

  static void clippingAndFog(Trial trial) {
    GL gl = trial.gl;
    Shapes.useCamera(trial);
    gl.glViewport(trial.integer(-8, 8), trial.integer(-8, 8), 60, 66);
    gl.glDepthRange(trial.real(0, 1), trial.real(0, 1));
    gl.glEnable(GL_DEPTH_TEST);
    gl.glShadeModel(trial.oneOf(GL_SMOOTH, GL_FLAT));
    clipAndCull(trial);
    if (trial.maybeEnable(GL_FOG)) {
      gl.glFogi(GL_FOG_MODE, trial.oneOf(GL_LINEAR, GL_EXP, GL_EXP2));
      gl.glFogf(GL_FOG_DENSITY, trial.real(0, 0.5));
      gl.glFogf(GL_FOG_START, trial.real(0, 3));
      gl.glFogf(GL_FOG_END, trial.real(3.5, 6));
      gl.glFogfv(GL_FOG_COLOR, trial.color());
    }
    if (trial.maybeEnable(GL_POLYGON_STIPPLE)) {
      gl.glPolygonStipple(trial.bytes(128));
    }
    gl.glScalef(1.6f, 1.6f, 1.6f);
    trial.maybeInList(() -> Shapes.triangles(trial, 5));
    trial.observePicture(2, EDGE_PIXELS);
    trial.observeDepths(1e-3, EDGE_PIXELS);
  }

  static void clipAndCull(Trial trial) {
    GL gl = trial.gl;
    for (int plane = GL_CLIP_PLANE0; plane <= GL_CLIP_PLANE5; plane += 2) {
      double[] equation = Trial.widen(trial.reals(4, -1, 1));
      equation[3] = trial.real(0.2, 1);
      gl.glClipPlane(plane, equation);
      trial.maybeEnable(plane);
    }
    gl.glFrontFace(trial.oneOf(GL_CW, GL_CCW));
    gl.glCullFace(trial.oneOf(GL_FRONT, GL_BACK));
    trial.maybeEnable(GL_CULL_FACE);
  }

  static void evaluators(Trial trial) {
    GL gl = trial.gl;
    Shapes.useCamera(trial);
    gl.glEnable(GL_DEPTH_TEST);
    if (trial.maybeEnable(GL_AUTO_NORMAL)) {
      gl.glEnable(GL_LIGHTING);
      gl.glEnable(GL_LIGHT0);
      gl.glEnable(GL_COLOR_MATERIAL);
    }
    int across = trial.integer(2, 5);
    int along = trial.integer(2, 5);
    // LWJGL asks for far more values than a map has.
    float[] points = trial.reals(2048, -0.4, 0.4);
    for (int point = 0; point < across * along; point++) {
      points[3 * point] += 2f * (point % across) / (across - 1) - 1;
      points[3 * point + 1] += 2f * (point / across) / (along - 1) - 1;
    }
    float[] colors = trial.reals(512, 0, 1);
    trial.maybeInList(
        () -> {
          gl.glMap2f(GL_MAP2_VERTEX_3, -1, 2, 3, across, 0, 4, 3 * across, along, points);
          gl.glMap2f(GL_MAP2_COLOR_4, -1, 2, 4, 3, 0, 4, 12, 2, colors);
          gl.glEnable(GL_MAP2_VERTEX_3);
          gl.glEnable(GL_MAP2_COLOR_4);
          gl.glMapGrid2f(6, -1, 2, 5, 0, 4);
          gl.glEvalMesh2(GL_FILL, trial.integer(0, 1), 6, 0, trial.integer(4, 5));
        });
    trial.observePicture(2, EDGE_PIXELS);
  }

  /** The specification lets lines and points differ by a pixel, so these lie along the grid. */
  static void pointsAndLines(Trial trial) {
    GL gl = trial.gl;
    Shapes.useWindowCoordinates(gl);
    gl.glShadeModel(GL_FLAT);
    gl.glPointSize(trial.oneOf(1, 3, 5));
    gl.glLineWidth(trial.oneOf(1, 1, 3));
    for (int i = 0; i < 4; i++) {
      float x = trial.integer(4, 24) + 0.5f;
      float y = trial.integer(4, 24) + 0.5f;
      gl.glBegin(trial.oneOf(GL_POINTS, GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP));
      float right = x + trial.integer(5, 30);
      float top = y + trial.integer(5, 30);
      for (int corner = 0; corner < 4; corner++) {
        gl.glColor4fv(trial.color());
        gl.glVertex2f(corner == 1 || corner == 2 ? right : x, corner < 2 ? y : top);
      }
      gl.glEnd();
    }
    trial.observePicture(0, EDGE_PIXELS);
  }
}
