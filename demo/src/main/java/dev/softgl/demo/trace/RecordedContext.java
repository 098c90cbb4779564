package dev.softgl.demo.trace;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of the recorded program's contexts. Its canvas opens at the first call, which normally tells
 * the window's size: window systems do not pass that through OpenGL.
 */
final class RecordedContext<C extends Canvas> {
  private static final int DEFAULT_WIDTH = 640;
  private static final int DEFAULT_HEIGHT = 480;

  private static final Set<String> DRAWING =
      Set.of(
          "glClear",
          "glEnd",
          "glCallList",
          "glCallLists",
          "glDrawArrays",
          "glDrawElements",
          "glDrawPixels",
          "glBitmap");

  private ShareGroup<C> group;
  private @Nullable C canvas;
  private long drawable;
  private boolean knowsDrawableSize;
  private int width;
  private int height;
  private int references = 1;
  private boolean compiling;
  private boolean hasDrawn;

  RecordedContext(ShareGroup<C> group) {
    this.group = group;
    group.join();
  }

  ShareGroup<C> group() {
    return group;
  }

  /** Gives up this context's own objects for those of a group. */
  void moveTo(ShareGroup<C> newGroup) {
    newGroup.join();
    close();
    group = newGroup;
  }

  long drawable() {
    return drawable;
  }

  void bindTo(long newDrawable) {
    if (newDrawable != drawable) {
      drawable = newDrawable;
      knowsDrawableSize = false;
      hasDrawn = false;
    }
  }

  /**
   * Learns the window's size. The tracer states it in a fake glViewport, though only for a
   * context's first window, and older versions do not mark that call. A real viewport may be larger
   * than the window, so it counts only while nothing better is known.
   */
  void noteViewport(int right, int top, boolean fake) {
    if (right <= 0 || top <= 0 || (knowsDrawableSize && !fake)) {
      return;
    }
    knowsDrawableSize = true;
    width = fake ? right : Math.max(width, right);
    height = fake ? top : Math.max(height, top);
    if (canvas != null) {
      canvas.resize(width, height);
    }
  }

  void noteCall(String function) {
    switch (function) {
      case "glNewList" -> compiling = true;
      case "glEndList" -> compiling = false;
      default -> hasDrawn |= !compiling && DRAWING.contains(function);
    }
  }

  /** Whether this context has drawn since its drawable's last frame. */
  boolean hasDrawn() {
    return hasDrawn;
  }

  void endFrame() {
    hasDrawn = false;
  }

  C canvas() {
    if (canvas == null) {
      canvas =
          width == 0
              ? group.openCanvas(DEFAULT_WIDTH, DEFAULT_HEIGHT)
              : group.openCanvas(width, height);
    }
    return canvas;
  }

  void retain() {
    references++;
  }

  /** Returns whether that was the last reference. */
  boolean release() {
    return --references == 0;
  }

  void close() {
    if (canvas != null) {
      canvas.close();
      canvas = null;
    }
    group.leave();
  }
}
