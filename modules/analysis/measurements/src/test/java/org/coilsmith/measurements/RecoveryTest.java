package org.coilsmith.measurements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.fixtures.NiftiFiles;
import org.coilsmith.measurements.api.Comparison;
import org.coilsmith.measurements.api.Measurements;
import org.coilsmith.measurements.spi.MeasurementKind;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic measurements, made with a Biot-Savart sum of the test's own. */
class RecoveryTest {
  private static final String DESIGN =
      """
      [[surface]]
      shape = "cylinder"
      diameter = "240 mm"
      length = "360 mm"
      element-size = "60 mm"
      [[target]]
      region = { shape = "sphere", diameter = "100 mm", points = 60 }
      field = "x"
      strength = "10 mT/m"
      tolerance = "5 %"
      [winding]
      contours = 8
      [solver]
      method = "least-squares"
      judge = "sheet"
      """;
  private static final Run RUN =
      new Engine().solve(Designs.parse(DESIGN, Path.of("coil.toml"), Map.of()), Progress.NONE);
  private static final double EFFICIENCY = RUN.value("wires.efficiency_T_per_m_per_A");
  private static final Vec3 SHIFT = new Vec3(0.003, -0.002, 0.005);
  private static final double SCALE = 1.04;
  private static final int SIDE = 28;
  private static final double VOXEL = 0.006;
  private static final Points VOXELS =
      Points.generate(
          SIDE * SIDE * SIDE,
          i ->
              new Vec3(i % SIDE - 13.5, i / SIDE % SIDE - 13.5, i / SIDE / SIDE - 13.5)
                  .times(VOXEL));
  private static final double[] TRUTH =
      VOXELS.stream()
          .mapToDouble(
              at -> at.norm() < 0.075 ? SCALE * field(at, point -> point.plus(SHIFT)) : Double.NaN)
          .toArray();

  @TempDir Path folder;
  private final Random random = new Random(5);

  /** Bz for one ampere, with every point of the wires moved. */
  private static double field(Vec3 at, UnaryOperator<Vec3> place) {
    double sum = 0;
    for (WirePath path : RUN.wires().winding().paths()) {
      for (int i = 1; i < path.points().size(); i++) {
        Vec3 a = place.apply(path.points().get(i - 1)).minus(at);
        Vec3 b = place.apply(path.points().get(i)).minus(at);
        sum +=
            1e-7
                * a.cross(b).z()
                * (a.norm() + b.norm())
                / (a.norm() * b.norm() * (a.norm() * b.norm() + a.dot(b)));
      }
    }
    return sum;
  }

  private static Comparison compare(Map<String, Object> table) {
    Parameter<Configured<MeasurementKind>> key =
        Parameter.of("measurement", Measurements.type(), "");
    return Measurements.compare(
        RUN, Settings.of(List.of(key), Map.of("measurement", table)).get(key), Progress.NONE);
  }

  private static void assertRecovered(Comparison fit, double metres) {
    assertThat(fit.value("scale")).isCloseTo(SCALE, within(0.003));
    for (Axis axis : Axis.values()) {
      double found = fit.value("shift_" + axis.id() + "_m");
      assertThat(found).as(axis.id()).isCloseTo(SHIFT.dot(axis.unit()), within(metres));
      assertThat(found)
          .as("within four standard errors")
          .isCloseTo(
              SHIFT.dot(axis.unit()), within(4 * fit.value("shift_" + axis.id() + "_error_m")));
    }
    assertThat(fit.value("efficiency_T_per_m_per_A"))
        .isCloseTo(SCALE * EFFICIENCY, withinPercentage(0.3));
  }

  private String probe(String name, Stream<Vec3> points, ToDoubleFunction<Vec3> teslas)
      throws IOException {
    return Files.writeString(
            folder.resolve(name),
            points
                .map(
                    at ->
                        at.x() * 1e3
                            + ","
                            + at.y() * 1e3
                            + ","
                            + at.z() * 1e3
                            + ","
                            + teslas.applyAsDouble(at) * 1e6
                            + "\n")
                .collect(Collectors.joining("", "x (mm),y (mm),z (mm),Bz (uT)\n", "")))
        .toString();
  }

  private static Stream<Vec3> grid(double step) {
    return IntStream.range(0, 343)
        .mapToObj(i -> new Vec3(i % 7 - 3, i / 7 % 7 - 3, i / 49 - 3).times(step));
  }

  /**
   * Wrapped phase with the magnet's own field, an RF phase and noise; pure noise outside the
   * phantom.
   */
  private String phase(String name, double current, int type, double... times) throws IOException {
    ByteBuffer bytes =
        NiftiFiles.header(ByteOrder.LITTLE_ENDIAN, SIDE, VOXEL * 1e3, times.length, type);
    for (double time : times) {
      for (int i = 0; i < TRUTH.length; i++) {
        Vec3 at = VOXELS.get(i);
        double teslas = current * TRUTH[i] + 1e-6 + 4e-4 * at.y() * at.z();
        double angle =
            Double.isNaN(teslas)
                ? 7 * random.nextGaussian()
                : 2 * Math.PI * 42.576385e6 * teslas * time
                    + 1
                    + 20 * at.y()
                    + 0.03 * random.nextGaussian();
        double wrapped = Math.IEEEremainder(angle, 2 * Math.PI);
        if (type == 4) {
          bytes.putShort((short) Math.floor(wrapped / Math.PI * 4096));
        } else {
          bytes.putFloat((float) wrapped);
        }
      }
    }
    return NiftiFiles.write(folder.resolve(name), bytes);
  }

  private String magnitude() throws IOException {
    ByteBuffer bytes = NiftiFiles.header(ByteOrder.BIG_ENDIAN, SIDE, VOXEL * 1e3, 1, 16);
    Arrays.stream(TRUTH)
        .forEach(b -> bytes.putFloat((Double.isNaN(b) ? 0 : 1000) + 50 * random.nextFloat()));
    return NiftiFiles.write(folder.resolve("magnitude.nii"), bytes);
  }

  /** The current in A that gives so many radians from voxel to voxel after this time. */
  private static double currentFor(double radians, double time) {
    return radians / (2 * Math.PI * 42.576e6 * time * VOXEL * EFFICIENCY);
  }

  @Test
  void aProbeMapGivesShiftScaleOffsetAndNoise() throws IOException {
    String file =
        probe(
            "map.csv",
            grid(0.02),
            at ->
                5 * SCALE * field(at, point -> point.plus(SHIFT))
                    + 48e-6
                    + 1e-7 * random.nextGaussian());
    Comparison fit = compare(Map.of("file", file, "current", "5 A"));
    assertRecovered(fit, 2e-4);
    assertThat(fit.value("offset_T")).isCloseTo(48e-6, within(5e-7));
    assertThat(fit.value("residual_rms_T_per_A")).isCloseTo(2e-8, withinPercentage(12));
    assertThat(fit.value("slope_T_per_m_per_A")).isCloseTo(SCALE * EFFICIENCY, withinPercentage(4));
    assertThat(fit.bestPlane()).contains(Axis.Y);
    assertThat(fit.maps(Axis.Y, 0)).hasSize(3).allMatch(map -> map.rowCount() == 49);
    assertThat(fit.profile().rowCount()).isEqualTo(7);
  }

  @Test
  void aTurnedHalfScalePrototypeOnOtherAxesIsRecovered() throws IOException {
    double angle = Math.toRadians(2);
    UnaryOperator<Vec3> place =
        p ->
            new Vec3(
                    p.x() * Math.cos(angle) + p.z() * Math.sin(angle),
                    p.y(),
                    p.z() * Math.cos(angle) - p.x() * Math.sin(angle))
                .times(0.5)
                .plus(SHIFT);
    Vec3 origin = new Vec3(0.5, 0, 0);
    ToDoubleFunction<Vec3> earth = at -> 40e-6 + 1e-5 * at.x();
    String on =
        probe(
            "on.csv",
            grid(0.01).map(origin::plus),
            at ->
                earth.applyAsDouble(at)
                    + SCALE * field(new Vec3(-at.y(), at.x() - 0.5, at.z()), place));
    String off = probe("off.csv", grid(0.01).map(origin::plus), earth);
    Comparison fit =
        compare(
            Map.of(
                "file",
                on,
                "background",
                off,
                "current",
                "1 A",
                "size",
                "50 %",
                "fit-rotation",
                true,
                "axes",
                "-y x z",
                "origin",
                List.of("500 mm", "0 mm", "0 mm")));
    assertThat(fit.value("rotation_y_rad")).isCloseTo(angle, withinPercentage(0.1));
    assertThat(fit.value("shift_z_m")).isCloseTo(SHIFT.z(), within(1e-6));
    assertThat(fit.value("efficiency_T_per_m_per_A"))
        .isCloseTo(4 * SCALE * EFFICIENCY, withinPercentage(0.01));
    assertThat(fit.value("full_size_efficiency_T_per_m_per_A"))
        .isCloseTo(SCALE * EFFICIENCY, withinPercentage(0.01));
  }

  @Test
  void whatOneLineCannotDetermineIsHeldAndSaid() throws IOException {
    String file =
        probe(
            "line.csv",
            IntStream.rangeClosed(-10, 10).mapToObj(i -> new Vec3(0.005 * i, 0, 0)),
            at -> SCALE * field(at, point -> point) + 3e-8 * random.nextGaussian());
    Comparison fit = compare(Map.of("file", file, "current", "1 A", "fit-offset", "no"));
    assertThat(fit.value("scale")).isCloseTo(SCALE, within(0.003));
    assertThat(fit.value("shift_x_m")).isCloseTo(0, within(1e-4));
    assertThat(fit.value("shift_y_m")).isNaN();
    assertThat(fit.findings())
        .anyMatch(finding -> finding instanceof Note note && note.text().contains("shift along y"));
    assertThat(fit.bestPlane()).isEmpty();
  }

  @Test
  void unevenEchoesWithManyWrapsAreRecovered() throws IOException {
    double current = currentFor(1.2, 0.002);
    Comparison fit =
        compare(
            Map.of(
                "kind",
                "phase",
                "current",
                current + " A",
                "echo-times",
                List.of("4 ms", "6 ms", "11 ms"),
                "magnitude",
                magnitude(),
                "phase",
                List.of(phase("on.nii.gz", current, 16, 0.004, 0.006, 0.011)),
                "reference",
                List.of(phase("off.nii", 0, 16, 0.004, 0.006, 0.011))));
    assertRecovered(fit, 5e-5);
    assertThat(fit.value("points"))
        .isEqualTo((double) Arrays.stream(TRUTH).filter(Double::isFinite).count());
    assertThat(fit.value("residual_max")).as("no voxel is a turn out").isLessThan(0.01);
    assertThat(fit.findings()).noneMatch(finding -> finding instanceof Note note && note.warning());
  }

  @Test
  void oneEchoOfWholeNumbersNeedsNoMagnitudeImage() throws IOException {
    double current = currentFor(0.6, 0.005);
    Comparison fit =
        compare(
            Map.of(
                "kind",
                "phase",
                "current",
                current + " A",
                "reference-current",
                -current + " A",
                "echo-times",
                List.of("5 ms"),
                "phase",
                List.of(phase("plus.nii", current, 4, 0.005)),
                "reference",
                List.of(phase("minus.nii", -current, 4, 0.005))));
    assertRecovered(fit, 2e-4);
    assertThat(fit.value("residual_rms")).isLessThan(0.005);
  }

  /**
   * A series in 12 bits as a scanner's converter writes it, with a volume for each multiple of a
   * current so small that the phase stays within a turn.
   */
  private Map<String, Object> scanned(
      float slope, float intercept, int blank, boolean supine, int... multiples)
      throws IOException {
    double current = currentFor(0.18, 0.005);
    ByteBuffer bytes =
        NiftiFiles.header(ByteOrder.LITTLE_ENDIAN, SIDE, VOXEL * 1e3, multiples.length, 4);
    bytes.putFloat(112, slope).putFloat(116, intercept);
    if (supine) {
      IntStream.of(280, 292, 320, 324).forEach(at -> bytes.putFloat(at, -bytes.getFloat(at)));
    }
    for (int multiple : multiples) {
      for (double teslas : TRUTH) {
        double turns = 42.576385e6 * multiple * current * teslas * 0.005;
        bytes.putShort((short) (Double.isNaN(teslas) ? blank : Math.round(2048 + 4096 * turns)));
      }
    }
    String file = NiftiFiles.write(folder.resolve("scan.nii.gz"), bytes);
    Map<String, Object> table = new HashMap<>(Map.of("kind", "phase", "phase", List.of(file)));
    table.putAll(Map.of("current", current + " A", "echo-times", List.of("5 ms")));
    return table;
  }

  private static void assertExact(Comparison fit) {
    assertThat(fit.value("scale")).isCloseTo(SCALE, within(0.001));
    assertThat(fit.value("shift_z_m")).isCloseTo(SHIFT.z(), within(1e-4));
    assertThat(fit.value("residual_rms")).isLessThan(0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "2, -4096, 0",
    "2, -4096, 2048",
    "1.53455e-3, -3.142, 0",
    "1.53455e-3, -3.142, 2048",
    "1.53455, -3142, 0",
    "1, -2048, 2048"
  })
  void aBlankedPhaseTakesItsUnitFromTheHeader(float slope, float intercept, int blank)
      throws IOException {
    assertExact(compare(scanned(slope, intercept, blank, false, 1)));
  }

  @Test
  void thePatientsAxesAreNamedAndTheOfferedOnesAreRight() throws IOException {
    Map<String, Object> table = scanned(2, -4096, 0, true, 1);
    assertThat(compare(table).findings().toString()).contains("RAS", "axes = \"-x y -z\"");
    table.put("axes", "-x y -z");
    Comparison fit = compare(table);
    assertExact(fit);
    assertThat(fit.findings().toString()).doesNotContain("RAS");
  }

  @Test
  void aTimeSeriesGivesTheChosenVolumes() throws IOException {
    Map<String, Object> table = scanned(2, -4096, 0, false, 0, -1, 1);
    assertThatThrownBy(() -> compare(table)).hasMessageContaining("choose one with volume");
    table.put("volume", 3);
    assertExact(compare(table));
    table.putAll(Map.of("reference", table.get("phase"), "reference-volume", 2));
    table.put("reference-current", "-" + table.get("current"));
    assertExact(compare(table));
  }

  @Test
  void aPhaseTooSteepToUnwrapIsAWarning() throws IOException {
    double current = currentFor(3.1, 0.005);
    Comparison fit =
        compare(
            Map.of(
                "kind",
                "phase",
                "current",
                current + " A",
                "echo-times",
                List.of("5 ms"),
                "fit-shift",
                false,
                "magnitude",
                magnitude(),
                "phase",
                List.of(phase("on.nii", current, 16, 0.005))));
    assertThat(fit.findings())
        .anyMatch(
            finding -> finding instanceof Note note && note.text().contains("unwrapped wrongly"));
  }

  @Test
  void badInputIsNamed() throws IOException {
    String image = phase("on.nii", 0.01, 16, 0.005);
    assertThatThrownBy(
            () ->
                compare(
                    Map.of(
                        "kind",
                        "phase",
                        "current",
                        "1 A",
                        "echo-times",
                        List.of("5 ms", "7 ms"),
                        "phase",
                        List.of(image))))
        .hasMessageContaining("echo-times: the number of echo times is 2");
    String file = probe("map.csv", grid(0.02), at -> field(at, point -> point));
    assertThatThrownBy(() -> compare(Map.of("file", file, "current", "1 A", "axes", "x x z")))
        .hasMessageContaining("axes: expected");
    assertThatThrownBy(() -> compare(Map.of("file", file, "current", "1 A", "channel", 2)))
        .hasMessageContaining("from 1 to 1");
    assertThatThrownBy(() -> compare(Map.of("file", file, "current", "1 A", "background", file)))
        .hasMessageContaining("zero everywhere");
    String far = probe("far.csv", grid(20), at -> 1e-6);
    assertThatThrownBy(() -> compare(Map.of("file", far, "current", "1 A")))
        .hasMessageContaining("check their unit");
  }
}
