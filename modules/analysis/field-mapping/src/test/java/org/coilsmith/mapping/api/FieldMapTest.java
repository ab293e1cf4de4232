package org.coilsmith.mapping.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.pictures.api.Mark;
import org.junit.jupiter.api.Test;

/** Maps and harmonics of a Maxwell pair and of a Helmholtz pair, against their closed forms. */
class FieldMapTest {
  private static final double MU0 = 4e-7 * Math.PI;
  private static final double RADIUS = 0.2;
  private static final double HALF_GAP = Math.sqrt(3) / 2 * RADIUS;
  private static final double EFFICIENCY =
      3 * MU0 * RADIUS * RADIUS * HALF_GAP / Math.pow(RADIUS * RADIUS + HALF_GAP * HALF_GAP, 2.5);
  private static final double CURRENT = 20;
  private static final double REGION = 0.05;

  private static WirePath loop(double z, int sense) {
    int sides = 360;
    return new WirePath(
        Points.generate(
            sides + 1,
            i -> {
              double angle = 2 * Math.PI * sense * (i % sides) / sides;
              return new Vec3(RADIUS * Math.cos(angle), RADIUS * Math.sin(angle), z);
            }),
        0,
        sense);
  }

  private static CoilField field(ToDoubleFunction<Vec3> wanted, WirePath... loops) {
    Winding winding = Winding.inSeries(List.of(loops), WireSection.round(1e-3, 6e7));
    Points points = Grid.cube(Vec3.ZERO, 2 * REGION, 3).points();
    return new CoilField(
        new Coil(winding, new WireBasis(winding), new Drive(CURRENT, 0, Double.NaN)),
        Target.of(
                "target.1",
                Sample.of(points),
                Axis.Z.unit(),
                points.stream().mapToDouble(wanted).toArray())
            .withField(wanted));
  }

  private static CoilField maxwell() {
    return field(point -> CURRENT * EFFICIENCY * point.z(), loop(HALF_GAP, 1), loop(-HALF_GAP, -1));
  }

  private static double onAxis(double z) {
    return MU0
        / 2
        * RADIUS
        * RADIUS
        * (Math.pow(Math.hypot(RADIUS, z - HALF_GAP), -3)
            - Math.pow(Math.hypot(RADIUS, z + HALF_GAP), -3));
  }

  @Test
  void everyQuantityOnTheAxisIsTheClosedForm() {
    Grid line = Grid.line(new Vec3(0, 0, -0.12), new Vec3(0, 0, 0.12), 13);
    FieldMap map = FieldMap.of(maxwell(), line, false, Progress.NONE);
    double peak = CURRENT * EFFICIENCY * REGION;
    for (int i = 0; i < line.size(); i++) {
      double z = line.points().get(i).z();
      double b = CURRENT * onAxis(z);
      double slope = (onAxis(z + 1e-6) - onAxis(z - 1e-6)) / 2e-6;
      assertThat(map.of(MapQuantity.FIELD)[i]).isCloseTo(b, within(2e-4 * peak));
      assertThat(map.of(MapQuantity.BX)[i]).isCloseTo(0, within(1e-9 * peak));
      assertThat(map.of(MapQuantity.MAGNITUDE)[i]).isCloseTo(Math.abs(b), within(2e-4 * peak));
      assertThat(map.of(MapQuantity.GRADIENT)[i])
          .isCloseTo(CURRENT * slope, withinPercentage(0.02));
      assertThat(map.of(MapQuantity.ERROR)[i]).isCloseTo(b / peak - z / REGION, within(2e-4));
      assertThat(map.of(MapQuantity.UNIFORMITY)[i]).isCloseTo(slope / EFFICIENCY - 1, within(2e-4));
    }
  }

  @Test
  void aMaxwellPairHasAGradientAndNoThirdOrder() {
    Harmonics harmonics = Harmonics.of(maxwell(), Vec3.ZERO, 0.08, 7, Progress.NONE);
    List<Harmonics.Term> strong =
        harmonics.leading().stream()
            .filter(term -> Math.abs(harmonics.share(term)) > 1e-4)
            .toList();
    assertThat(strong).extracting(Harmonics.Term::name).containsExactly("Z", "Z5", "Z7");
    assertThat(strong.get(0).coefficient()).isCloseTo(EFFICIENCY * 0.08, withinPercentage(0.01));
  }

  @Test
  void offCentreHarmonicsGiveBackTheField() {
    Vec3 centre = new Vec3(0.04, -0.03, 0.05);
    Harmonics harmonics = Harmonics.of(maxwell(), centre, 0.01, 2, Progress.NONE);
    Map<String, Double> named =
        harmonics.terms().stream()
            .collect(Collectors.toMap(Harmonics.Term::name, Harmonics.Term::coefficient));
    Vec3 gradient = maxwell().gradient(Points.of(centre), Progress.NONE).get(0);
    assertThat(named.get("B0"))
        .isCloseTo(
            maxwell().field(Points.of(centre), Progress.NONE).get(0).z(), withinPercentage(1e-4));
    assertThat(named.get("X")).isCloseTo(0.01 * gradient.x(), withinPercentage(0.01));
    assertThat(named.get("Y")).isCloseTo(0.01 * gradient.y(), withinPercentage(0.01));
  }

  @Test
  void aUniformTargetHasNoGradientUniformity() {
    double centre = Math.pow(0.8, 1.5) * MU0 / RADIUS;
    CoilField helmholtz =
        field(point -> CURRENT * centre, loop(RADIUS / 2, 1), loop(-RADIUS / 2, 1));
    FieldMap map = FieldMap.of(helmholtz, Grid.cube(Vec3.ZERO, 0.002, 2), true, Progress.NONE);
    assertThat(map.of(MapQuantity.FIELD)[0]).isCloseTo(centre, withinPercentage(0.01));
    assertThat(map.values()).doesNotContainKey(MapQuantity.UNIFORMITY);
    assertThat(helmholtz.objection(MapQuantity.UNIFORMITY))
        .hasValue("target.1 asks for no gradient");
  }

  @Test
  void theBoundaryLiesWhereTheErrorIsFivePerCent() {
    FieldMap map =
        FieldMap.of(
            maxwell(), Grid.plane(Vec3.ZERO, Axis.Y.unit(), 0.24, 61), false, Progress.NONE);
    Mark.Lines boundary =
        map.picture(MapQuantity.FIELD, map.scale(MapQuantity.FIELD, 0.05), 0.05).marks().stream()
            .filter(mark -> mark instanceof Mark.Lines lines && lines.legend().equals("5 % error"))
            .map(Mark.Lines.class::cast)
            .findFirst()
            .orElseThrow();
    List<Vec3> corners = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator path = boundary.shape().getPathIterator(null); !path.isDone(); path.next()) {
      path.currentSegment(at);
      corners.add(new Vec3(at[0], 0, at[1]));
    }
    double[] errors =
        maxwell().sample(Points.of(corners), false, Progress.NONE).get(MapQuantity.ERROR);
    assertThat(Arrays.stream(errors).map(Math::abs).boxed())
        .hasSizeGreaterThan(100)
        .allSatisfy(error -> assertThat(error).isCloseTo(0.05, within(1e-3)));
  }

  @Test
  void anObliquePlaneIsAcrossItsNormal() {
    Vec3 centre = new Vec3(0.01, 0.02, 0.03);
    Vec3 normal = new Vec3(1, 2, -2);
    Points points = Grid.plane(centre, normal, 0.1, 5).points();
    assertThat(points.stream())
        .hasSize(25)
        .allMatch(point -> Math.abs(point.minus(centre).dot(normal)) < 1e-12);
    assertThat(points.get(12).distance(centre)).isLessThan(1e-12);
    assertThat(points.get(0).distance(points.get(24))).isCloseTo(0.1 * Math.sqrt(2), within(1e-12));
  }

  @Test
  void slicesShareOutTheRegionAndHistogramsSumToOne() {
    LocalEfficiency local = LocalEfficiency.of(maxwell(), Progress.NONE);
    assertThat(local.slices(Axis.Z))
        .extracting(Object::toString)
        .containsExactly("z = -50 mm", "z = 0 mm", "z = 50 mm");
    double[] middle = local.within(local.slices(Axis.Z).get(1));
    assertThat(middle).hasSize(9);
    assertThat(middle[4]).isCloseTo(EFFICIENCY, withinPercentage(0.01));
    assertThat(
            LocalEfficiency.histogram("", List.of("a", "b"), List.of(middle, local.values()))
                .series())
        .hasSize(2)
        .allSatisfy(
            series -> assertThat(Arrays.stream(series.y()).sum()).isCloseTo(1, within(1e-12)));
  }

  @Test
  void vtkHoldsThePointsAndTheVectorsBigEndian() throws IOException {
    FieldMap map = FieldMap.of(maxwell(), Grid.cube(Vec3.ZERO, 0.1, 2), false, Progress.NONE);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    map.writeVtk(bytes);
    String text = bytes.toString(StandardCharsets.ISO_8859_1);
    ByteBuffer numbers = ByteBuffer.wrap(bytes.toByteArray());
    String points = "DIMENSIONS 2 2 2\nPOINTS 8 double\n";
    String vectors = "VECTORS B_T double\n";
    assertThat(numbers.getDouble(text.indexOf(points) + points.length() + 3 * Double.BYTES))
        .isEqualTo(0.05);
    assertThat(numbers.getDouble(text.indexOf(vectors) + vectors.length() + 23 * Double.BYTES))
        .isEqualTo(map.of(MapQuantity.BZ)[7]);
  }
}
