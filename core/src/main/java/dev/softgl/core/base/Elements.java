package dev.softgl.core.base;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;

/** Reads and writes the bits of one element of any buffer or array that the API takes. */
final class Elements {
  private Elements() {}

  static long get(Object data, int index) {
    if (data instanceof FloatBuffer buffer) {
      return Float.floatToRawIntBits(buffer.get(index));
    } else if (data instanceof IntBuffer buffer) {
      return buffer.get(index);
    } else if (data instanceof ShortBuffer buffer) {
      return buffer.get(index);
    } else if (data instanceof float[] array) {
      return Float.floatToRawIntBits(array[index]);
    } else if (data instanceof int[] array) {
      return array[index];
    } else if (data instanceof short[] array) {
      return array[index];
    } else if (data instanceof double[] array) {
      return Double.doubleToRawLongBits(array[index]);
    } else if (data instanceof DoubleBuffer buffer) {
      return Double.doubleToRawLongBits(buffer.get(index));
    }
    return ((ByteBuffer) data).get(index);
  }

  static void put(Object data, int index, long bits) {
    if (data instanceof FloatBuffer buffer) {
      buffer.put(index, Float.intBitsToFloat((int) bits));
    } else if (data instanceof IntBuffer buffer) {
      buffer.put(index, (int) bits);
    } else if (data instanceof ShortBuffer buffer) {
      buffer.put(index, (short) bits);
    } else if (data instanceof float[] array) {
      array[index] = Float.intBitsToFloat((int) bits);
    } else if (data instanceof int[] array) {
      array[index] = (int) bits;
    } else if (data instanceof short[] array) {
      array[index] = (short) bits;
    } else if (data instanceof double[] array) {
      array[index] = Double.longBitsToDouble(bits);
    } else if (data instanceof DoubleBuffer buffer) {
      buffer.put(index, Double.longBitsToDouble(bits));
    } else {
      ((ByteBuffer) data).put(index, (byte) bits);
    }
  }

  /** Reads {@code 1 << shift} bytes in native order, whatever the buffer's own. */
  static long getNative(ByteBuffer bytes, int index, int shift) {
    boolean swap = bytes.order() != ByteOrder.nativeOrder();
    return switch (shift) {
      case 0 -> bytes.get(index);
      case 1 -> swap ? Short.reverseBytes(bytes.getShort(index)) : bytes.getShort(index);
      case 2 -> swap ? Integer.reverseBytes(bytes.getInt(index)) : bytes.getInt(index);
      default -> swap ? Long.reverseBytes(bytes.getLong(index)) : bytes.getLong(index);
    };
  }
}
