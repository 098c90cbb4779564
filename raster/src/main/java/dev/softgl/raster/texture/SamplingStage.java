package dev.softgl.raster.texture;

/** Turns texture coordinates into filtered texels, doing no more than a queue's levels call for. */
public final class SamplingStage {
  private static final int LEVEL_FRACTION = BoundTexture.LEVEL - 1;

  /** Where the caller puts the coordinates, and rho squared if the texture needs it. */
  public final SampleQueue samples;

  private final int[] nextLevel;
  private final int[] nextSlice;
  private final int[] sliceWeights;
  private final int[] sliceSteps;

  /** Makes a stage for queues whose arrays have this length. */
  public SamplingStage(int length) {
    samples = new SampleQueue(length);
    nextLevel = new int[length];
    nextSlice = new int[length];
    sliceWeights = new int[length];
    sliceSteps = new int[length];
  }

  /** Samples a texture for the first {@code count} fragments. */
  public void sample(TextureKernels kernels, BoundTexture texture, int[] out, int count) {
    wrap(kernels, texture.wrapS, samples.s, count);
    wrap(kernels, texture.wrapT, samples.t, count);
    if (texture.atlas.dimensions == 3) {
      wrap(kernels, texture.wrapR, samples.r, count);
    }
    if (texture.needsLod) {
      kernels.selectLevels(samples, texture, count);
    } else {
      samples.anyLevelBits = texture.magnification;
      samples.allLevelBits = texture.magnification;
    }
    sampleLevel(kernels, texture, 0, out, count);
    if ((samples.anyLevelBits & LEVEL_FRACTION) != 0) {
      sampleLevel(kernels, texture, 1, nextLevel, count);
      kernels.lerp(out, out, nextLevel, samples.lod, 0, count);
    }
  }

  private static void wrap(TextureKernels kernels, Wrap wrap, float[] coordinates, int count) {
    // Addressing clamps in any case.
    if (wrap == Wrap.REPEAT) {
      kernels.repeat(coordinates, count);
    } else if (wrap == Wrap.MIRRORED_REPEAT) {
      kernels.mirror(coordinates, count);
    }
  }

  private void sampleLevel(
      TextureKernels kernels, BoundTexture texture, int step, int[] out, int count) {
    MipAtlas atlas = texture.atlas;
    int shared = samples.allLevelBits;
    if (((samples.anyLevelBits ^ shared) & ~LEVEL_FRACTION) == 0) {
      int level = TextureKernels.levelOf(shared, step, atlas);
      kernels.address(samples, texture, level, shared >> 31, count);
    } else {
      kernels.addressEachLevel(samples, texture, step, count);
    }
    if (atlas.dimensions == 3) {
      fetchVolume(kernels, texture, step, out, count);
    } else {
      fetch(kernels, atlas, out, count);
    }
  }

  private void fetch(TextureKernels kernels, MipAtlas atlas, int[] out, int count) {
    if ((samples.allLevelBits & BoundTexture.NEAREST) != 0) {
      Fetch.texels(out, atlas, samples.address, count);
    } else {
      kernels.fetchLinear(out, samples, atlas, count);
    }
  }

  /** Samples the slices on either side of r as 2D images, and blends them. */
  private void fetchVolume(
      TextureKernels kernels, BoundTexture texture, int step, int[] out, int count) {
    MipAtlas atlas = texture.atlas;
    int inset = TextureKernels.inset(texture.wrapR);
    for (int i = 0; i < count; i++) {
      int selected = texture.needsLod ? samples.lod[i] : texture.magnification;
      int nearest = selected >> 31;
      int level = TextureKernels.levelOf(selected, step, atlas);
      int depth = TextureKernels.levelSize(atlas.depth, level);
      int w = TextureKernels.position(samples.r[i], depth, inset & nearest, nearest);
      int sliceBytes = atlas.sliceStride(level) << MipAtlas.TEXEL_SHIFT;
      samples.address[i] += (w >> 8) * sliceBytes;
      sliceWeights[i] = w;
      sliceSteps[i] = sliceBytes & ~nearest;
    }
    fetch(kernels, atlas, out, count);
    if ((samples.allLevelBits & BoundTexture.NEAREST) == 0) {
      for (int i = 0; i < count; i++) {
        samples.address[i] += sliceSteps[i];
      }
      fetch(kernels, atlas, nextSlice, count);
      kernels.lerp(out, out, nextSlice, sliceWeights, 0, count);
    }
  }
}
