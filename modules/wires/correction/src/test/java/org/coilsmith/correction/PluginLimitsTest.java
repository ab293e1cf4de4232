package org.coilsmith.correction;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.limits.TermsOnly;
import java.io.IOException;
import java.nio.file.Path;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.fixtures.DenseSum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A constraint that has only terms is applied to given coils and to built wires. */
class PluginLimitsTest {
  @TempDir Path folder;

  private static String limit(String form, double max) {
    return "kind = 'terms-only', form = '" + form + "', max = " + max;
  }

  private static double measured(String form, Run run) {
    Vec3 field = DenseSum.field(run.built(), TermsOnly.SPOT);
    return switch (form) {
      case "norm", "pointwise" -> field.norm();
      case "quadratic" -> run.value("wires.energy_J");
      case "elementwise" -> Tubes.density(run);
      case "turns" -> run.value("wires.current_A");
      default -> Math.abs(field.z());
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rows",
        "norm",
        "pointwise",
        "quadratic",
        "smooth",
        "elementwise",
        "goal",
        "turns",
        "stated"
      })
  void givenCoilIsChecked(String form) throws IOException {
    Run free = Tubes.FREE.get();
    double value = measured(form, free);

    Run kept = Tubes.given(free, Tubes.TARGET, limit(form, 1.01 * value), folder);

    assertThat(Tubes.misses(kept)).isEmpty();
    assertThat(kept.caveats()).isEmpty();
    assertThat(Tubes.misses(Tubes.given(free, Tubes.TARGET, limit(form, 0.99 * value), folder)))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "rows, 0.5",
    "norm, 0.3",
    "pointwise, 0.3",
    "smooth, 0.7",
    "elementwise, 0.75",
    "goal, 0.5",
    "turns, 0.8",
    "stated, 0.5"
  })
  void designedWiresKeepTheLimit(String form, double share) {
    double max = share * measured(form, Tubes.FREE.get());

    Run run = Tubes.designed(limit(form, max), "");

    assertThat(Tubes.misses(run)).isEmpty();
    assertThat(run.caveats()).isEmpty();
    assertThat(measured(form, run)).isBetween(0.5 * max, 1.00001 * max);
  }

  @Test
  void energyOfTheWiresIsBroughtDownThroughTheSheet() {
    String power = "[[objective]]\nkind = 'power'\n";
    double max = 0.99 * Tubes.designed("", power).value("wires.energy_J");

    Run run = Tubes.designed(limit("quadratic", max), power);

    assertThat(Tubes.misses(run)).isEmpty();
    assertThat(run.value("wires.energy_J")).isLessThanOrEqualTo(max);
  }

  @Test
  void balanceIsKeptToAShareOfWhatWouldNotCancel() throws IOException {
    Run free = Tubes.FREE.get();
    Run balanced = Tubes.designed(limit("rows", 0), "join = true");

    assertThat(Tubes.misses(balanced)).isEmpty();
    assertThat(measured("rows", balanced)).isLessThan(0.02 * measured("rows", free));
    assertThat(Tubes.misses(Tubes.given(free, Tubes.TARGET, limit("rows", 0), folder))).hasSize(1);
  }

  @Test
  void wiresThatAreNotCorrectedMiss() {
    double max = 0.001 * measured("rows", Tubes.FREE.get());
    Run run = Tubes.designed(limit("rows", max), "correct = false");

    assertThat(measured("rows", run)).isGreaterThan(max);
    assertThat(Tubes.misses(run)).anyMatch(miss -> miss.contains("stray field"));
  }

  @Test
  void termsMayBeMadeFromTheGoals() throws IOException {
    Run run = Tubes.given(Tubes.FREE.get(), Tubes.TARGET, limit("from-goals", 1e-4), folder);

    assertThat(Tubes.misses(run)).singleElement().asString().contains("peak field");
  }

  @Test
  void goalThatTheSolverIgnoresMissesOnTheSheet() {
    Run run =
        Tubes.designed(
            limit("goal", 1e-9),
            "[solver]\nmethod = 'least-squares'\nbeta = 1e-9\njudge = 'sheet'");

    assertThat(Tubes.misses(run)).anyMatch(miss -> miss.contains("leakage at spot"));
  }

  /** One reports a check of its own, and the other leaves the term out for wires. */
  @ParameterizedTest
  @ValueSource(strings = {"stream", "half"})
  void termThatWiresDoNotHaveIsNamed(String form) {
    assertThat(Tubes.designed(limit(form, 1), "").caveats())
        .containsExactly("The stream function at constraint.1 cannot be checked on the wires.");
  }

  @Test
  void constraintThatCannotSeeAGivenCoilIsNamed() throws IOException {
    assertThat(Tubes.given(Tubes.FREE.get(), Tubes.TARGET, limit("stream", 1), folder).caveats())
        .containsExactly("The limit at constraint.1 cannot be checked on a given coil.");
    assertThat(Tubes.given(Tubes.FREE.get(), Tubes.TARGET, limit("odd", 1), folder).caveats())
        .containsExactly(
            "The limit at constraint.1 cannot be checked on a given coil: it has no such form.");
  }
}
