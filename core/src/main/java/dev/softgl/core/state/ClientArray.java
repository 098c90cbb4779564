package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.GL_BYTE;
import static dev.softgl.core.base.Enums.GL_DOUBLE;
import static dev.softgl.core.base.Enums.GL_SHORT;
import static dev.softgl.core.base.Enums.GL_UNSIGNED_BYTE;
import static dev.softgl.core.base.Enums.GL_UNSIGNED_SHORT;

import dev.softgl.core.base.ClientMemory;

/** One vertex array (section 2.8). */
public final class ClientArray {
  public boolean enabled;
  public int size;
  public int type;

  /** As it was given: zero for elements without gaps. */
  public int stride;

  /** Where the first element is in the memory; not zero in an interleaved array. */
  public int offset;

  public final ClientMemory memory = new ClientMemory();

  /** Whether a pointer was ever given. An array without one is not read, even if it is on. */
  private boolean specified;

  ClientArray(int size, int type) {
    this.size = size;
    this.type = type;
  }

  public void set(int size, int type, int stride, ClientMemory pointer, int offset) {
    this.size = size;
    this.type = type;
    this.stride = stride;
    this.offset = offset;
    memory.keep(pointer);
    specified = true;
  }

  public boolean isRead() {
    return enabled && specified;
  }

  public int elementBytes() {
    return size * bytesOf(type);
  }

  /** The bytes from one element to the next. */
  public int pitch() {
    return stride == 0 ? elementBytes() : stride;
  }

  public long offsetOf(long element) {
    return offset + element * pitch();
  }

  /** The bytes in a value of one of the types that arrays and indices have. */
  public static int bytesOf(int type) {
    return switch (type) {
      case GL_BYTE, GL_UNSIGNED_BYTE -> Byte.BYTES;
      case GL_SHORT, GL_UNSIGNED_SHORT -> Short.BYTES;
      case GL_DOUBLE -> Double.BYTES;
      default -> Integer.BYTES;
    };
  }

  void copyFrom(ClientArray other) {
    set(other.size, other.type, other.stride, other.memory, other.offset);
    enabled = other.enabled;
    specified = other.specified;
  }
}
