package dev.softgl.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A parameter of a Java method. */
record Parameter(String type, String name, boolean nullable) {
  /** Reads {@code int x}, or {@code ClientMemory? x} for one that may be null. */
  static Parameter parse(String text) {
    String[] words = text.split(" ", -1);
    return new Parameter(words[0].replace("?", ""), words[1], words[0].endsWith("?"));
  }

  /** Splits a list that commas separate. */
  static List<String> split(String text) {
    return text.isEmpty() ? List.of() : Arrays.asList(text.split(", "));
  }

  static String join(List<Parameter> parameters, Function<Parameter, String> part) {
    return parameters.stream().map(part).collect(Collectors.joining(", "));
  }

  String declaration() {
    if (nullable && isArray()) {
      return element() + " @Nullable [] " + name;
    }
    return (nullable ? "@Nullable " : "") + type + " " + name;
  }

  boolean isArray() {
    return type.endsWith("[]");
  }

  boolean isBuffer() {
    return type.endsWith("Buffer");
  }

  /** The type of an array's or buffer's elements; otherwise the type itself. */
  String element() {
    return type.replace("[]", "").replace("Buffer", "").toLowerCase(Locale.ROOT);
  }
}
