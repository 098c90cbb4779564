package dev.softgl.raster.band;

import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.kernel.Kernels;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Has the bands of one batch at a time drawn. Threads claim whole bands, so no two touch the same
 * pixel and the picture does not depend on who draws what. The caller joins in when it must wait.
 */
final class BandScheduler {
  /** How long a thread spins before it sleeps; waking one takes a good part of this. */
  private static final long SPIN_NANOS = 200_000;

  private final int maxHelpers;
  private final BandRenderer callersRenderer = new BandRenderer();

  /** Writing this publishes the fields below; a thread reads them only after it has a claim. */
  private final AtomicInteger unclaimed = new AtomicInteger();

  private final AtomicInteger unfinished = new AtomicInteger();

  /** Workers that are helping or have been asked to. */
  private final AtomicInteger helpers = new AtomicInteger();

  private @Nullable Batch batch;
  private Framebuffer target = Framebuffer.EMPTY;
  private Kernels kernels = Kernels.PLAIN;

  /** The bands that have work, the heaviest last. */
  private int[] order = {};

  private volatile @Nullable Throwable failure;
  private volatile @Nullable Thread sleeper;

  BandScheduler(int threads) {
    maxHelpers = threads - 1;
  }

  boolean hasHelpers() {
    return maxHelpers > 0;
  }

  /** Whether a batch has been started and not yet awaited. */
  boolean hasBatch() {
    return batch != null;
  }

  /** Whether there are workers with nothing to do. */
  boolean wantsWork() {
    return hasHelpers() && isIdle();
  }

  private boolean isIdle() {
    return unfinished.get() == 0;
  }

  /**
   * Starts on a batch. The last one must have been awaited.
   *
   * @param shared whether it is worth waking workers for
   */
  void start(Batch batch, Framebuffer target, Kernels kernels, boolean shared) {
    this.batch = batch;
    this.target = target;
    this.kernels = kernels;
    int bands = sortBands(batch);
    unfinished.set(bands);
    unclaimed.set(bands);
    for (int wanted = shared ? bands : 0; wanted > 0 && enlist(); wanted--) {
      WorkerPool.SHARED.request(this, maxHelpers);
    }
  }

  /** Draws until the batch is done, and returns what any thread threw while drawing it. */
  @Nullable Throwable await() {
    drawUnclaimed(callersRenderer);
    long spinUntil = System.nanoTime() + SPIN_NANOS;
    boolean interrupted = false;
    while (!isIdle()) {
      if (System.nanoTime() - spinUntil < 0) {
        Thread.onSpinWait();
      } else {
        sleeper = Thread.currentThread();
        if (!isIdle()) {
          LockSupport.park(this);
        }
        sleeper = null;
        interrupted |= Thread.interrupted();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    batch = null;
    target = Framebuffer.EMPTY;
    Throwable thrown = failure;
    failure = null;
    return thrown;
  }

  /** Withdraws the requests for help that no worker has taken yet. No batch may follow. */
  void close() {
    if (hasHelpers()) {
      WorkerPool.SHARED.cancel(this);
    }
  }

  /** A worker's turn: draws bands, and stays a moment in case another batch follows. */
  void help(BandRenderer renderer) {
    do {
      do {
        drawUnclaimed(renderer);
      } while (lingerForWork());
      helpers.decrementAndGet();
      // A batch that started just now counted on this worker.
    } while (unclaimed.get() > 0 && enlist());
  }

  private boolean lingerForWork() {
    long spinUntil = System.nanoTime() + SPIN_NANOS;
    while (unclaimed.get() <= 0) {
      if (WorkerPool.SHARED.hasWaitingRequests() || System.nanoTime() - spinUntil > 0) {
        return false;
      }
      Thread.onSpinWait();
    }
    return true;
  }

  private boolean enlist() {
    for (int count = helpers.get(); count < maxHelpers; count = helpers.get()) {
      if (helpers.compareAndSet(count, count + 1)) {
        return true;
      }
    }
    return false;
  }

  private void drawUnclaimed(BandRenderer renderer) {
    for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
      if (unclaimed.compareAndSet(left, left - 1)) {
        drawClaimed(renderer, order[left - 1]);
      }
    }
  }

  private void drawClaimed(BandRenderer renderer, int band) {
    try {
      renderer.draw(Objects.requireNonNull(batch), band, target, kernels);
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    } finally {
      if (unfinished.decrementAndGet() == 0) {
        LockSupport.unpark(sleeper);
      }
    }
  }

  /** Light bands go last, so that no thread is left waiting long for another. */
  private int sortBands(Batch batch) {
    if (order.length < batch.bands) {
      order = new int[batch.bands];
    }
    int count = 0;
    for (int band = 0; band < batch.bands; band++) {
      if (batch.firstBlock(band) != Batch.NO_BLOCK) {
        int place = count++;
        for (; place > 0 && batch.bandWork[order[place - 1]] > batch.bandWork[band]; place--) {
          order[place] = order[place - 1];
        }
        order[place] = band;
      }
    }
    return count;
  }
}
