package dev.softgl.core.device;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.EnumGroup;

/** The enums of the texture environment, in the order of the rasterizer's own. */
public final class TexEnvEnums {
  public static final EnumGroup MODES =
      new EnumGroup(
          "a texture function", GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE);

  public static final EnumGroup FUNCTIONS =
      new EnumGroup(
          "a function that combines colours",
          GL_REPLACE,
          GL_MODULATE,
          GL_ADD,
          GL_ADD_SIGNED,
          GL_INTERPOLATE,
          GL_SUBTRACT,
          GL_DOT3_RGB,
          GL_DOT3_RGBA);

  public static final EnumGroup SOURCES =
      new EnumGroup("a combiner's source", GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS);

  public static final EnumGroup OPERANDS =
      new EnumGroup(
          "a colour operand",
          GL_SRC_COLOR,
          GL_ONE_MINUS_SRC_COLOR,
          GL_SRC_ALPHA,
          GL_ONE_MINUS_SRC_ALPHA);

  private TexEnvEnums() {}
}
