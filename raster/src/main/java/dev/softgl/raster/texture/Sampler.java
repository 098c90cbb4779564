package dev.softgl.raster.texture;

/** How a texture is filtered and wrapped; a new one has GL's defaults. */
public final class Sampler {
  /** How the level of detail picks among mipmap levels. */
  public enum Mipmap {
    NONE,
    NEAREST,
    LINEAR
  }

  /** Whether a magnified texture is filtered linearly, rather than by its nearest texel. */
  public boolean linearMagnification = true;

  /** The same within each level of a minified texture. */
  public boolean linearMinification;

  public Mipmap mipmap = Mipmap.LINEAR;
  public Wrap wrapS = Wrap.REPEAT;
  public Wrap wrapT = Wrap.REPEAT;
  public Wrap wrapR = Wrap.REPEAT;

  /** As ARGB, before conversion to the texture's format. */
  public int borderColor;

  public float minLod = -1000;
  public float maxLod = 1000;

  public void copyFrom(Sampler other) {
    linearMagnification = other.linearMagnification;
    linearMinification = other.linearMinification;
    mipmap = other.mipmap;
    wrapS = other.wrapS;
    wrapT = other.wrapT;
    wrapR = other.wrapR;
    borderColor = other.borderColor;
    minLod = other.minLod;
    maxLod = other.maxLod;
  }
}
