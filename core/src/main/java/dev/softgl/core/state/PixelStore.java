package dev.softgl.core.state;

/** How images lie in the caller's memory, for one direction: packing or unpacking. */
public final class PixelStore {
  public boolean swapBytes;
  public boolean lsbFirst;

  /** Pixels from one row to the next, or 0 for the image's width. */
  public int rowLength;

  /** Rows from one slice of a 3D image to the next, or 0 for the image's height. */
  public int imageHeight;

  public int skipPixels;
  public int skipRows;
  public int skipImages;
  public int alignment = 4;

  /** The modes of an image whose rows follow each other directly. */
  public static PixelStore withoutGaps() {
    PixelStore store = new PixelStore();
    store.alignment = 1;
    return store;
  }

  void copyFrom(PixelStore other) {
    swapBytes = other.swapBytes;
    lsbFirst = other.lsbFirst;
    rowLength = other.rowLength;
    imageHeight = other.imageHeight;
    skipPixels = other.skipPixels;
    skipRows = other.skipRows;
    skipImages = other.skipImages;
    alignment = other.alignment;
  }
}
