package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_TEXTURE0;

import dev.softgl.core.base.GlError;
import dev.softgl.core.geometry.batch.Topology;
import dev.softgl.core.geometry.batch.VertexCollector;
import dev.softgl.core.geometry.batch.VertexTarget;
import dev.softgl.core.state.Attribute;
import dev.softgl.raster.state.RenderState;

/** glBegin and glEnd, what comes between them, and rectangles (sections 2.6, 2.7 and 2.9). */
final class VertexCommands {
  private final VertexCollector collector;

  VertexCommands(Machine machine) {
    collector = machine.geometry.collector;
  }

  void begin(int mode) {
    collector.begin(Topology.of(mode));
  }

  void end() {
    if (!collector.insideBeginEnd()) {
      throw GlError.invalidOperation("there is no glBegin to end");
    }
    collector.end();
  }

  void vertex(float x, float y, float z, float w) {
    collector.vertex(x, y, z, w);
  }

  void color(float red, float green, float blue, float alpha) {
    collector.set(Attribute.COLOR, red, green, blue, alpha);
  }

  void normal(float x, float y, float z) {
    collector.set(Attribute.NORMAL, x, y, z, 0);
  }

  void texCoord(float s, float t, float r, float q) {
    collector.set(Attribute.TEXTURE, s, t, r, q);
  }

  void multiTexCoord(int unit, float s, float t, float r, float q) {
    collector.set(Attribute.TEXTURE + textureUnit(unit), s, t, r, q);
  }

  void edgeFlag(boolean flag) {
    collector.set(Attribute.EDGE_FLAG, flag ? 1 : 0, 0, 0, 0);
  }

  void index(float index) {
    collector.set(Attribute.INDEX, index, 0, 0, 0);
  }

  void rect(float x1, float y1, float x2, float y2) {
    collector.begin(Topology.POLYGON);
    sendRectangle(x1, y1, x2, y2, collector);
    collector.end();
  }

  static void sendRectangle(float x1, float y1, float x2, float y2, VertexTarget target) {
    target.vertex(x1, y1, 0, 1);
    target.vertex(x2, y1, 0, 1);
    target.vertex(x2, y2, 0, 1);
    target.vertex(x1, y2, 0, 1);
  }

  /** The number of a unit such as GL_TEXTURE1. */
  static int textureUnit(int name) {
    if (name < GL_TEXTURE0 || name >= GL_TEXTURE0 + RenderState.TEXTURE_UNITS) {
      throw GlError.notA(name, "one of the " + RenderState.TEXTURE_UNITS + " texture units");
    }
    return name - GL_TEXTURE0;
  }
}
