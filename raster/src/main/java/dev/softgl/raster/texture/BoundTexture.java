package dev.softgl.raster.texture;

/** A texture as it was when a state was set, with its sampler in the terms of the kernels. */
public final class BoundTexture {
  /** One mipmap level, in the fixed point that a level of detail has. */
  public static final int LEVEL = 256;

  /** Marks a fragment's level of detail if it takes the nearest texel rather than a blend. */
  public static final int NEAREST = Integer.MIN_VALUE;

  /** What a slot holds while it is unused, so that it keeps no deleted texture alive. */
  private static final MipAtlas NONE =
      new MipAtlas(
          new TextureImage[] {new TextureImage(BaseFormat.RGBA, 2, 1, 1, 1, 0)}, new Sampler());

  public MipAtlas atlas = NONE;
  public Wrap wrapS = Wrap.REPEAT;
  public Wrap wrapT = Wrap.REPEAT;
  public Wrap wrapR = Wrap.REPEAT;

  /** Whether the level of detail makes any difference. */
  public boolean needsLod;

  /** The bounds of the level of detail. */
  public int minLod;

  public int maxLod;

  /** The texture is magnified up to this level of detail. */
  public int magnifiedUpTo;

  /** When minified, the level is {@code min(lod + levelRounding, maxLevel) & levelMask}. */
  public int levelRounding;

  public int maxLevel;
  public int levelMask;

  /** {@link #NEAREST} or zero, for each of the two filters. */
  public int magnification;

  public int minification;

  /** Captures a sampler, for use with an atlas that is attached later. */
  public void set(MipAtlas atlas, Sampler sampler) {

    wrapS = sampler.wrapS;
    wrapT = sampler.wrapT;
    wrapR = sampler.wrapR;
    magnification = sampler.linearMagnification ? 0 : NEAREST;
    minification = sampler.linearMinification ? 0 : NEAREST;
    boolean mipmapped = sampler.mipmap != Sampler.Mipmap.NONE;
    maxLevel = mipmapped ? atlas.lastLevel * LEVEL : 0;
    needsLod = maxLevel > 0 || magnification != minification;
    minLod = toFixed(sampler.minLod);
    maxLod = toFixed(sampler.maxLod);
    // Section 3.8.2: this keeps a minified texture from looking sharper than a magnified one.
    boolean lateSwitch = mipmapped && sampler.linearMagnification && !sampler.linearMinification;
    magnifiedUpTo = lateSwitch ? LEVEL / 2 : 0;
    boolean nearestLevel = sampler.mipmap == Sampler.Mipmap.NEAREST;
    levelRounding = nearestLevel ? LEVEL / 2 - 1 : 0;
    levelMask = nearestLevel ? -LEVEL : -1;
  }

  public boolean isAttached() {
    return atlas != NONE;
  }

  /** Lets go of the texels. */
  public void detach() {
    atlas = NONE;
  }

  private static int toFixed(float lod) {
    return (int) (Math.max(-1000, Math.min(1000, lod)) * LEVEL);
  }
}
