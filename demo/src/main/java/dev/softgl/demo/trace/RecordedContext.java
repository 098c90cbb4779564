package dev.softgl.demo.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the recorded program's contexts. Its canvas opens at the first call, which normally tells
 * the window's size: window systems do not pass that through OpenGL.
 */
final class RecordedContext<C extends Canvas<C>> {
  private static final int DEFAULT_WIDTH = 640;
  private static final int DEFAULT_HEIGHT = 480;

  /** How the names of the functions begin that change the framebuffer, or copy from it. */
  private static final List<String> USING_PIXELS =
      List.of(
          "glAccum",
          "glBegin",
          "glBitmap",
          "glCallList",
          "glCopy",
          "glDrawArrays",
          "glDrawElements",
          "glDrawPixels",
          "glDrawRange",
          "glEvalMesh",
          "glRect");

  private ShareGroup<C> group;
  private @Nullable C canvas;
  private long drawable;
  private boolean knowsDrawableSize;
  private int width;
  private int height;
  private int references = 1;
  private boolean compiling;
  private boolean holdsPixels;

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
      holdsPixels = false;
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
    compiling = function.equals("glNewList") || (compiling && !function.equals("glEndList"));
  }

  /** Whether the drawable's pixels must be brought to this context's canvas before a call. */
  boolean lacksPixelsFor(String function) {
    return !holdsPixels
        && !compiling
        && (function.equals("glClear") || USING_PIXELS.stream().anyMatch(function::startsWith));
  }

  /** Whether this context was the last to draw in its drawable. */
  boolean holdsPixels() {
    return holdsPixels;
  }

  /** Goes on with the picture of the context that drew in the drawable last, if any has. */
  void takePixelsFrom(@Nullable RecordedContext<C> holder) {
    if (holder != null) {
      canvas().copyPixelsFrom(holder.canvas());
      holder.holdsPixels = false;
    }
    holdsPixels = true;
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
      holdsPixels = false;
    }
    group.leave();
  }
}
