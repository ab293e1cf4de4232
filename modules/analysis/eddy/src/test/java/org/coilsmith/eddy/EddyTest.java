package org.coilsmith.eddy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.fixtures.DenseSum;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EddyTest {
  private static final String SHELL =
      """
      [[eddy]]
      shape = "sphere"
      diameter = "200 mm"
      element-size = "15 mm"
      conductivity = "3.5e7 S/m"
      wall-thickness = "2 mm"
      """;
  private static final double RADIUS = 0.1;

  /** A thin shell's mode of degree n decays in this time over 2n + 1. */
  private static final double BASE = Constants.MU0 * 3.5e7 * 2e-3 * RADIUS;

  private static final EddyModes MODES = Conductors.modes(Coils.job(SHELL)).orElseThrow();

  private static final String SCREENED =
      """
      [[surface]]
      shape = "cylinder"
      diameter = "300 mm"
      length = "500 mm"
      element-size = "50 mm"
      [[surface]]
      shape = "cylinder"
      diameter = "420 mm"
      length = "700 mm"
      element-size = "70 mm"
      [[target]]
      region = { shape = "sphere", diameter = "120 mm", points = 40 }
      field = "z"
      strength = "10 mT/m"
      tolerance = "5 %"
      [[eddy]]
      shape = "cylinder"
      diameter = "560 mm"
      length = "900 mm"
      element-size = "110 mm"
      conductivity = "3.5e7 S/m"
      wall-thickness = "3 mm"
      """;

  @Test
  void thinSphericalShellHasItsTimeConstants() {
    double[] constants = MODES.timeConstants();
    for (int mode = 0; mode < 8; mode++) {
      assertThat(constants[mode])
          .isCloseTo(BASE / (mode < 3 ? 3 : 5), withinPercentage(mode < 3 ? 1 : 2));
    }
  }

  @Test
  void shellAtFirstKeepsAUniformFieldOutAndThenLetsItIn() {
    CurrentBasis coil = Coils.uniform();
    double applied = Coils.field(coil, Vec3.ZERO).z();
    double[] amplitudes = MODES.excitation(coil, Progress.NONE).times(new double[] {1});
    Sample inside = Sample.of(Points.of(Vec3.ZERO, new Vec3(0.03, 0, 0.02)));
    Target target = Target.of("target.1", inside, Coils.Z, new double[] {applied, applied});
    ResidualField residual = new ResidualField(MODES, List.of(target), Progress.NONE);
    double[] ampere = {1};

    assertThat(MODES.field(inside.points(), Coils.Z, Progress.NONE).times(amplitudes)[0])
        .isCloseTo(-applied, withinPercentage(0.5));
    assertThat(residual.limits(coil, BASE / 3, false, 1).get(0).value(ampere))
        .isCloseTo(Math.exp(-1), withinPercentage(1.5));
    assertThat(residual.limits(coil, 0, true, 1).get(0).value(ampere)).isLessThan(1e-3);
    assertThat(Vectors.maxAbs(MODES.density(amplitudes)))
        .isCloseTo(1.5 * applied / Constants.MU0, withinPercentage(3));
  }

  @Test
  void ironCoreSlowsTheShellAndLeavesItsCurrentAtFirstTheSame() {
    Job job =
        Coils.job(
            SHELL
                + "[[iron]]\nshape = 'sphere'\ndiameter = '160 mm'\nelement-size = '15 mm'\npermeability = 380");
    EddyModes modes = Conductors.modes(job).orElseThrow();
    double applied = Coils.field(Coils.uniform(), Vec3.ZERO).z();
    double[] amplitudes =
        modes.excitation(Coils.in(job, Coils.uniform()), Progress.NONE).times(new double[] {1});

    assertThat(modes.timeConstants()[0])
        .isCloseTo(BASE / 3 * (1 + 2 * 379.0 / 382 * Math.pow(0.8, 3)), withinPercentage(2));
    assertThat(Vectors.maxAbs(modes.density(amplitudes)))
        .isCloseTo(1.5 * applied / Constants.MU0, withinPercentage(3));
  }

  @Test
  void limitsMakeACoilShieldItself() {
    Engine engine = new Engine();
    Function<String, Run> with =
        limit ->
            engine.solve(
                Coils.design(SCREENED + limit + "\n[winding]\ncontours = 40"), Progress.NONE);
    Run free = with.apply("");
    Run quiet = with.apply("[[constraint]]\nkind = 'eddy-field'\nmax = '1 %'");
    double density = free.value("eddy.max_current_density_A_per_m") / 3;
    Run cool = with.apply("[[constraint]]\nkind = 'eddy-current'\nmax = '" + density + " A/m'");

    assertThat(free.value("eddy.residual")).isGreaterThan(0.05);
    assertThat(quiet.met()).isTrue();
    assertThat(quiet.value("eddy.residual")).isLessThan(0.010001);
    assertThat(cool.met()).isTrue();
    assertThat(cool.value("eddy.max_current_density_A_per_m"))
        .isBetween(0.8 * density, 1.0001 * density);
    double[] decay =
        free.findings(DataTable.class).stream()
            .filter(table -> table.id().equals("eddy-decay"))
            .findFirst()
            .orElseThrow()
            .columns()
            .get(1)
            .values();
    assertThat(decay[0]).isCloseTo(free.value("eddy.residual"), withinPercentage(1));
    assertThat(decay[decay.length - 1]).isLessThan(0.05 * decay[0]);
  }

  /**
   * A point on the axis sees a uniform field and a gradient that cancel at first. In a thin shell
   * they decay as exp(-3 t / BASE) and exp(-5 t / BASE), whose difference peaks at ln(5/3) / 2.
   */
  @Test
  void residualPeaksBetweenTheUsualTimes() {
    CurrentBasis coil = Coils.wires(Coils.loop(2, 1.5, 1), Coils.loop(2, -1.6, -1));
    double uniform = Coils.field(coil, Vec3.ZERO).z();
    double slope = (Coils.field(coil, new Vec3(0, 0, 1e-3)).z() - uniform) / 1e-3;
    Points point = Points.of(new Vec3(0, 0, -uniform / slope));
    Target target = Target.of("target.1", Sample.of(point), Coils.Z, new double[] {uniform});
    RegionLimit limit =
        new ResidualField(MODES, List.of(target), Progress.NONE).limits(coil, 0, false, 1).get(0);
    double[] ampere = {1};
    double[] parts = MODES.field(point, Coils.Z, Progress.NONE).row(0);
    double[] amplitudes = MODES.excitation(coil, Progress.NONE).times(ampere);
    double scanned =
        IntStream.range(0, 2000)
            .mapToDouble(
                k ->
                    Math.abs(
                        Vectors.dot(parts, MODES.after(BASE * k / 2000, amplitudes)) / uniform))
            .max()
            .orElseThrow();

    RegionLimit.Worst worst = limit.course().orElseThrow().worst(ampere, point);

    assertThat(worst.times()[0]).isCloseTo(BASE * Math.log(5.0 / 3) / 2, withinPercentage(5));
    assertThat(Math.abs(worst.values()[0]))
        .isCloseTo(Math.pow(0.6, 1.5) - Math.pow(0.6, 2.5), withinPercentage(4))
        .isCloseTo(scanned, withinPercentage(0.01))
        .isGreaterThan(1.01 * limit.value(ampere));
    assertThat(limit.course().orElseThrow().rows(point, worst.times()).times(ampere)[0])
        .isCloseTo(worst.values()[0], withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"region", "points"})
  void limitHoldsBetweenFewSamplesUnlessOnlyTheyAreChecked(String check) {
    String design =
        SCREENED.replace("points = 40", "points = 8")
            + "[[constraint]]\nkind = 'eddy-field'\nmax = '1 %'\n[winding]\ncontours = 40\n[solver]\ncheck = '"
            + check
            + "'";
    Run run = Coils.solve(design);
    EddyModes modes = Conductors.modes(Coils.job(design)).orElseThrow();
    double[] amplitudes =
        modes.excitation(run.built().basis(), Progress.NONE).times(run.built().currents());
    Matrix fields = modes.field(DenseSum.sphere(0.06, 3000), Coils.Z, Progress.NONE);
    double dense =
        IntStream.range(0, 100)
                .mapToDouble(
                    k ->
                        Vectors.maxAbs(
                            fields.times(
                                modes.after(modes.timeConstants()[0] * k * k / 5000, amplitudes))))
                .max()
                .orElseThrow()
            / (0.01 * 0.06);

    assertThat(run.findings(Check.class)).allMatch(Check::met);
    assertThat(run.value("eddy.residual")).isCloseTo(dense, withinPercentage(0.3));
    if (check.equals("region")) {
      assertThat(dense).isBetween(0.007, 0.01);
      assertThat(run.caveats()).isEmpty();
    } else {
      assertThat(run.value("eddy.residual_at_points")).isLessThan(0.010001).isLessThan(dense);
      assertThat(run.caveats()).singleElement().asString().contains("the residual eddy field is");
    }
  }

  @Test
  void limitWithoutAConductorIsRefused() {
    assertThatThrownBy(
            () -> Coils.solve(Coils.PLANAR + "[[constraint]]\nkind = 'eddy-field'\nmax = '1 %'"))
        .hasMessageContaining("constraint.1: there is nothing for eddy currents to flow in");
  }

  @Test
  void conductorInsideTheRegionIsRefused() {
    assertThatThrownBy(() -> Coils.solve(Coils.PLANAR + SHELL.replace("200 mm", "100 mm")))
        .hasMessageContaining("eddy.1: the conductor reaches into the region of target.1");
  }
}
