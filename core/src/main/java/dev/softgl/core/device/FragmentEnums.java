package dev.softgl.core.device;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.EnumGroup;
import java.util.List;

/** The enums of the per-fragment operations, each group in the order of the rasterizer's type. */
public final class FragmentEnums {
  public static final EnumGroup COMPARISONS =
      new EnumGroup(
          "a comparison",
          GL_NEVER,
          GL_LESS,
          GL_EQUAL,
          GL_LEQUAL,
          GL_GREATER,
          GL_NOTEQUAL,
          GL_GEQUAL,
          GL_ALWAYS);

  public static final EnumGroup STENCIL_OPERATIONS =
      new EnumGroup(
          "a stencil operation",
          List.of("GL_ZERO"),
          GL_KEEP,
          GL_ZERO,
          GL_REPLACE,
          GL_INCR,
          GL_DECR,
          GL_INVERT,
          GL_INCR_WRAP,
          GL_DECR_WRAP);

  public static final EnumGroup BLEND_FACTORS =
      new EnumGroup(
          "a blend factor",
          List.of("GL_ZERO", "GL_ONE"),
          GL_ZERO,
          GL_ONE,
          GL_SRC_COLOR,
          GL_ONE_MINUS_SRC_COLOR,
          GL_SRC_ALPHA,
          GL_ONE_MINUS_SRC_ALPHA,
          GL_DST_COLOR,
          GL_ONE_MINUS_DST_COLOR,
          GL_DST_ALPHA,
          GL_ONE_MINUS_DST_ALPHA,
          GL_CONSTANT_COLOR,
          GL_ONE_MINUS_CONSTANT_COLOR,
          GL_CONSTANT_ALPHA,
          GL_ONE_MINUS_CONSTANT_ALPHA,
          GL_SRC_ALPHA_SATURATE);

  public static final EnumGroup BLEND_EQUATIONS =
      new EnumGroup(
          "a blend equation",
          GL_FUNC_ADD,
          GL_FUNC_SUBTRACT,
          GL_FUNC_REVERSE_SUBTRACT,
          GL_MIN,
          GL_MAX);

  public static final EnumGroup LOGIC_OPERATIONS =
      new EnumGroup(
          "a logic operation",
          GL_CLEAR,
          GL_AND,
          GL_AND_REVERSE,
          GL_COPY,
          GL_AND_INVERTED,
          GL_NOOP,
          GL_XOR,
          GL_OR,
          GL_NOR,
          GL_EQUIV,
          GL_INVERT,
          GL_OR_REVERSE,
          GL_COPY_INVERTED,
          GL_OR_INVERTED,
          GL_NAND,
          GL_SET);

  public static final EnumGroup FOG_MODES = new EnumGroup("a fog mode", GL_LINEAR, GL_EXP, GL_EXP2);

  private FragmentEnums() {}
}
