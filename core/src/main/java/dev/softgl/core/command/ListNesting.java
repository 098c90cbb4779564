package dev.softgl.core.command;

import dev.softgl.core.base.GlError;

/**
 * Decides which calls of lists within lists are made. The specification only limits the depth,
 * under which a list that calls itself twice would run 2⁶⁴ times, so more rules bound the work.
 */
final class ListNesting {
  static final int MAX_DEPTH = 64;

  /** How many lists of one recursion may run into {@link #MAX_DEPTH} before it is cut short. */
  private static final int MAX_OVERRUNS = 256;

  /** How many lists one call by the application may run. */
  private static final int MAX_CALLS = 1 << 24;

  /** How many points the evaluator meshes in those lists may have in all. */
  private static final int MAX_MESH_POINTS = 1 << 24;

  private final int[] running = new int[MAX_DEPTH];
  private int depth;
  private int calls;
  private long meshPoints;
  private int overruns;

  /** Whether the innermost list has been counted among the overruns. */
  private boolean counted;

  /** Where in {@link #running} the recursion that has overrun began. */
  private int recursionStart;

  /** Returns whether a list is to run. If so, {@link #leave} must follow. */
  boolean enter(int list) {
    if (depth == 0) {
      calls = 0;
      meshPoints = 0;
    } else if (calls >= MAX_CALLS) {
      return refuseTooMany();
    }
    calls++;
    if (depth == MAX_DEPTH && !counted) {
      counted = true;
      if (overruns++ == 0) {
        recursionStart = firstRepeated();
      }
    }
    if (depth == MAX_DEPTH || overruns >= MAX_OVERRUNS) {
      return false;
    }
    running[depth++] = list;
    counted = false;
    return true;
  }

  void leave() {
    if (--depth <= recursionStart) {
      overruns = 0;
    }
  }

  /** Counts a mesh that is about to be drawn, or refuses it. Outside a list, any may be. */
  void admitMesh(long points) {
    meshPoints += points;
    if (depth > 0 && meshPoints > MAX_MESH_POINTS) {
      throw GlError.outOfMemory("the lists' meshes have more than " + MAX_MESH_POINTS + " points");
    }
  }

  private boolean refuseTooMany() {
    if (calls == MAX_CALLS) {
      calls++;
      throw GlError.outOfMemory("more than " + MAX_CALLS + " lists ran; the rest are left out");
    }
    return false;
  }

  /** The outermost level whose list runs again further in, or 0 if there is none. */
  private int firstRepeated() {
    for (int outer = 0; outer < depth; outer++) {
      for (int inner = outer + 1; inner < depth; inner++) {
        if (running[outer] == running[inner]) {
          return outer;
        }
      }
    }
    return 0;
  }
}
