package dev.softgl.demo.differential;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.softgl.Context;
import dev.softgl.Renderer;
import dev.softgl.demo.bench.HiddenWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Plays seeded random calls on softgl and on Mesa, and compares what they read back. The properties
 * {@code differential.first} and {@code differential.seeds} choose the seeds.
 */
@Tag("display")
class DifferentialTest {
  private static final long FIRST_SEED = Long.getLong("differential.first", 0);
  private static final int SEEDS = Integer.getInteger("differential.seeds", 40);

  private static Renderer mesa;
  private static Context softgl;

  @BeforeAll
  static void open() {
    Context.Builder builder = Context.builder(Trial.SIZE, Trial.SIZE).doubleBuffered(true);
    mesa =
        Renderer.open(
            Renderer.Choice.NATIVE, () -> HiddenWindow.open(Trial.SIZE, Trial.SIZE), builder);
    softgl = builder.build();
  }

  @AfterAll
  static void close() {
    softgl.close();
    mesa.close();
  }

  @ParameterizedTest
  @EnumSource
  void softglAgreesWithMesa(Scenario scenario) throws IllegalAccessException {
    List<String> failures = new ArrayList<>();
    CallLog firstFailure = new CallLog();
    int varied = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      List<Observation> expected = scenario.play(mesa.gl(), seed);
      Optional<String> difference = firstDifference(scenario.play(softgl.gl(), seed), expected);
      if (difference.isPresent()) {
        if (failures.isEmpty()) {
          scenario.play(firstFailure.around(softgl.gl()), seed);
        }
        failures.add(scenario + " seed " + seed + ": " + difference.get());
      }
      varied += expected.stream().anyMatch(Observation::isVaried) ? 1 : 0;
    }
    if (!failures.isEmpty()) {
      fail(String.join("\n", failures) + "\nThe calls of the first seed:\n" + firstFailure);
    }
    assertTrue(2 * varied >= SEEDS, "only " + varied + " seeds gave anything to compare");
  }

  private static Optional<String> firstDifference(
      List<Observation> ours, List<Observation> theirs) {
    for (int i = 0; i < ours.size(); i++) {
      Optional<String> difference = ours.get(i).differenceFrom(theirs.get(i));
      if (difference.isPresent()) {
        return difference;
      }
    }
    return Optional.empty();
  }
}
