package dev.softgl.core.state;

import dev.softgl.core.base.GlError;
import java.util.ArrayList;
import java.util.List;

/** The stack of glPushAttrib or of glPushClientAttrib. Its entries are reused. */
public final class AttributeStack {
  public static final int MAX_DEPTH = 32;

  private final List<State> entries = new ArrayList<>();
  private final int[] masks = new int[MAX_DEPTH];
  private final boolean client;
  private int depth;

  public AttributeStack(boolean client) {
    this.client = client;
  }

  public int depth() {
    return depth;
  }

  public void push(State state, int mask) {
    if (depth == MAX_DEPTH) {
      throw GlError.stackOverflow("the stack already holds " + MAX_DEPTH + " entries");
    }
    if (depth == entries.size()) {
      entries.add(new State(0, 0, false));
    }
    copy(state, entries.get(depth), mask);
    masks[depth++] = mask;
  }

  /** Returns the mask that the entry was pushed with. */
  public int pop(State state) {
    if (depth == 0) {
      throw GlError.stackUnderflow("the stack is empty");
    }
    depth--;
    copy(entries.get(depth), state, masks[depth]);
    return masks[depth];
  }

  private void copy(State from, State to, int mask) {
    if (client) {
      to.copyClientGroups(from, mask);
    } else {
      to.copyGroups(from, mask);
    }
  }
}
