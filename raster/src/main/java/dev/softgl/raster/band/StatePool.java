package dev.softgl.raster.band;

import dev.softgl.raster.fragment.DrawState;

/** Recycles state snapshots, so that a change of state allocates nothing. */
final class StatePool {
  private DrawState[] spare = {};
  private int spareCount;

  DrawState take() {
    if (spareCount == 0) {
      grow();
    }
    return spare[--spareCount];
  }

  void giveBack(DrawState state) {
    state.release();
    spare[spareCount++] = state;
  }

  /** How many are needed at once depends on timing, so the pool doubles rather than creeps. */
  private void grow() {
    int added = Math.max(2, spare.length);
    DrawState[] larger = new DrawState[spare.length + added];
    for (int i = 0; i < added; i++) {
      larger[i] = new DrawState();
    }
    spare = larger;
    spareCount = added;
  }
}
