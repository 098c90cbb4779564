package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.Answer;
import dev.softgl.core.base.GlError;
import dev.softgl.core.query.DeviceQueries;
import dev.softgl.core.query.FragmentQueries;
import dev.softgl.core.query.GeometryQueries;
import dev.softgl.core.query.Identity;
import dev.softgl.core.query.PixelQueries;
import dev.softgl.core.state.AttributeStack;
import dev.softgl.core.state.Capabilities;
import dev.softgl.core.state.Hints;
import dev.softgl.core.state.State;

/** The simple queries (section 6.1). */
final class QueryCommands {
  private final Machine machine;
  private final State state;

  QueryCommands(Machine machine) {
    this.machine = machine;
    state = machine.state;
  }

  void get(int name, Answer answer) {
    Boolean enabled = Capabilities.get(state, name, state.activeTexture);
    if (enabled != null) {
      answer.add(enabled);
    } else if (Hints.isTarget(name)) {
      answer.add(state.hints.get(name));
    } else if (!answerByTopic(name, answer)) {
      throw GlError.notA(name, "a state variable");
    }
  }

  String getString(int name) {
    return Identity.get(name);
  }

  int getError() {
    return machine.errors.take();
  }

  private boolean answerByTopic(int name, Answer answer) {
    return FragmentQueries.answer(state, name, answer)
        || GeometryQueries.answer(state, machine.geometry, name, answer)
        || PixelQueries.answer(state, machine.textures, name, answer)
        || DeviceQueries.answer(machine.device, name, answer)
        || answerOfListsAndStacks(name, answer);
  }

  private boolean answerOfListsAndStacks(int name, Answer answer) {
    AttributeCommands attributes = machine.commands.attribute;
    switch (name) {
      case GL_LIST_BASE -> answer.add(state.listBase);
      case GL_LIST_INDEX -> answer.add(machine.recorder.name());
      case GL_LIST_MODE -> answer.add(machine.recorder.mode());
      case GL_MAX_LIST_NESTING -> answer.add(ListNesting.MAX_DEPTH);
      case GL_ATTRIB_STACK_DEPTH -> answer.add(attributes.serverStack.depth());
      case GL_CLIENT_ATTRIB_STACK_DEPTH -> answer.add(attributes.clientStack.depth());
      case GL_MAX_ATTRIB_STACK_DEPTH, GL_MAX_CLIENT_ATTRIB_STACK_DEPTH ->
          answer.add(AttributeStack.MAX_DEPTH);
      default -> {
        return false;
      }
    }
    return true;
  }
}
