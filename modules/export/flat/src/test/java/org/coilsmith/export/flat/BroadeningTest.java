package org.coilsmith.export.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BroadeningTest {
  private static final double RADIUS = 0.05;
  private static final int TURNS = 8;

  /**
   * The direct current in a flat ring falls as 1 / r, and its field on the axis has a closed form.
   */
  @ParameterizedTest
  @CsvSource({"0.01, 0", "0.004, 0", "0.01, 0.1"})
  void aWideRingHasTheFieldOfItsCrowdedCurrent(double width, double z) {
    Polyline ring =
        Polyline.of(
            IntStream.rangeClosed(0, 720 * TURNS)
                .mapToObj(
                    k ->
                        new Vec3(Math.cos(k * Math.PI / 360), Math.sin(k * Math.PI / 360), 0)
                            .times(RADIUS))
                .toList());
    Plate plate = new Plate(Vec3.ZERO, Axis.X.unit(), Axis.Y.unit(), 2 * RADIUS);
    double inner = RADIUS - width / 2;
    double outer = RADIUS + width / 2;
    double wide = (1 / Math.hypot(inner, z) - 1 / Math.hypot(outer, z)) / Math.log(outer / inner);
    double thin = RADIUS * RADIUS / Math.pow(Math.hypot(RADIUS, z), 3);

    double[] change =
        new Broadening(List.of(new Broadening.Track(ring, along -> width, plate)))
            .change(Points.of(new Vec3(0, 0, z)), Axis.Z.unit(), Progress.NONE);

    assertThat(change[0]).isCloseTo(TURNS * 2e-7 * Math.PI * (wide - thin), withinPercentage(3));
  }
}
