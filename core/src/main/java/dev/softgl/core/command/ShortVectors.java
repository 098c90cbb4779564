package dev.softgl.core.command;

import dev.softgl.core.base.GlError;

/**
 * Ends a call such as glRectfv whose vector is too short, and which so never reaches its command. A
 * GL mistake in the same call comes first, unless the call was only to be recorded.
 */
public final class ShortVectors {
  private ShortVectors() {}

  /** For a command that is refused between glBegin and glEnd. */
  public static void failOutsideBeginEnd(
      Machine machine, String call, IllegalArgumentException tooShort) {
    fail(machine, call, tooShort, machine::requireOutsideBeginEnd);
  }

  /** For a command that names a texture unit. */
  public static void failForUnit(
      Machine machine, String call, IllegalArgumentException tooShort, int unit) {
    fail(machine, call, tooShort, () -> VertexCommands.textureUnit(unit));
  }

  private static void fail(
      Machine machine, String call, IllegalArgumentException tooShort, Runnable glCheck) {
    if (machine.recorder.isRecording()) {
      throw tooShort;
    }
    try {
      glCheck.run();
    } catch (GlError mistake) {
      machine.fail(call, mistake);
      return;
    }
    throw tooShort;
  }
}
