package dev.softgl.raster.queue;

/** A list of horizontal runs of pixels, whose fragments lie one after another in a queue. */
public final class Spans {
  /** Shorter spans than this are quicker in a loop than through a library call. */
  static final int SHORT = 12;

  /** The leftmost pixel of each span. */
  public final int[] x;

  public final int[] y;

  /** Where each span's fragments start; the entry after the last is where they all end. */
  public final int[] start;

  public int count;

  Spans(int capacity) {
    x = new int[capacity];
    y = new int[capacity];
    start = new int[capacity + 1];
  }

  /** The number of fragments in all spans. */
  public int fragments() {
    return start[count];
  }

  public int length(int span) {
    return start[span + 1] - start[span];
  }

  public void add(int left, int row, int length) {
    int span = count++;
    x[span] = left;
    y[span] = row;
    start[span + 1] = start[span] + length;
  }

  /** As {@link System#arraycopy}, for the length of a span. */
  public static void copy(int[] source, int from, int[] destination, int to, int length) {
    if (length >= SHORT) {
      System.arraycopy(source, from, destination, to, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      destination[to + i] = source[from + i];
    }
  }
}
