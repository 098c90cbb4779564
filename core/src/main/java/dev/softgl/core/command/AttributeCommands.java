package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_TEXTURE_BIT;

import dev.softgl.core.state.AttributeStack;
import dev.softgl.core.state.State;
import dev.softgl.core.texture.TextureBindings;

/** The attribute stacks (section 6.1.8). */
final class AttributeCommands {
  final AttributeStack serverStack = new AttributeStack(false);
  final AttributeStack clientStack = new AttributeStack(true);

  private final State state;
  private final TextureBindings textures;

  AttributeCommands(Machine machine) {
    state = machine.state;
    textures = machine.textures;
  }

  void pushAttrib(int mask) {
    if ((mask & GL_TEXTURE_BIT) != 0) {
      textures.save(serverStack.depth());
    }
    serverStack.push(state, mask);
  }

  void popAttrib() {
    int mask = serverStack.pop(state);
    if ((mask & GL_TEXTURE_BIT) != 0) {
      textures.restore(serverStack.depth());
    }
  }

  void pushClientAttrib(int mask) {
    clientStack.push(state, mask);
  }

  void popClientAttrib() {
    clientStack.pop(state);
  }
}
