package dev.softgl.demo.trace;

import dev.softgl.demo.trace.call.GlCall;
import org.jspecify.annotations.Nullable;

/** What stands in for one of the recorded program's contexts, together with its window. */
interface Canvas<C extends Canvas<C>> {
  /** Creates canvases of one kind. */
  @FunctionalInterface
  interface Factory<C extends Canvas<C>> {
    C open(int width, int height, boolean doubleBuffered, @Nullable C shareWith);
  }

  void run(GlCall call);

  /** Takes over what another canvas has drawn in the same window. */
  void copyPixelsFrom(C other);

  void resize(int width, int height);

  void close();
}
