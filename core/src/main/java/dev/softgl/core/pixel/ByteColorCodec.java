package dev.softgl.core.pixel;

import dev.softgl.raster.color.Argb;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The fast path between ARGB and colours of one byte a component, where nothing is computed. */
final class ByteColorCodec {
  /** Four bytes as an int, the first one lowest. */
  private static final VarHandle QUADS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  /** The packed type that lies in memory just as four single bytes do. */
  private static final PixelType PACKED_IN_BYTE_ORDER =
      ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN
          ? PixelType.PACKED_8_8_8_8_REV
          : PixelType.PACKED_8_8_8_8;

  private ByteColorCodec() {}

  static boolean handles(PixelFormat format, PixelType type) {
    return format.kind() == PixelKind.COLOR
        && !format.isIndex()
        && (type == PixelType.UNSIGNED_BYTE || type == PACKED_IN_BYTE_ORDER);
  }

  static void decode(PixelFormat format, byte[] bytes, int count, int[] colors, int offset) {
    switch (format) {
      case BGRA -> {
        for (int i = 0; i < count; i++) {
          colors[offset + i] = (int) QUADS.get(bytes, 4 * i);
        }
      }
      case RGBA -> {
        for (int i = 0; i < count; i++) {
          colors[offset + i] = swapRedAndBlue((int) QUADS.get(bytes, 4 * i));
        }
      }
      case RGB -> {
        for (int i = 0, at = 0; i < count; i++, at += 3) {
          int redGreen = (bytes[at] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8;
          colors[offset + i] = Argb.ALPHA | redGreen | (bytes[at + 2] & 0xFF);
        }
      }
      default -> decodeByElement(format, bytes, count, colors, offset);
    }
  }

  /** Takes luminance from red. */
  static void encode(PixelFormat format, int[] colors, int offset, int count, byte[] bytes) {
    switch (format) {
      case BGRA -> {
        for (int i = 0; i < count; i++) {
          QUADS.set(bytes, 4 * i, colors[offset + i]);
        }
      }
      case RGBA -> {
        for (int i = 0; i < count; i++) {
          QUADS.set(bytes, 4 * i, swapRedAndBlue(colors[offset + i]));
        }
      }
      default -> encodeByElement(format, colors, offset, count, bytes);
    }
  }

  private static void decodeByElement(
      PixelFormat format, byte[] bytes, int count, int[] colors, int offset) {
    int elements = format.elements();
    for (int element = 0; element < elements; element++) {
      int channel = format.channel(element);
      boolean grey = format.isLuminance() && channel == Channel.RED;
      int spread = grey ? 0x010101 : 1 << Channel.shiftInArgb(channel);
      for (int i = 0; i < count; i++) {
        int before = element == 0 ? Argb.ALPHA : colors[offset + i];
        int value = (bytes[i * elements + element] & 0xFF) * spread;
        colors[offset + i] = Argb.select(0xFF * spread, value, before);
      }
    }
  }

  private static void encodeByElement(
      PixelFormat format, int[] colors, int offset, int count, byte[] bytes) {
    int elements = format.elements();
    for (int element = 0; element < elements; element++) {
      int shift = Channel.shiftInArgb(format.channel(element));
      for (int i = 0; i < count; i++) {
        bytes[i * elements + element] = (byte) (colors[offset + i] >>> shift);
      }
    }
  }

  private static int swapRedAndBlue(int color) {
    return Argb.select(Argb.PAIR, Integer.rotateLeft(color, 16), color);
  }
}
