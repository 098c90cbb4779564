package dev.softgl.demo.cli;

import dev.softgl.demo.scene.Catalog;
import picocli.CommandLine.Command;

/** {@code softgl list}. */
@Command(name = "list", description = "Name the scenes, one a line.", footer = "  softgl list")
final class ListCommand extends Subcommand {
  @Override
  void run(Terminal terminal) {
    int longest = Catalog.all().stream().mapToInt(entry -> entry.name().length()).max().orElse(1);
    for (Catalog.Entry entry : Catalog.all()) {
      terminal.text().printf("%-" + longest + "s  %s%n", entry.name(), entry.description());
    }
  }
}
