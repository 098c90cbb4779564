package dev.softgl.demo.bench;

import java.util.Arrays;

/**
 * How long a contender took for a frame.
 *
 * @param medianMillis the median over all timed frames
 * @param spreadMillis the range of the middle half of those frames
 * @param frames how many frames were timed
 * @param bytesPerFrame heap allocation on all threads, in the median round
 */
record Timing(double medianMillis, double spreadMillis, int frames, long bytesPerFrame) {
  static Timing of(long[] frameNanos, long[] bytesPerFrameByRound) {
    return new Timing(
        quantile(frameNanos, 0.5) / 1e6,
        (quantile(frameNanos, 0.75) - quantile(frameNanos, 0.25)) / 1e6,
        frameNanos.length,
        Math.round(quantile(bytesPerFrameByRound, 0.5)));
  }

  private static double quantile(long[] values, double share) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    double place = share * (sorted.length - 1);
    long below = sorted[(int) Math.floor(place)];
    long above = sorted[(int) Math.ceil(place)];
    return below + (above - below) * (place - Math.floor(place));
  }
}
