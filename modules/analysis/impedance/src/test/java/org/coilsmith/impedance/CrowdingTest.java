package org.coilsmith.impedance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.Constants;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.waveforms.api.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The exact figures are from cylindrical multipoles, and those of tracks from fine filaments in a
 * plane.
 */
class CrowdingTest {
  private static final double COPPER = 5.8e7;
  private static final WireSection WIRE = WireSection.round(3e-3, COPPER);

  @ParameterizedTest
  @CsvSource({
    "6e-3, 1e3, 1.0096",
    "6e-3, 1e4, 1.5116",
    "3.3e-3, 1e3, 1.0194",
    "3.3e-3, 1e4, 1.9204"
  })
  void goAndReturnHaveTheExactResistance(double pitch, double frequency, double exact) {
    Conductor pair = conductor(WIRE, 0, straight(0, 1), straight(pitch, -1));
    assertThat(ratio(pair, frequency) - 1).isCloseTo(exact - 1, withinPercentage(1));
  }

  @Test
  void ringsHaveTheResistanceOfTheirFilaments() {
    Conductor rings =
        conductor(
            WIRE,
            0,
            IntStream.range(0, 4)
                .mapToObj(k -> Coils.loop(0.05, 6e-3 * k, 1))
                .toArray(WirePath[]::new));
    assertThat(ratio(rings, 1e3)).isCloseTo(1.0144, withinPercentage(0.1));
    assertThat(ratio(rings, 1e4)).isCloseTo(1.629, withinPercentage(1.5));
  }

  @ParameterizedTest
  @CsvSource({"1e3, 1.192", "1e4, 2.40"})
  void wideTracksHaveTheResistanceOfTheirFilaments(double frequency, double exact) {
    WirePath[] row =
        IntStream.range(0, 5).mapToObj(k -> straight(12e-3 * k, 1)).toArray(WirePath[]::new);
    double flat = ratio(conductor(new WireSection(false, 10e-3, 2e-3, COPPER), 0, row), frequency);
    assertThat(flat).isCloseTo(exact, withinPercentage(1.5));
    // The same metal, described as standing on its edge.
    WirePath[] turned =
        Stream.of(row).map(path -> path.withWidths(Points.of(Coils.Z))).toArray(WirePath[]::new);
    assertThat(ratio(conductor(new WireSection(false, 2e-3, 10e-3, COPPER), 0, turned), frequency))
        .isCloseTo(flat, withinPercentage(0.01));
  }

  @Test
  void aTubeIsAsGoodAsItsSkinAndHasLessInductance() {
    double a = 3e-3;
    double b = 2e-3;
    Conductor tube =
        conductor(WireSection.round(2 * a, COPPER * (1 - b * b / (a * a))), 2 * b, straight(0, 1));
    double depth = Math.sqrt(1 / (Math.PI * 1e6 * Constants.MU0 * COPPER));
    assertThat(ratio(tube, 1e6))
        .isCloseTo((1 - b * b / (a * a)) * (a / (2 * depth) + 0.25), withinPercentage(0.1));
    double ring = a * a - b * b;
    double inner =
        Math.pow(b, 4) * Math.log(a / b) / (ring * ring) + (a * a - 3 * b * b) / (4 * ring);
    assertThat(added(tube, 1).getImaginary() / (2 * Math.PI))
        .isCloseTo(4 * 2e-7 * (inner - 0.25), withinPercentage(0.1));
  }

  @Test
  void aBoreUnderTheSkinChangesNothing() {
    WireSection solid = new WireSection(false, 6e-3, 6e-3, COPPER);
    Conductor bar = conductor(solid, 0, straight(0, 1));
    Conductor hollow =
        conductor(
            new WireSection(false, 6e-3, 6e-3, COPPER * (1 - Math.PI / 16)), 3e-3, straight(0, 1));
    assertThat(ratio(hollow, 3e4) * hollow.coil().resistance())
        .isCloseTo(ratio(bar, 3e4) * bar.coil().resistance(), withinPercentage(0.3));
    assertThat(ratio(hollow, 1e3)).isBetween(1.0, ratio(bar, 1e3));
  }

  @Test
  void anIdleWireTakesTheLossOfItsField() {
    double apart = 9e-3;
    Crowding both =
        new Crowding(
            List.of(conductor(WIRE, 0, straight(0, 1)), conductor(WIRE, 0, straight(apart, 1))),
            Progress.NONE);
    Crowding.Response response = both.respond(0, 100, Progress.NONE);
    double[] watts = both.losses(response, response, 1);
    double idle =
        IntStream.range(0, watts.length)
            .filter(k -> both.owner(k) == 1)
            .mapToDouble(k -> watts[k])
            .sum();
    double rate = 2 * Math.PI * 100 * 2e-7 / apart;
    assertThat(idle)
        .isCloseTo(
            4 * Math.PI / 4 * COPPER * rate * rate * Math.pow(1.5e-3, 4), withinPercentage(1.5));
    assertThat(Arrays.stream(watts).sum())
        .isCloseTo(both.impedance(0, response).getReal(), withinPercentage(0.01));
  }

  @Test
  void aWaveformLosesTheSumOverItsHarmonics() {
    Conductor track = conductor(new WireSection(false, 10e-3, 2e-3, COPPER), 0, straight(0, 1));
    Crowding crowding = new Crowding(List.of(track), Progress.NONE);
    Trace triangle = new Trace(new double[] {0, 1e-4, 3e-4, 4e-4}, new double[] {0, 1, -1, 0});
    double sum =
        IntStream.range(0, 8)
            .map(k -> 2 * k + 1)
            .mapToDouble(
                n ->
                    32
                        / Math.pow(Math.PI * n, 4)
                        * crowding
                            .impedance(0, crowding.respond(0, 2500 * n, Progress.NONE))
                            .getReal())
            .sum();
    Losses losses = Losses.of(crowding, List.of(triangle), Progress.NONE);
    assertThat(Arrays.stream(losses.watts()).sum() - track.coil().resistance() / 3)
        .isCloseTo(sum, withinPercentage(1));
    // Two coils with opposite currents lose what one coil of both does.
    Crowding two =
        new Crowding(
            List.of(conductor(WIRE, 0, straight(0, 1)), conductor(WIRE, 0, straight(4e-3, 1))),
            Progress.NONE);
    Crowding one =
        new Crowding(
            List.of(conductor(WIRE, 0, straight(0, 1), straight(4e-3, -1))), Progress.NONE);
    assertThat(
            Arrays.stream(
                    Losses.of(two, List.of(triangle, triangle.scaled(-1)), Progress.NONE).watts())
                .sum())
        .isCloseTo(
            Arrays.stream(Losses.of(one, List.of(triangle), Progress.NONE).watts()).sum(),
            withinPercentage(0.01));
  }

  @Test
  void aDesignHasItsTableAndIsWarnedOfResonance() {
    String wire =
        Coils.TUBE.replace(
            "contours = 6", "contours = 6\nwire-diameter = '6 mm'\nwire-bore = '3 mm'");
    Run run = Coils.solve(wire + "[impedance]\nfrequencies = ['10 MHz', '0 Hz', '1 kHz']");
    double[] ohms = run.findings(DataTable.class).get(0).columns().get(1).values();
    assertThat(ohms).isSorted().hasSize(3);
    assertThat(ohms[0])
        .isCloseTo(
            run.wires().winding().length() / (5.998e7 * Math.PI / 4 * 27e-6),
            withinPercentage(1e-6));
    assertThat(run.findings(Note.class))
        .anyMatch(note -> note.warning() && note.text().contains("capacitance"));
    assertThat(Coils.solve(wire).figure("impedance.resistance_ohm")).isEmpty();
    assertThatThrownBy(() -> Coils.solve(wire.replace("'3 mm'", "'6 mm'")))
        .hasMessageContaining("leaves no wall");
  }

  /** Four metres along x, lying flat. */
  private static WirePath straight(double y, int way) {
    return new WirePath(Points.of(new Vec3(-2 * way, y, 0), new Vec3(2 * way, y, 0)), 0, 0)
        .withWidths(Points.of(Axis.Y.unit()));
  }

  private static Conductor conductor(WireSection wire, double bore, WirePath... paths) {
    Winding winding = Winding.inSeries(List.of(paths), wire);
    return new Conductor(new Coil(winding, new WireBasis(winding), new Drive(1, 0, 1)), bore);
  }

  private static Complex added(Conductor conductor, double frequency) {
    Crowding crowding = new Crowding(List.of(conductor), Progress.NONE);
    Crowding.Response response = crowding.respond(0, frequency, Progress.NONE);
    assertThat(response.settled()).isTrue();
    return crowding.impedance(0, response);
  }

  private static double ratio(Conductor conductor, double frequency) {
    return 1 + added(conductor, frequency).getReal() / conductor.coil().resistance();
  }
}
