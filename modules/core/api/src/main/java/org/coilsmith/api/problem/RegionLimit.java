package org.coilsmith.api.problem;

import java.util.Optional;
import java.util.function.Function;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.spi.Provisional;

/**
 * A linear limit that holds all over a region. The engine finds where it peaks, and gives solvers
 * and wire correction the {@link Limit.Rows} at those points.
 *
 * @param rows for any points, a row for each; or several such blocks one below the other, as for
 *     several times. Each row times x is at most the bound in size.
 * @param course for a limit that holds at all times, and not only at those of its blocks
 */
@Provisional
public record RegionLimit(
    String label,
    Sample region,
    Function<Points, Matrix> rows,
    double bound,
    String unit,
    Optional<Course> course)
    implements Limit {
  /** How a limited quantity runs in time. */
  @Provisional
  public interface Course {
    /** When one current's quantity is greatest in size, at each point. */
    Worst worst(double[] x, Points points);

    /** A row for each point, at its own time. */
    Matrix rows(Points points, double[] times);
  }

  /** For each of some points, a time in seconds and the value then. */
  @Provisional
  public record Worst(double[] times, double[] values) {}

  /** A limit that is only its rows. */
  public RegionLimit(
      String label, Sample region, Function<Points, Matrix> rows, double bound, String unit) {
    this(label, region, rows, bound, unit, Optional.empty());
  }

  /** The greatest size at the region's samples alone. */
  @Override
  public double value(double[] x) {
    return at(region.points()).value(x);
  }

  /** The limit at some points. */
  public Limit.Rows at(Points points) {
    return new Limit.Rows(label, rows.apply(points), bound, unit);
  }

  /** For each point, the value that is greatest in size there, at any time. */
  public double[] values(double[] x, Points points) {
    if (course.isPresent() && points.size() > 0) {
      return course.get().worst(x, points).values();
    }
    double[] greatest = new double[points.size()];
    double[] all = greatest.length == 0 ? greatest : rows.apply(points).times(x);
    for (int row = 0; row < all.length; row++) {
      int point = row % greatest.length;
      greatest[point] = Math.abs(all[row]) > Math.abs(greatest[point]) ? all[row] : greatest[point];
    }
    return greatest;
  }
}
