package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.*;

/** The switches and the texture environment of one unit, which are part of GL_TEXTURE_BIT. */
public final class TextureUnitState {
  /** What GL_COMBINE does to colour or to alpha. */
  public static final class Combiner {
    public int function = GL_MODULATE;
    public final int[] sources = {GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT};
    public final int[] operands;
    public int scale = 1;

    private Combiner(int firstOperands) {
      operands = new int[] {firstOperands, firstOperands, GL_SRC_ALPHA};
    }

    private void copyFrom(Combiner other) {
      function = other.function;
      System.arraycopy(other.sources, 0, sources, 0, sources.length);
      System.arraycopy(other.operands, 0, operands, 0, operands.length);
      scale = other.scale;
    }
  }

  public boolean enabled1D;
  public boolean enabled2D;
  public boolean enabled3D;
  public int mode = GL_MODULATE;
  public final float[] color = new float[4];
  public final Combiner rgb = new Combiner(GL_SRC_COLOR);
  public final Combiner alpha = new Combiner(GL_SRC_ALPHA);

  void copyFrom(TextureUnitState other) {
    enabled1D = other.enabled1D;
    enabled2D = other.enabled2D;
    enabled3D = other.enabled3D;
    mode = other.mode;
    System.arraycopy(other.color, 0, color, 0, color.length);
    rgb.copyFrom(other.rgb);
    alpha.copyFrom(other.alpha);
  }
}
