package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.raster.state.RenderState;
import java.util.Arrays;

/** All of a context's state variables. The attribute stacks hold copies of parts of it. */
public final class State {
  /** The part of the render state with fog, the per-fragment operations and the masks. */
  public static final int FRAGMENTS = 1;

  /** The part of the render state that says which pixels a primitive covers, and its shading. */
  public static final int PRIMITIVES = 2;

  /** The part of the render state with the texture units. */
  public static final int TEXTURES = 4;

  public static final int EVERYTHING = FRAGMENTS | PRIMITIVES | TEXTURES;

  // Vertices and primitives

  public final CurrentValues current = new CurrentValues();
  public final ArrayState arrays = new ArrayState();
  public final EvaluatorState evaluators = new EvaluatorState();
  public final Matrices matrices = new Matrices();
  public final TransformState transform = new TransformState();
  public final ViewportState viewport = new ViewportState();
  public final LightingState lighting = new LightingState();
  public final TexGenState texGen = new TexGenState();
  public final RasterPosition rasterPosition = new RasterPosition();
  public final PointState point = new PointState();
  public final LineState line = new LineState();
  public final PolygonState polygon = new PolygonState();

  // Textures and pixel rectangles

  /** The unit that texture commands apply to, from 0. */
  public int activeTexture;

  public final TextureUnitState[] textureUnits = new TextureUnitState[RenderState.TEXTURE_UNITS];
  public final PixelStore pack = new PixelStore();
  public final PixelStore unpack = new PixelStore();
  public final PixelTransferState pixelTransfer = new PixelTransferState();
  public final PixelMaps pixelMaps = new PixelMaps();
  public int readBuffer;
  public final float[] accumulationClearColor = new float[4];

  // Fragments

  public final FogState fog = new FogState();
  public final ScissorState scissor = new ScissorState();
  public final StencilBufferState stencilBuffer = new StencilBufferState();
  public final DepthBufferState depthBuffer = new DepthBufferState();
  public final ColorBufferState colorBuffer = new ColorBufferState();

  // The rest

  public final Hints hints = new Hints();
  public int listBase;

  private int changes = EVERYTHING;

  /** The initial state of a context with this framebuffer. */
  public State(int width, int height, boolean doubleBuffered) {
    viewport.set(0, 0, width, height);
    Arrays.setAll(textureUnits, unit -> new TextureUnitState());
    scissor.width = width;
    scissor.height = height;
    readBuffer = doubleBuffered ? GL_BACK : GL_FRONT;
    colorBuffer.drawBuffer = readBuffer;
  }

  /** Notes that parts of the render state must be assembled again before the next drawing. */
  public void changed(int parts) {
    changes |= parts;
  }

  /** The parts that have changed since {@link #clearChanges}. */
  public int changes() {
    return changes;
  }

  public void clearChanges() {
    changes = 0;
  }

  /** Copies the groups in a mask of glPushAttrib, to or from the attribute stack. */
  public void copyGroups(State from, int mask) {
    if (has(mask, GL_ENABLE_BIT)) {
      Capabilities.copy(from, this);
    }
    copyGeometryGroups(from, mask);
    copyPixelGroups(from, mask);
    copyFragmentGroups(from, mask);
    if (has(mask, GL_HINT_BIT)) {
      hints.copyFrom(from.hints);
    }
    if (has(mask, GL_LIST_BIT)) {
      listBase = from.listBase;
    }
  }

  /** Copies the groups in a mask of glPushClientAttrib, to or from the client's stack. */
  public void copyClientGroups(State from, int mask) {
    if (has(mask, GL_CLIENT_PIXEL_STORE_BIT)) {
      pack.copyFrom(from.pack);
      unpack.copyFrom(from.unpack);
    }
    if (has(mask, GL_CLIENT_VERTEX_ARRAY_BIT)) {
      arrays.copyFrom(from.arrays);
    }
  }

  private void copyGeometryGroups(State from, int mask) {
    if (has(mask, GL_CURRENT_BIT)) {
      current.copyVertexValuesFrom(from.current);
      rasterPosition.copyFrom(from.rasterPosition);
    }
    if (has(mask, GL_EVAL_BIT)) {
      evaluators.copyFrom(from.evaluators);
    }
    if (has(mask, GL_TRANSFORM_BIT)) {
      transform.copyFrom(from.transform);
    }
    if (has(mask, GL_VIEWPORT_BIT)) {
      viewport.copyFrom(from.viewport);
    }
    if (has(mask, GL_LIGHTING_BIT)) {
      lighting.copyFrom(from.lighting);
      current.copyMaterialsFrom(from.current);
    }
    if (has(mask, GL_TEXTURE_BIT)) {
      texGen.copyFrom(from.texGen);
    }
    if (has(mask, GL_POINT_BIT)) {
      point.copyFrom(from.point);
    }
    if (has(mask, GL_LINE_BIT)) {
      line.copyFrom(from.line);
    }
    if (has(mask, GL_POLYGON_BIT)) {
      polygon.copyFrom(from.polygon);
    }
    if (has(mask, GL_POLYGON_STIPPLE_BIT)) {
      polygon.stipple = from.polygon.stipple;
    }
  }

  private void copyPixelGroups(State from, int mask) {
    if (has(mask, GL_TEXTURE_BIT)) {
      activeTexture = from.activeTexture;
      for (int unit = 0; unit < textureUnits.length; unit++) {
        textureUnits[unit].copyFrom(from.textureUnits[unit]);
      }
    }
    if (has(mask, GL_PIXEL_MODE_BIT)) {
      readBuffer = from.readBuffer;
      pixelTransfer.copyFrom(from.pixelTransfer);
    }
    if (has(mask, GL_ACCUM_BUFFER_BIT)) {
      System.arraycopy(from.accumulationClearColor, 0, accumulationClearColor, 0, 4);
    }
  }

  private void copyFragmentGroups(State from, int mask) {
    if (has(mask, GL_FOG_BIT)) {
      fog.copyFrom(from.fog);
    }
    if (has(mask, GL_SCISSOR_BIT)) {
      scissor.copyFrom(from.scissor);
    }
    if (has(mask, GL_STENCIL_BUFFER_BIT)) {
      stencilBuffer.copyFrom(from.stencilBuffer);
    }
    if (has(mask, GL_DEPTH_BUFFER_BIT)) {
      depthBuffer.copyFrom(from.depthBuffer);
    }
    if (has(mask, GL_COLOR_BUFFER_BIT)) {
      colorBuffer.copyFrom(from.colorBuffer);
    }
  }

  private static boolean has(int mask, int group) {
    return (mask & group) != 0;
  }
}
