package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_COMPILE_AND_EXECUTE;

import dev.softgl.core.base.GlError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the commands between glNewList and glEndList. */
public final class ListRecorder {
  private final Machine machine;

  /** Null when no list is open, and once memory has run out for the one that is. */
  private @Nullable ListSteps steps;

  private long reservedBytes;
  private int name;
  private int mode;

  ListRecorder(Machine machine) {
    this.machine = machine;
  }

  public boolean isRecording() {
    return name != 0;
  }

  /** The name of the open list, or 0. */
  int name() {
    return name;
  }

  /** The mode of the open list, or 0. */
  int mode() {
    return mode;
  }

  void start(int name, int mode) {
    steps = new ListSteps(machine.commands.lighting);
    this.name = name;
    this.mode = mode;
  }

  /** Adds a command to the list, and runs it if the mode says so. */
  void add(ListCommand command) {
    try {
      if (steps != null) {
        machine.memory.reserve(command.bytes());
        reservedBytes += command.bytes();
        steps.add(command);
      }
    } catch (GlError | OutOfMemoryError failure) {
      abandon("glNewList", failure);
    }
    if (mode == GL_COMPILE_AND_EXECUTE) {
      command.execute(machine.commands);
    }
  }

  /** Gives up the open list for lack of memory, so that its name keeps the old one. */
  void abandon(String call, Throwable failure) {
    discard();
    machine.fail(call, failure);
  }

  /** Closes the list. Returns its commands, or null if it was given up. */
  @Nullable List<ListCommand> finish() {
    ListSteps finished = steps;
    discard();
    name = 0;
    mode = 0;
    return finished == null ? null : finished.finish();
  }

  void discard() {
    steps = null;
    machine.memory.release(reservedBytes);
    reservedBytes = 0;
  }
}
