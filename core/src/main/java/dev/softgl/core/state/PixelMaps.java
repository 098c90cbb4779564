package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.GL_PIXEL_MAP_A_TO_A;
import static dev.softgl.core.base.Enums.GL_PIXEL_MAP_I_TO_I;
import static dev.softgl.core.base.Enums.GL_PIXEL_MAP_I_TO_R;
import static dev.softgl.core.base.Enums.GL_PIXEL_MAP_R_TO_R;

import java.util.Arrays;

/** The ten look-up tables of glPixelMap, which belong to no attribute group. */
public final class PixelMaps {
  public static final int MAX_SIZE = 256;

  /** One table. It starts with a single entry of zero. */
  public static final class Table {
    public double[] entries = {0};

    /** Looks up an index, which wraps round the size: a power of two. */
    public double atIndex(int index) {
      return entries[index & (entries.length - 1)];
    }

    /** Looks up a colour component in [0, 1]. */
    public double atComponent(double component) {
      return entries[(int) (component * (entries.length - 1) + 0.5)];
    }
  }

  private final Table[] tables = new Table[GL_PIXEL_MAP_A_TO_A - GL_PIXEL_MAP_I_TO_I + 1];

  public PixelMaps() {
    Arrays.setAll(tables, map -> new Table());
  }

  public static boolean isMap(int map) {
    return map >= GL_PIXEL_MAP_I_TO_I && map <= GL_PIXEL_MAP_A_TO_A;
  }

  /** Whether a map is looked up by index, rather than by colour component. */
  public static boolean takesIndices(int map) {
    return map < GL_PIXEL_MAP_R_TO_R;
  }

  /** Whether a map's entries are indices, rather than colour components. */
  public static boolean holdsIndices(int map) {
    return map < GL_PIXEL_MAP_I_TO_R;
  }

  public Table get(int map) {
    return tables[map - GL_PIXEL_MAP_I_TO_I];
  }
}
