package dev.softgl.demo.trace;

import dev.softgl.Context;
import dev.softgl.demo.picture.Picture;
import dev.softgl.demo.trace.call.GlCall;
import dev.softgl.demo.trace.call.Memory;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays a capture on softgl, a frame at a time, holding no more of the file than one call. Playing
 * changes the thread's current GL.
 */
public final class Replay implements Closeable {
  private final Playback<SoftwareCanvas> playback;
  private @Nullable SoftwareCanvas current;
  private @Nullable Picture picture;

  private Replay(Path file, Consumer<String> warnings) throws IOException {
    playback = new Playback<>(file, SoftwareCanvas::new, Memory.HEAP, warnings);
  }

  /**
   * Opens a capture.
   *
   * @param warnings is told of functions that softgl lacks, and if the file is cut short; the text
   *     may hold any character of the capture's
   */
  public static Replay open(Path file, Consumer<String> warnings) throws IOException {
    return new Replay(file, warnings);
  }

  /**
   * Draws the next frame, and returns false if there is none.
   *
   * @throws IOException with the file's name and the cause if the capture cannot be played, or has
   *     no frame at all
   */
  public boolean nextFrame() throws IOException {
    return playback.nextFrame(this::show);
  }

  /** The number of the latest frame, from 1. */
  public int frameNumber() {
    return playback.frameNumber();
  }

  /** The latest frame, which the next may overwrite. */
  public Picture picture() {
    if (picture == null) {
      throw new IllegalStateException("no frame has been played");
    }
    return picture;
  }

  @Override
  public void close() throws IOException {
    playback.close();
  }

  /** Takes a copy, since the calls after the last frame often destroy its context. */
  private void show(SoftwareCanvas canvas) {
    canvas.context.swapBuffers();
    picture = picture == null ? Picture.of(canvas.context) : picture.refilledFrom(canvas.context);
  }

  private final class SoftwareCanvas implements Canvas<SoftwareCanvas> {
    private final Context context;

    SoftwareCanvas(
        int width, int height, boolean doubleBuffered, @Nullable SoftwareCanvas shareWith) {
      Context.Builder builder = Context.builder(width, height).doubleBuffered(doubleBuffered);
      context = (shareWith == null ? builder : builder.shareWith(shareWith.context)).build();
    }

    @Override
    public void run(GlCall call) {
      if (current != this) {
        context.makeCurrent(); // That is when a context sees what others did to shared objects.
        current = this;
      }
      call.runOn(context.gl());
    }

    @Override
    public void copyPixelsFrom(SoftwareCanvas other) {
      BufferCopy.between(other.context, context);
    }

    @Override
    public void resize(int width, int height) {
      context.resize(width, height);
    }

    @Override
    public void close() {
      context.close();
    }
  }
}
