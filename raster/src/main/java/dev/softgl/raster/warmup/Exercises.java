package dev.softgl.raster.warmup;

import dev.softgl.raster.band.BatchQueue;
import dev.softgl.raster.band.Binner;
import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.state.BlendFactor;
import dev.softgl.raster.state.Comparison;
import dev.softgl.raster.state.RenderState;
import dev.softgl.raster.state.Vertex;
import dev.softgl.raster.texenv.TexEnv;
import dev.softgl.raster.texture.BaseFormat;
import dev.softgl.raster.texture.Sampler;
import dev.softgl.raster.texture.Texture;
import dev.softgl.raster.texture.TextureImage;
import dev.softgl.raster.texture.Wrap;
import java.util.Arrays;
import java.util.Random;

/**
 * Small drawings that between them run every SIMD kernel and take each of its branches. A branch
 * that was never seen would throw the compiled kernel away when a real frame took it.
 */
final class Exercises {
  static final int COUNT = 6;

  private static final int SIZE = 64;
  private static final int TEXTURE_LEVELS = 5;
  private static final int TRIANGLES = 24;

  private final RenderState[] states = new RenderState[COUNT];
  private final float[] vertices = new float[3 * TRIANGLES * Vertex.SIZE];

  Exercises() {
    Arrays.setAll(states, exercise -> new RenderState());
    lit(states[0]);
    blended(states[1], BlendFactor.ONE_MINUS_SOURCE_ALPHA);
    texture(states[1], TexEnv.Mode.MODULATE, Sampler.Mipmap.NONE, true);
    cutOut(states[2]);
    texture(states[2], TexEnv.Mode.REPLACE, Sampler.Mipmap.NONE, false).wrapT = Wrap.CLAMP;
    lit(states[3]);
    states[3].fog.enabled = true;
    texture(states[3], TexEnv.Mode.MODULATE, Sampler.Mipmap.LINEAR, true);
    blended(states[4], BlendFactor.ONE_MINUS_SOURCE_COLOR);
    states[4].blend.destinationAlpha = BlendFactor.ZERO;
    states[4].depthTest.enabled = true;
    states[4].depthTest.comparison = Comparison.LESS_OR_EQUAL;
    states[4].depthTest.write = false;
    texture(states[4], TexEnv.Mode.MODULATE, Sampler.Mipmap.NEAREST, true).wrapS = Wrap.CLAMP;
    states[5].flatShading = true;
    scatterTriangles();
  }

  static Framebuffer newTarget() {
    return new Framebuffer(SIZE, SIZE, true, false);
  }

  void draw(int exercise, BatchQueue queue, Binner binner) {
    queue.setState(states[exercise]);
    binner.clearDepth(Framebuffer.MAX_DEPTH);
    for (int a = 0; a < vertices.length; a += 3 * Vertex.SIZE) {
      binner.triangle(vertices, a, a + Vertex.SIZE, a + 2 * Vertex.SIZE, a, false);
    }
  }

  private static void lit(RenderState state) {
    state.depthTest.enabled = true;
    state.separateSpecular = true;
  }

  private static void cutOut(RenderState state) {
    state.depthTest.enabled = true;
    state.alphaTest.enabled = true;
    state.alphaTest.comparison = Comparison.GREATER;
  }

  private static void blended(RenderState state, BlendFactor destination) {
    state.blend.enabled = true;
    state.blend.sourceRgb = BlendFactor.SOURCE_ALPHA;
    state.blend.sourceAlpha = BlendFactor.SOURCE_ALPHA;
    state.blend.destinationRgb = destination;
    state.blend.destinationAlpha = destination;
  }

  private static Sampler texture(
      RenderState state, TexEnv.Mode mode, Sampler.Mipmap mipmap, boolean linear) {
    TextureImage[] levels = new TextureImage[TEXTURE_LEVELS];
    for (int level = 0; level < levels.length; level++) {
      int size = 1 << (TEXTURE_LEVELS - 1 - level);
      levels[level] = new TextureImage(BaseFormat.RGB, 2, size, size, 1, 0);
    }
    Texture texture = new Texture();
    texture.setLevels(levels, 0, levels.length);
    texture.sampler.mipmap = mipmap;
    texture.sampler.linearMagnification = linear;
    texture.sampler.linearMinification = linear;
    state.units[0].texture = texture;
    state.units[0].environment.mode = mode;
    return texture.sampler;
  }

  /** Triangles from a few pixels to the whole target, which hide parts of each other. */
  private void scatterTriangles() {
    Random random = new Random(0);
    for (int at = 0; at < vertices.length; at += Vertex.SIZE) {
      float extent = SIZE >> (at / (3 * Vertex.SIZE) % 4);
      for (int i = 0; i < Vertex.SIZE; i++) {
        vertices[at + i] = 0.1f + 0.9f * random.nextFloat();
      }
      vertices[at + Vertex.X] *= extent;
      vertices[at + Vertex.Y] *= extent;
    }
  }
}
