package org.coilsmith.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;

class StrayReadingsTest {
  private final Random random = new Random(1);

  private static Points grid(int x, int y, int z) {
    return Points.generate(
        x * y * z, i -> new Vec3(step(i % x, x), step(i / x % y, y), step(i / x / y, z)));
  }

  private static double step(int index, int count) {
    return count == 1 ? 0.2 : 2.0 * index / (count - 1) - 1;
  }

  private Vec3 gaussian() {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  private double[] read(Points points, ToDoubleFunction<Vec3> field, double noise) {
    return points.stream()
        .mapToDouble(point -> field.applyAsDouble(point) + noise * random.nextGaussian())
        .toArray();
  }

  private static Set<Integer> stray(Points points, double[] values) {
    return StrayReadings.find(points, values, 0.05 * StrayReadings.spread(values), Progress.NONE)
        .keySet();
  }

  private static double dipole(Vec3 point, Vec3 source) {
    Vec3 arm = point.minus(source);
    return (3 * arm.z() * arm.z() / arm.dot(arm) - 1) / Math.pow(arm.norm(), 3);
  }

  @Test
  void soundMapsHaveNone() {
    List<Points> layouts =
        new ArrayList<>(
            List.of(grid(3, 3, 3), grid(5, 5, 5), grid(9, 9, 1), grid(1, 1, 41), grid(3, 3, 25)));
    layouts.add(Points.generate(150, i -> gaussian().unit()));
    layouts.add(Points.generate(200, i -> gaussian().times(0.35)));
    List<ToDoubleFunction<Vec3>> fields =
        List.of(
            p -> 0,
            Vec3::x,
            p -> 50 + 0.1 * p.x() * p.y(),
            p -> p.x() * p.y() * p.z(),
            p -> p.z() * (2 * p.z() * p.z() - 3 * p.x() * p.x() - 3 * p.y() * p.y()),
            p -> Math.sin(4 * p.x()) * Math.cosh(4 * p.z()),
            p -> Math.signum(p.z() - 0.1),
            p -> dipole(p, new Vec3(0.3, 0, 2)));
    for (Points points : layouts) {
      for (int k = 0; k < fields.size(); k++) {
        for (double noise : new double[] {0, 0.01}) {
          assertThat(stray(points, read(points, fields.get(k), noise)))
              .as("field %d on %s with noise %s", k, points, noise)
              .isEmpty();
        }
      }
    }
  }

  @Test
  void findsEveryDropoutAndFlipInAMagnetEvenInRuns() {
    Points points = grid(19, 19, 19);
    double[] values = read(points, p -> 50 + 0.3 * p.x() * p.z() + 0.2 * p.y(), 0.002);
    Set<Integer> spoilt = new TreeSet<>(List.of(700, 701, 702, 703, 704, 705));
    random.ints(16, 0, values.length).forEach(spoilt::add);
    spoilt.forEach(i -> values[i] *= i % 3 == 0 ? -1 : 0);
    assertThat(stray(points, values)).isEqualTo(spoilt);
  }

  @Test
  void findsThemInAGradientWhereZeroAndBothSignsAreUsual() {
    Points points = grid(11, 11, 11);
    double[] values = read(points, p -> p.x() * (1 - 0.1 * p.z() * p.z()), 0.002);
    Set<Integer> spoilt = new TreeSet<>(List.of(0, 668, 669));
    random.ints(20, 0, values.length).filter(i -> i % 11 != 5).forEach(spoilt::add);
    spoilt.forEach(i -> values[i] *= i % 2 == 0 ? -1 : 0);
    assertThat(stray(points, values)).isEqualTo(spoilt);
  }

  @Test
  void findsThemAlongALine() {
    Points points = grid(1, 1, 41);
    double[] values = read(points, p -> Math.sin(p.z()), 0.002);
    values[5] = 0;
    values[30] *= -1;
    assertThat(stray(points, values)).containsExactly(5, 30);
  }
}
