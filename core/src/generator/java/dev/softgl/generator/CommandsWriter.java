package dev.softgl.generator;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes {@code Commands}, which runs each command inside the guards that its flags ask for. */
final class CommandsWriter {
  static final String PACKAGE = "dev.softgl.core.command";
  static final String BASE = "dev.softgl.core.base.*";

  private CommandsWriter() {}

  static Source commands(List<Command> commands) {
    Source source =
        new Source(
            PACKAGE, "Commands", BASE, "dev.softgl.core.state.State", PublicApiWriter.NULLABLE);
    source.line("/** Runs commands, and turns their failures into GL errors. */");
    source.line("public final class Commands {\npublic final Machine machine;");
    Set<String> topics = new HashSet<>();
    List<Command> firsts =
        commands.stream().filter(command -> topics.add(command.topic())).toList();
    for (Command first : firsts) {
      source.line("final %sCommands %s;", first.topic(), first.topicField());
    }
    source.line("\nCommands(Machine machine) {\nthis.machine = machine;");
    for (Command first : firsts) {
      source.line("%s = new %sCommands(machine);", first.topicField(), first.topic());
    }
    source.line("}");
    for (Command command : commands) {
      String direct =
          "this.%s.%s(%s)"
              .formatted(command.topicField(), command.name(), command.parameterNames());
      guarded(source, command, "public ", command.declarationsAfterCall(), direct);
      if (command.is("captured")) {
        guarded(source, command, "", "String call, ListCommand captured", "captured.execute(this)");
      }
      if (command.isRecorded()) {
        recording(source, command);
      }
    }
    source.line("}");
    return source;
  }

  private static void guarded(
      Source source, Command command, String access, String declarations, String body) {
    source.line("\n%s%s %s(%s) {", access, command.result(), command.name(), declarations);
    source.line("try {");
    if (!command.is("inside")) {
      source.line("machine.requireOutsideBeginEnd();");
    }
    if (!command.is("inside") && !command.is("unflushed")) {
      source.line("machine.flushVertices();");
    }
    source.line("%s%s;", command.returns() ? "return " : "", body);
    command.changes().forEach(part -> source.line("machine.state.changed(State.%s);", part));
    source.line("} catch (GlError | OutOfMemoryError failure) {\nmachine.fail(call, failure);");
    if (command.returns()) {
      source.line("return %s;", afterFailure(command.result()));
    }
    source.line("}\n}");
  }

  private static String afterFailure(String type) {
    return switch (type) {
      case "int" -> "0";
      case "boolean" -> "false";
      default -> "null";
    };
  }

  private static void recording(Source source, Command command) {
    String record = command.recordName();
    source.line("\npublic void record%s(%s) {", record, command.declarationsAfterCall());
    source.line("try {");
    if (command.is("captured")) {
      source.line(
          """
          ListCommand captured;
          try {
          captured = this.%s.compile%s(%s);
          } catch (GlError error) {
          captured = DeferredError.of(error);
          }
          if (captured != null) {
          machine.recorder.add(new Calls.%s(call, captured));
          }\
          """,
          command.topicField(), record, command.parameterNames(), record);
    } else {
      String copies =
          Parameter.join(
              command.parameters(),
              parameter -> parameter.name() + (CallsWriter.isCopied(parameter) ? ".copy()" : ""));
      source.line("machine.recorder.add(new Calls.%s(%s));", record, copies);
    }
    source.line("} catch (GlError | OutOfMemoryError failure) {");
    source.line("machine.recorder.abandon(call, failure);\n}\n}");
  }
}
