package dev.softgl.core.command;

import java.util.List;

/** A finished display list, which never changes. */
final class DisplayList {
  /** About the memory of an empty list, with its entry in the table of names. */
  private static final int EMPTY_BYTES = 128;

  private final ListCommand[] steps;
  final long bytes;

  DisplayList(List<ListCommand> steps) {
    this.steps = steps.toArray(new ListCommand[0]);
    long total = EMPTY_BYTES;
    for (ListCommand step : this.steps) {
      total += step.bytes();
    }
    bytes = total;
  }

  void execute(Commands commands) {
    for (ListCommand step : steps) {
      step.execute(commands);
    }
  }
}
