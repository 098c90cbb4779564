package dev.softgl.core.pixel;

/** Moves the polygon stipple between a bitmap and its rows, whose highest bit is the leftmost. */
public final class StipplePattern {
  /** The width and the height. */
  public static final int SIZE = Integer.SIZE;

  private StipplePattern() {}

  public static int[] unpack(ClientImage bitmap) {
    int[] rows = new int[SIZE];
    byte[] bits = new byte[SIZE];
    for (int y = 0; y < SIZE; y++) {
      bitmap.read(0, y, SIZE, bits);
      for (byte bit : bits) {
        rows[y] = (rows[y] << 1) | bit;
      }
    }
    return rows;
  }

  public static void pack(int[] rows, ClientImage bitmap) {
    byte[] bits = new byte[SIZE];
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        bits[x] = (byte) (rows[y] >>> (SIZE - 1 - x));
      }
      bitmap.write(0, y, SIZE, bits);
    }
  }
}
