package org.coilsmith.application.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Solves invented designs, and checks each verdict by a dense sum of its own. A few run by default;
 * {@code -Dcampaign=1-20,56} runs those seeds, and {@code -Dcampaign.elements=0} leaves the mesh,
 * the method and the count to us, and joins the wire.
 */
class CampaignTest {
  /** The share of a tolerance by which a reported error may differ from the true one. */
  private static final double SLACK = 0.005;

  static IntStream seeds() {
    return Stream.of(System.getProperty("campaign", "1-3").split(","))
        .map(part -> part.split("-"))
        .flatMapToInt(
            range ->
                IntStream.rangeClosed(
                    Integer.parseInt(range[0]), Integer.parseInt(range[range.length - 1])));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void theVerdictIsTrue(int seed) {
    Invented design = Invented.of(seed, Integer.getInteger("campaign.elements", 7));
    long start = System.nanoTime();
    Run run =
        new Engine()
            .solve(Designs.parse(design.text(), Path.of("invented.toml"), Map.of()), Progress.NONE);
    double seconds = (System.nanoTime() - start) / 1e9;
    String block = run.joined().isPresent() ? "winding" : "wires";
    DenseSum wires = new DenseSum(run.built().winding(), design.axis());
    double current = run.value(block + ".current_A");
    double peak = DenseSum.greatest(design.target(), design.step(), design.wanted());
    double error =
        DenseSum.greatest(
                design.target(),
                design.step(),
                p -> current * wires.field(p) - design.wanted().applyAsDouble(p))
            / peak;
    double leakage =
        DenseSum.greatest(design.shield(), design.clearance() / 5, p -> current * wires.field(p))
            / peak;
    double reportedError = run.value(block + ".max_error");
    double reportedLeakage = design.shield().isEmpty() ? 0 : run.value(block + ".leakage");
    System.out.printf(
        Locale.ROOT,
        "seed %d: %s with %.0f contours in %.1f s; over their tolerances, error %.4f (reported %.4f), leakage %.4f (reported %.4f); %s%s%n",
        seed,
        run.status(),
        run.value("wires.contours"),
        seconds,
        error / design.tolerance(),
        reportedError / design.tolerance(),
        leakage / design.leakage(),
        reportedLeakage / design.leakage(),
        design.summary(),
        run.findings(Check.class).stream()
            .filter(check -> !check.met())
            .map(check -> "; " + check.summary())
            .collect(Collectors.joining()));

    assertThat(reportedError)
        .as(design.text())
        .isCloseTo(error, within(SLACK * Math.max(error, design.tolerance())));
    assertThat(reportedLeakage)
        .as(design.text())
        .isCloseTo(leakage, within(SLACK * Math.max(leakage, design.leakage())));
    if (run.met()) {
      assertThat(error).isLessThan((1 + SLACK) * design.tolerance());
      assertThat(leakage).isLessThan((1 + SLACK) * design.leakage());
    }
  }
}
