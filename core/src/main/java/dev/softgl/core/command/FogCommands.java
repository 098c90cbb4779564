package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.EnumGroup;
import dev.softgl.core.base.GlError;
import dev.softgl.core.base.Parameters;
import dev.softgl.core.device.FragmentEnums;
import dev.softgl.core.state.FogState;

/** Fog (section 3.9). */
final class FogCommands {
  private static final EnumGroup NAMES =
      new EnumGroup(
          "a fog parameter",
          GL_FOG_MODE,
          GL_FOG_DENSITY,
          GL_FOG_START,
          GL_FOG_END,
          GL_FOG_COLOR,
          GL_FOG_INDEX);

  private final FogState fog;

  FogCommands(Machine machine) {
    fog = machine.state.fog;
  }

  void fog(int name, Parameters values) {
    switch (name) {
      case GL_FOG_MODE -> fog.mode = FragmentEnums.FOG_MODES.check(values.asInt());
      case GL_FOG_DENSITY -> setDensity(values.asFloat());
      case GL_FOG_START -> fog.start = values.asFloat();
      case GL_FOG_END -> fog.end = values.asFloat();
      case GL_FOG_INDEX -> fog.index = values.asFloat();
      case GL_FOG_COLOR -> Colors.setClamped(fog.color, values);
      default -> throw NAMES.reject(name);
    }
  }

  private void setDensity(float density) {
    if (density < 0) {
      throw GlError.invalidValue("GL_FOG_DENSITY is negative: " + density);
    }
    fog.density = density;
  }
}
