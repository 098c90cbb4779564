package dev.softgl.core.command;

import dev.softgl.core.state.AttributeStack;
import dev.softgl.core.state.State;

/** The attribute stacks (section 6.1.8). */
final class AttributeCommands {
  final AttributeStack serverStack = new AttributeStack(false);
  final AttributeStack clientStack = new AttributeStack(true);

  private final State state;

  AttributeCommands(Machine machine) {
    state = machine.state;
  }

  void pushAttrib(int mask) {
    serverStack.push(state, mask);
  }

  void popAttrib() {
    serverStack.pop(state);
  }

  void pushClientAttrib(int mask) {
    clientStack.push(state, mask);
  }

  void popClientAttrib() {
    clientStack.pop(state);
  }
}
