package dev.softgl.generator;

import java.util.ArrayList;
import java.util.List;

/**
 * A public class of constants and static methods, such as GL11.
 *
 * @param declaration its name, and what it extends
 */
record ApiClass(String declaration, String doc, List<Constant> constants) {
  /** A constant, with its value as a Java literal. */
  record Constant(String name, String value, String doc) {}

  static List<ApiClass> parse(List<String> lines) {
    List<ApiClass> classes = new ArrayList<>();
    List<Constant> constants = new ArrayList<>();
    String doc = "";
    for (String line : lines) {
      if (line.startsWith("class ")) {
        String[] parts = line.substring("class ".length()).split(" \\| ", -1);
        constants = new ArrayList<>();
        classes.add(new ApiClass(parts[0], parts[1], constants));
      } else if (line.startsWith("| ")) {
        doc = line.substring(2);
      } else if (line.startsWith(" ")) {
        for (String definition : line.strip().split(" ", -1)) {
          String[] parts = definition.split("=", -1);
          constants.add(new Constant("GL_" + parts[0], "0x" + parts[1], doc));
        }
      }
    }
    return classes;
  }

  String name() {
    return declaration.split(" ", -1)[0];
  }
}
