package org.coilsmith.heat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Check;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closed forms, on a tube whose wires run along it and so form an endless row. */
class WallTest {
  private static final double ROUND = 0.4;
  private static final double LENGTH = 0.3;
  private static final Mesh TUBE = tube();
  private static final WireSection WIRE = WireSection.round(1e-4, 5.8e7);

  @ParameterizedTest
  @CsvSource({"20, 20", "20, 4", "500, 20", "20000, 20", "1, 1"})
  void wiresInARowPeakAsTheirClosedForm(double transfer, int count) {
    Cooling cooling = cooling(transfer, 0);
    double lambda = cooling.spread();
    double exact = 10 / Math.tanh(ROUND / count / (2 * lambda)) / (2 * transfer * lambda);
    double[] rises = row(cooling, count, WIRE).steady(Progress.NONE);
    // The ends are insulated, so the rise is the same all along.
    assertThat(Vectors.maxAbs(rises)).isCloseTo(exact, withinPercentage(1));
    assertThat(Arrays.stream(rises).min().orElseThrow()).isCloseTo(exact, withinPercentage(1.5));
  }

  @Test
  void aWideTrackSpreadsItsHeat() {
    Cooling cooling = cooling(500, 0);
    double width = 0.015;
    double exact = -10 / (width * 500) * Math.expm1(-width / (2 * cooling.spread()));
    assertThat(
            Vectors.maxAbs(
                row(cooling, 2, new WireSection(false, width, 1e-4, 5.8e7)).steady(Progress.NONE)))
        .isCloseTo(exact, withinPercentage(1));
  }

  @Test
  void aWireOnAnEdgeIsTwiceAsHot() {
    Cooling cooling = cooling(20, 0);
    Points rim = Points.generate(101, k -> at(k / 100.0, LENGTH / 2));
    double exact = 10 / (20 * cooling.spread());
    assertThat(
            Vectors.maxAbs(
                heated(cooling, List.of(new WirePath(rim, 0, 0)), WIRE).steady(Progress.NONE)))
        .isCloseTo(exact, withinPercentage(2));
  }

  @Test
  void aLeadBeyondTheEdgeDoesNotHeatIt() {
    WirePath lead =
        new WirePath(Points.of(at(0.1, -LENGTH / 2), at(0.1, LENGTH / 2), at(0.1, LENGTH)), 0, 0);
    Cooling cooling = cooling(20, 0);
    HeatedWall heated = heated(cooling, List.of(lead), WIRE);
    assertThat(heated.elsewhere()).isCloseTo(10 * LENGTH / 2, withinPercentage(0.01));
    assertThat(Vectors.maxAbs(heated.steady(Progress.NONE)))
        .isCloseTo(10 / (2 * 20 * cooling.spread()), withinPercentage(1));
  }

  @Test
  void aWaveOfHeatIsDampedByItsCurvature() {
    Conduction conduction = new Conduction(TUBE, cooling(20, 0), Progress.NONE);
    double wave = 2 * Math.PI / LENGTH;
    double[] shape =
        TUBE.vertices().stream()
            .mapToDouble(p -> Math.cos(2 * Math.atan2(p.y(), p.x())) * Math.cos(wave * p.z()))
            .toArray();
    double[] watts =
        IntStream.range(0, shape.length)
            .mapToDouble(v -> shape[v] * conduction.areas()[v])
            .toArray();
    double exact = 1 / (20 + 0.01 * (Math.pow(4 * Math.PI / ROUND, 2) + wave * wave));
    assertThat(Vectors.dot(conduction.solve(watts), shape) / Vectors.dot(shape, shape))
        .isCloseTo(exact, withinPercentage(1.5));
  }

  @Test
  void warmResistanceFeedsBackUntilItRunsAway() {
    double cold = 26.64;
    HeatedWall warm = row(cooling(20, 0.01), 20, WIRE);
    assertThat(Vectors.maxAbs(warm.steady(Progress.NONE)))
        .isCloseTo(cold / (1 - 0.01 * cold), withinPercentage(1));
    assertThat(warm.factorFor(100, Progress.NONE)).isCloseTo(100 / (2 * cold), withinPercentage(1));
    assertThat(HeatFindings.of(row(cooling(20, 0.05), 20, WIRE), 50, Progress.NONE))
        .anyMatch(
            finding -> finding instanceof Check check && check.summary().contains("would melt"));
  }

  @Test
  void itWarmsAsALoneWireAndAsAnEvenSheet() {
    Cooling cooling = cooling(20, 0);
    double steady = 10 / (2 * 20 * cooling.spread());
    WarmUp lone = new WarmUp(row(cooling, 1, WIRE), steady, Progress.NONE);
    // The rise is the steady one times erf √(t / τ), with τ = 900 s.
    for (double[] point : new double[][] {{0.1125, 0.01}, {0.5205, 0.25}, {0.8427, 1}}) {
      assertThat(lone.timeTo(point[0] * steady).orElseThrow())
          .isCloseTo(900 * point[1], withinPercentage(4));
    }
    assertThat(lone.timeTo(1.1 * steady)).isEmpty();
    // With feedback of 1/4, a sheet has 4/3 of the rise and of the time constant.
    WarmUp sheet =
        new WarmUp(
            row(cooling(20, 0.01), 20, new WireSection(false, 0.02, 1e-5, 5.8e7)),
            100.0 / 3,
            Progress.NONE);
    assertThat(sheet.timeTo(100.0 / 3 * (1 - Math.exp(-1))).orElseThrow())
        .isCloseTo(1200, withinPercentage(2));
  }

  @Test
  void aThickWireWarmsNoFasterThanItsOwnMetal() {
    WireSection thick = WireSection.round(0.01, 5.8e7);
    WarmUp warmUp = new WarmUp(row(cooling(20, 0), 1, thick), 11, Progress.NONE);
    assertThat(warmUp.timeTo(0.1).orElseThrow())
        .isCloseTo(0.1 * 3.45e6 * thick.area() / 10, withinPercentage(0.1));
  }

  private static Cooling cooling(double transfer, double coefficient) {
    return new Cooling(0.01, 0.01, transfer, 18_000, coefficient);
  }

  private static HeatedWall row(Cooling cooling, int count, WireSection wire) {
    return heated(
        cooling,
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    new WirePath(
                        Points.of(
                            at((k + 0.3) / count, -LENGTH / 2), at((k + 0.3) / count, LENGTH / 2)),
                        0,
                        0))
            .toList(),
        wire);
  }

  /** At 10 W/m. */
  private static HeatedWall heated(Cooling cooling, List<WirePath> paths, WireSection wire) {
    Winding winding = Winding.inSeries(paths, wire);
    Coil coil =
        new Coil(
            winding,
            new WireBasis(winding),
            new Drive(Math.sqrt(10 / wire.resistancePerMetre()), 0, 1));
    Wall wall = new Wall(TUBE, cooling, Progress.NONE);
    return new HeatedWall(wall, Source.of(coil, 1, wall), Progress.NONE);
  }

  private static Vec3 at(double turns, double z) {
    double radius = ROUND / (2 * Math.PI);
    return new Vec3(
        radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns), z);
  }

  private static Mesh tube() {
    Job job =
        Coils.job(
            "surface = [{ shape = 'cylinder', diameter = '127.324 mm', length = '300 mm', element-size = '9 mm' }]");
    return job.mesh(job.design().surfaces().get(0));
  }
}
