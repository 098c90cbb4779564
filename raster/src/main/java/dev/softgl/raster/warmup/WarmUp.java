package dev.softgl.raster.warmup;

import dev.softgl.raster.kernel.KernelSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Decides, for the whole process, when the SIMD kernels take over from the plain ones. Vector code
 * that is not yet compiled is many times slower than plain code, so it rehearses on the side first,
 * and only once enough has been drawn to suggest that the effort will pay.
 */
public final class WarmUp {
  /** The work, in pixels, up to which a process may be drawing just one picture. */
  private static final long PATIENCE = 40_000_000;

  /** Without a thread of its own, the rehearsal takes a step after each so many pixels. */
  private static final long PIXELS_A_STEP = 500_000;

  private static final AtomicLong WORK = new AtomicLong();
  private static final AtomicBoolean REHEARSING = new AtomicBoolean();
  private static volatile @Nullable KernelSet settled;

  /** Belongs to the thread that has set {@link #REHEARSING}. */
  private static @Nullable Rehearsal rehearsal;

  private WarmUp() {}

  /** Counts a batch's work, and returns the kernels that are quickest at present. */
  public static KernelSet kernelsAfter(long pixels, boolean mayStartThread) {
    KernelSet kernels = settled;
    if (kernels != null) {
      return kernels;
    }
    if (WORK.addAndGet(pixels) > PATIENCE && REHEARSING.compareAndSet(false, true)) {
      if (SimdLoader.obstacle() != null) {
        settled = SimdLoader.best();
      } else if (!mayStartThread || !startThread()) {
        rehearseInPassing();
      }
    }
    return KernelSet.PLAIN;
  }

  /** The kernels that the process has settled on, or else those that it is expected to. */
  public static KernelSet outcome() {
    KernelSet kernels = settled;
    return kernels == null ? SimdLoader.best() : kernels;
  }

  private static boolean startThread() {
    try {
      Thread thread = new Thread(null, WarmUp::rehearseToTheEnd, "softgl-warm-up", 0, false);
      thread.setDaemon(true);
      thread.setContextClassLoader(null);
      thread.start();
      return true;
    } catch (OutOfMemoryError | SecurityException noThread) {
      return false;
    }
  }

  private static void rehearseToTheEnd() {
    while (settled == null) {
      step();
      // The compiler needs a core more than the rehearsal does.
      LockSupport.parkNanos(2_000_000);
    }
  }

  private static void rehearseInPassing() {
    while (settled == null && WORK.get() > PATIENCE) {
      step();
      WORK.addAndGet(-PIXELS_A_STEP);
    }
    REHEARSING.set(false);
  }

  private static void step() {
    try {
      Rehearsal current = rehearsal == null ? new Rehearsal(SimdLoader.best()) : rehearsal;
      settled = current.step();
      rehearsal = settled == null ? current : null;
    } catch (OutOfMemoryError noRoom) {
      rehearsal = null;
      settled = KernelSet.PLAIN.because("there was too little memory to warm SIMD up");
    }
  }
}
