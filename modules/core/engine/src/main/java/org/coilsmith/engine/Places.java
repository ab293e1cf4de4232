package org.coilsmith.engine;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.engine.survey.Surveyor;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * Where a limit over a region is held.
 *
 * @param points at which it has its usual rows
 * @param peaks at each of which a limit that runs in time has one more row
 * @param times of those rows, in seconds
 */
record Places(Points points, Points peaks, double[] times) {
  static final Places NONE = new Places(Points.EMPTY, Points.EMPTY, new double[0]);

  /** The region's samples, and lattice points wherever those are too far apart. */
  static Places of(RegionLimit limit, Optional<Surveyor> surveyor) {
    Points samples = limit.region().points();
    Points gaps =
        surveyor
            .flatMap(s -> s.lattice(limit.region()))
            .map(all -> all.gapsIn(samples))
            .orElse(Points.EMPTY);
    return new Places(Points.concat(List.of(samples, gaps)), Points.EMPTY, new double[0]);
  }

  /** These and some peaks of one current, each at the time when it is worst. */
  Places including(Points more, RegionLimit limit, double[] x) {
    if (more.size() == 0) {
      return this;
    }
    return limit
        .course()
        .map(
            course ->
                new Places(
                    points,
                    Points.concat(List.of(peaks, more)),
                    Vectors.concat(List.of(times, course.worst(x, more).times()))))
        .orElseGet(() -> new Places(Points.concat(List.of(points, more)), peaks, times));
  }

  Limit.Rows rows(RegionLimit limit) {
    Limit.Rows usual = limit.at(points);
    if (times.length == 0 || limit.course().isEmpty()) {
      return usual;
    }
    Matrix all =
        Matrix.stack(
            usual.rows().columns(), List.of(usual.rows(), limit.course().get().rows(peaks, times)));
    return new Limit.Rows(limit.label(), all, limit.bound(), limit.unit());
  }
}
