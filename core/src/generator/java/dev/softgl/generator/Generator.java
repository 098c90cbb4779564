package dev.softgl.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The generator's entry point. */
public final class Generator {
  private static final List<String> COMMAND_FILES =
      List.of("geometry.txt", "pixels.txt", "state.txt");

  private Generator() {}

  /** Takes the folder of the table and the folder to write into. */
  public static void main(String[] arguments) throws IOException {
    Path table = Path.of(arguments[0]);
    List<ApiClass> classes = ApiClass.parse(Files.readAllLines(table.resolve("constants.txt")));
    List<Command> commands = new ArrayList<>();
    for (String file : COMMAND_FILES) {
      commands.addAll(Command.parse(Files.readAllLines(table.resolve(file))));
    }

    List<Source> sources = new ArrayList<>();
    sources.add(PublicApiWriter.glInterface(commands));
    classes.forEach(apiClass -> sources.add(PublicApiWriter.staticClass(apiClass, commands)));
    sources.add(EnumsWriter.enums(classes));
    sources.add(CommandsWriter.commands(commands));
    sources.add(CallsWriter.calls(commands));
    sources.add(SoftwareWriter.softwareGl(commands));
    sources.add(NativeWriter.nativeGl(commands));
    for (Source source : sources) {
      source.writeUnder(Path.of(arguments[1]));
    }
  }
}
