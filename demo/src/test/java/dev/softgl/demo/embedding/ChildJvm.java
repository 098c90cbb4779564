package dev.softgl.demo.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a class in a JVM of its own, in a folder that is on its class path too. */
final class ChildJvm {
  private ChildJvm() {}

  /** Returns what the JVM printed, having checked that it succeeded. */
  static String run(Path folder, String... arguments) throws IOException, InterruptedException {
    return run(folder, System.getProperty("java.class.path"), Map.of(), arguments);
  }

  static String run(
      Path folder, String classPath, Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("--class-path", folder + File.pathSeparator + classPath));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    Process jvm = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(jvm.waitFor(5, TimeUnit.MINUTES), "the JVM did not end");
      assertEquals(0, jvm.exitValue(), Files.readString(log));
      return Files.readString(log);
    } finally {
      jvm.destroyForcibly();
    }
  }
}
