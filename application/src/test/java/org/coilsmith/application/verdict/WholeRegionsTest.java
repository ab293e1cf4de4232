package org.coilsmith.application.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.api.units.Units;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.SheetBasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors are found between the samples of every kind of region, and limits hold there. */
class WholeRegionsTest {
  private static final double RADIUS = 0.1;

  /** Sixteen samples miss the poles, which is where a gradient coil's error peaks. */
  private static final String TUBE =
      """
      [[surface]]
      shape = "cylinder"
      diameter = "400 mm"
      length = "800 mm"
      element-size = "70 mm"
      [[target]]
      region = { shape = "sphere", diameter = "200 mm", points = 16 }
      field = "x"
      strength = "10 mT/m"
      tolerance = "4 %"
      [winding]
      contours = 16
      """;

  private static final List<Patch> BALL =
      List.of(Patch.round(new Vec3(0.2, 0.2, 0.2), 2, 0, Math.PI));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"convex", "least-squares", "nonlinear"})
  void everySolverKeepsTheToleranceBetweenSparseSamples(String method) {
    Run run = solve(TUBE, Map.of("solver.method", method));
    assertThat(run.met()).isTrue();
    assertThat(run.caveats()).isEmpty();
    assertThat(trueError(run))
        .isLessThan(0.04)
        .isCloseTo(run.value("wires.max_error"), withinPercentage(0.1));
  }

  @Test
  void aSheetThatIsJudgedKeepsItsToleranceAndTheVerdictGivesTheWires() {
    Run run = solve(TUBE, Map.of("solver.judge", "sheet"));
    Sheet sheet = run.sheet().orElseThrow();
    SheetBasis basis = new SheetBasis(sheet.mesh(), 1);
    double[] x = basis.unknownsOf(sheet.psi());
    double error =
        DenseSum.greatest(
                BALL,
                0.01,
                p -> basis.fieldOf(x, Points.of(p), Progress.NONE).get(0).z() - 0.01 * p.x())
            / 1e-3;
    assertThat(run.met()).isTrue();
    assertThat(error).isBetween(0.0395, 0.04);
    assertThat(run.caveats())
        .singleElement()
        .asString()
        .contains("Only the continuous current is judged", Units.format(trueError(run), "%"));
  }

  @Test
  void checkingOnlyPointsIsSaidAndTheTrueErrorStandsBesideIt() {
    Run run = solve(TUBE, Map.of("solver.check", "points"));
    assertThat(run.met()).isTrue();
    assertThat(run.value("wires.max_error_at_points")).isLessThanOrEqualTo(0.04);
    assertThat(run.value("wires.max_error"))
        .isGreaterThan(0.045)
        .isCloseTo(trueError(run), withinPercentage(0.1));
    assertThat(run.caveats())
        .singleElement()
        .asString()
        .contains("only at the sample points", Units.format(run.value("wires.max_error"), "%"));
  }

  @Test
  void theExportedPointsHoldTheWorstOneAndThePeakOfTheWantedField() {
    Run run = solve(TUBE, Map.of());
    Target target = run.primaryTarget();
    DenseSum wires = new DenseSum(run.wires().winding(), Axis.Z);
    double[] made =
        target.points().stream()
            .mapToDouble(p -> run.value("wires.current_A") * wires.field(p))
            .toArray();
    assertThat(Vectors.maxAbs(target.wanted())).isCloseTo(1e-3, withinPercentage(0.01));
    assertThat(target.error(made, 0))
        .isCloseTo(run.value("wires.max_error"), withinPercentage(0.01));
  }

  @Test
  void betweenIronPolesTheErrorIsThatOfTheWholeRegion() {
    String plates =
        TUBE.replace("shape = \"cylinder\"", "shape = \"biplanar\"\ngap = \"300 mm\"")
            .replace("length = \"800 mm\"", "")
            .replace("400 mm", "640 mm");
    Run run = solve(plates, Map.of("magnet.poles", "{ gap = \"340 mm\", permeability = 3 }"));
    Coil coil = run.wires();
    double error =
        DenseSum.greatest(
                BALL,
                0.03,
                p ->
                    coil.drive().current()
                            * coil.fieldPerAmpere(Points.of(p), Progress.NONE).get(0).z()
                        - 0.01 * p.x())
            / 1e-3;
    assertThat(run.met()).isTrue();
    assertThat(error)
        .isLessThan(0.04)
        .isCloseTo(run.value("wires.max_error"), withinPercentage(0.2));
  }

  static Stream<Arguments> regions() {
    Vec3 size = new Vec3(0.08, 0.06, 0.1);
    Vec3 aside = new Vec3(0.03, 0.01, 0.02);
    String sides =
        "size = ['80 mm', '60 mm', '100 mm'], centre = ['30 mm', '10 mm', '20 mm'], points = 9";
    String ball = "{ shape = 'sphere', diameter = '60 mm', points = 9, centre = ";
    Patch small = Patch.round(new Vec3(0.06, 0.06, 0.06), 2, 0, Math.PI);
    return Stream.of(
        Arguments.of(
            "{ shape = 'box', " + sides + " }",
            Patch.box(size).stream().map(face -> face.moved(aside)).toList()),
        Arguments.of(
            "{ shape = 'ellipsoid', " + sides + " }",
            List.of(Patch.round(size, 2, 0, Math.PI).moved(aside))),
        Arguments.of(
            "{ shape = 'superellipsoid', exponent = 3, " + sides + " }",
            List.of(Patch.round(size, 3, 0, Math.PI).moved(aside))),
        Arguments.of(
            "{ shape = 'cylinder', diameter = '80 mm', length = '50 mm', axis = 'x', points = 9, centre = ['30 mm', '10 mm', '20 mm'] }",
            Stream.of(Patch.wall(0.08, 0.05), Patch.disc(0.08, 0.025), Patch.disc(0.08, -0.025))
                .<Patch>map(
                    patch ->
                        (u, v) ->
                            new Vec3(patch.at(u, v).z(), patch.at(u, v).x(), patch.at(u, v).y())
                                .plus(aside))
                .toList()),
        Arguments.of(
            "{ shape = 'sphere', diameter = '120 mm', points = 20, clip = [{ normal = [0, 0, -1], at = ['0 mm', '0 mm', '30 mm'] }] }",
            List.of(
                Patch.round(new Vec3(0.12, 0.12, 0.12), 2, 0, Math.PI / 3),
                Patch.disc(0.12 * Math.sin(Math.PI / 3), 0.03))),
        Arguments.of(
            "{ shape = 'union', regions = ["
                + ball
                + "['0 mm', '0 mm', '0 mm'] }, "
                + ball
                + "['30 mm', '10 mm', '20 mm'] }] }",
            List.of(small, small.moved(aside))),
        Arguments.of(
            "{ shape = 'surface', points = 9, surface = { shape = 'plate', width = '100 mm', move = ['0 mm', '0 mm', '20 mm'] } }",
            List.of(Patch.box(new Vec3(0.1, 0.1, 0.04)).get(5))));
  }

  @ParameterizedTest
  @MethodSource("regions")
  void aGivenLoopIsMeasuredAllOverEachShape(String region, List<Patch> boundary)
      throws IOException {
    Run run = loop(region, "1");
    DenseSum wires = new DenseSum(run.wires().winding(), Axis.Z);
    double current = run.value("wires.current_A");
    assertThat(run.value("wires.max_error"))
        .isCloseTo(
            DenseSum.greatest(boundary, 0.002, p -> current * wires.field(p) / 1e-3 - 1),
            withinPercentage(0.1));
  }

  /**
   * The loop's field is all but uniform on the ball, and the wanted one dips to half in its middle.
   */
  @Test
  void aWantedFieldThatIsNotHarmonicIsCheckedInsideItsRegion() throws IOException {
    Run run =
        loop(
            "{ shape = 'sphere', diameter = '2 mm' }",
            "1 - 0.5 exp(-((x - 0.0002)^2 + y^2 + z^2) / 0.0002^2)");
    assertThat(run.value("wires.max_error")).isCloseTo(0.25, withinPercentage(0.2));
  }

  /** The field is the same at both ends of this line and 40 % higher between them. */
  @Test
  void aGridStaysItsPoints() throws IOException {
    Run run = loop("{ shape = 'grid', size = ['0 mm', '0 mm', '100 mm'], count = [1, 1, 2] }", "1");
    assertThat(run.value("wires.max_error")).isLessThan(1e-9);
    assertThat(run.primaryTarget().points().size()).isEqualTo(2);
  }

  private Run loop(String region, String field) throws IOException {
    Files.writeString(
        folder.resolve("loop.csv"),
        IntStream.rangeClosed(0, 90)
            .mapToDouble(k -> k % 90 * Math.PI / 45)
            .mapToObj(t -> "1," + RADIUS * Math.cos(t) + "," + RADIUS * Math.sin(t) + ",0\n")
            .collect(Collectors.joining("", "path,x,y,z\n", "")));
    return solve(
        "[[coil]]\nfile = 'loop.csv'\nunits = 'm'\n[winding]\nwire-diameter = '2 mm'\n[[target]]\nstrength = '1 mT'\nregion = "
            + region
            + "\nfield = '"
            + field
            + "'\n",
        Map.of());
  }

  private Run solve(String text, Map<String, String> changes) {
    return new Engine()
        .solve(Designs.parse(text, folder.resolve("test.toml"), changes), Progress.NONE);
  }

  private static double trueError(Run run) {
    DenseSum wires = new DenseSum(run.wires().winding(), Axis.Z);
    return DenseSum.greatest(
            BALL, 0.008, p -> run.value("wires.current_A") * wires.field(p) - 0.01 * p.x())
        / 1e-3;
  }
}
