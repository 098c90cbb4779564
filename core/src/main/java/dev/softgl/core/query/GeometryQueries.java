package dev.softgl.core.query;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.Answer;
import dev.softgl.core.geometry.Geometry;
import dev.softgl.core.geometry.batch.VertexBatch;
import dev.softgl.core.select.Selection;
import dev.softgl.core.state.ArrayState;
import dev.softgl.core.state.Attribute;
import dev.softgl.core.state.CurrentValues;
import dev.softgl.core.state.EvaluatorMap;
import dev.softgl.core.state.EvaluatorState;
import dev.softgl.core.state.LightingState;
import dev.softgl.core.state.Matrices;
import dev.softgl.core.state.MatrixStack;
import dev.softgl.core.state.PolygonState;
import dev.softgl.core.state.RasterPosition;
import dev.softgl.core.state.State;
import dev.softgl.core.state.TransformState;
import dev.softgl.core.state.ViewportState;
import dev.softgl.raster.state.PrimitiveStyle;
import dev.softgl.raster.state.Subpixel;
import dev.softgl.raster.state.Vertex;
import org.joml.Matrix4fc;

/** Answers glGet for the state of vertices, transformation, lighting and primitives. */
public final class GeometryQueries {
  /** Smooth sizes are as fine as the rasterizer's subpixels. */
  private static final float WIDTH_GRANULARITY = 1f / Subpixel.ONE;

  private GeometryQueries() {}

  /** Returns false if the name is none of these. */
  public static boolean answer(State state, Geometry geometry, int name, Answer answer) {
    return currentValues(state, name, answer)
        || transformation(state, name, answer)
        || lighting(state.lighting, name, answer)
        || primitives(state, name, answer)
        || arrays(state.arrays, name, answer)
        || evaluators(state.evaluators, name, answer)
        || selection(geometry, name, answer)
        || limits(name, answer);
  }

  private static boolean currentValues(State state, int name, Answer answer) {
    CurrentValues current = state.current;
    RasterPosition raster = state.rasterPosition;
    switch (name) {
      case GL_CURRENT_COLOR -> answer.addNormalized(current.get(Attribute.COLOR));
      case GL_CURRENT_INDEX -> answer.add(current.get(Attribute.INDEX)[0]);
      case GL_CURRENT_NORMAL -> addNormalized(current.get(Attribute.NORMAL), 0, 3, answer);
      case GL_CURRENT_TEXTURE_COORDS ->
          answer.add(current.get(Attribute.TEXTURE + state.activeTexture));
      case GL_EDGE_FLAG -> answer.add(current.get(Attribute.EDGE_FLAG)[0] != 0);
      case GL_CURRENT_RASTER_POSITION -> add(raster.vertex, Vertex.X, 3, answer).add(raster.w);
      case GL_CURRENT_RASTER_POSITION_VALID -> answer.add(raster.valid);
      case GL_CURRENT_RASTER_DISTANCE -> answer.add(raster.distance);
      case GL_CURRENT_RASTER_COLOR -> addNormalized(raster.vertex, Vertex.COLOR, 4, answer);
      // It never changes in an RGBA context (section 2.12).
      case GL_CURRENT_RASTER_INDEX -> answer.add(1);
      case GL_CURRENT_RASTER_TEXTURE_COORDS ->
          add(raster.vertex, Vertex.TEXTURE + 4 * state.activeTexture, 4, answer);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean transformation(State state, int name, Answer answer) {
    Matrices matrices = state.matrices;
    ViewportState viewport = state.viewport;
    switch (name) {
      case GL_MATRIX_MODE -> answer.add(state.transform.matrixMode);
      case GL_MODELVIEW_MATRIX -> add(matrices.modelview.top(), answer);
      case GL_PROJECTION_MATRIX -> add(matrices.projection.top(), answer);
      case GL_TEXTURE_MATRIX -> add(matrices.texture[state.activeTexture].top(), answer);
      case GL_MODELVIEW_STACK_DEPTH -> answer.add(matrices.modelview.depth());
      case GL_PROJECTION_STACK_DEPTH -> answer.add(matrices.projection.depth());
      case GL_TEXTURE_STACK_DEPTH -> answer.add(matrices.texture[state.activeTexture].depth());
      case GL_VIEWPORT ->
          answer.add(viewport.x).add(viewport.y).add(viewport.width).add(viewport.height);
      case GL_DEPTH_RANGE -> answer.addNormalized(viewport.near).addNormalized(viewport.far);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean lighting(LightingState lighting, int name, Answer answer) {
    switch (name) {
      case GL_SHADE_MODEL -> answer.add(lighting.shadeModel);
      case GL_COLOR_MATERIAL_FACE -> answer.add(lighting.colorMaterialFace);
      case GL_COLOR_MATERIAL_PARAMETER -> answer.add(lighting.colorMaterialMode);
      case GL_LIGHT_MODEL_AMBIENT -> answer.addNormalized(lighting.sceneAmbient);
      case GL_LIGHT_MODEL_LOCAL_VIEWER -> answer.add(lighting.localViewer);
      case GL_LIGHT_MODEL_TWO_SIDE -> answer.add(lighting.twoSided);
      case GL_LIGHT_MODEL_COLOR_CONTROL ->
          answer.add(lighting.separateSpecular ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean primitives(State state, int name, Answer answer) {
    PolygonState polygon = state.polygon;
    switch (name) {
      case GL_POINT_SIZE -> answer.add(state.point.size);
      case GL_LINE_WIDTH -> answer.add(state.line.width);
      case GL_LINE_STIPPLE_PATTERN -> answer.add(state.line.pattern);
      case GL_LINE_STIPPLE_REPEAT -> answer.add(state.line.patternRepeat);
      case GL_CULL_FACE_MODE -> answer.add(polygon.cullFace);
      case GL_FRONT_FACE -> answer.add(polygon.frontFace);
      case GL_POLYGON_MODE -> answer.add(polygon.frontMode).add(polygon.backMode);
      case GL_POLYGON_OFFSET_FACTOR -> answer.add(polygon.offsetFactor);
      case GL_POLYGON_OFFSET_UNITS -> answer.add(polygon.offsetUnits);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean arrays(ArrayState arrays, int name, Answer answer) {
    switch (name) {
      case GL_CLIENT_ACTIVE_TEXTURE -> answer.add(GL_TEXTURE0 + arrays.activeTexture);
      case GL_VERTEX_ARRAY_SIZE -> answer.add(arrays.get(Attribute.POSITION).size);
      case GL_VERTEX_ARRAY_TYPE -> answer.add(arrays.get(Attribute.POSITION).type);
      case GL_VERTEX_ARRAY_STRIDE -> answer.add(arrays.get(Attribute.POSITION).stride);
      case GL_NORMAL_ARRAY_TYPE -> answer.add(arrays.get(Attribute.NORMAL).type);
      case GL_NORMAL_ARRAY_STRIDE -> answer.add(arrays.get(Attribute.NORMAL).stride);
      case GL_COLOR_ARRAY_SIZE -> answer.add(arrays.get(Attribute.COLOR).size);
      case GL_COLOR_ARRAY_TYPE -> answer.add(arrays.get(Attribute.COLOR).type);
      case GL_COLOR_ARRAY_STRIDE -> answer.add(arrays.get(Attribute.COLOR).stride);
      case GL_INDEX_ARRAY_TYPE -> answer.add(arrays.get(Attribute.INDEX).type);
      case GL_INDEX_ARRAY_STRIDE -> answer.add(arrays.get(Attribute.INDEX).stride);
      case GL_TEXTURE_COORD_ARRAY_SIZE -> answer.add(arrays.activeTextureArray().size);
      case GL_TEXTURE_COORD_ARRAY_TYPE -> answer.add(arrays.activeTextureArray().type);
      case GL_TEXTURE_COORD_ARRAY_STRIDE -> answer.add(arrays.activeTextureArray().stride);
      case GL_EDGE_FLAG_ARRAY_STRIDE -> answer.add(arrays.get(Attribute.EDGE_FLAG).stride);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean evaluators(EvaluatorState evaluators, int name, Answer answer) {
    EvaluatorState.Grid u = evaluators.surfaceGridU;
    EvaluatorState.Grid v = evaluators.surfaceGridV;
    switch (name) {
      case GL_MAP1_GRID_DOMAIN ->
          answer.add(evaluators.curveGrid.start).add(evaluators.curveGrid.end);
      case GL_MAP1_GRID_SEGMENTS -> answer.add(evaluators.curveGrid.segments);
      case GL_MAP2_GRID_DOMAIN -> answer.add(u.start).add(u.end).add(v.start).add(v.end);
      case GL_MAP2_GRID_SEGMENTS -> answer.add(u.segments).add(v.segments);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean selection(Geometry geometry, int name, Answer answer) {
    switch (name) {
      case GL_RENDER_MODE -> answer.add(geometry.renderMode());
      case GL_NAME_STACK_DEPTH -> answer.add(geometry.selection.nameStackDepth());
      case GL_SELECTION_BUFFER_SIZE -> answer.add(geometry.selection.buffer.capacity());
      case GL_FEEDBACK_BUFFER_SIZE -> answer.add(geometry.feedback.buffer.capacity());
      case GL_FEEDBACK_BUFFER_TYPE -> answer.add(geometry.feedback.type);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean limits(int name, Answer answer) {
    switch (name) {
      case GL_MAX_LIGHTS -> answer.add(LightingState.LIGHTS);
      case GL_MAX_CLIP_PLANES -> answer.add(TransformState.CLIP_PLANES);
      case GL_MAX_MODELVIEW_STACK_DEPTH,
          GL_MAX_PROJECTION_STACK_DEPTH,
          GL_MAX_TEXTURE_STACK_DEPTH ->
          answer.add(MatrixStack.MAX_DEPTH);
      case GL_MAX_NAME_STACK_DEPTH -> answer.add(Selection.MAX_NAME_STACK_DEPTH);
      case GL_MAX_EVAL_ORDER -> answer.add(EvaluatorMap.MAX_ORDER);
      case GL_MAX_VIEWPORT_DIMS -> answer.add(ViewportState.MAX_SIZE).add(ViewportState.MAX_SIZE);
      case GL_MAX_ELEMENTS_VERTICES -> answer.add(VertexBatch.MAX_VERTICES);
      case GL_MAX_ELEMENTS_INDICES -> answer.add(VertexBatch.MAX_PRIMITIVES);
      case GL_POINT_SIZE_RANGE,
          GL_LINE_WIDTH_RANGE,
          GL_ALIASED_POINT_SIZE_RANGE,
          GL_ALIASED_LINE_WIDTH_RANGE ->
          answer.add(1).add(PrimitiveStyle.MAX_WIDTH);
      case GL_POINT_SIZE_GRANULARITY, GL_LINE_WIDTH_GRANULARITY -> answer.add(WIDTH_GRANULARITY);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static Answer add(float[] values, int first, int count, Answer answer) {
    for (int i = first; i < first + count; i++) {
      answer.add(values[i]);
    }
    return answer;
  }

  private static void addNormalized(float[] values, int first, int count, Answer answer) {
    for (int i = first; i < first + count; i++) {
      answer.addNormalized(values[i]);
    }
  }

  private static void add(Matrix4fc m, Answer answer) {
    answer.add(m.m00()).add(m.m01()).add(m.m02()).add(m.m03());
    answer.add(m.m10()).add(m.m11()).add(m.m12()).add(m.m13());
    answer.add(m.m20()).add(m.m21()).add(m.m22()).add(m.m23());
    answer.add(m.m30()).add(m.m31()).add(m.m32()).add(m.m33());
  }
}
