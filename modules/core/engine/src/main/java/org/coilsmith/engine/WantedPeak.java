package org.coilsmith.engine;

import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Job;
import org.coilsmith.engine.survey.Peaks;
import org.coilsmith.engine.survey.Surveyor;
import org.coilsmith.numerics.api.Vectors;

/** The greatest wanted field over a whole region, which errors are a share of. */
final class WantedPeak {
  private WantedPeak() {}

  /** The components of one [[target]] table, with the peak of its region and not of its samples. */
  static List<Target> raise(List<Target> components, Job job) {
    Peaks peaks = of(components, job);
    if (peaks.greatest() == 0) {
      return components;
    }
    double sampled = Vectors.maxAbs(sizes(components, components.get(0).points()));
    // A kind that measures its errors against something else keeps that.
    return components.stream()
        .map(
            part ->
                Math.abs(part.peak() - sampled) <= 1e-9 * sampled
                    ? part.withPeak(Math.max(sampled, peaks.greatest()))
                    : part)
        .toList();
  }

  /** The peaks of the size of the vector that these components make. */
  static Peaks of(List<Target> components, Job job) {
    if (components.isEmpty() || !components.stream().allMatch(part -> part.field().isPresent())) {
      return Peaks.NONE;
    }
    return Surveyor.ofFormulas(job)
        .lattice(components.get(0))
        .map(lattice -> lattice.peaks(points -> sizes(components, points)))
        .orElse(Peaks.NONE);
  }

  private static double[] sizes(List<Target> components, Points points) {
    double[] squares = new double[points.size()];
    for (Target part : components) {
      double[] wanted = part.wantedAt(points);
      Arrays.setAll(squares, i -> squares[i] + wanted[i] * wanted[i]);
    }
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }
}
