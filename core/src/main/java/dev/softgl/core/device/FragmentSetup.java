package dev.softgl.core.device;

import static dev.softgl.core.base.Enums.*;
import static dev.softgl.core.device.FragmentEnums.*;

import dev.softgl.core.state.ColorBufferState;
import dev.softgl.core.state.DepthBufferState;
import dev.softgl.core.state.FogState;
import dev.softgl.core.state.ScissorState;
import dev.softgl.core.state.State;
import dev.softgl.core.state.StencilBufferState;
import dev.softgl.raster.color.Argb;
import dev.softgl.raster.state.Blend;
import dev.softgl.raster.state.BlendEquation;
import dev.softgl.raster.state.BlendFactor;
import dev.softgl.raster.state.Comparison;
import dev.softgl.raster.state.DepthTest;
import dev.softgl.raster.state.Fog;
import dev.softgl.raster.state.LogicOperation;
import dev.softgl.raster.state.Rect;
import dev.softgl.raster.state.RenderState;
import dev.softgl.raster.state.StencilOperation;
import dev.softgl.raster.state.StencilTest;

/** Fills in the {@link State#FRAGMENTS} part of the render state. */
final class FragmentSetup {
  // Each call of values() would allocate.
  private static final Comparison[] COMPARISON = Comparison.values();
  private static final StencilOperation[] STENCIL_OPERATION = StencilOperation.values();
  private static final BlendFactor[] BLEND_FACTOR = BlendFactor.values();
  private static final BlendEquation[] BLEND_EQUATION = BlendEquation.values();
  private static final LogicOperation[] LOGIC_OPERATION = LogicOperation.values();
  private static final Fog.Mode[] FOG_MODE = Fog.Mode.values();

  private FragmentSetup() {}

  static void apply(State state, RenderState render) {
    fog(state.fog, render.fog);
    scissor(state.scissor, render.scissor);
    stencil(state.stencilBuffer, render.stencilTest);
    depth(state.depthBuffer, render.depthTest);
    color(state.colorBuffer, render);
  }

  private static void fog(FogState from, Fog to) {
    to.enabled = from.enabled;
    to.mode = FOG_MODE[FOG_MODES.indexOf(from.mode)];
    to.density = from.density;
    to.start = from.start;
    to.end = from.end;
    to.color = pack(from.color);
  }

  private static void scissor(ScissorState from, Rect to) {
    if (from.test) {
      to.set(from.x, from.y, from.width, from.height);
    } else {
      to.setUnbounded();
    }
  }

  private static void stencil(StencilBufferState from, StencilTest to) {
    to.enabled = from.test;
    to.comparison = comparison(from.function);
    to.reference = from.reference;
    to.valueMask = from.valueMask;
    to.writeMask = from.writeMask;
    to.onFail = stencilOperation(from.onFail);
    to.onDepthFail = stencilOperation(from.onDepthFail);
    to.onPass = stencilOperation(from.onPass);
  }

  private static void depth(DepthBufferState from, DepthTest to) {
    to.enabled = from.test;
    to.comparison = comparison(from.function);
    to.write = from.writeMask;
  }

  private static void color(ColorBufferState from, RenderState to) {
    to.alphaTest.enabled = from.alphaTest;
    to.alphaTest.comparison = comparison(from.alphaFunction);
    to.alphaTest.reference = Argb.pack(0, 0, 0, from.alphaReference) >>> 24;
    blend(from, to.blend);
    to.logicOperation =
        from.colorLogicOp ? LOGIC_OPERATION[LOGIC_OPERATIONS.indexOf(from.logicOp)] : null;
    to.colorMask = from.writeMask;
    int buffer = from.drawBuffer;
    boolean both = buffer == GL_FRONT_AND_BACK || buffer == GL_LEFT;
    to.drawFront = both || buffer == GL_FRONT || buffer == GL_FRONT_LEFT;
    to.drawBack = both || Device.isBack(buffer);
  }

  private static void blend(ColorBufferState from, Blend to) {
    to.enabled = from.blend;
    to.equation = BLEND_EQUATION[BLEND_EQUATIONS.indexOf(from.blendEquation)];
    to.sourceRgb = blendFactor(from.sourceRgb);
    to.destinationRgb = blendFactor(from.destinationRgb);
    to.sourceAlpha = blendFactor(from.sourceAlpha);
    to.destinationAlpha = blendFactor(from.destinationAlpha);
    to.constant = pack(from.blendColor);
  }

  private static Comparison comparison(int function) {
    return COMPARISON[COMPARISONS.indexOf(function)];
  }

  private static StencilOperation stencilOperation(int operation) {
    return STENCIL_OPERATION[STENCIL_OPERATIONS.indexOf(operation)];
  }

  private static BlendFactor blendFactor(int factor) {
    return BLEND_FACTOR[BLEND_FACTORS.indexOf(factor)];
  }

  private static int pack(float[] color) {
    return Argb.pack(color[0], color[1], color[2], color[3]);
  }
}
