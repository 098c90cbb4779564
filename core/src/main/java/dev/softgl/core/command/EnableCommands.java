package dev.softgl.core.command;

import dev.softgl.core.state.Capabilities;
import dev.softgl.core.state.State;

/** glEnable, glDisable and glIsEnabled. */
final class EnableCommands {
  private final Machine machine;
  private final State state;

  EnableCommands(Machine machine) {
    this.machine = machine;
    state = machine.state;
  }

  /** Programs set what is already set all the time, and that must not end a batch of vertices. */
  void setEnabled(int capability, boolean enabled) {
    if (isEnabled(capability) != enabled) {
      machine.flushVertices();
      Capabilities.set(state, capability, state.activeTexture, enabled);
      state.changed(State.EVERYTHING);
    }
  }

  boolean isEnabled(int capability) {
    Boolean enabled = Capabilities.get(state, capability, state.activeTexture);
    if (enabled == null) {
      throw Capabilities.unknown(capability);
    }
    return enabled;
  }
}
