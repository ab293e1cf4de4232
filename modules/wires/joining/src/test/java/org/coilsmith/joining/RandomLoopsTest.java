package org.coilsmith.joining;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.physics.api.WireGaps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomLoopsTest {
  /** Raise with -Dseeds=N for a longer search. */
  private static final int SEEDS = Integer.getInteger("seeds", 1);

  @ParameterizedTest
  @ValueSource(strings = {"tube", "plates", "two tubes", "sphere", "can", "ring"})
  void anyLoopsBecomeOneClearWireThatFollowsThem(String surface) {
    Mesh mesh = Samples.mesh(surface);
    SoftAssertions softly = new SoftAssertions();
    for (int seed = 0; seed < SEEDS; seed++) {
      Winding loops = Samples.randomLoops(mesh, seed);
      double size = loops.wire().width();
      JoinPlan plan = Samples.plan(mesh, loops);
      Winding joined = SeriesJoiner.join(plan, loops);
      Points wire = joined.paths().get(0).points();
      String name = surface + " " + seed;

      softly.assertThat(joined.paths()).hasSize(1);
      softly
          .assertThat(WireGaps.anywhere(joined, 2 * size).orElseThrow().length() / size)
          .as("clearance, " + name)
          .isGreaterThanOrEqualTo(1);
      softly
          .assertThat(Samples.leastRadius(joined, size) / size)
          .as("bend, " + name)
          .isGreaterThan(1.97);
      softly
          .assertThat(wire.get(0).distance(wire.get(wire.size() - 1)) / size)
          .as("leads, " + name)
          .isLessThan(3.5);
      for (int kept : plan.kept()) {
        softly
            .assertThat(followed(loops.paths().get(kept), joined))
            .as("loop " + kept + ", " + name)
            .isGreaterThan(0.4);
      }
    }
    softly.assertAll();
  }

  @Test
  void slightlyMovedLoopsGiveASlightlyChangedField() {
    Mesh mesh = Samples.mesh("tube");
    Winding loops = Samples.randomLoops(mesh, 3);
    JoinPlan plan = Samples.plan(mesh, loops);
    Winding moved =
        loops.withPaths(
            loops.paths().stream()
                .map(path -> path.withPoints(path.points().map(p -> p.plus(new Vec3(0, 0, 1e-4)))))
                .toList());

    double joined = difference(SeriesJoiner.join(plan, loops), SeriesJoiner.join(plan, moved));

    assertThat(joined).isBetween(1e-5, 2e-3);
  }

  /** The share of a loop along which the wire runs, in its direction. */
  private static double followed(WirePath path, Winding joined) {
    Polyline loop = Polyline.of(path.points());
    Polyline wire = Polyline.of(joined.paths().get(0).points());
    double size = joined.wire().width();
    return IntStream.range(0, 20)
        .mapToDouble(k -> loop.length() * k / 20)
        .map(
            place -> {
              double nearest = wire.nearest(loop.at(place));
              boolean near = wire.at(nearest).distance(loop.at(place)) < 2 * size;
              return near ? wire.direction(nearest, size).dot(loop.direction(place, size)) : 0;
            })
        .average()
        .orElseThrow();
  }

  /** The greatest difference of the fields round the centre, as a share of the strongest path's. */
  private static double difference(Winding first, Winding second) {
    Points probes =
        Points.generate(
            8,
            k -> new Vec3(k & 1, k >> 1 & 1, k >> 2).times(0.1).minus(new Vec3(0.05, 0.05, 0.05)));
    Points a = new WireBasis(first).fieldOf(new double[] {1}, probes, Progress.NONE);
    Points b = new WireBasis(second).fieldOf(new double[] {1}, probes, Progress.NONE);
    return IntStream.range(0, 8).mapToDouble(k -> a.get(k).distance(b.get(k))).max().orElseThrow()
        / first.paths().stream()
            .mapToDouble(
                path ->
                    new WireBasis(first.withPaths(List.of(path)))
                        .fieldOf(new double[] {1}, probes, Progress.NONE).stream()
                            .mapToDouble(Vec3::norm)
                            .max()
                            .orElseThrow())
            .max()
            .orElseThrow();
  }
}
