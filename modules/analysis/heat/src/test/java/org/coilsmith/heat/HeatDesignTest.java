package org.coilsmith.heat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Run;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.impedance.Stretch;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.SheetBasis;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeatDesignTest {
  private static final String COOLING =
      """
      [cooling]
      wall-thickness = "10 mm"
      thermal-conductivity = "1 W/m/K"
      heat-transfer = "20 W/m^2/K"
      warm-resistance = false
      """;
  private static final String COIL =
      """
      [[surface]]
      shape = "cylinder"
      diameter = "400 mm"
      length = "800 mm"
      element-size = "50 mm"
      [[target]]
      region = { shape = "sphere", diameter = "200 mm", points = 100 }
      field = "x"
      strength = "10 mT/m"
      tolerance = "5 %"
      [winding]
      contours = 16
      wire-diameter = "3 mm"
      """;
  private static final String LIMIT = "[[constraint]]\nkind = 'temperature'\nmax-rise = '30 K'\n";

  @Test
  void theWiresKeepTheLimitByASumOfLineSources() {
    Run run = Coils.solve(COIL + COOLING + LIMIT);
    assertThat(run.misses()).isEmpty();
    assertThat(run.caveats()).isEmpty();
    assertThat(run.value("heat.peak_rise_K")).isBetween(27.0, 30.0);
    assertThat(run.value("heat.peak_rise_K")).isCloseTo(byImages(run), withinPercentage(1));
    double watts = run.value("wires.resistance_ohm") * Math.pow(run.value("wires.current_A"), 2);
    assertThat(run.value("heat.mean_rise_K"))
        .isCloseTo(watts / (20 * Math.PI * 0.32), withinPercentage(0.3));
    assertThat(run.value("heat.max_continuous_strength_T_per_m"))
        .isCloseTo(0.01 * Math.sqrt(30 / run.value("heat.peak_rise_K")), withinPercentage(0.01));
    assertThat(run.findings(Body.class))
        .anyMatch(
            body ->
                body.faceValues()
                    .filter(map -> Vectors.maxAbs(map.values()) >= run.value("heat.peak_rise_K"))
                    .isPresent());
  }

  @Test
  @Tag("slow")
  void theObjectiveIsCoolerThanLeastPowerAndTheLimitCheaperThanMinimax() {
    Run minimax = Coils.solve(COIL + COOLING + "[[objective]]\nkind = 'minimax'");
    Run power = Coils.solve(COIL + COOLING + "[[objective]]\nkind = 'power'");
    Run coolest = Coils.solve(COIL + COOLING + "[[objective]]\nkind = 'hot-spot'");
    assertThat(coolest.misses()).isEmpty();
    assertThat(coolest.value("heat.peak_rise_K"))
        .isLessThan(power.value("heat.peak_rise_K"))
        .isLessThan(minimax.value("heat.peak_rise_K"));
    assertThat(Coils.solve(COIL + COOLING + LIMIT).value("sheet.energy_J"))
        .isLessThan(minimax.value("sheet.energy_J"));
  }

  @Test
  @Tag("slow")
  void aLimitOutOfReachEndsInTheCoolestCoilFound() {
    Run run = Coils.solve(COIL.replace("50 mm", "70 mm") + COOLING + LIMIT.replace("30 K", "12 K"));
    assertThat(run.misses())
        .anyMatch(
            miss ->
                miss.contains(
                    "No current was found that keeps the temperature rise (at most 12 K)"));
    assertThat(run.value("heat.peak_rise_K")).isBetween(12.0, 33.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wire-diameter = '3 mm'", "wire-width = '5 mm'"})
  void theSheetsGradientIsThatOfItsValue(String wire) {
    Job job =
        Coils.job(
            Coils.TUBE.replace("contours = 6", wire)
                + COOLING.replace("20 W", "300 W")
                + "[[objective]]\nkind = 'hot-spot'");
    CurrentBasis basis = new SheetBasis(job.mesh(job.design().surfaces().get(0)), 1);
    Cost.Smooth cost =
        (Cost.Smooth)
            new HotSpotObjective().cost(basis, job.design().objectives().get(0).settings(), job);
    SplittableRandom random = new SplittableRandom(1);
    double[] x = random.doubles(basis.size(), -500, 500).toArray();
    double[] way = random.doubles(basis.size(), -1e-3, 1e-3).toArray();
    double[] gradient = new double[x.length];
    cost.function().evaluate(x, gradient);
    assertThat(cost.value(Vectors.plus(x, 1, way)) - cost.value(Vectors.plus(x, -1, way)))
        .isCloseTo(2 * Vectors.dot(gradient, way), withinPercentage(0.01));
  }

  @Test
  void faultyTablesAreRefused() {
    assertThatThrownBy(() -> Coils.solve(Coils.TUBE + LIMIT))
        .hasMessageContaining("add the table [cooling]");
    assertThatThrownBy(() -> Coils.solve(Coils.TUBE + COOLING + LIMIT))
        .hasMessageContaining("give winding.wire-diameter");
    assertThatThrownBy(() -> Coils.solve(Coils.TUBE + COOLING + "preset = 'water'"))
        .hasMessageContaining("not both");
    assertThatThrownBy(() -> Coils.solve(Coils.TUBE + COOLING.replace("W/m/K", "W/m")))
        .hasMessageContaining("wrong kind of unit");
  }

  /**
   * The hottest wire on the unrolled tube: K0 of the distance to every piece, and to its images in
   * both ends.
   */
  private static double byImages(Run run) {
    double lambda = Math.sqrt(0.01 / 20);
    double step = 1e-3;
    List<Stretch> fine = Stretch.of(run.wires().winding(), step, step);
    double[][] flat =
        fine.stream()
            .map(Stretch::middle)
            .map(p -> new double[] {0.2 * Math.atan2(p.y(), p.x()), p.z()})
            .toArray(double[][]::new);
    double[] k0 =
        IntStream.range(0, 4000)
            .mapToDouble(
                k ->
                    IntStream.range(0, 200)
                        .mapToDouble(
                            t -> 0.05 * Math.exp(-(k + 0.5) / 500 * Math.cosh(0.05 * (t + 0.5))))
                        .sum())
            .toArray();
    double peak = 0;
    for (int i = 0; i < flat.length; i += 31) {
      // The mean of K0 over a piece, from its own middle.
      double sum = fine.get(i).ohms() * (Math.log(4 * lambda / fine.get(i).length()) + 1 - 0.5772);
      for (int j = 0; j < flat.length; j++) {
        double round = Math.abs(flat[i][0] - flat[j][0]);
        round = Math.min(round, 0.4 * Math.PI - round);
        for (int end = -1; end <= 1 && round < 8 * lambda; end++) {
          double along = flat[i][1] - (end == 0 ? flat[j][1] : 0.8 * end - flat[j][1]);
          int at = (int) (500 * Math.sqrt(round * round + along * along) / lambda);
          sum += at < k0.length && (i != j || end != 0) ? fine.get(j).ohms() * k0[at] : 0;
        }
      }
      peak = Math.max(peak, sum);
    }
    return peak * Math.pow(run.value("wires.current_A"), 2) / (2 * Math.PI * 0.01);
  }
}
