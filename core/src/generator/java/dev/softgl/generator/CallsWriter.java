package dev.softgl.generator;

import java.util.List;

/** Writes {@code Calls}: a record for each command that a display list can hold. */
final class CallsWriter {
  private CallsWriter() {}

  static Source calls(List<Command> commands) {
    Source source = new Source(CommandsWriter.PACKAGE, "Calls", CommandsWriter.BASE);
    source.line("/** The commands that display lists hold. */\nfinal class Calls {");
    source.line("private Calls() {}");
    for (Command command : commands) {
      if (command.is("captured")) {
        captured(source, command);
      } else if (command.isRecorded()) {
        plain(source, command);
      }
    }
    source.line("}");
    return source;
  }

  /** Whether an argument is reused after the call, so that a list needs its own. */
  static boolean isCopied(Parameter parameter) {
    return parameter.type().equals("Parameters");
  }

  private static void plain(Source source, Command command) {
    String components = Parameter.join(command.parameters(), Parameter::declaration);
    String call = "\"" + familyName(command) + " in a display list\"";
    open(source, command, components, Command.afterCall(call, command.parameterNames()));
    if (command.parameters().stream().anyMatch(CallsWriter::isCopied)) {
      bytes(source, "Parameters.COPY_BYTES");
    }
    source.line("}");
  }

  /** A record does not keep which form made it, so its errors name them all, as in glFog. */
  private static String familyName(Command command) {
    String stem = "gl" + command.recordName();
    List<String> names = command.forms().stream().map(Form::name).toList();
    return names.get(0).startsWith(stem) ? stem : String.join(" or ", names);
  }

  private static void captured(Source source, Command command) {
    open(source, command, "String call, ListCommand captured", "call, captured");
    bytes(source, "captured.bytes()");
    source.line("}");
  }

  private static void open(Source source, Command command, String components, String arguments) {
    source.line("\nrecord %s(%s) implements ListCommand {", command.recordName(), components);
    source.line("@Override\npublic void execute(Commands commands) {");
    source.line("commands.%s(%s);\n}", command.name(), arguments);
  }

  private static void bytes(Source source, String extra) {
    source.line("\n@Override\npublic long bytes() {\nreturn PLAIN_BYTES + %s;\n}", extra);
  }
}
