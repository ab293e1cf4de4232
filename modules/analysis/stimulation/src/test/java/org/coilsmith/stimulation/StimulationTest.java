package org.coilsmith.stimulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Run;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.waveforms.api.Trace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StimulationTest {
  private static final String SPHERE =
      "[[subject]]\nshape = 'sphere'\ndiameter = '200 mm'\nelement-size = '18 mm'\n";
  private static final Vec3 CENTRE = new Vec3(0, 0.03, 0.1);
  private static final String MOVED = SPHERE + "move = ['0 mm', '30 mm', '100 mm']\n";
  private static final Subject BALL = Subjects.of(Coils.job(SPHERE)).get(0);
  private static final String COIL =
      """
      [[surface]]
      shape = "cylinder"
      diameter = "400 mm"
      length = "800 mm"
      element-size = "55 mm"
      [[target]]
      region = { shape = "sphere", diameter = "200 mm", points = 100 }
      field = "x"
      strength = "10 mT/m"
      tolerance = "5 %"
      [winding]
      contours = 16
      wire-diameter = "3 mm"
      """;

  @Test
  void aSphereHasItsClosedForms() {
    double a = 0.1;
    WireBasis uniform = Coils.uniform();
    assertThat(peak(BALL, uniform))
        .isCloseTo(Coils.field(uniform, Vec3.ZERO).z() * a / 2, withinPercentage(1));
    WireBasis maxwell =
        Coils.wires(Coils.loop(4, 2 * Math.sqrt(3), 1), Coils.loop(4, -2 * Math.sqrt(3), -1));
    assertThat(peak(BALL, maxwell))
        .isCloseTo(Coils.field(maxwell, new Vec3(0, 0, a)).z() * a / 4, withinPercentage(1));
    // Long wires along y make Bz = G x and Bx = G z, with a great vector potential beside it.
    WireBasis across =
        Coils.wires(
            IntStream.of(-1, 1)
                .mapToObj(
                    side ->
                        new WirePath(
                            Points.of(
                                new Vec3(5 * side, -900, 0),
                                new Vec3(5 * side, 900, 0),
                                new Vec3(900 * side, 900, 0),
                                new Vec3(900 * side, -900, 0),
                                new Vec3(5 * side, -900, 0)),
                            0,
                            0))
                .toArray(WirePath[]::new));
    assertThat(peak(BALL, across))
        .isCloseTo(
            Math.abs(Coils.field(across, new Vec3(a, 0, 0)).z()) * a / 3, withinPercentage(1));
  }

  @Test
  void anEllipsoidHasItsClosedFormWhereverItLies() {
    Subject body =
        Subjects.of(
                Coils.job(
                    "[[subject]]\nshape = 'sphere'\ndiameters = ['80 mm', '40 mm']\nlength = '60 mm'\nelement-size = '5 mm'\nmove = ['90 mm', '50 mm', '0 mm']\nflip-normals = true"))
            .get(0);
    assertThat(peak(body, Coils.uniform()))
        .isCloseTo(Coils.field(Coils.uniform(), Vec3.ZERO).z() * 0.016, withinPercentage(1));
  }

  @Test
  void aRampAtItsThresholdHasTheWholeShareAndFieldsAddAsVectors() {
    Nerves nerves = new Nerves(2, 4e-4);
    Trace pulse =
        new Trace(new double[] {0, 2e-4, 1, 2, 3}, new double[] {0, 1, 1, 0, 0})
            .scaled(nerves.threshold(1e-6, 2e-4));
    Points first = Points.of(new Vec3(1e-6, 0, 0), new Vec3(0, 0.9e-6, 0));
    Exposure.Course alone = new Exposure(List.of(first)).of(List.of(pulse), nerves, Progress.NONE);
    assertThat(alone.peak()).isCloseTo(1, withinPercentage(0.2));
    assertThat(alone.time()).isEqualTo(2e-4);
    Exposure both =
        new Exposure(List.of(first, Points.of(new Vec3(0, 1e-6, 0), new Vec3(0, -0.9e-6, 0))));
    assertThat(both.of(List.of(pulse, pulse), nerves, Progress.NONE).peak())
        .isCloseTo(Math.sqrt(2), withinPercentage(0.2));
    assertThat(both.of(List.of(pulse, pulse.scaled(-1)), nerves, Progress.NONE).peak())
        .isCloseTo(1.8, withinPercentage(0.2));
    assertThat(both.withWorstSigns(new double[] {1, 1})).isCloseTo(1.8e-6, withinPercentage(1e-6));
  }

  @Test
  void aRepeatingWaveformHasTheShareOfItsConvolution() {
    Nerves nerves = new Nerves(1, 4e-4);
    Trace triangle = new Trace(new double[] {0, 3e-4, 6e-4}, new double[] {0, 3e-4, 0});
    double sum =
        IntStream.range(0, 100_000)
            .mapToDouble(k -> (k % 2 == 0 ? 1 : -1) * (4 / (4 + 3.0 * k) - 4 / (7 + 3.0 * k)))
            .sum();
    assertThat(
            new Exposure(List.of(Points.of(Coils.Z)))
                .of(List.of(triangle), nerves, Progress.NONE)
                .peak())
        .isCloseTo(sum, withinPercentage(0.2));
  }

  @Test
  void ironAddsItsField() {
    Job job =
        Coils.job(
            "[[iron]]\nshape = 'sphere'\ndiameter = '200 mm'\nelement-size = '30 mm'\nmove = ['60 mm', '0 mm', '300 mm']\npermeability = 1000");
    WireBasis wires = Coils.wires(Coils.loop(0.2, 0.18, 1));
    CurrentBasis both = Coils.in(job, wires);
    double field =
        Peak.of(
                List.of(BALL),
                List.of(
                    BALL.field(new Coil(wires.winding(), both, new Drive(1, 0, 1)), Progress.NONE)))
            .field();
    assertThat(field)
        .isCloseTo(exact(both, Vec3.ZERO), withinPercentage(1))
        .isGreaterThan(1.03 * peak(BALL, wires));
  }

  @Test
  void anOpenPathIsClosed() {
    WirePath loop =
        Coils.loop(0.2, 0.1, 1)
            .withPoints(
                Points.of(
                    new Vec3(0.2, 0, 0.2),
                    new Vec3(0, 0.3, 0.2),
                    new Vec3(-0.2, 0, 0.1),
                    new Vec3(0.2, 0, 0.2)));
    assertThat(peak(BALL, Coils.wires(loop.withPoints(loop.points().select(0, 1, 2)))))
        .isCloseTo(peak(BALL, Coils.wires(loop)), withinPercentage(1e-6));
  }

  @Test
  void theWiresKeepTheLimitInEveryPosition() {
    Run run =
        Coils.solve(
            COIL
                + MOVED
                + """
        positions = [["0 mm", "-60 mm", "0 mm"]]
        [[constraint]]
        kind = "electric-field"
        max = "0.55 V/m"
        slew-rate = "100 T/m/s"
        [stimulation]
        rheobase = "2.2 V/m"
        chronaxie = "360 us"
        rise-time = "200 us"
        [amplifier]
        voltage = "100 V"
        current = "200 A"
        """);
    assertThat(run.misses()).isEmpty();
    assertThat(run.caveats()).singleElement().asString().contains("no statement of safety");
    double perAmpere =
        Stream.of(CENTRE, new Vec3(0, -0.03, 0.1))
            .mapToDouble(centre -> exact(run.wires().basis(), centre))
            .max()
            .orElseThrow();
    assertThat(run.value("stimulation.peak_field_V_per_m_per_A_per_s"))
        .isCloseTo(perAmpere, withinPercentage(1));
    double current = run.value("wires.current_A");
    double field = perAmpere * current / 1e-4;
    assertThat(field).isBetween(0.5, 0.55);
    assertThat(run.value("stimulation.threshold_T_per_m"))
        .isCloseTo(2.2 / field * 100 * 560e-6, withinPercentage(1));
    List<DataTable.Column> chart =
        run.findings(DataTable.class).stream()
            .filter(table -> table.id().equals("stimulation-threshold"))
            .findFirst()
            .orElseThrow()
            .columns();
    double time = chart.get(0).values()[1];
    assertThat(chart.get(3).values()[1])
        .isCloseTo(
            0.01
                / current
                * 100
                * time
                / (run.value("wires.inductance_H") + time * run.value("wires.resistance_ohm")),
            withinPercentage(0.01));
    assertThat(Vectors.maxAbs(chart.get(3).values()))
        .isCloseTo(0.01 / current * 200, withinPercentage(0.01));
  }

  @Test
  @Tag("slow")
  void aStimulatorGivesItsFieldAtTheFocus() {
    Run run =
        Coils.solve(
            SPHERE
                + """
        [[surface]]
        shape = "disc"
        diameter = "260 mm"
        element-size = "16 mm"
        move = ["0 mm", "0 mm", "130 mm"]
        [[target]]
        kind = "electric-field"
        at = ["0 mm", "0 mm", "100 mm"]
        direction = [0, 1, 0]
        strength = "100 V/m"
        rise-time = "60 us"
        [winding]
        contours = 10
        wire-diameter = "3 mm"
        """);
    assertThat(run.misses()).isEmpty();
    Vec3 field = exact(run.wires().basis(), Vec3.ZERO, Points.of(new Vec3(0, 0, 0.1))).get(0);
    assertThat(field.y() * run.value("wires.current_A") / 60e-6)
        .isCloseTo(100, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"head, 20", "torso, 40", "breast, 14"})
  void aBodyShapeIsClosedAndSmooth(String shape, int size) {
    Job job = Coils.job("[[subject]]\nshape = '" + shape + "'\nelement-size = '" + size + " mm'");
    Mesh mesh = Subjects.of(job).get(0).mesh();
    assertThat(mesh.topology().genus()).isZero();
    assertThat(
            IntStream.range(0, 3 * mesh.faceCount())
                .mapToDouble(h -> mesh.normal(h / 3).dot(mesh.normal(mesh.topology().twin(h) / 3)))
                .min()
                .orElseThrow())
        .isGreaterThan(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "shape = 'cylinder', diameter = '100 mm', length = '100 mm' | is not closed: it has an open edge near (",
        "shape = 'sphere', diameter = '200 mm', move = ['99.9 mm', '0 mm', '0 mm'] | touches or encloses the coil near (",
        "shape = 'sphere', diameter = '20 mm', move = ['190 mm', '30 mm', '30 mm'] | touches or encloses the coil near (",
        "shape = 'sphere', diameter = '2 m' | touches or encloses the coil near (",
        "shape = 'head', positions = [['0 mm', '150 mm', '0 mm']] | shifted by (0, 150, 0) mm, touches"
      })
  void aFaultySubjectIsRefusedWithThePlace(String subject, String message) {
    assertThatThrownBy(() -> Coils.solve("subject = [{ " + subject + " }]\n" + Coils.TUBE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLimitNeedsABodyAndASpeed() {
    String limit = "[[constraint]]\nkind = 'electric-field'\nmax = '1 V/m'\n";
    assertThatThrownBy(() -> Coils.solve(Coils.TUBE + limit))
        .hasMessageContaining("add a [[subject]]");
    assertThatThrownBy(() -> Coils.solve(Coils.TUBE + SPHERE + limit))
        .hasMessageContaining("either slew-rate or rise-time");
  }

  private static double peak(Subject subject, WireBasis wires) {
    return Peak.of(
            List.of(subject),
            List.of(
                subject.field(new Coil(wires.winding(), wires, new Drive(1, 0, 1)), Progress.NONE)))
        .field();
  }

  private static double exact(CurrentBasis wires, Vec3 centre) {
    int count = 1500;
    Points scan =
        Points.generate(
            count,
            k -> {
              double z = 1 - (2 * k + 1.0) / count;
              double angle = k * Math.PI * (3 - Math.sqrt(5));
              return new Vec3(
                      Math.sqrt(1 - z * z) * Math.cos(angle),
                      Math.sqrt(1 - z * z) * Math.sin(angle),
                      z)
                  .times(0.1);
            });
    return exact(wires, centre, scan).stream().mapToDouble(Vec3::norm).max().orElseThrow();
  }

  /** In a sphere, E = r × ∫ t B(t r) dt from the centre, whatever the source outside. */
  private static Points exact(CurrentBasis wires, Vec3 centre, Points radii) {
    int steps = 20;
    double[] sum = new double[3 * radii.size()];
    for (int k = 1; k <= steps; k++) {
      double t = (double) k / steps;
      Vectors.addScaled(
          sum,
          t * (k == steps ? 1 : k % 2 == 1 ? 4 : 2) / (3 * steps),
          wires
              .fieldOf(new double[] {1}, radii.map(r -> centre.plus(t, r)), Progress.NONE)
              .coordinates());
    }
    Points mean = Points.ofCoordinates(sum);
    return Points.generate(radii.size(), i -> radii.get(i).cross(mean.get(i)));
  }
}
