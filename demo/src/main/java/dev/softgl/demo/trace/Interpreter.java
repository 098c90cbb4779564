package dev.softgl.demo.trace;

import dev.softgl.demo.trace.call.CallDecoder;
import dev.softgl.demo.trace.call.GlCall;
import dev.softgl.demo.trace.format.Call;
import dev.softgl.demo.trace.format.CaptureException;
import dev.softgl.demo.trace.format.CaptureReader;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over a capture, which hands each OpenGL call to the canvas that it was meant for. */
final class Interpreter<C extends Canvas<C>> implements Closeable {
  private final CaptureReader reader;
  private final CallDecoder decoder;
  private final boolean doubleBuffered;
  private final Contexts<C> contexts;
  private final WindowSystem<C> windowSystem;
  private boolean hasFlushed;

  /** A frame ends with a swap if the program is double-buffered, and otherwise with a flush. */
  Interpreter(
      CaptureReader reader,
      CallDecoder decoder,
      Canvas.Factory<C> canvases,
      boolean doubleBuffered) {
    this.reader = reader;
    this.decoder = decoder;
    this.doubleBuffered = doubleBuffered;
    contexts = new Contexts<>(() -> new ShareGroup<>(canvases, doubleBuffered));
    windowSystem = new WindowSystem<>(contexts);
  }

  /** Runs to the end of the next frame and returns its canvas, or null if there is none. */
  @Nullable C nextFrame() throws IOException {
    for (Call call = reader.next(); call != null; call = reader.next()) {
      try {
        RecordedContext<C> shown = run(call);
        if (shown != null) {
          return shown.canvas();
        }
      } catch (IllegalArgumentException | IndexOutOfBoundsException refused) {
        throw call.damaged("is refused: " + refused.getMessage());
      }
    }
    return null;
  }

  boolean isCutShort() {
    return reader.isCutShort();
  }

  /** Whether flushes may have ended frames. A capture that is cut short may just lack its swap. */
  boolean hasFlushedFrames() {
    return hasFlushed && (!isCutShort() || windowSystem.choseSingleBuffer());
  }

  @Override
  public void close() throws IOException {
    try (reader) {
      contexts.closeAll();
    }
  }

  private @Nullable RecordedContext<C> run(Call call) throws CaptureException {
    String function = call.function();
    if (!WindowSystem.isOpenGl(function) && !WindowSystem.usesSystemFont(function)) {
      return windowSystem.run(call);
    }
    GlCall decoded = decoder.decode(call);
    RecordedContext<C> context = contexts.current(call.thread());
    if (decoded == null || context == null) {
      return null;
    }
    if (function.equals("glViewport")) {
      context.noteViewport(sum(call, 0, 2), sum(call, 1, 3), call.isFake());
    }
    context.noteCall(function);
    if (context.lacksPixelsFor(function)) {
      context.takePixelsFrom(contexts.holderOf(context.drawable()));
    }
    context.canvas().run(decoded);
    boolean flushes = function.equals("glFlush") || function.equals("glFinish");
    hasFlushed |= flushes;
    return flushes && !doubleBuffered ? contexts.shownBy(call.thread(), context.drawable()) : null;
  }

  private static int sum(Call call, int origin, int extent) throws CaptureException {
    return (int) (call.argument(origin).integer() + call.argument(extent).integer());
  }
}
