package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_BACK;
import static dev.softgl.core.base.Enums.GL_CCW;
import static dev.softgl.core.base.Enums.GL_CW;
import static dev.softgl.core.base.Enums.GL_FILL;
import static dev.softgl.core.base.Enums.GL_FRONT;
import static dev.softgl.core.base.Enums.GL_FRONT_AND_BACK;
import static dev.softgl.core.base.Enums.GL_LINE;
import static dev.softgl.core.base.Enums.GL_POINT;

import dev.softgl.core.base.EnumGroup;
import dev.softgl.core.base.GlError;
import dev.softgl.core.state.State;

/** How points, lines and polygons are rasterized (sections 3.3 to 3.5). */
final class PrimitiveCommands {
  static final EnumGroup FACES = new EnumGroup("a face", GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
  static final EnumGroup MODES = new EnumGroup("a polygon mode", GL_POINT, GL_LINE, GL_FILL);

  private static final EnumGroup WINDINGS = new EnumGroup("a winding", GL_CW, GL_CCW);
  private static final int MAX_PATTERN_REPEAT = 256;

  private final State state;

  PrimitiveCommands(Machine machine) {
    state = machine.state;
  }

  void pointSize(float size) {
    state.point.size = positive(size, "size");
  }

  void lineWidth(float width) {
    state.line.width = positive(width, "width");
  }

  void lineStipple(int factor, short pattern) {
    state.line.patternRepeat = Math.max(1, Math.min(MAX_PATTERN_REPEAT, factor));
    state.line.pattern = Short.toUnsignedInt(pattern);
  }

  void cullFace(int mode) {
    state.polygon.cullFace = FACES.check(mode);
  }

  void frontFace(int mode) {
    state.polygon.frontFace = WINDINGS.check(mode);
  }

  void polygonMode(int face, int mode) {
    FACES.check(face);
    MODES.check(mode);
    if (face != GL_BACK) {
      state.polygon.frontMode = mode;
    }
    if (face != GL_FRONT) {
      state.polygon.backMode = mode;
    }
  }

  void polygonOffset(float factor, float units) {
    state.polygon.offsetFactor = factor;
    state.polygon.offsetUnits = units;
  }

  private static float positive(float value, String what) {
    if (value > 0) {
      return value;
    }
    throw GlError.invalidValue(what + " is " + value + "; expected more than 0");
  }
}
