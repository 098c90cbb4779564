package dev.softgl.raster.band;

import dev.softgl.raster.fragment.DrawState;
import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.kernel.KernelSource;

/** Two batches that take turns: the caller fills one while workers draw the other. */
public final class BatchQueue {
  /** The work, in pixels, that is worth handing to a worker. */
  private static final long WORTH_SHARING = 30_000;

  /** The work at which a batch is started early if the workers have none. */
  private static final long WORTH_STARTING = 100_000;

  private final BandScheduler scheduler;
  private final KernelSource kernels;
  private final StatePool pool = new StatePool();
  private Framebuffer target;
  private Batch filling;
  private Batch drawing;

  /** The current state, which is always the last of the filling batch's. */
  private DrawState state;

  /** Whether a record that has yet to be drawn refers to the current state. */
  private boolean stateInUse;

  /** Makes a queue whose state draws nothing. The caller counts as one of the threads. */
  public BatchQueue(Framebuffer target, int threads, KernelSource kernels) {
    this.target = target;
    this.kernels = kernels;
    scheduler = new BandScheduler(threads);
    filling = new Batch(target.height);
    drawing = scheduler.hasHelpers() ? new Batch(target.height) : filling;
    state = pool.take();
    state.drawNothing();
    filling.addState(state);
  }

  public Framebuffer target() {
    return target;
  }

  /** Finishes drawing, then turns to another framebuffer, with a state that draws nothing. */
  public void setTarget(Framebuffer next) {
    finish();
    if (Batch.bandsFor(next.height) != filling.bands) {
      Batch first = new Batch(next.height);
      drawing = scheduler.hasHelpers() ? new Batch(next.height) : first;
      filling = first;
      filling.addState(state);
    }
    target = next;
    state.drawNothing();
  }

  /** Returns the snapshot for the records that follow, which draws nothing until it is set. */
  public DrawState nextState() {
    if (stateInUse && filling.stateCount == Batch.MAX_STATES) {
      submit(true);
    }
    if (stateInUse) {
      state = pool.take();
      filling.addState(state);
      stateInUse = false;
    }
    state.drawNothing();
    return state;
  }

  /** Returns when everything that was queued is in the framebuffer. */
  public void finish() {
    if (!filling.isEmpty()) {
      submit(filling.work >= WORTH_SHARING);
    }
    awaitDrawing();
    recycle(filling);
    filling.addState(state);
    stateInUse = false;
  }

  /** Drops the records that are not yet being drawn, and waits for the others. */
  public void close() {
    scheduler.await();
    scheduler.close();
  }

  DrawState state() {
    return state;
  }

  /** Returns a batch with room for one more record of the current state, and for its values. */
  Batch batchWithRoom(int values) {
    if (!filling.hasRoom(values) || (filling.work >= WORTH_STARTING && scheduler.wantsWork())) {
      submit(true);
    }
    stateInUse = true;
    return filling;
  }

  private void submit(boolean shared) {
    awaitDrawing();
    Batch full = filling;
    scheduler.start(full, target, kernels.forWork(full.work), shared);
    filling = drawing;
    drawing = full;
    try {
      if (!scheduler.hasHelpers()) {
        awaitDrawing();
      }
    } finally {
      filling.addState(state);
    }
  }

  private void awaitDrawing() {
    if (!scheduler.hasBatch()) {
      return;
    }
    Throwable failure = scheduler.await();
    recycle(drawing);
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    }
  }

  /** A batch's last state lives on as the first of the next. */
  private void recycle(Batch batch) {
    for (int i = 0; i < batch.stateCount - 1; i++) {
      pool.giveBack(batch.states[i]);
    }
    batch.clear();
  }
}
