package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_SELECT;

import dev.softgl.core.geometry.Geometry;
import dev.softgl.core.state.RasterPosition;
import dev.softgl.raster.state.Vertex;

/** The raster position (section 2.12 and ARB_window_pos). */
final class RasterPositionCommands {
  private final RasterPosition position;
  private final Geometry geometry;

  RasterPositionCommands(Machine machine) {
    position = machine.state.rasterPosition;
    geometry = machine.geometry;
  }

  void rasterPos(float x, float y, float z, float w) {
    geometry.rasterPositioner.project(x, y, z, w);
    select();
  }

  void windowPos(float x, float y, float z) {
    geometry.rasterPositioner.place(x, y, z);
    select();
  }

  /** A valid position is a hit (section 5.2). */
  private void select() {
    if (position.valid && geometry.renderMode() == GL_SELECT) {
      geometry.selection.hit(position.vertex[Vertex.Z]);
    }
  }
}
