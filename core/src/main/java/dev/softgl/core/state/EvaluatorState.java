package dev.softgl.core.state;

/** The evaluators' maps, and the state of GL_EVAL_BIT (section 5.1). */
public final class EvaluatorState {
  /** A map of each kind, and whether it is on. */
  public static final class Maps {
    public final EvaluatorMap[] byKind = new EvaluatorMap[EvaluatorMap.KINDS];
    public final boolean[] enabled = new boolean[EvaluatorMap.KINDS];

    private Maps() {
      for (int kind = 0; kind < EvaluatorMap.KINDS; kind++) {
        byKind[kind] = EvaluatorMap.initial(kind);
      }
    }
  }

  /** Evenly spaced parameters along one direction. */
  public static final class Grid {
    public int segments = 1;
    public float start;
    public float end = 1;

    public void set(int segments, float start, float end) {
      this.segments = segments;
      this.start = start;
      this.end = end;
    }

    /** The last point is exactly the end, so that neighbouring meshes meet without a crack. */
    public float at(long index) {
      return index == segments ? end : (float) (index * ((double) end - start) / segments + start);
    }

    private void copyFrom(Grid other) {
      set(other.segments, other.start, other.end);
    }
  }

  public final Maps curves = new Maps();
  public final Maps surfaces = new Maps();
  public final Grid curveGrid = new Grid();
  public final Grid surfaceGridU = new Grid();
  public final Grid surfaceGridV = new Grid();
  public boolean autoNormal;

  /** Copies all but the maps, which belong to no attribute group. */
  void copyFrom(EvaluatorState other) {
    System.arraycopy(other.curves.enabled, 0, curves.enabled, 0, EvaluatorMap.KINDS);
    System.arraycopy(other.surfaces.enabled, 0, surfaces.enabled, 0, EvaluatorMap.KINDS);
    curveGrid.copyFrom(other.curveGrid);
    surfaceGridU.copyFrom(other.surfaceGridU);
    surfaceGridV.copyFrom(other.surfaceGridV);
    autoNormal = other.autoNormal;
  }
}
