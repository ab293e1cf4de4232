package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;

/** A shielded coil with so few turns on its shield that its plain contours leak too much. */
class CorrectionTest {
  private static final String DESIGN =
      """
      surface = [
        { shape = "cylinder", diameter = "300 mm", length = "500 mm", element-size = "36 mm" },
        { shape = "cylinder", diameter = "420 mm", length = "600 mm", element-size = "50 mm" },
      ]
      target = [{ region = { shape = "sphere", diameter = "150 mm", points = 120 }, field = "x", strength = "10 mT/m", tolerance = "4 %" }]
      shield = [{ region = { shape = "cylinder", diameter = "540 mm", length = "700 mm", points = 300 }, tolerance = "6 %" }]
      objective = [{ kind = "energy" }]
      winding = { contours = 14, wire-diameter = "3 mm" }
      """;
  private static final Engine ENGINE = new Engine();

  private static Run solve(Map<String, String> changes) {
    return ENGINE.solve(Designs.parse(DESIGN, Path.of("shielded.toml"), changes), Progress.NONE);
  }

  @Test
  void movedLoopsMeetWhatTheContoursMissAndStayOnTheSurface() {
    Run plain = solve(Map.of("winding.correct", "false"));
    assertThat(plain.value("wires.leakage")).isGreaterThan(0.07);
    assertThat(plain.met()).isFalse();

    Run run = solve(Map.of());
    assertThat(run.met()).isTrue();
    assertThat(greatestField(run, run.targets().get(1))).isLessThan(0.06 * 0.075 * 0.01);
    assertThat(run.value("wires.max_error")).isLessThan(0.04);
    assertThat(run.value("wires.figure_of_merit"))
        .isGreaterThan(0.95 * plain.value("wires.figure_of_merit"));
    SurfaceLocator surface = run.sheet().orElseThrow().mesh().locator();
    assertThat(run.wires().winding().paths().stream().flatMap(path -> path.points().stream()))
        .allMatch(point -> surface.within(point, 1e-9).isPresent());
  }

  @Test
  void keepsASpacingWiderThanTheWire() {
    Run run = solve(Map.of("constraint.1.kind", "spacing", "constraint.1.min", "9 mm"));
    assertThat(run.value("wires.min_spacing_m")).isGreaterThanOrEqualTo(0.009);
    assertThat(run.met()).isTrue();
  }

  @Test
  void namesACountThatWorksWhenThisOneCannot() {
    Run run =
        ENGINE.solveAndAdvise(
            Designs.parse(DESIGN, Path.of("shielded.toml"), Map.of("winding.contours", "4")),
            Progress.NONE);
    assertThat(run.met()).isFalse();
    assertThat(run.advice().get(0).set()).containsOnlyKeys("winding.contours");
    assertThat(solve(run.advice().get(0).set()).met()).isTrue();
  }

  /** By the midpoint rule on the wires, which shares nothing with the product's kernels. */
  private static double greatestField(Run run, Target at) {
    double most = 0;
    for (Vec3 point : at.points().stream().toList()) {
      double sum = 0;
      for (WirePath path : run.wires().winding().paths()) {
        for (int k = 1; k < path.points().size(); k++) {
          Vec3 from = path.points().get(k - 1);
          Vec3 step = path.points().get(k).minus(from);
          for (int part = 0; part < 4; part++) {
            Vec3 r = point.minus(from.plus((part + 0.5) / 4, step));
            sum += step.cross(r).z() / (4 * Math.pow(r.norm(), 3));
          }
        }
      }
      most = Math.max(most, Math.abs(1e-7 * sum * run.wires().drive().current()));
    }
    return most;
  }
}
