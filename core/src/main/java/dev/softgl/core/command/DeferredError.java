package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_OUT_OF_MEMORY;

import dev.softgl.core.base.GlError;

/** A mistake found while compiling a command, which is an error when the list runs (5.4). */
record DeferredError(GlError error) implements ListCommand {
  /** A lack of memory cannot wait, and is thrown again. */
  static DeferredError of(GlError error) {
    if (error.code == GL_OUT_OF_MEMORY) {
      throw error;
    }
    return new DeferredError(error);
  }

  @Override
  public void execute(Commands commands) {
    throw error;
  }
}
