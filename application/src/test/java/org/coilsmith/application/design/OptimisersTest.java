package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Objectives, limits and conflicts on a coarse X gradient coil. */
class OptimisersTest {
  private static final Engine ENGINE = new Engine();
  private static final String COIL =
      """
      magnet.b0 = "1 T"
      surface = [{ shape = "cylinder", diameter = "300 mm", length = "500 mm", element-size = "45 mm" }]
      target = [{ region = { shape = "sphere", diameter = "140 mm", points = 60 }, field = "x", strength = "10 mT/m", tolerance = "3 %" }]
      objective = [{ kind = "power" }]
      winding = { contours = 8, wire-diameter = "1 mm", smooth = false }
      solver.judge = "sheet"
      """;
  private static final String POWER = "sheet.power_W";
  private static final String PEAK = "sheet.max_current_density_A_per_m";
  private static final Run PLAIN = solve();

  private static Run solve(String... settings) {
    Map<String, String> overrides = new LinkedHashMap<>();
    for (String setting : settings) {
      String[] pair = setting.split("=", 2);
      overrides.put(pair[0], pair[1]);
    }
    return ENGINE.solve(Designs.parse(COIL, Path.of("coil.toml"), overrides), Progress.NONE);
  }

  private static Run met(String... settings) {
    Run run = solve(settings);
    assertThat(run.findings(Check.class)).allMatch(Check::met);
    assertThat(run.value("sheet.max_error")).isLessThanOrEqualTo(0.03);
    return run;
  }

  private static String limit(String kind, String key, double value, String unit) {
    return "{ kind = '" + kind + "', " + key + " = '" + value + " " + unit + "' }";
  }

  private static String misses(Run run) {
    return run.findings(Check.class).stream()
        .filter(check -> !check.met())
        .map(check -> check.summary() + ". " + check.advice())
        .collect(Collectors.joining("\n"));
  }

  @Test
  void hardBoundsCostLessThanLeastSquares() {
    assertThat(PLAIN.value("solver.duality_gap")).isLessThan(1e-6);
    // Over the whole region the sheet ends a little inside its tolerance.
    assertThat(PLAIN.value("sheet.max_error")).isBetween(0.0297, 0.03);
    assertThat(solve("solver.check=points").value("sheet.max_error_at_points"))
        .isBetween(0.02999, 0.03);
    assertThat(PLAIN.value(POWER)).isLessThan(met("solver.method=least-squares").value(POWER));
  }

  @Test
  void eachObjectiveWinsOnItsOwnMeasure() {
    Run energy = met("objective.1.kind=energy");
    Run peak = met("objective.1.kind=minimax");
    Run norm = met("objective.1.kind=p-norm");
    Run round = met("objective.1.kind=length");
    Run straight = met("objective.1.kind=length", "objective.1.norm=manhattan");

    List<Run> all = List.of(PLAIN, energy, peak, norm, round, straight);
    Map.of(
            POWER,
            PLAIN,
            "sheet.energy_J",
            energy,
            PEAK,
            peak,
            "sheet.length_A_m",
            round,
            "sheet.manhattan_length_A_m",
            straight)
        .forEach(
            (key, winner) ->
                assertThat(all)
                    .filteredOn(run -> !run.equals(winner) && run.figure(key).isPresent())
                    .isNotEmpty()
                    .allSatisfy(
                        run ->
                            assertThat(run.value(key)).as(key).isGreaterThan(winner.value(key))));
    assertThat(norm.value(PEAK)).isLessThan(PLAIN.value(PEAK));
    // The two runs hold other peaks of the error, and each ends a little inside the tolerance.
    assertThat(peak.value("solver.spacing_gain"))
        .isCloseTo(PLAIN.value(PEAK) / peak.value(PEAK), within(5e-3));

    Run mixed = met("objective.2.kind=minimax");
    assertThat(mixed.value(POWER)).isStrictlyBetween(PLAIN.value(POWER), peak.value(POWER));
    assertThat(mixed.value(PEAK)).isStrictlyBetween(peak.value(PEAK), PLAIN.value(PEAK));
  }

  @Test
  void bothMethodsFindTheSameOptimumOfAConvexProblem() {
    String cap = "constraint.1=" + limit("current-density", "max", 0.85 * PLAIN.value(PEAK), "A/m");
    Run convex = met(cap);

    assertThat(convex.value(PEAK)).isCloseTo(0.85 * PLAIN.value(PEAK), withinPercentage(0.02));
    assertThat(met(cap, "solver.method=nonlinear").value(POWER))
        .isCloseTo(convex.value(POWER), withinPercentage(0.5));
  }

  @Test
  void aSymmetryThatTheOptimumHasCostsNextToNothing() {
    Run run = met("constraint.1={ kind = 'symmetry', x = 'odd', y = 'even', z = 'even' }");

    assertThat(run.value(POWER))
        .isBetween(solve("solver.check=points").value(POWER), 1.05 * PLAIN.value(POWER));
    assertThatThrownBy(() -> solve("constraint.1={ kind = 'symmetry', x = 'even' }"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not even in x");
  }

  @Test
  void torqueIsBalancedOrBounded() {
    String offCentre = "target.1.region.centre=['0 mm', '0 mm', '120 mm']";
    ToDoubleFunction<Run> torque = run -> sheetTorque(run.sheet().orElseThrow());
    double free = torque.applyAsDouble(met(offCentre));

    assertThat(torque.applyAsDouble(met(offCentre, "constraint.1.kind=torque")))
        .isLessThan(1e-8 * free);
    assertThat(
            torque.applyAsDouble(
                met(offCentre, "constraint.1=" + limit("torque", "max", free / 2, "N m"))))
        .isBetween(0.499 * free, 0.5 * free);
  }

  private static double sheetTorque(Sheet sheet) {
    Mesh mesh = sheet.mesh();
    return IntStream.range(0, mesh.faceCount())
        .mapToObj(
            f -> mesh.centroid(f).cross(sheet.density(f).cross(Axis.Z.unit())).times(mesh.area(f)))
        .reduce(Vec3.ZERO, Vec3::plus)
        .norm();
  }

  @ParameterizedTest
  @CsvSource({
    "spacing, min, sheet.min_spacing_m, m, 1.15",
    "current, max, sheet.current_A, A, 0.92",
    "inductance, max, sheet.inductance_H, H, 0.85"
  })
  void aLimitOnTheTurnsReshapesTheCoilOrSetsTheCount(
      String kind, String key, String figure, String unit, double factor) {
    double bound = factor * PLAIN.value(figure);
    String constraint = "constraint.1=" + limit(kind, key, bound, unit);

    Run reshaped = met(constraint);
    assertThat(reshaped.value("wires.contours")).isEqualTo(8);
    assertThat(reshaped.value(figure)).isCloseTo(bound, withinPercentage(3));
    assertThat(reshaped.value(POWER)).isGreaterThan(PLAIN.value(POWER));

    Run counted = met(constraint, "winding.contours=auto");
    assertThat(counted.value(POWER)).isCloseTo(PLAIN.value(POWER), withinPercentage(1e-3));
    assertThat(counted.value("wires.contours"))
        .matches(count -> kind.equals("current") ? count >= 10 : count == 6);
  }

  @Test
  void aConflictNamesItsLimitsAndWhatItOffersCanBeMet() {
    double least = met("objective.1.kind=minimax").value(PEAK);
    String cap = "constraint.1=" + limit("current-density", "max", 0.9 * least, "A/m");

    Run run = solve(cap);

    assertThat(misses(run))
        .contains(
            "These limits conflict", "field error at target.1 (at most 3 %)", "current density");
    assertThat(run.value(PEAK)).isLessThanOrEqualTo(0.9 * least);
    Matcher offer = Pattern.compile("field error at target.1 at ([0-9.]+ %)").matcher(misses(run));
    assertThat(offer.find()).isTrue();
    assertThat(solve(cap, "target.1.tolerance=" + offer.group(1)).met()).isTrue();
    assertThat(solve(cap, "target.1.tolerance=" + 95 * run.value("sheet.max_error") + " %").met())
        .isFalse();
  }

  @Test
  void limitsThatAreBarelyPossibleGiveAWarning() {
    Run run = solve("target.1.region.centre=['0 mm', '0 mm', '400 mm']");

    assertThat(run.findings(Note.class))
        .anyMatch(note -> note.text().contains("Loosening the field error at target.1"));
    assertThat(PLAIN.findings(Note.class)).noneMatch(note -> note.text().contains("Loosening"));
  }

  @Test
  void aFieldThatNoCurrentMakesIsMissedWithTheBestError() {
    // x^2 is not harmonic, so it cannot hold throughout a volume.
    Run run =
        solve(
            "target.1.region={ shape = 'grid', size = ['80 mm', '80 mm', '80 mm'], count = [7, 7, 7] }",
            "target.1.field=x^2",
            "target.1.strength=1 mT/m^2");

    assertThat(misses(run))
        .contains("No current of this kind can keep the field error", "Within reach");
    assertThat(run.value("sheet.max_error")).isBetween(0.03, 0.5);
  }
}
