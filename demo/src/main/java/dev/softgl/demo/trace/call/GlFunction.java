package dev.softgl.demo.trace.call;

import static dev.softgl.GL11.*;

import dev.softgl.GL;
import dev.softgl.demo.trace.format.Call;
import dev.softgl.demo.trace.format.CaptureException;
import dev.softgl.demo.trace.format.Value;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A method of {@link GL}, and how to make its arguments from those of the C function. */
final class GlFunction {
  private static final int NO_COUNT = Integer.MAX_VALUE;

  /** Where the C function has a count that Java takes from the length of a buffer. */
  private static final Map<String, Integer> COUNT_PARAMETERS =
      Map.of(
          "glCallLists", 0,
          "glDeleteTextures", 0,
          "glPrioritizeTextures", 0,
          "glSelectBuffer", 0,
          "glFeedbackBuffer", 0,
          "glDrawElements", 1,
          "glPixelMapfv", 1,
          "glPixelMapuiv", 1,
          "glPixelMapusv", 1,
          "glDrawRangeElements", 3);

  private static final Set<String> TAKING_NULL =
      Set.of("glTexImage1D", "glTexImage2D", "glTexImage3D", "glBitmap");

  /** Drivers ignore a call of these with a null pointer. */
  private static final Set<String> IDLE_ON_NULL =
      Set.of(
          "glTexSubImage1D",
          "glTexSubImage2D",
          "glTexSubImage3D",
          "glDrawPixels",
          "glPolygonStipple");

  /** GL writes to these functions' buffers, and the program's reaction is already recorded. */
  private static final Set<String> TAKING_OUTPUT = Set.of("glSelectBuffer", "glFeedbackBuffer");

  /** LWJGL asks for four elements of a parameter vector even where GL reads one. */
  private static final int SHORTEST_VECTOR = 4;

  private final MethodHandle handle;
  private final Class<?>[] parameters;
  private final ElementType[] types;
  private final int countParameter;
  private final boolean takesNull;
  private final boolean idleOnNull;
  private final boolean takesOutput;

  GlFunction(Method method) {
    parameters = method.getParameterTypes();
    types = Arrays.stream(parameters).map(ElementType::of).toArray(ElementType[]::new);
    countParameter = COUNT_PARAMETERS.getOrDefault(method.getName(), NO_COUNT);
    takesNull = TAKING_NULL.contains(method.getName());
    idleOnNull = IDLE_ON_NULL.contains(method.getName());
    takesOutput = TAKING_OUTPUT.contains(method.getName());
    try {
      handle =
          MethodHandles.publicLookup()
              .unreflect(method)
              .asSpreader(Object[].class, parameters.length)
              .asType(MethodType.methodType(void.class, GL.class, Object[].class));
    } catch (IllegalAccessException impossible) {
      throw new AssertionError("GL's methods are public", impossible);
    }
  }

  /** How many arguments the C function has. */
  int recordedArgumentCount() {
    return parameters.length + (countParameter == NO_COUNT ? 0 : 1);
  }

  /** Returns the call with its arguments, or null if it does nothing. */
  @Nullable GlCall bind(Call call, Memory memory) throws CaptureException {
    @Nullable Object[] arguments = new Object[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      Value value = call.argument(i < countParameter ? i : i + 1);
      if (parameters[i].isPrimitive()) {
        arguments[i] = types[i].box(requireNumber(call, value));
      } else if (idleOnNull && value.equals(Value.Address.NULL)) {
        return null;
      } else if (!(takesNull && value.equals(Value.Address.NULL))) {
        arguments[i] =
            types[i].view(memory.holding(counted(call, data(call, value, types[i]), types[i])));
      }
    }
    return new GlCall(handle, arguments);
  }

  /** Cuts data to the call's count, which Java will take from its length. */
  private byte[] counted(Call call, byte[] data, ElementType type) throws CaptureException {
    if (countParameter == NO_COUNT || takesOutput) {
      return data;
    }
    int count = Math.max(0, (int) call.argument(countParameter).integer());
    // Untyped data has its type in the argument after the count.
    int size = type == ElementType.BYTE ? sizeOf(call.argument(countParameter + 1)) : type.bytes;
    if ((long) count * size > data.length) {
      throw call.damaged("has less data than its count of " + count);
    }
    return count * size == data.length ? data : Arrays.copyOf(data, count * size);
  }

  private static int sizeOf(Value indexType) {
    return switch ((int) indexType.integer()) {
      case GL_BYTE, GL_UNSIGNED_BYTE -> 1;
      case GL_SHORT, GL_UNSIGNED_SHORT, GL_2_BYTES -> 2;
      case GL_3_BYTES -> 3;
      case GL_INT, GL_UNSIGNED_INT, GL_FLOAT, GL_4_BYTES -> 4;
      default -> 0; // GL refuses the call.
    };
  }

  private byte[] data(Call call, Value value, ElementType type) throws CaptureException {
    if (takesOutput) {
      return new byte[SHORTEST_VECTOR * type.bytes];
    } else if (value instanceof Value.Blob blob) {
      return blob.bytes();
    } else if (value instanceof Value.Sequence sequence) {
      return pack(call, sequence.elements(), type);
    } else if (value.equals(Value.Address.NULL)) {
      return new byte[0];
    }
    throw new CaptureException("lacks the data of " + call);
  }

  private byte[] pack(Call call, List<Value> elements, ElementType type) throws CaptureException {
    int shortest = countParameter == NO_COUNT ? SHORTEST_VECTOR : 0;
    ByteBuffer packed = ByteBuffer.allocate(Math.max(elements.size(), shortest) * type.bytes);
    packed.order(ByteOrder.nativeOrder());
    for (Value element : elements) {
      type.put(requireNumber(call, element), packed);
    }
    return packed.array();
  }

  private static Value requireNumber(Call call, Value value) throws CaptureException {
    if (value instanceof Value.Whole || value instanceof Value.Real) {
      return value;
    }
    throw call.damaged("lacks a number");
  }
}
