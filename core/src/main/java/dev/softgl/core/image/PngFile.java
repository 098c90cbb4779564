package dev.softgl.core.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a PNG whole or not at all: into a new file beside the target, which then replaces it. */
public final class PngFile {
  private static final int MAX_LINKS = 40;

  private PngFile() {}

  public static void write(Picture picture, boolean alpha, Path path) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      // A device or a pipe cannot be replaced. A directory fails here, with the system's message.
      try (OutputStream out = Files.newOutputStream(path)) {
        PngEncoder.write(picture, alpha, out);
      }
      return;
    }
    Path target = followLinks(path);
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    // The first use of + on strings would cost a cold JVM some 20 ms.
    Path draft = target.resolveSibling(String.join("", ".softgl-", random, ".tmp"));
    OutputStream out = create(draft, path);
    try {
      try (out) {
        copyPermissions(target, draft);
        PngEncoder.write(picture, alpha, out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException failure) {
      throw naming(path, failure);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static OutputStream create(Path draft, Path path) throws IOException {
    try {
      return Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    } catch (FileSystemException failure) {
      throw naming(path, failure);
    }
  }

  /** Finds the file that a link leads to, whether or not it exists yet. */
  private static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    if (Files.exists(from)
        && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    }
  }

  /** The same failure, with the caller's path in place of the draft's. */
  private static FileSystemException naming(Path path, FileSystemException failure) {
    FileSystemException renamed;
    if (failure instanceof NoSuchFileException) {
      renamed = new NoSuchFileException(path.toString(), null, "no such directory");
    } else if (failure instanceof AccessDeniedException) {
      renamed = new AccessDeniedException(path.toString());
    } else {
      renamed = new FileSystemException(path.toString(), null, failure.getReason());
    }
    renamed.initCause(failure);
    return renamed;
  }
}
