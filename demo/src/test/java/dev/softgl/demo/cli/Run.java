package dev.softgl.demo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;

/** One run of the command inside the test's JVM, and what it printed. */
final class Run {
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
  private final int exitCode;

  private Run(boolean interactive, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    exitCode = Main.run(new Terminal(output, errors, UTF_8, interactive, interactive), words);
  }

  static Run softgl(Object... arguments) {
    return new Run(false, arguments);
  }

  static Run onTerminal(Object... arguments) {
    return new Run(true, arguments);
  }

  Run succeeds() {
    assertEquals(0, exitCode, errors());
    return this;
  }

  Run succeedsQuietly() {
    assertEquals("", errors());
    return succeeds();
  }

  /** Asserts the exit code, and that all that was printed is one line with these words. */
  void exitsWith(int expectedCode, Object... words) {
    assertEquals(expectedCode, exitCode, errors());
    assertEquals("", text());
    assertEquals(1, errors().lines().count(), errors());
    assertTrue(errors().startsWith("softgl: "), errors());
    for (Object word : words) {
      assertTrue(errors().contains(word.toString()), errors());
    }
  }

  byte[] bytes() {
    return output.toByteArray();
  }

  String text() {
    return output.toString(UTF_8);
  }

  String errors() {
    return errors.toString(UTF_8);
  }
}
