package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.EnumGroup;
import dev.softgl.core.state.Hints;

/** Hints (section 5.6). */
final class HintCommands {
  private static final EnumGroup PREFERENCES =
      new EnumGroup("a preference", GL_FASTEST, GL_NICEST, GL_DONT_CARE);

  private final Hints hints;

  HintCommands(Machine machine) {
    hints = machine.state.hints;
  }

  void hint(int target, int preference) {
    hints.set(target, PREFERENCES.check(preference));
  }
}
