package dev.softgl.core.eval;

import static dev.softgl.core.base.Enums.GL_FILL;
import static dev.softgl.core.base.Enums.GL_LINE;
import static dev.softgl.core.base.Enums.GL_POINT;
import static dev.softgl.core.base.Enums.GL_SMOOTH;

import dev.softgl.core.geometry.batch.Topology;
import dev.softgl.core.geometry.batch.VertexCollector;
import dev.softgl.core.state.EvaluatorState;
import dev.softgl.core.state.State;

/** Evaluates points and ranges of the grids (section 5.1). Ranges include both ends. */
public final class Mesher {
  private final State state;
  private final EvaluatorState grids;
  private final Evaluator evaluator;
  private final VertexCollector collector;

  public Mesher(State state, Evaluator evaluator, VertexCollector collector) {
    this.state = state;
    this.grids = state.evaluators;
    this.evaluator = evaluator;
    this.collector = collector;
  }

  public void curvePoint(long i) {
    evaluator.curvePoint(grids.curveGrid.at(i));
  }

  public void surfacePoint(long i, long j) {
    evaluator.surfacePoint(grids.surfaceGridU.at(i), grids.surfaceGridV.at(j));
  }

  /** Draws as GL_POINT or GL_LINE. */
  public void curve(int mode, int firstI, int lastI) {
    collector.begin(mode == GL_POINT ? Topology.POINTS : Topology.LINE_STRIP);
    try {
      for (long i = firstI; i <= lastI; i++) {
        curvePoint(i);
      }
    } finally {
      collector.end();
    }
  }

  /** Draws as GL_POINT, GL_LINE or GL_FILL. */
  public void surface(int mode, int firstI, int lastI, int firstJ, int lastJ) {
    long columns = (long) lastI - firstI + 1;
    long rows = (long) lastJ - firstJ + 1;
    if (columns <= 0 || rows <= 0) {
      return;
    }
    if (mode == GL_FILL) {
      for (long j = firstJ; j < lastJ; j++) {
        walk(stripTopology(), firstI, j, columns, true, true);
      }
      return;
    }
    for (long j = firstJ; j <= lastJ; j++) {
      walk(
          mode == GL_POINT ? Topology.POINTS : Topology.LINE_STRIP,
          firstI,
          j,
          columns,
          true,
          false);
    }
    for (long i = firstI; mode == GL_LINE && i <= lastI; i++) {
      walk(Topology.LINE_STRIP, i, firstJ, rows, false, false);
    }
  }

  /**
   * Where only the diagonal can tell the two apart, quads are split as other drivers split them.
   */
  private Topology stripTopology() {
    boolean filled = state.polygon.frontMode == GL_FILL && state.polygon.backMode == GL_FILL;
    boolean smooth = state.lighting.shadeModel == GL_SMOOTH;
    return filled && smooth ? Topology.TRIANGLE_STRIP : Topology.QUAD_STRIP;
  }

  /**
   * Draws one block along a row or a column; in a strip, each point comes with the one above it.
   */
  private void walk(Topology topology, long i, long j, long count, boolean row, boolean strip) {
    collector.begin(topology);
    try {
      for (long step = 0; step < count; step++) {
        surfacePoint(row ? i + step : i, row ? j : j + step);
        if (strip) {
          surfacePoint(i + step, j + 1);
        }
      }
    } finally {
      collector.end();
    }
  }
}
