package dev.softgl.demo.trace;

import org.jspecify.annotations.Nullable;

/** Contexts that share textures and lists, which must last as long as any of the contexts does. */
final class ShareGroup<C extends Canvas<C>> {
  private final Canvas.Factory<C> factory;
  private final boolean doubleBuffered;

  /** Keeps the objects while no member has an open canvas. */
  private @Nullable C keeper;

  private int members;

  ShareGroup(Canvas.Factory<C> factory, boolean doubleBuffered) {
    this.factory = factory;
    this.doubleBuffered = doubleBuffered;
  }

  void join() {
    members++;
  }

  void leave() {
    if (--members == 0 && keeper != null) {
      keeper.close();
    }
  }

  C openCanvas(int width, int height) {
    if (keeper == null) {
      keeper = factory.open(1, 1, false, null);
    }
    return factory.open(width, height, doubleBuffered, keeper);
  }
}
