package dev.softgl.core.command;

import dev.softgl.core.base.GlError;

/**
 * Decides which calls of lists within lists are made. The specification only limits the depth,
 * under which a list that calls itself twice would run 2⁶⁴ times, so two more rules bound the work.
 */
final class ListNesting {
  static final int MAX_DEPTH = 64;

  /** How often one recursion may run into {@link #MAX_DEPTH} before it is cut short. */
  private static final int MAX_OVERRUNS = 256;

  /** How many lists one call by the application may run. */
  private static final int MAX_CALLS = 1 << 24;

  private final int[] running = new int[MAX_DEPTH];
  private int depth;
  private int calls;
  private int overruns;

  /** Where in {@link #running} the recursion that has overrun began. */
  private int recursionStart;

  /** Returns whether a list is to run. If so, {@link #leave} must follow. */
  boolean enter(int list) {
    if (depth == 0) {
      calls = 0;
    } else if (calls >= MAX_CALLS) {
      return refuseTooMany();
    }
    calls++;
    if (depth == MAX_DEPTH) {
      if (overruns++ == 0) {
        recursionStart = firstRepeated();
      }
      return false;
    }
    if (overruns >= MAX_OVERRUNS && isRunning(list, 0)) {
      return false;
    }
    running[depth++] = list;
    return true;
  }

  void leave() {
    if (--depth <= recursionStart) {
      overruns = 0;
    }
  }

  private boolean refuseTooMany() {
    if (calls == MAX_CALLS) {
      calls++;
      throw GlError.outOfMemory("more than " + MAX_CALLS + " lists ran; the rest are left out");
    }
    return false;
  }

  private int firstRepeated() {
    int level = 0;
    while (level < depth - 1 && !isRunning(running[level], level + 1)) {
      level++;
    }
    return level;
  }

  private boolean isRunning(int list, int fromLevel) {
    for (int level = fromLevel; level < depth; level++) {
      if (running[level] == list) {
        return true;
      }
    }
    return false;
  }
}
