package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.EnumGroup;
import java.util.Arrays;

/** The state of GL_HINT_BIT. Section 5.6 lets drawing ignore it. */
public final class Hints {
  private static final EnumGroup TARGETS =
      new EnumGroup(
          "a hint",
          GL_PERSPECTIVE_CORRECTION_HINT,
          GL_POINT_SMOOTH_HINT,
          GL_LINE_SMOOTH_HINT,
          GL_POLYGON_SMOOTH_HINT,
          GL_FOG_HINT,
          GL_GENERATE_MIPMAP_HINT);

  private final int[] preferences = new int[TARGETS.size()];

  Hints() {
    Arrays.fill(preferences, GL_DONT_CARE);
  }

  public static boolean isTarget(int name) {
    return TARGETS.contains(name);
  }

  public int get(int target) {
    return preferences[TARGETS.indexOf(target)];
  }

  public void set(int target, int preference) {
    preferences[TARGETS.indexOf(target)] = preference;
  }

  void copyFrom(Hints other) {
    System.arraycopy(other.preferences, 0, preferences, 0, preferences.length);
  }
}
