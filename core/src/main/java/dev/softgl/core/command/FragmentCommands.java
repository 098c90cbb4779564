package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_SRC_ALPHA_SATURATE;
import static dev.softgl.core.base.Normalized.clamp;
import static dev.softgl.core.device.FragmentEnums.*;

import dev.softgl.core.base.GlError;
import dev.softgl.core.device.Device;
import dev.softgl.core.state.ColorBufferState;
import dev.softgl.core.state.State;
import dev.softgl.core.state.StencilBufferState;

/** The per-fragment operations (section 4.1). */
final class FragmentCommands {
  private static final int MAX_STENCIL = (1 << Device.STENCIL_BITS) - 1;

  private final State state;
  private final ColorBufferState color;
  private final StencilBufferState stencil;

  FragmentCommands(Machine machine) {
    state = machine.state;
    color = state.colorBuffer;
    stencil = state.stencilBuffer;
  }

  void scissor(int x, int y, int width, int height) {
    GlError.requireNotNegative(width, "width");
    GlError.requireNotNegative(height, "height");
    state.scissor.x = x;
    state.scissor.y = y;
    state.scissor.width = width;
    state.scissor.height = height;
  }

  void alphaFunc(int function, float reference) {
    color.alphaFunction = COMPARISONS.check(function);
    color.alphaReference = clamp(reference);
  }

  void stencilFunc(int function, int reference, int mask) {
    stencil.function = COMPARISONS.check(function);
    stencil.reference = Math.max(0, Math.min(MAX_STENCIL, reference));
    stencil.valueMask = mask;
  }

  void stencilOp(int onFail, int onDepthFail, int onPass) {
    STENCIL_OPERATIONS.check(onFail);
    STENCIL_OPERATIONS.check(onDepthFail);
    STENCIL_OPERATIONS.check(onPass);
    stencil.onFail = onFail;
    stencil.onDepthFail = onDepthFail;
    stencil.onPass = onPass;
  }

  void depthFunc(int function) {
    state.depthBuffer.function = COMPARISONS.check(function);
  }

  /** As in Mesa, either side may be weighed by its own colour, which OpenGL 1.4 allows. */
  void blendFunc(int sourceRgb, int destinationRgb, int sourceAlpha, int destinationAlpha) {
    BLEND_FACTORS.check(sourceRgb);
    BLEND_FACTORS.check(sourceAlpha);
    checkDestinationFactor(destinationRgb);
    checkDestinationFactor(destinationAlpha);
    color.sourceRgb = sourceRgb;
    color.destinationRgb = destinationRgb;
    color.sourceAlpha = sourceAlpha;
    color.destinationAlpha = destinationAlpha;
  }

  void blendEquation(int equation) {
    color.blendEquation = BLEND_EQUATIONS.check(equation);
  }

  void blendColor(float red, float green, float blue, float alpha) {
    Colors.setClamped(color.blendColor, 0, red, green, blue, alpha);
  }

  void logicOp(int operation) {
    color.logicOp = LOGIC_OPERATIONS.check(operation);
  }

  private static void checkDestinationFactor(int factor) {
    if (BLEND_FACTORS.check(factor) == GL_SRC_ALPHA_SATURATE) {
      throw GlError.notA(factor, "a factor for the destination");
    }
  }
}
