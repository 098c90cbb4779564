package dev.softgl.demo.trace;

import dev.softgl.GL;
import dev.softgl.demo.trace.call.GlCall;
import dev.softgl.demo.trace.call.Memory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * The calls of the context that shows a capture's last frame, decoded into memory so that the frame
 * can be drawn again and again on any {@link GL}.
 */
public final class Recording {
  private final GlCall[] earlierCalls;
  private final GlCall[] lastFrame;
  private final int width;
  private final int height;

  private Recording(Tape tape) {
    earlierCalls = tape.calls.subList(0, tape.frameStart).toArray(GlCall[]::new);
    lastFrame = tape.calls.subList(tape.frameStart, tape.frameEnd).toArray(GlCall[]::new);
    width = tape.width;
    height = tape.height;
  }

  /** Decodes a whole capture. Warnings and failures are those of {@link Replay}. */
  public static Recording read(Path file, Consumer<String> warnings) throws IOException {
    Canvas.Factory<Tape> tapes = (width, height, doubleBuffered, shared) -> new Tape(width, height);
    try (Playback<Tape> playback = new Playback<>(file, tapes, Memory.DIRECT, warnings)) {
      AtomicReference<Tape> shown = new AtomicReference<>();
      while (playback.nextFrame(shown::set)) {
        Objects.requireNonNull(shown.get()).endFrame();
      }
      return new Recording(Objects.requireNonNull(shown.get()));
    }
  }

  /** The width of the recorded window. */
  public int width() {
    return width;
  }

  /** The height of the recorded window. */
  public int height() {
    return height;
  }

  /** Makes every call before the last frame, in a new double-buffered context. */
  public void prepare(GL gl) {
    run(earlierCalls, gl);
  }

  /** Makes the calls of the last frame, without its swap. */
  public void drawLastFrame(GL gl) {
    run(lastFrame, gl);
  }

  private static void run(GlCall[] calls, GL gl) {
    for (GlCall call : calls) {
      call.runOn(gl);
    }
  }

  private static final class Tape implements Canvas<Tape> {
    final List<GlCall> calls = new ArrayList<>();
    int width;
    int height;
    int frameStart;
    int frameEnd;

    Tape(int width, int height) {
      resize(width, height);
    }

    void endFrame() {
      frameStart = frameEnd;
      frameEnd = calls.size();
    }

    @Override
    public void run(GlCall call) {
      calls.add(call);
    }

    @Override
    public void copyPixelsFrom(Tape other) {
      // A recording has the calls of one context, and no pixels.
    }

    @Override
    public void resize(int newWidth, int newHeight) {
      width = newWidth;
      height = newHeight;
    }

    @Override
    public void close() {
      // The calls outlive the program's context, since its last frame may be among them.
    }
  }
}
