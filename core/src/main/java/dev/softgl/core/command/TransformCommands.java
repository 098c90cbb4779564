package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_CLIP_PLANE0;

import dev.softgl.core.base.Answer;
import dev.softgl.core.base.GlError;
import dev.softgl.core.base.Normalized;
import dev.softgl.core.base.Parameters;
import dev.softgl.core.state.State;
import dev.softgl.core.state.TransformState;

/** The viewport and the user's clip planes (sections 2.10.1 and 2.11). */
final class TransformCommands {
  private final State state;
  private final double[] objectPlane = new double[4];

  TransformCommands(Machine machine) {
    state = machine.state;
  }

  void viewport(int x, int y, int width, int height) {
    GlError.requireNotNegative(width, "width");
    GlError.requireNotNegative(height, "height");
    state.viewport.set(x, y, width, height);
  }

  void depthRange(double near, double far) {
    state.viewport.near = Normalized.clamp(near);
    state.viewport.far = Normalized.clamp(far);
  }

  void clipPlane(int plane, Parameters equation) {
    double[] eyePlane = plane(plane);
    equation.vector(objectPlane);
    state.matrices.planeToEye(objectPlane, eyePlane);
  }

  void getClipPlane(int plane, Answer answer) {
    answer.add(plane(plane));
  }

  private double[] plane(int name) {
    if (name < GL_CLIP_PLANE0 || name >= GL_CLIP_PLANE0 + TransformState.CLIP_PLANES) {
      throw GlError.notA(name, "a clip plane");
    }
    return state.transform.clipPlanes[name - GL_CLIP_PLANE0];
  }
}
