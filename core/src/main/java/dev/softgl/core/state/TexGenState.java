package dev.softgl.core.state;

import dev.softgl.raster.state.RenderState;

/** The generation of texture coordinates, which is part of GL_TEXTURE_BIT. */
public final class TexGenState {
  static final int COORDINATES = 4;

  /** For each unit, the generators of s, t, r and q. */
  public final TexGen[][] units = new TexGen[RenderState.TEXTURE_UNITS][COORDINATES];

  public TexGenState() {
    for (TexGen[] unit : units) {
      for (int coordinate = 0; coordinate < COORDINATES; coordinate++) {
        unit[coordinate] = new TexGen(coordinate);
      }
    }
  }

  void copyFrom(TexGenState other) {
    for (int unit = 0; unit < units.length; unit++) {
      for (int coordinate = 0; coordinate < COORDINATES; coordinate++) {
        units[unit][coordinate].copyFrom(other.units[unit][coordinate]);
      }
    }
  }
}
