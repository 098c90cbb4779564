package dev.softgl.demo.trace.call;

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

  /** GL writes to these functions' buffers, and the program's reaction is already recorded. */
  private static final Set<String> TAKING_OUTPUT = Set.of("glSelectBuffer", "glFeedbackBuffer");

  /** LWJGL asks for four elements of a parameter vector even where GL reads one. */
  private static final int SHORTEST_VECTOR = 4;

  private final MethodHandle handle;
  private final Class<?>[] parameters;
  private final ElementType[] types;
  private final int countParameter;
  private final boolean takesNull;
  private final boolean takesOutput;

  GlFunction(Method method) {
    parameters = method.getParameterTypes();
    types = Arrays.stream(parameters).map(ElementType::of).toArray(ElementType[]::new);
    countParameter = COUNT_PARAMETERS.getOrDefault(method.getName(), NO_COUNT);
    takesNull = TAKING_NULL.contains(method.getName());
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

  GlCall bind(Call call, Memory memory) throws CaptureException {
    @Nullable Object[] arguments = new Object[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      Value value = call.argument(i < countParameter ? i : i + 1);
      if (parameters[i].isPrimitive()) {
        arguments[i] = types[i].box(requireNumber(call, value));
      } else if (!(takesNull && value.equals(Value.Address.NULL))) {
        arguments[i] = types[i].view(memory.holding(data(call, value, types[i])));
      }
    }
    return new GlCall(handle, arguments);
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
