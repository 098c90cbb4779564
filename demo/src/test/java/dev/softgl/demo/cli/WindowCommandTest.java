package dev.softgl.demo.cli;

import static dev.softgl.demo.cli.Run.softgl;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@code softgl window} does before it needs a display. */
class WindowCommandTest {
  @Test
  void refusesWrongUsage() {
    softgl("window", "gaers").exitsWith(2, "did you mean gears?");
    softgl("window", "--frames", 0).exitsWith(2, "--frames");
    softgl("window", "--renderer", "gpu").exitsWith(2, "auto, software or native", "gpu");
    softgl("window", "game.trace", "--renderer", "NATIVE").exitsWith(2, "software renderer only");
  }

  @Test
  void namesACaptureThatCannotBeRead() {
    softgl("window", "missing.trace").exitsWith(1, "missing.trace", "no such file");
  }

  @Test
  void onlyCommandsWithAWindowRestartAndOnlyOnMacOs() {
    assertTrue(FirstThreadRestart.needsFirstThread("Mac OS X", List.of("window", "cube")));
    assertTrue(FirstThreadRestart.needsFirstThread("Mac OS X", List.of("bench", "--vs-native")));
    assertFalse(FirstThreadRestart.needsFirstThread("Mac OS X", List.of("help", "window")));
    assertFalse(FirstThreadRestart.needsFirstThread("Linux", List.of("window")));
  }

  @Test
  void theRestartGivesTheOptionToTheJvmAndTheArgumentsToMain() {
    List<String> line = FirstThreadRestart.commandLine(List.of("window", "my game.trace"));
    int main = line.indexOf(Main.class.getName());

    assertTrue(line.subList(1, main).contains("-XstartOnFirstThread"));
    assertEquals(List.of("window", "my game.trace"), line.subList(main + 1, line.size()));
  }
}
