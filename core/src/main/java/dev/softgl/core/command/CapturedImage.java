package dev.softgl.core.command;

import dev.softgl.core.base.ClientMemory;
import dev.softgl.core.state.PixelStore;

/**
 * A command in a list with its own copy of an image. The storage modes apply when the list is
 * compiled, and the transfer modes when it runs (section 5.4).
 */
record CapturedImage(ClientMemory pixels, Action action) implements ListCommand {
  private static final PixelStore WITHOUT_GAPS = PixelStore.withoutGaps();

  /** The command, given the copy and how it is stored. */
  interface Action {
    void run(Commands commands, PixelStore store, ClientMemory pixels);
  }

  /** Copies the image that was last described. */
  static CapturedImage of(Machine machine, ClientMemory pixels, Action action) {
    machine.pixels.image.attachForReading(pixels);
    return new CapturedImage(machine.pixels.image.copyWithoutGaps(machine.memory), action);
  }

  @Override
  public void execute(Commands commands) {
    action.run(commands, WITHOUT_GAPS, pixels);
  }

  @Override
  public long bytes() {
    return 4 * PLAIN_BYTES + pixels.size();
  }
}
