package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.raster.state.RenderState;
import org.jspecify.annotations.Nullable;

/** The switches of {@link Capabilities} that concern vertices and primitives. */
final class GeometryCapabilities {
  private static final int[] SINGLES = {
    GL_NORMALIZE,
    GL_RESCALE_NORMAL,
    GL_LIGHTING,
    GL_COLOR_MATERIAL,
    GL_POINT_SMOOTH,
    GL_LINE_SMOOTH,
    GL_LINE_STIPPLE,
    GL_CULL_FACE,
    GL_POLYGON_SMOOTH,
    GL_POLYGON_STIPPLE,
    GL_POLYGON_OFFSET_POINT,
    GL_POLYGON_OFFSET_LINE,
    GL_POLYGON_OFFSET_FILL,
    GL_AUTO_NORMAL,
  };

  private GeometryCapabilities() {}

  static @Nullable Boolean get(State state, int capability, int unit) {
    return switch (capability) {
      case GL_NORMALIZE -> state.transform.normalize;
      case GL_RESCALE_NORMAL -> state.transform.rescaleNormal;
      case GL_LIGHTING -> state.lighting.enabled;
      case GL_COLOR_MATERIAL -> state.lighting.colorMaterial;
      case GL_POINT_SMOOTH -> state.point.smooth;
      case GL_LINE_SMOOTH -> state.line.smooth;
      case GL_LINE_STIPPLE -> state.line.stippled;
      case GL_CULL_FACE -> state.polygon.cull;
      case GL_POLYGON_SMOOTH -> state.polygon.smooth;
      case GL_POLYGON_STIPPLE -> state.polygon.stippled;
      case GL_POLYGON_OFFSET_POINT -> state.polygon.offsetPoint;
      case GL_POLYGON_OFFSET_LINE -> state.polygon.offsetLine;
      case GL_POLYGON_OFFSET_FILL -> state.polygon.offsetFill;
      case GL_AUTO_NORMAL -> state.evaluators.autoNormal;
      default -> getNumbered(state, capability, unit);
    };
  }

  static void set(State state, int capability, int unit, boolean on) {
    switch (capability) {
      case GL_NORMALIZE -> state.transform.normalize = on;
      case GL_RESCALE_NORMAL -> state.transform.rescaleNormal = on;
      case GL_LIGHTING -> state.lighting.enabled = on;
      case GL_COLOR_MATERIAL -> state.lighting.colorMaterial = on;
      case GL_POINT_SMOOTH -> state.point.smooth = on;
      case GL_LINE_SMOOTH -> state.line.smooth = on;
      case GL_LINE_STIPPLE -> state.line.stippled = on;
      case GL_CULL_FACE -> state.polygon.cull = on;
      case GL_POLYGON_SMOOTH -> state.polygon.smooth = on;
      case GL_POLYGON_STIPPLE -> state.polygon.stippled = on;
      case GL_POLYGON_OFFSET_POINT -> state.polygon.offsetPoint = on;
      case GL_POLYGON_OFFSET_LINE -> state.polygon.offsetLine = on;
      case GL_POLYGON_OFFSET_FILL -> state.polygon.offsetFill = on;
      case GL_AUTO_NORMAL -> state.evaluators.autoNormal = on;
      default -> setNumbered(state, capability, unit, on);
    }
  }

  /** Copies what GL_ENABLE_BIT saves. */
  static void copy(State from, State to) {
    for (int capability : SINGLES) {
      Capabilities.copy(from, to, capability, 0);
    }
    copyRange(from, to, GL_LIGHT0, LightingState.LIGHTS, 0);
    copyRange(from, to, GL_CLIP_PLANE0, TransformState.CLIP_PLANES, 0);
    copyRange(from, to, GL_MAP1_COLOR_4, EvaluatorMap.KINDS, 0);
    copyRange(from, to, GL_MAP2_COLOR_4, EvaluatorMap.KINDS, 0);
    for (int unit = 0; unit < RenderState.TEXTURE_UNITS; unit++) {
      copyRange(from, to, GL_TEXTURE_GEN_S, TexGenState.COORDINATES, unit);
    }
  }

  private static @Nullable Boolean getNumbered(State state, int capability, int unit) {
    if (isAmong(capability, GL_LIGHT0, LightingState.LIGHTS)) {
      return state.lighting.lights[capability - GL_LIGHT0].enabled;
    } else if (isAmong(capability, GL_CLIP_PLANE0, TransformState.CLIP_PLANES)) {
      return (state.transform.enabledClipPlanes & (1 << (capability - GL_CLIP_PLANE0))) != 0;
    } else if (isAmong(capability, GL_TEXTURE_GEN_S, TexGenState.COORDINATES)) {
      return state.texGen.units[unit][capability - GL_TEXTURE_GEN_S].enabled;
    } else if (isAmong(capability, GL_MAP1_COLOR_4, EvaluatorMap.KINDS)) {
      return state.evaluators.curves.enabled[capability - GL_MAP1_COLOR_4];
    } else if (isAmong(capability, GL_MAP2_COLOR_4, EvaluatorMap.KINDS)) {
      return state.evaluators.surfaces.enabled[capability - GL_MAP2_COLOR_4];
    }
    ClientArray array = state.arrays.named(capability);
    return array == null ? null : array.enabled;
  }

  private static void setNumbered(State state, int capability, int unit, boolean on) {
    if (isAmong(capability, GL_LIGHT0, LightingState.LIGHTS)) {
      state.lighting.lights[capability - GL_LIGHT0].enabled = on;
    } else if (isAmong(capability, GL_CLIP_PLANE0, TransformState.CLIP_PLANES)) {
      int bit = 1 << (capability - GL_CLIP_PLANE0);
      state.transform.enabledClipPlanes =
          (state.transform.enabledClipPlanes & ~bit) | (on ? bit : 0);
    } else if (isAmong(capability, GL_TEXTURE_GEN_S, TexGenState.COORDINATES)) {
      state.texGen.units[unit][capability - GL_TEXTURE_GEN_S].enabled = on;
    } else if (isAmong(capability, GL_MAP1_COLOR_4, EvaluatorMap.KINDS)) {
      state.evaluators.curves.enabled[capability - GL_MAP1_COLOR_4] = on;
    } else if (isAmong(capability, GL_MAP2_COLOR_4, EvaluatorMap.KINDS)) {
      state.evaluators.surfaces.enabled[capability - GL_MAP2_COLOR_4] = on;
    } else {
      ClientArray array = state.arrays.named(capability);
      if (array == null) {
        throw Capabilities.unknown(capability);
      }
      // EXT_vertex_array had no glEnableClientState, so drivers accept this and programs rely on
      // it.
      array.enabled = on;
    }
  }

  private static boolean isAmong(int capability, int first, int count) {
    return capability >= first && capability < first + count;
  }

  private static void copyRange(State from, State to, int first, int count, int unit) {
    for (int capability = first; capability < first + count; capability++) {
      Capabilities.copy(from, to, capability, unit);
    }
  }
}
