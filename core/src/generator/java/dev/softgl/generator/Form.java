package dev.softgl.generator;

import java.util.List;

/**
 * One public method.
 *
 * @param owner the class of its static version
 * @param arguments what it gives its command, in the table's notation
 */
record Form(
    String owner, String result, String name, List<Parameter> parameters, List<String> arguments) {
  boolean returns() {
    return !result.equals("void");
  }

  /** {@code "return "}, or nothing for a void method. */
  String returning() {
    return returns() ? "return " : "";
  }

  String signature(String nameEnding) {
    String declarations = Parameter.join(parameters, Parameter::declaration);
    return "%s %s%s(%s)".formatted(result, name, nameEnding, declarations);
  }
}
