package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.GlError;
import dev.softgl.raster.state.RenderState;
import org.jspecify.annotations.Nullable;

/** Where in the state each switch of glEnable is kept. */
public final class Capabilities {
  /** What GL_ENABLE_BIT saves once. */
  private static final int[] OF_CONTEXT = {
    GL_FOG,
    GL_SCISSOR_TEST,
    GL_ALPHA_TEST,
    GL_STENCIL_TEST,
    GL_DEPTH_TEST,
    GL_BLEND,
    GL_DITHER,
    GL_INDEX_LOGIC_OP,
    GL_COLOR_LOGIC_OP,
  };

  /** What GL_ENABLE_BIT saves for each texture unit. */
  private static final int[] OF_UNIT = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D};

  private Capabilities() {}

  /**
   * Whether a capability or a vertex array is on, or null if there is none of that name.
   *
   * @param unit the texture unit, for a capability that each has
   */
  public static @Nullable Boolean get(State state, int capability, int unit) {
    return switch (capability) {
      case GL_TEXTURE_1D -> state.textureUnits[unit].enabled1D;
      case GL_TEXTURE_2D -> state.textureUnits[unit].enabled2D;
      case GL_TEXTURE_3D -> state.textureUnits[unit].enabled3D;
      case GL_FOG -> state.fog.enabled;
      case GL_SCISSOR_TEST -> state.scissor.test;
      case GL_ALPHA_TEST -> state.colorBuffer.alphaTest;
      case GL_STENCIL_TEST -> state.stencilBuffer.test;
      case GL_DEPTH_TEST -> state.depthBuffer.test;
      case GL_BLEND -> state.colorBuffer.blend;
      case GL_DITHER -> state.colorBuffer.dither;
      case GL_INDEX_LOGIC_OP -> state.colorBuffer.indexLogicOp;
      case GL_COLOR_LOGIC_OP -> state.colorBuffer.colorLogicOp;
      default -> GeometryCapabilities.get(state, capability, unit);
    };
  }

  /** Turns a capability on or off. */
  public static void set(State state, int capability, int unit, boolean on) {
    switch (capability) {
      case GL_TEXTURE_1D -> state.textureUnits[unit].enabled1D = on;
      case GL_TEXTURE_2D -> state.textureUnits[unit].enabled2D = on;
      case GL_TEXTURE_3D -> state.textureUnits[unit].enabled3D = on;
      case GL_FOG -> state.fog.enabled = on;
      case GL_SCISSOR_TEST -> state.scissor.test = on;
      case GL_ALPHA_TEST -> state.colorBuffer.alphaTest = on;
      case GL_STENCIL_TEST -> state.stencilBuffer.test = on;
      case GL_DEPTH_TEST -> state.depthBuffer.test = on;
      case GL_BLEND -> state.colorBuffer.blend = on;
      case GL_DITHER -> state.colorBuffer.dither = on;
      case GL_INDEX_LOGIC_OP -> state.colorBuffer.indexLogicOp = on;
      case GL_COLOR_LOGIC_OP -> state.colorBuffer.colorLogicOp = on;
      default -> GeometryCapabilities.set(state, capability, unit, on);
    }
  }

  public static GlError unknown(int capability) {
    return GlError.notA(capability, "a capability");
  }

  static void copy(State from, State to) {
    GeometryCapabilities.copy(from, to);
    copy(from, to, OF_CONTEXT, 0);
    for (int unit = 0; unit < RenderState.TEXTURE_UNITS; unit++) {
      copy(from, to, OF_UNIT, unit);
    }
  }

  private static void copy(State from, State to, int[] capabilities, int unit) {
    for (int capability : capabilities) {
      copy(from, to, capability, unit);
    }
  }

  static void copy(State from, State to, int capability, int unit) {
    set(to, capability, unit, Boolean.TRUE.equals(get(from, capability, unit)));
  }
}
