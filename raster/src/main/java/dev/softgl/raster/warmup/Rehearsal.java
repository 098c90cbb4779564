package dev.softgl.raster.warmup;

import dev.softgl.raster.band.BatchQueue;
import dev.softgl.raster.band.Binner;
import dev.softgl.raster.kernel.KernelSet;
import dev.softgl.raster.kernel.KernelSource;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws small exercises with the SIMD kernels until each is about as quick as it is with plain. */
final class Rehearsal implements KernelSource {
  /** After this many steps, the JVM is taken to be unable to compile the kernels well. */
  private static final int MAX_STEPS = 20_000;

  /** One kernel that is not compiled makes an exercise far slower than this. */
  private static final double TOLERANCE = 1.25;

  /** How often an exercise must be quick, as the clock may have been unkind to the plain run. */
  private static final int PROOFS = 3;

  private final KernelSet simd;
  private final Exercises exercises = new Exercises();
  private final BatchQueue queue = new BatchQueue(Exercises.newTarget(), 1, this);
  private final Binner binner = new Binner(queue);
  private final int[] proofs = new int[Exercises.COUNT];
  private KernelSet current = KernelSet.PLAIN;
  private int steps;

  Rehearsal(KernelSet simd) {
    this.simd = simd;
  }

  @Override
  public KernelSet forWork(long pixels) {
    return current;
  }

  /** Runs one exercise, and returns the kernels to use from now on, or null if it is too soon. */
  @Nullable KernelSet step() {
    int exercise = steps++ % Exercises.COUNT;
    long plainTime = time(exercise, KernelSet.PLAIN);
    boolean quick = time(exercise, simd) < plainTime * TOLERANCE;
    proofs[exercise] = quick ? proofs[exercise] + 1 : proofs[exercise] / 2;
    if (Arrays.stream(proofs).allMatch(count -> count >= PROOFS)) {
      return simd;
    }
    return steps < MAX_STEPS ? null : KernelSet.PLAIN.because("SIMD stayed slow on this JVM");
  }

  private long time(int exercise, KernelSet kernels) {
    current = kernels;
    long start = System.nanoTime();
    exercises.draw(exercise, queue, binner);
    queue.finish();
    return System.nanoTime() - start;
  }
}
