package dev.softgl.demo.cli;

import java.io.IOException;

/** Hands the command over to another process. */
final class Processes {
  private Processes() {}

  /** Runs a process on this one's streams, ends it if this one ends, and returns its exit code. */
  static int runInPlace(ProcessBuilder command) throws IOException {
    Process process = command.inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process.onExit().join().exitValue();
  }
}
