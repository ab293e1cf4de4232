package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Vectors;

/** Stands in for the target of a finished coil that is analysed without one. */
final class Probe {
  private static final int STEPS = 3;

  private Probe() {}

  /** A ball about the coil's centre that reaches half way to the current; no field is wanted. */
  static Target inside(CurrentBasis basis, Axis axis) {
    Points current = basis.elements().positions();
    Vec3 centre = current.bounds().centre();
    double radius = current.stream().mapToDouble(centre::distance).min().orElse(0) / 2;
    List<Vec3> points = new ArrayList<>();
    for (int i = -STEPS; i <= STEPS; i++) {
      for (int j = -STEPS; j <= STEPS; j++) {
        for (int k = -STEPS; k <= STEPS; k++) {
          if (i * i + j * j + k * k <= STEPS * STEPS) {
            points.add(centre.plus(radius / STEPS, new Vec3(i, j, k)));
          }
        }
      }
    }
    Sample ball =
        new Sample(
            Points.of(points),
            Vectors.filled(points.size(), 1),
            Optional.empty(),
            point -> point.distance(centre) <= radius);
    return Target.of("centre", ball, axis.unit(), Vectors.filled(points.size(), Double.NaN));
  }
}
