package dev.softgl.core.query;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.Answer;
import dev.softgl.core.state.ColorBufferState;
import dev.softgl.core.state.FogState;
import dev.softgl.core.state.State;
import dev.softgl.core.state.StencilBufferState;

/** The variables of fog, of the per-fragment operations, and of framebuffer control. */
public final class FragmentQueries {
  private FragmentQueries() {}

  /** Answers if the name is one of these variables, and returns whether it is. */
  public static boolean answer(State state, int name, Answer answer) {
    switch (name) {
      case GL_SCISSOR_BOX ->
          answer
              .add(state.scissor.x)
              .add(state.scissor.y)
              .add(state.scissor.width)
              .add(state.scissor.height);
      case GL_DEPTH_FUNC -> answer.add(state.depthBuffer.function);
      case GL_DEPTH_WRITEMASK -> answer.add(state.depthBuffer.writeMask);
      case GL_DEPTH_CLEAR_VALUE -> answer.addNormalized(state.depthBuffer.clearValue);
      case GL_ACCUM_CLEAR_VALUE -> answer.addNormalized(state.accumulationClearColor);
      case GL_READ_BUFFER -> answer.add(state.readBuffer);
      default -> {
        return fog(state.fog, name, answer)
            || stencil(state.stencilBuffer, name, answer)
            || color(state.colorBuffer, name, answer);
      }
    }
    return true;
  }

  private static boolean fog(FogState fog, int name, Answer answer) {
    switch (name) {
      case GL_FOG_MODE -> answer.add(fog.mode);
      case GL_FOG_DENSITY -> answer.add(fog.density);
      case GL_FOG_START -> answer.add(fog.start);
      case GL_FOG_END -> answer.add(fog.end);
      case GL_FOG_COLOR -> answer.addNormalized(fog.color);
      case GL_FOG_INDEX -> answer.add(fog.index);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean stencil(StencilBufferState stencil, int name, Answer answer) {
    switch (name) {
      case GL_STENCIL_FUNC -> answer.add(stencil.function);
      case GL_STENCIL_REF -> answer.add(stencil.reference);
      case GL_STENCIL_VALUE_MASK -> answer.add(stencil.valueMask);
      case GL_STENCIL_FAIL -> answer.add(stencil.onFail);
      case GL_STENCIL_PASS_DEPTH_FAIL -> answer.add(stencil.onDepthFail);
      case GL_STENCIL_PASS_DEPTH_PASS -> answer.add(stencil.onPass);
      case GL_STENCIL_WRITEMASK -> answer.add(stencil.writeMask);
      case GL_STENCIL_CLEAR_VALUE -> answer.add(stencil.clearValue);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean color(ColorBufferState color, int name, Answer answer) {
    switch (name) {
      case GL_ALPHA_TEST_FUNC -> answer.add(color.alphaFunction);
      case GL_ALPHA_TEST_REF -> answer.addNormalized(color.alphaReference);
      case GL_BLEND_SRC, GL_BLEND_SRC_RGB -> answer.add(color.sourceRgb);
      case GL_BLEND_DST, GL_BLEND_DST_RGB -> answer.add(color.destinationRgb);
      case GL_BLEND_SRC_ALPHA -> answer.add(color.sourceAlpha);
      case GL_BLEND_DST_ALPHA -> answer.add(color.destinationAlpha);
      case GL_BLEND_EQUATION -> answer.add(color.blendEquation);
      case GL_BLEND_COLOR -> answer.addNormalized(color.blendColor);
      case GL_LOGIC_OP_MODE -> answer.add(color.logicOp);
      case GL_DRAW_BUFFER -> answer.add(color.drawBuffer);
      case GL_COLOR_WRITEMASK -> {
        int argb = color.writeMask;
        answer.add((argb >> 16) & 1).add((argb >> 8) & 1).add(argb & 1).add(argb >>> 31);
      }
      case GL_COLOR_CLEAR_VALUE -> answer.addNormalized(color.clearColor);
      case GL_INDEX_WRITEMASK -> answer.add(color.indexWriteMask);
      case GL_INDEX_CLEAR_VALUE -> answer.add(color.clearIndex);
      default -> {
        return false;
      }
    }
    return true;
  }
}
