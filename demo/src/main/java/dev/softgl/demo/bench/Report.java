package dev.softgl.demo.bench;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The results of a run, and what they were measured on. */
public final class Report {
  final Map<String, String> conditions = new LinkedHashMap<>();
  final List<Result> results = new ArrayList<>();

  Report() {
    describe("java", System.getProperty("java.vm.name") + " " + Runtime.version());
    describe(
        "machine",
        String.join(
            ", ",
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors() + " cores"));
  }

  /** The report as lines for people. */
  public List<String> toTable() {
    return TableFormat.lines(this);
  }

  /** The report as lines of JSON, in ASCII. */
  public List<String> toJson() {
    return JsonFormat.lines(this);
  }

  /** The names of the jobs whose ratio means nothing, as the renderers drew different pictures. */
  public List<String> mismatches() {
    return results.stream().filter(Result::picturesDiffer).map(result -> result.name).toList();
  }

  void describe(String condition, String description) {
    conditions.put(condition, description);
  }

  void add(Result result) {
    results.add(result);
  }

  /** For each comparison, the geometric mean of its ratios. */
  Map<Comparison, Double> meanRatios() {
    Map<Comparison, Double> means = new EnumMap<>(Comparison.class);
    for (Comparison comparison : Comparison.values()) {
      results.stream()
          .flatMapToDouble(result -> result.ratio(comparison).stream())
          .map(Math::log)
          .average()
          .ifPresent(meanLog -> means.put(comparison, Math.exp(meanLog)));
    }
    return means;
  }
}
