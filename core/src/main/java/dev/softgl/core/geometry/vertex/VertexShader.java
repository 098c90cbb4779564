package dev.softgl.core.geometry.vertex;

import static dev.softgl.core.base.Enums.GL_OBJECT_LINEAR;
import static dev.softgl.core.base.Enums.GL_SPHERE_MAP;

import dev.softgl.core.geometry.batch.VertexBatch;
import dev.softgl.core.state.Attribute;
import dev.softgl.core.state.State;
import dev.softgl.core.state.TexGen;
import dev.softgl.raster.state.Vertex;

/** Gives the vertices that survive culling their colours, texture coordinates and fog distances. */
public final class VertexShader {
  private final State state;
  private final ProcessedVertices out;
  private final VertexSet visible = new VertexSet();
  private final EyeSpaceStage eyeSpace;
  private final LightingStage lighting;
  private final TextureStage texturing;

  private int units;
  private boolean fog;
  private boolean needsPositions;
  private boolean needsNormals;

  public VertexShader(State state, ProcessedVertices out) {
    this.state = state;
    this.out = out;
    eyeSpace = new EyeSpaceStage(state, out);
    lighting = new LightingStage(state, out);
    texturing = new TextureStage(state, out);
  }

  /**
   * Reads the state for the calls that follow.
   *
   * @param units a bit for each texture unit whose coordinates are wanted
   * @param fog whether fog distances are wanted
   */
  public void prepare(int units, boolean fog) {
    this.units = units;
    this.fog = fog;
    needsNormals = state.lighting.enabled;
    needsPositions = state.lighting.enabled && lighting.needsPositions();
    for (int rest = units; rest != 0; rest &= rest - 1) {
      for (TexGen generator : state.texGen.units[Integer.numberOfTrailingZeros(rest)]) {
        needsPositions |= generator.enabled && generator.mode != GL_OBJECT_LINEAR;
        needsNormals |= generator.enabled && generator.mode == GL_SPHERE_MAP;
      }
    }
  }

  /** Which of colour, normal and texture coordinates {@link #shade} reads. */
  public int usedAttributes() {
    boolean needsColors = !state.lighting.enabled || state.lighting.colorMaterial;
    return (needsColors ? Attribute.bit(Attribute.COLOR) : 0)
        | (needsNormals ? Attribute.bit(Attribute.NORMAL) : 0)
        | units << Attribute.TEXTURE;
  }

  /** Works out what {@link ProcessedVertices#needs} asks for. */
  public void shade(VertexBatch batch) {
    visible.select(out.needs, batch.vertexCount, ProcessedVertices.VISIBLE);
    if (needsPositions) {
      eyeSpace.positions(batch, visible);
    }
    if (needsNormals) {
      eyeSpace.normals(batch, visible);
    }
    if (fog) {
      eyeSpace.fogDistances(batch, visible);
    }
    if (state.lighting.enabled) {
      lighting.light(batch, false);
      if (state.lighting.twoSided) {
        lighting.light(batch, true);
      }
    } else {
      copyColors(batch);
    }
    for (int rest = units; rest != 0; rest &= rest - 1) {
      texturing.run(Integer.numberOfTrailingZeros(rest), batch, visible);
    }
  }

  private void copyColors(VertexBatch batch) {
    float[] colors = batch.values(Attribute.COLOR, state.current);
    int step = batch.step(Attribute.COLOR);
    float[] window = out.window;
    for (int i = 0; i < visible.size; i++) {
      int vertex = visible.members[i];
      int at = vertex * Vertex.SIZE + Vertex.COLOR;
      window[at] = clamp(colors[vertex * step]);
      window[at + 1] = clamp(colors[vertex * step + 1]);
      window[at + 2] = clamp(colors[vertex * step + 2]);
      window[at + 3] = clamp(colors[vertex * step + 3]);
    }
  }

  /** Holds a colour's channel to [0, 1]; NaN gives zero. */
  public static float clamp(float channel) {
    if (channel > 1) {
      return 1;
    }
    return channel >= 0 ? channel : 0;
  }
}
