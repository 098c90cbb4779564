package dev.softgl.raster.band;

import dev.softgl.raster.fragment.DrawState;
import java.util.Arrays;

/**
 * Primitives that wait to be drawn, sorted into horizontal bands of the framebuffer. Its memory is
 * fixed. Each band has its own copy of a primitive's record, in a chain of blocks, so the thread
 * that draws a band reads memory in order.
 *
 * <p>A record is a header, whatever its {@link Command} says, and its packed vertices.
 */
final class Batch {
  /** A band of the colour and depth buffers then fits a core's cache at usual widths. */
  static final int BAND_SHIFT = 5;

  static final int MAX_STATES = 512;
  static final int NO_BLOCK = -1;

  private static final int BLOCK_LENGTH = 1024;
  private static final int SPARE_BLOCKS = 256;
  private static final int PIXEL_CAPACITY = 1 << 17;

  final int bands;
  final float[] records;

  /** The colours and depths of pixel rectangles; empty until there is one. */
  int[] values = {};

  final DrawState[] states = new DrawState[MAX_STATES];
  int stateCount;

  /** An estimate of the time that each band takes, in pixels drawn. */
  final long[] bandWork;

  long work;

  private final int[] firstBlock;
  private final int[] lastBlock;
  private final int[] nextBlock;
  private final int[] blockEnd;
  private int blockCount;
  private int valueCount;

  Batch(int height) {
    bands = bandsFor(height);
    int blocks = 2 * bands + SPARE_BLOCKS;
    records = new float[blocks * BLOCK_LENGTH];
    nextBlock = new int[blocks];
    blockEnd = new int[blocks];
    firstBlock = new int[bands];
    lastBlock = new int[bands];
    bandWork = new long[bands];
    clear();
  }

  static int bandsFor(int height) {
    return (height + (1 << BAND_SHIFT) - 1) >> BAND_SHIFT;
  }

  void clear() {
    Arrays.fill(firstBlock, NO_BLOCK);
    Arrays.fill(lastBlock, NO_BLOCK);
    Arrays.fill(bandWork, 0);
    blockCount = 0;
    valueCount = 0;
    stateCount = 0;
    work = 0;
  }

  boolean isEmpty() {
    return blockCount == 0;
  }

  /** Whether a record fits in every band, and this many values do too. */
  boolean hasRoom(int newValues) {
    return blockCount + bands <= nextBlock.length && valueCount + newValues <= PIXEL_CAPACITY;
  }

  /** Makes room for a record at the end of a band, and returns its offset. */
  int append(int band, int length, int cost) {
    int block = lastBlock[band];
    if (block == NO_BLOCK || blockEnd[block] + length > start(block + 1)) {
      block = addBlock(band);
    }
    bandWork[band] += cost;
    work += cost;
    int offset = blockEnd[block];
    blockEnd[block] = offset + length;
    return offset;
  }

  /** Copies to the end of {@link #values}, and returns the offset there. */
  int addValues(int[] source, int from, int count) {
    if (values.length == 0) {
      values = new int[PIXEL_CAPACITY];
    }
    System.arraycopy(source, from, values, valueCount, count);
    valueCount += count;
    return valueCount - count;
  }

  void addState(DrawState state) {
    states[stateCount++] = state;
  }

  int firstBlock(int band) {
    return firstBlock[band];
  }

  int nextBlock(int block) {
    return nextBlock[block];
  }

  int start(int block) {
    return block * BLOCK_LENGTH;
  }

  int end(int block) {
    return blockEnd[block];
  }

  private int addBlock(int band) {
    int block = blockCount++;
    if (lastBlock[band] == NO_BLOCK) {
      firstBlock[band] = block;
    } else {
      nextBlock[lastBlock[band]] = block;
    }
    lastBlock[band] = block;
    nextBlock[block] = NO_BLOCK;
    blockEnd[block] = start(block);
    return block;
  }
}
