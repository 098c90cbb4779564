package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.GL_BACK;
import static dev.softgl.core.base.Enums.GL_CCW;
import static dev.softgl.core.base.Enums.GL_FILL;

import java.util.Arrays;

/** The state of GL_POLYGON_BIT, and the stipple, which is a group of its own (section 3.5). */
public final class PolygonState {
  public boolean cull;
  public int cullFace = GL_BACK;
  public int frontFace = GL_CCW;
  public int frontMode = GL_FILL;
  public int backMode = GL_FILL;
  public boolean smooth;
  public boolean stippled;
  public boolean offsetPoint;
  public boolean offsetLine;
  public boolean offsetFill;
  public float offsetFactor;
  public float offsetUnits;

  /**
   * 32 rows from the bottom, with the leftmost pixel in the highest bit. Queued drawing keeps the
   * array, so a new pattern needs a new one.
   */
  public int[] stipple = new int[32];

  public PolygonState() {
    Arrays.fill(stipple, -1);
  }

  /** The constant offset in steps of the depth buffer: two a unit, as rounding can swallow one. */
  public float offsetSteps() {
    return 2 * offsetUnits;
  }

  /** Whether both faces are in GL_FILL mode. */
  public boolean isFilled() {
    return frontMode == GL_FILL && backMode == GL_FILL;
  }

  /** Copies all but the stipple. */
  void copyFrom(PolygonState other) {
    cull = other.cull;
    cullFace = other.cullFace;
    frontFace = other.frontFace;
    frontMode = other.frontMode;
    backMode = other.backMode;
    smooth = other.smooth;
    stippled = other.stippled;
    offsetPoint = other.offsetPoint;
    offsetLine = other.offsetLine;
    offsetFill = other.offsetFill;
    offsetFactor = other.offsetFactor;
    offsetUnits = other.offsetUnits;
  }
}
