package dev.softgl.demo.trace.call;

import dev.softgl.GL;
import java.lang.reflect.Method;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Of the overloads that {@link GL} has for each function, the one that is nearest to C's. */
final class Overloads {
  private static final Map<String, Method> BY_NAME = choose();

  private Overloads() {}

  static @Nullable Method find(String function) {
    return BY_NAME.get(function);
  }

  private static Map<String, Method> choose() {
    Map<String, Method> chosen = new HashMap<>();
    for (Method method : GL.class.getMethods()) {
      Method rival = chosen.get(method.getName());
      if (rival == null || likeness(method) > likeness(rival)) {
        chosen.put(method.getName(), method);
      }
    }
    return chosen;
  }

  /** More parameters are nearer to C, and so are untyped bytes, which can be of any GL type. */
  private static int likeness(Method method) {
    int likeness = 0;
    for (Class<?> parameter : method.getParameterTypes()) {
      if (parameter == ByteBuffer.class) {
        likeness += 3;
      } else if (Buffer.class.isAssignableFrom(parameter)) {
        likeness += 2;
      } else if (parameter.isPrimitive()) {
        likeness += 1;
      }
    }
    return likeness;
  }
}
