package dev.softgl.raster.band;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * The daemon threads that all rasterizers share. They start when first needed and end when idle.
 * Unlike the JDK's executors, this hands work over without allocating.
 */
final class WorkerPool {
  static final WorkerPool SHARED = new WorkerPool();

  private static final long IDLE_MILLIS = 5000;

  private final ArrayDeque<BandScheduler> requests = new ArrayDeque<>();
  private volatile int waitingRequests;
  private int workers;
  private int idleWorkers;
  private int started;

  private WorkerPool() {}

  /** Asks for one worker to help a scheduler, growing the pool up to {@code limit} threads. */
  synchronized void request(BandScheduler scheduler, int limit) {
    requests.add(scheduler);
    waitingRequests = requests.size();
    if (idleWorkers < requests.size() && workers < limit) {
      startWorker();
    }
    notify();
  }

  /** Forgets a scheduler's requests, so that the pool does not keep it alive. */
  synchronized void cancel(BandScheduler scheduler) {
    requests.removeIf(request -> request == scheduler);
    waitingRequests = requests.size();
  }

  boolean hasWaitingRequests() {
    return waitingRequests > 0;
  }

  private void startWorker() {
    try {
      Thread worker = new Worker(started++);

      worker.start();
      workers++;
    } catch (OutOfMemoryError | SecurityException noThread) {
      // Callers draw whatever no worker takes, so this costs only speed.
    }
  }

  private void work(int number) {
    try {
      BandRenderer renderer = new BandRenderer();
      while (serveOne(renderer, number)) {
        // Each request is served in a frame of its own, which holds the scheduler no longer.
      }
    } catch (OutOfMemoryError noRenderer) {
      retire();
    }
  }

  private boolean serveOne(BandRenderer renderer, int number) {
    BandScheduler scheduler = nextRequest();
    if (scheduler != null) {
      scheduler.help(renderer, number);
    }
    return scheduler != null;
  }

  /** Waits for a request, or retires the calling worker and returns null. */
  private synchronized @Nullable BandScheduler nextRequest() {
    long deadline = System.nanoTime() + IDLE_MILLIS * 1_000_000;
    idleWorkers++;
    try {
      while (requests.isEmpty() && System.nanoTime() - deadline < 0) {
        wait(IDLE_MILLIS);
      }
    } catch (InterruptedException askedToEnd) {
      // An interrupt only cuts the wait short.
    } finally {
      idleWorkers--;
    }
    BandScheduler scheduler = requests.poll();
    waitingRequests = requests.size();
    if (scheduler == null) {
      retire();
    }
    return scheduler;
  }

  private synchronized void retire() {
    workers--;
  }

  private final class Worker extends Thread {
    private final int number;

    Worker(int number) {
      super(null, null, "softgl-worker-".concat(Integer.toString(number)), 0, false);
      this.number = number;
      setDaemon(true);
      setContextClassLoader(null);
    }

    @Override
    public void run() {
      work(number);
    }
  }
}
