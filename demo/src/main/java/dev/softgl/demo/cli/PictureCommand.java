package dev.softgl.demo.cli;

import dev.softgl.demo.picture.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A subcommand that writes pictures: its options for them, and where each picture goes. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class PictureCommand extends Subcommand {
  private static final Path STANDARD_OUTPUT = Path.of("-");
  private static final String EXTENSION = ".png";
  private static final int FEWEST_DIGITS = 4;

  @Option(
      names = {"-o", "--output"},
      required = true,
      order = 0,
      paramLabel = "PATH",
      description = "The PNG file, a directory for several pictures, or - for standard output.")
  private Path output;

  @Option(
      names = "--frames",
      order = 10,
      paramLabel = "FIRST-LAST",
      description = "Write a range of frames, counted from 1, to numbered files.")
  @Nullable FrameRange frames;

  @Option(
      names = "--transparent",
      order = 20,
      description = "Keep the alpha channel, so that the background is transparent.")
  boolean transparent;

  /** Checks, before any work is done, that the output suits the pictures and has a place. */
  final void checkOutput(Terminal terminal, boolean severalSubjects) {
    if (output.equals(STANDARD_OUTPUT)) {
      require(!severalSubjects && frames == null, "standard output takes only one picture");
      require(!terminal.isInteractive(), "a terminal cannot show a PNG; redirect the output");
    } else if (severalSubjects) {
      require(!namesPng(), "-o must be a directory for several scenes");
    } else if (frames == null || namesPng()) {
      if (namesDirectory()) {
        throw new Failure("cannot write " + asTyped("-o") + ": it is a directory");
      }
      Path directory = output.getParent();
      if (directory != null && Files.notExists(directory)) {
        throw cannotWrite(output.toString(), new NoSuchFileException(directory.toString()));
      }
    }
  }

  /** Refuses an output that would replace the command's input. */
  final void checkOutputIsNot(Path input) throws IOException {
    boolean same = Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output);
    require(!same, "-o would overwrite " + input);
  }

  /** Writes the only picture. */
  final void write(Picture picture, Terminal terminal) {
    if (!output.equals(STANDARD_OUTPUT)) {
      writeFile(picture, output);
      return;
    }
    try {
      picture.writePng(terminal.bytes(), transparent);
    } catch (IOException failure) {
      throw cannotWrite("to standard output", failure);
    }
  }

  /** Writes one of several subjects' pictures into the output directory. */
  final void writeNamed(Picture picture, String name) {
    try {
      if (!Files.isDirectory(output)) {
        Files.createDirectories(output);
      }
    } catch (IOException failure) {
      throw cannotWrite("to " + output, failure);
    }
    writeFile(picture, output.resolve(name + EXTENSION));
  }

  /** Writes one frame of a range: DIRECTORY/NAME-0001.png, or FILE-0001.png for FILE.png. */
  final void writeNumbered(Picture picture, String name, int frame, FrameRange range) {
    String number = Integer.toString(frame);
    int digits = Math.max(FEWEST_DIGITS, Integer.toString(range.last()).length());
    String suffix = "-" + "0".repeat(digits - number.length()) + number;
    if (namesPng()) {
      writeFile(picture, output.resolveSibling(FileNames.stem(output) + suffix + EXTENSION));
    } else {
      writeNamed(picture, name + suffix);
    }
  }

  private boolean namesPng() {
    return FileNames.hasExtension(output.toString(), EXTENSION) && !namesDirectory();
  }

  /** A path forgets the slash with which the user marked a directory that may not exist yet. */
  private boolean namesDirectory() {
    return Files.isDirectory(output) || asTyped("-o").endsWith("/");
  }

  private void writeFile(Picture picture, Path file) {
    if (Files.isDirectory(file)) {
      throw new Failure("cannot write " + file + ": it is a directory");
    }
    try {
      picture.writePng(file, transparent);
    } catch (IOException failure) {
      throw cannotWrite(file.toString(), failure);
    }
  }

  private static Failure cannotWrite(String where, IOException failure) {
    return new Failure("cannot write " + where + ": " + Messages.reason(failure), failure);
  }
}
