package dev.softgl.demo.trace.format;

import java.io.ByteArrayOutputStream;

/**
 * Mends a Snappy block whose end is missing. One block can hold hundreds of frames, and a decoder
 * accepts only whole blocks.
 */
final class SnappySalvage {
  private static final int LITERAL = 0;
  private static final int SHORT_COPY = 1;
  private static final int MEDIUM_COPY = 2;
  private static final int LONGEST_INLINE_LITERAL = 60;

  private SnappySalvage() {}

  /** Returns a valid block made of the elements that are whole. */
  static byte[] completePart(byte[] block) {
    int start = afterLengthPrefix(block);
    int end = start;
    long decodedLength = 0;
    while (end < block.length) {
      Element element = elementAt(block, end);
      if (element.storedLength > block.length - end) {
        break;
      }
      end += (int) element.storedLength;
      decodedLength += element.decodedLength;
    }

    ByteArrayOutputStream mended = new ByteArrayOutputStream();
    for (; decodedLength >= 0x80; decodedLength >>>= 7) {
      mended.write((int) decodedLength | 0x80);
    }
    mended.write((int) decodedLength);
    mended.write(block, start, end - start);
    return mended.toByteArray();
  }

  private static int afterLengthPrefix(byte[] block) {
    int last = 0;
    while (last < block.length && block[last] < 0) {
      last++;
    }
    return Math.min(last + 1, block.length);
  }

  private static Element elementAt(byte[] block, int position) {
    int tag = Byte.toUnsignedInt(block[position]);
    int length = (tag >>> 2) + 1;
    return switch (tag & 3) {
      case LITERAL -> literalAt(block, position, length);
      case SHORT_COPY -> new Element(2, (tag >>> 2 & 7) + 4);
      case MEDIUM_COPY -> new Element(3, length);
      default -> new Element(5, length);
    };
  }

  private static Element literalAt(byte[] block, int position, int lengthInTag) {
    int lengthBytes = lengthInTag - LONGEST_INLINE_LITERAL;
    if (lengthBytes <= 0) {
      return new Element(1 + lengthInTag, lengthInTag);
    }
    long length = 1;
    for (int i = 0; i < lengthBytes && position + 1 + i < block.length; i++) {
      length += Byte.toUnsignedLong(block[position + 1 + i]) << (Byte.SIZE * i);
    }
    return new Element(1 + lengthBytes + length, length);
  }

  private record Element(long storedLength, long decodedLength) {}
}
