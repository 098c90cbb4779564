package dev.softgl.raster.texture;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A chain of mipmap levels and the way to sample them. A change to either, or to the texels of a
 * level, takes effect when a render state that holds the texture is next set.
 *
 * <p>Once drawn with, a texture holds a second copy of its texels, laid out for sampling.
 */
public final class Texture {
  public final Sampler sampler = new Sampler();

  private TextureImage[] levels = {};
  private @Nullable MipAtlas atlas;
  private byte @Nullable [] storage;

  /** Gives the next atlas an array of zeros, so that making it cannot run out of memory. */
  public synchronized void setStorage(byte[] zeros) {
    storage = zeros;
  }

  /**
   * Sets the levels to sample; cheap when they are the same as before. They must be complete: not
   * empty, of one format, and each half the size of the one before, rounded down but at least 1.
   */
  public void setLevels(@Nullable TextureImage[] images, int first, int count) {
    boolean same = count == levels.length;
    for (int i = 0; same && i < count; i++) {
      same = levels[i] == images[first + i];
    }
    if (!same) {
      TextureImage[] chain = new TextureImage[count];
      Arrays.setAll(chain, i -> Objects.requireNonNull(images[first + i]));
      levels = chain;
      atlas = null;
    }
  }

  /** Whether {@link #atlas} will return without allocating. */
  public boolean hasAtlas() {
    return atlas != null;
  }

  /** The storage to sample, which may need {@link MipAtlas#refresh} first. */
  public MipAtlas atlas() {
    MipAtlas current = atlas;
    if (current == null) {
      current = new MipAtlas(levels, sampler, takeStorage());
      atlas = current;
    }
    return current;
  }

  private synchronized byte @Nullable [] takeStorage() {
    byte[] taken = storage;
    storage = null;
    return taken;
  }
}
