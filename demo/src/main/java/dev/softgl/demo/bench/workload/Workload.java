package dev.softgl.demo.bench.workload;

import dev.softgl.GL;

/** Something to time, which can be set up on any renderer. */
@FunctionalInterface
public interface Workload {
  /** Makes textures, lists and state in a new context of this size, which is also current. */
  Animation setUp(GL gl, int width, int height);

  /** A workload that is ready to draw. */
  @FunctionalInterface
  interface Animation {
    /** Draws one whole frame, of the moment given. */
    void draw(float seconds);
  }
}
