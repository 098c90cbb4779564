package dev.softgl.core.command;

/** A step of a display list. It must hold nothing of one context, since another may run it. */
interface ListCommand {
  /** About the memory of a command that holds a few numbers, with its place in the list. */
  int PLAIN_BYTES = 40;

  void execute(Commands commands);

  /** The memory that this counts for. */
  default long bytes() {
    return PLAIN_BYTES;
  }
}
