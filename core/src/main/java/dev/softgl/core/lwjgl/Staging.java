package dev.softgl.core.lwjgl;

import dev.softgl.core.base.ClientMemory;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;

/** Lets a native driver work with heap buffers, on which LWJGL would crash the process. */
public final class Staging {
  private static final int CHUNK = 8192;

  private Staging() {}

  /** The buffer itself if it is direct or null; otherwise a direct copy of what remains in it. */
  public static @Nullable Buffer direct(@Nullable Buffer buffer) {
    if (buffer == null || buffer.isDirect()) {
      return buffer;
    }
    int size = Math.toIntExact(view(buffer).size());
    ByteBuffer bytes = ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
    copy(buffer, bytes);
    if (buffer instanceof ShortBuffer) {
      return bytes.asShortBuffer();
    } else if (buffer instanceof IntBuffer) {
      return bytes.asIntBuffer();
    } else if (buffer instanceof FloatBuffer) {
      return bytes.asFloatBuffer();
    }
    return buffer instanceof DoubleBuffer ? bytes.asDoubleBuffer() : bytes;
  }

  /** Hands on what the driver may have written into the result of {@link #direct}. */
  public static void copyBack(@Nullable Buffer direct, @Nullable Buffer original) {
    if (direct != null && original != null && !original.isDirect() && !original.isReadOnly()) {
      copy(direct, original);
    }
  }

  /** For a buffer that the driver goes on using after the call, for which a copy will not do. */
  public static <T extends Buffer> T requireDirect(String call, T buffer) {
    if (!buffer.isDirect()) {
      throw new IllegalArgumentException(call + ": a native driver needs a direct buffer");
    }
    return buffer;
  }

  private static void copy(Buffer from, Buffer to) {
    ClientMemory source = view(from);
    ClientMemory target = view(to);
    byte[] chunk = new byte[(int) Math.min(CHUNK, source.size())];
    for (long offset = 0; offset < source.size(); offset += CHUNK) {
      int count = (int) Math.min(CHUNK, source.size() - offset);
      source.read(offset, chunk, 0, count);
      target.write(offset, chunk, 0, count);
    }
  }

  private static ClientMemory view(Buffer buffer) {
    return new ClientMemory().view("", buffer);
  }
}
