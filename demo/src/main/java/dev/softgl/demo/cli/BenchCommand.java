package dev.softgl.demo.cli;

import dev.softgl.demo.bench.Benchmark;
import dev.softgl.demo.bench.Comparison;
import dev.softgl.demo.bench.Job;
import dev.softgl.demo.bench.Report;
import dev.softgl.demo.bench.workload.Standard;
import dev.softgl.demo.picture.Size;
import dev.softgl.demo.trace.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code softgl bench}. */
@Command(
    name = "bench",
    description = "Time frames. A ratio is another contender's median time over softgl's.",
    footer = {
      "  softgl bench",
      "  softgl bench fill gears game.trace --vs-native --json",
      "  softgl bench fill landscape --vs-one-thread --seconds 0.5"
    })
final class BenchCommand extends Subcommand {
  private static final int MAX_THREADS = 256;
  private static final int MAX_SECONDS = 3600;
  private static final List<String> WORKLOADS =
      Arrays.stream(Standard.values()).map(Standard::label).toList();

  @Parameters(
      paramLabel = "WORKLOAD|SCENE|FILE.trace",
      description = "Default: the workloads fill, landscape, mesh, immediate, sprites and lines.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For each renderer. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "Default: 1280x720. A capture keeps its own size.")
  private Size size = new Size(1280, 720);

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Time each contender this long on each workload, once warm. Default: 2.")
  private double seconds = 2;

  @Option(names = "--vs-native", description = "Compare with the machine's own OpenGL driver.")
  private boolean vsNative;

  @Option(names = "--vs-one-thread", description = "Compare with softgl on one thread.")
  private boolean vsOneThread;

  @Option(names = "--vs-tenfold", description = "Compare with ten times a built-in workload.")
  private boolean vsTenfold;

  @Option(names = "--vs-many-states", description = "Time again after thousands of other states.")
  private boolean vsManyStates;

  @Option(names = "--json", description = "Print JSON in place of the table.")
  private boolean json;

  @Override
  void run(Terminal terminal) throws IOException {
    require(threads >= 1 && threads <= MAX_THREADS, "--threads must be 1 to " + MAX_THREADS);
    require(
        seconds > 0 && seconds <= MAX_SECONDS, "--seconds must be above 0, up to " + MAX_SECONDS);
    List<Job> jobs = new ArrayList<>();
    for (String name : names.isEmpty() ? WORKLOADS : names) {
      jobs.add(job(name, terminal));
    }
    Report report = new Benchmark(threads, seconds, comparisons(), terminal::showStatus).run(jobs);
    terminal.showStatus("");
    for (String line : json ? report.toJson() : report.toTable()) {
      terminal.text().println(Terminal.printable(line));
    }
    if (!report.mismatches().isEmpty()) {
      throw new Failure(
          "the renderers' pictures differ: " + String.join(", ", report.mismatches()));
    }
  }

  private Job job(String name, Terminal terminal) throws IOException {
    for (Standard standard : Standard.values()) {
      if (standard.label().equalsIgnoreCase(name)) {
        return Job.of(standard, size.width(), size.height());
      }
    }
    Subject subject = subject(name);
    if (subject instanceof Subject.OfScene scene) {
      return Job.of(scene.entry(), size.width(), size.height());
    }
    Path file = ((Subject.OfCapture) subject).file();
    return Job.of(FileNames.stem(file), Recording.read(file, terminal::warn));
  }

  private Subject subject(String name) {
    try {
      return Subject.parse(name, WORKLOADS);
    } catch (TypeConversionException unknown) {
      throw wrongUsage(String.valueOf(unknown.getMessage()));
    }
  }

  private Set<Comparison> comparisons() {
    Set<Comparison> chosen = EnumSet.noneOf(Comparison.class);
    if (vsNative) {
      chosen.add(Comparison.NATIVE);
    }
    if (vsOneThread) {
      chosen.add(Comparison.ONE_THREAD);
    }
    if (vsTenfold) {
      chosen.add(Comparison.TENFOLD);
    }
    if (vsManyStates) {
      chosen.add(Comparison.MANY_STATES);
    }
    return chosen;
  }
}
