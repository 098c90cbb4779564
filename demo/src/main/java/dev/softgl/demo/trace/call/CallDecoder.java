package dev.softgl.demo.trace.call;

import dev.softgl.demo.trace.format.Call;
import dev.softgl.demo.trace.format.CaptureException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a capture's OpenGL calls.
 *
 * <p>Queries are dropped, since what the program made of their answers is in the capture. So are
 * glGenTextures and glGenLists: OpenGL 1.1 accepts any name, and the recorded ones serve unchanged.
 */
public final class CallDecoder {
  private static final List<String> VENDOR_SUFFIXES =
      List.of("ARB", "EXT", "SGIS", "OES", "MESA", "NV", "ATI", "APPLE");
  private static final List<String> QUERY_PREFIXES =
      List.of("glGet", "glIs", "glAre", "glGen", "glReadPixels");

  private final Map<String, Decoding> decodings = new HashMap<>();
  private final Memory memory;
  private final Consumer<String> lacking;

  /**
   * Creates a decoder.
   *
   * @param lacking is told the name of each function that softgl lacks, once
   */
  public CallDecoder(Memory memory, Consumer<String> lacking) {
    this.memory = memory;
    this.lacking = lacking;
  }

  /**
   * Returns the call to make, or null if there is none.
   *
   * @throws CaptureException if the call is malformed, or uses shaders or buffer objects
   */
  public @Nullable GlCall decode(Call call) throws CaptureException {
    Decoding decoding = decodings.get(call.function());
    if (decoding == null) {
      decoding = decodingOf(call);
      decodings.put(call.function(), decoding);
    }
    return decoding.apply(call);
  }

  private Decoding decodingOf(Call first) throws CaptureException {
    String name = withoutVendor(first.function());
    Method method = Overloads.find(name);
    if (method != null) {
      if (QUERY_PREFIXES.stream().anyMatch(name::startsWith)) {
        return call -> null;
      }
      GlFunction function = new GlFunction(method);
      // A few extensions' functions, such as glVertexPointerEXT, differ from their successors.
      if (name.equals(first.function())
          || function.recordedArgumentCount() == first.argumentCount()) {
        return call -> function.bind(call, memory);
      }
    }
    ModernFeatures.refuseUse(name, first);
    lacking.accept(first.function());
    return call -> {
      ModernFeatures.refuseUse(name, call);
      return null;
    };
  }

  private static String withoutVendor(String function) {
    for (String suffix : VENDOR_SUFFIXES) {
      if (function.endsWith(suffix)) {
        return function.substring(0, function.length() - suffix.length());
      }
    }
    return function;
  }

  @FunctionalInterface
  private interface Decoding {
    @Nullable GlCall apply(Call call) throws CaptureException;
  }
}
