package org.coilsmith.tolerance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.fixtures.DenseSum;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.junit.jupiter.api.Test;

class ToleranceTest {
  private static final Engine ENGINE = new Engine();

  private static Run solve(String design, String section) {
    return ENGINE.solve(
        Designs.parse(design + "[build-tolerance]\n" + section, Path.of("coil.toml"), Map.of()),
        Progress.NONE);
  }

  @Test
  void aPerfectBuildHasTheDesignsOwnFigures() {
    Run run = solve(Coils.TUBE, "samples = 3\nmax-error = '50 %'");
    assertThat(run.value("build_tolerance.max_error_mean"))
        .isCloseTo(run.value("wires.max_error"), withinPercentage(1e-6));
    assertThat(run.value("build_tolerance.max_error_std")).isLessThan(1e-12);
    assertThat(run.value("build_tolerance.yield")).isEqualTo(1);
  }

  /**
   * A solenoid's moment m, tilted by a normal angle about x and y, feels a torque of Rayleigh
   * distribution with scale m B sigma.
   */
  @Test
  void aTiltedSolenoidHasTheTorqueAndYieldOfTheClosedForm() {
    String solenoid =
        Coils.TUBE.replace("field = \"x\"", "field = \"1\"").replace("10 mT/m", "1 mT")
            + "[magnet]\nb0 = '3 T'\n";
    Run perfect = solve(solenoid, "samples = 2");
    Vec3 moment = Vec3.ZERO;
    for (WirePath path : perfect.wires().winding().paths()) {
      for (int i = 1; i < path.points().size(); i++) {
        moment =
            moment.plus(
                perfect.value("wires.current_A") / 2,
                path.points().get(i - 1).cross(path.points().get(i)));
      }
    }
    double scale = moment.norm() * 3 * Math.toRadians(2);
    Run run =
        solve(
            solenoid,
            "samples = 1000\nlayer-tilt = '2 deg'\nmax-error = '50 %'\nmin-yield = '90 %'\nmax-torque = '"
                + scale
                + " N m'");
    assertThat(run.value("build_tolerance.torque_mean_Nm"))
        .isCloseTo(scale * Math.sqrt(Math.PI / 2), withinPercentage(5));
    assertThat(run.value("build_tolerance.torque_std_Nm"))
        .isCloseTo(scale * Math.sqrt(2 - Math.PI / 2), withinPercentage(8));
    assertThat(1 - Math.exp(-0.5))
        .isBetween(run.value("build_tolerance.yield_low"), run.value("build_tolerance.yield_high"));
    assertThat(run.met()).isFalse();
  }

  @Test
  void yieldIsOverTheWholeRegionUnlessOnlyPointsAreChecked() {
    String sparse = Coils.TUBE.replace("points = 40", "points = 8");
    Run perfect = solve(sparse, "samples = 4\nlayer-shift = '1 um'");
    double dense =
        DenseSum.sphere(0.06, 4000).stream()
                .mapToDouble(
                    p ->
                        Math.abs(
                            DenseSum.field(perfect.wires(), p).z()
                                - 0.01 * p.x()
                                - perfect.value("wires.offset_T")))
                .max()
                .orElseThrow()
            / (0.01 * 0.06);
    String section = "samples = 4\nlayer-shift = '1 um'\nmax-error = '%s %%'";
    String tight = String.format(Locale.ROOT, section, 99 * dense);

    assertThat(perfect.value("build_tolerance.max_error_mean"))
        .isCloseTo(dense, withinPercentage(0.3));
    assertThat(solve(sparse, tight).value("build_tolerance.yield")).isZero();
    assertThat(
            solve(sparse, String.format(Locale.ROOT, section, 101 * dense))
                .value("build_tolerance.yield"))
        .isEqualTo(1);
    Run atPoints = solve(sparse + "check = 'points'\n", tight);
    assertThat(atPoints.value("build_tolerance.yield")).isEqualTo(1);
    assertThat(atPoints.findings(Note.class))
        .anyMatch(note -> note.text().endsWith("only at the sample points."));
  }

  @Test
  void theSeedDecidesTheCoils() {
    String section = "samples = 10\nwire-displacement = '2 mm'\nseed = ";
    double first = solve(Coils.TUBE, section + 1).value("build_tolerance.max_error_mean");
    assertThat(solve(Coils.TUBE, section + 1).value("build_tolerance.max_error_mean"))
        .isEqualTo(first);
    assertThat(solve(Coils.TUBE, section + 2).value("build_tolerance.max_error_mean"))
        .isNotEqualTo(first);
  }

  @Test
  void wiresWanderByTheGivenDeviationAndStayClosed() {
    Winding winding = solve(Coils.TUBE, "samples = 2").wires().winding();
    WindingPerturber perturber =
        new WindingPerturber(
            winding, Optional.empty(), new WindingPerturber.Errors(1e-3, 0.2, 0, 0));
    SummaryStatistics moves = new SummaryStatistics();
    Well19937c random = new Well19937c(1);
    for (int sample = 0; sample < 100; sample++) {
      List<WirePath> built = perturber.build(random).paths();
      assertThat(built).allMatch(WirePath::closed);
      for (int k = 0; k < built.size(); k++) {
        Arrays.stream(
                Vectors.plus(
                    built.get(k).points().coordinates(),
                    -1,
                    winding.paths().get(k).points().coordinates()))
            .forEach(moves::addValue);
      }
    }
    assertThat(moves.getStandardDeviation()).isCloseTo(1e-3, withinPercentage(2));
  }

  @Test
  void layersThatShiftApartLeakMore() {
    String shielded =
        Coils.TUBE
            + """
        [[surface]]
        shape = "cylinder"
        diameter = "560 mm"
        length = "1000 mm"
        element-size = "140 mm"
        [[shield]]
        region = { shape = "cylinder", diameter = "900 mm", length = "1000 mm", points = 80 }
        tolerance = "1 %"
        """;
    Run run =
        solve(
            shielded.replace("contours = 6", "contours = 30"),
            "samples = 20\nlayer-shift = '10 mm'");
    assertThat(run.value("build_tolerance.layers")).isEqualTo(2);
    assertThat(run.value("build_tolerance.leakage_mean"))
        .isGreaterThan(1.3 * run.value("wires.leakage"));
  }
}
