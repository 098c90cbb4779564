package dev.softgl.demo.trace;

import dev.softgl.GLException;
import dev.softgl.demo.trace.call.CallDecoder;
import dev.softgl.demo.trace.call.Memory;
import dev.softgl.demo.trace.format.CaptureException;
import dev.softgl.demo.trace.format.CaptureReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The frames of a capture file. Its warnings and failures all name the file. */
final class Playback<C extends Canvas<C>> implements Closeable {
  private final Path file;
  private final Canvas.Factory<C> canvases;
  private final Consumer<String> warnings;
  private final CallDecoder decoder;
  private Interpreter<C> interpreter;
  private int frames;

  Playback(Path file, Canvas.Factory<C> canvases, Memory memory, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.canvases = canvases;
    this.warnings = warnings;
    decoder =
        new CallDecoder(
            memory, name -> warnings.accept(file + " calls " + name + ", which softgl lacks"));
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a directory, not a capture");
    }
    interpreter = start(true);
  }

  /** Runs to the end of the next frame and shows its canvas, or returns false after the last. */
  boolean nextFrame(Consumer<C> show) throws IOException {
    try {
      C canvas = advance();
      if (canvas != null) {
        show.accept(canvas);
      }
      return canvas != null;
    } catch (CaptureException fault) {
      throw new IOException(file + " " + fault.getMessage(), fault);
    } catch (OutOfMemoryError | GLException exhausted) {
      close(); // This frees the memory that the message needs.
      throw new IOException(file + " needs more memory than the JVM has", exhausted);
    }
  }

  int frameNumber() {
    return frames;
  }

  @Override
  public void close() throws IOException {
    interpreter.close();
  }

  private @Nullable C advance() throws IOException {
    C canvas = interpreter.nextFrame();
    if (canvas == null && looksSingleBuffered()) {
      interpreter.close();
      interpreter = start(false);
      canvas = interpreter.nextFrame();
    }
    if (canvas != null) {
      frames++;
    } else if (frames == 0) {
      throw new CaptureException(
          interpreter.isCutShort() ? "is cut short before its first frame" : "has no OpenGL frame");
    } else if (interpreter.isCutShort()) {
      warnings.accept(file + " is cut short after frame " + frames);
    }
    return canvas;
  }

  /** That a program never swaps is known only at its end, so it takes a second pass. */
  private boolean looksSingleBuffered() {
    return frames == 0 && interpreter.hasFlushedFrames() && Files.isRegularFile(file);
  }

  private Interpreter<C> start(boolean doubleBuffered) throws IOException {
    CaptureReader reader = new CaptureReader(Files.newInputStream(file));
    return new Interpreter<>(reader, decoder, canvases, doubleBuffered);
  }
}
