package dev.softgl.core.state;

import dev.softgl.raster.state.PrimitiveStyle;

/** The state of GL_LINE_BIT (section 3.4). */
public final class LineState {
  public float width = 1;
  public boolean smooth;
  public boolean stippled;
  public int pattern = PrimitiveStyle.SOLID;
  public int patternRepeat = 1;

  void copyFrom(LineState other) {
    width = other.width;
    smooth = other.smooth;
    stippled = other.stippled;
    pattern = other.pattern;
    patternRepeat = other.patternRepeat;
  }
}
