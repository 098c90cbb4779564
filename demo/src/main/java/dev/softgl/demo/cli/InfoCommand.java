package dev.softgl.demo.cli;

import static dev.softgl.GL11.GL_EXTENSIONS;
import static dev.softgl.GL11.GL_VERSION;

import dev.softgl.Context;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code softgl info}. */
@Command(
    name = "info",
    description = "Show the version, threads, kernels and extensions.",
    footer = "  softgl info")
final class InfoCommand extends Subcommand {
  @Override
  void run(Terminal terminal) {
    PrintWriter out = terminal.text();
    try (Context context = Context.create(1, 1)) {
      out.println(Main.version());
      out.println("OpenGL:  " + context.gl().glGetString(GL_VERSION));
      out.println("Java:    " + System.getProperty("java.vm.name") + " " + Runtime.version());
      out.println("threads: " + context.threads());
      out.println("kernels: " + context.describeKernels());
      out.println("extensions:");
      String extensions = String.valueOf(context.gl().glGetString(GL_EXTENSIONS));
      extensions.replace(' ', '\n').lines().forEach(name -> out.println("  " + name));
    }
  }
}
