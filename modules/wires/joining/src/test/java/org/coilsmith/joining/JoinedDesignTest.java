package org.coilsmith.joining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.physics.api.WireGaps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JoinedDesignTest {
  private static final Engine ENGINE = new Engine();

  private static Run solve(String surface, String field, String winding) {
    return ENGINE.solve(Samples.design(surface, field, winding), Progress.NONE);
  }

  private static List<String> faults(Run run) {
    return run.findings(Marker.class).stream().filter(Marker::fault).map(Marker::label).toList();
  }

  @Test
  void aSaddleCoilKeepsItsMeritAndGetsABuildSheet() {
    Run run = solve(Samples.TUBE, "x", "wire-diameter = '2 mm'");

    assertThat(faults(run)).isEmpty();
    assertThat(run.value("winding.figure_of_merit") / run.value("wires.figure_of_merit"))
        .isBetween(0.97, 1.0);
    assertThat(run.value("winding.min_spacing_m")).isBetween(2e-3, 2.2e-3);
    assertThat(run.value("winding.min_bend_radius_m")).isGreaterThanOrEqualTo(4e-3);
    assertThat(run.value("build.mass_kg"))
        .isCloseTo(run.value("winding.length_m") * Math.PI * 1e-6 * 8960, withinPercentage(1e-6));
    DataTable lobes =
        run.findings(DataTable.class).stream()
            .filter(table -> table.id().equals("lobes"))
            .findFirst()
            .orElseThrow();
    assertThat(lobes.columns().get(1).values()).containsExactly(6, 6, 6, 6);
    assertThat(lobes.columns().get(2).values()).containsExactlyInAnyOrder(1, 1, -1, -1);
    // Each lobe is opened on the mirror plane, at the image of the others' cuts.
    assertThat(Vectors.maxAbs(lobes.columns().get(5).values())).isLessThan(2e-3);
    assertThat(Arrays.stream(lobes.columns().get(6).values()).map(Math::abs).boxed())
        .allMatch(z -> Math.abs(z - Math.abs(lobes.columns().get(6).values()[0])) < 6e-3);
  }

  @ParameterizedTest
  @CsvSource({"0, 200, 300", "0, 0, -280", "0, 150, 190", "0, 220, 0"})
  void theLeadsEndTogetherWhereTheyAreAsked(int x, int y, int z) {
    Run run =
        solve(
            Samples.TUBE,
            "z",
            "wire-diameter = '2 mm'\nlead-position = ['"
                + x
                + " mm', '"
                + y
                + " mm', '"
                + z
                + " mm']");

    Points wire = run.built().winding().paths().get(0).points();
    Vec3 asked = new Vec3(x, y, z).times(1e-3);
    assertThat(wire.get(0).distance(asked)).isLessThan(3e-3);
    assertThat(wire.get(wire.size() - 1).distance(asked)).isLessThan(5e-3);
    assertThat(faults(run)).isEmpty();
  }

  @Test
  void crossoversLieOnTheChosenSide() {
    for (String side : List.of("outside", "inside")) {
      Run run = solve(Samples.TUBE, "x", "wire-diameter = '2 mm'\ncrossover-side = '" + side + "'");

      var radii =
          run.built().winding().paths().get(0).points().stream()
              .mapToDouble(p -> Math.hypot(p.x(), p.y()))
              .summaryStatistics();
      assertThat(radii.getMax() > 0.151).isEqualTo(side.equals("outside"));
      assertThat(radii.getMin() < 0.1485).isEqualTo(side.equals("inside"));
    }
  }

  @Test
  void aStripOnTwoPlatesKeepsItsGapAndAWideBend() {
    Run run =
        solve(
            Samples.PLATES,
            "x",
            "wire-width = '4 mm'\nwire-height = '1.5 mm'\ngap = '0.5 mm'\nbend-radius = '10 mm'");

    assertThat(faults(run)).isEmpty();
    assertThat(run.value("winding.min_spacing_m")).isBetween(2e-3, 4.5e-3);
    assertThat(Samples.leastRadius(run.built().winding(), 5e-3)).isGreaterThan(0.0098);
  }

  @Test
  void wireThatIsTooThickIsMarkedAndMisses() {
    Run run = solve(Samples.TUBE, "x", "wire-diameter = '20 mm'\nbend-radius = '12 mm'");

    assertThat(run.met()).isFalse();
    assertThat(faults(run)).anyMatch(label -> label.startsWith("Wires too close"));
  }

  @ParameterizedTest
  @CsvSource({"0.9 mm, more than half", "1 m, no loop is large enough"})
  void anImpossibleBendRadiusIsRefusedAtItsKey(String radius, String cause) {
    assertThatThrownBy(
            () ->
                solve(Samples.TUBE, "x", "wire-diameter = '2 mm'\nbend-radius = '" + radius + "'"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bend-radius")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.01", "0.01, 0"})
  void coaxialCirclesNeedNoSurface(double radialStep, double axialStep) {
    List<WirePath> circles = new ArrayList<>();
    for (int k = 0; k < 6; k++) {
      double radius = 0.1 + k % 3 * radialStep;
      double z = (k < 3 ? -0.1 : 0.1) + k % 3 * axialStep;
      int sense = k < 3 ? -1 : 1;
      circles.add(
          new WirePath(
              Points.generate(
                  97,
                  i ->
                      new Vec3(
                          radius * Math.cos(i % 96 * Math.PI / 48),
                          sense * radius * Math.sin(i % 96 * Math.PI / 48),
                          z)),
              0,
              sense));
    }
    Winding loops = Winding.inSeries(circles, WireSection.round(2e-3, 6e7));

    Winding joined =
        SeriesJoiner.join(Samples.plan(CoaxialSurfaces.under(loops).orElseThrow(), loops), loops);

    Points probe = Points.of(new Vec3(0, 0, 0.03));
    assertThat(new WireBasis(joined).fieldOf(new double[] {1}, probe, Progress.NONE).get(0).z())
        .isCloseTo(
            new WireBasis(loops).fieldOf(new double[] {1}, probe, Progress.NONE).get(0).z(),
            withinPercentage(2));
    assertThat(WireGaps.anywhere(joined, 4e-3).orElseThrow().length()).isGreaterThanOrEqualTo(2e-3);
  }
}
