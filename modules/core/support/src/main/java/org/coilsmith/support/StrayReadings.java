package org.coilsmith.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.Vectors;

/**
 * Finds the readings of a map that no smooth field would give: those far from all the rest, and
 * those that are zero or of the wrong sign where their neighbours agree on another value.
 */
final class StrayReadings {
  private static final int FEWEST_POINTS = 8;

  /** Larger maps come from programs and images, which have no dropouts of a probe. */
  private static final int MOST_COMPARED_LOCALLY = 200_000;

  /** A reading is far from the rest if it is this many times further from the median than any. */
  private static final double GAP = 10;

  private static final int NEIGHBOURS = 32;
  private static final int NEAREST = 7;
  private static final int LEAST_FREEDOM = 8;

  /** In standard errors: how far off a stray reading is, and a neighbour that is set aside. */
  private static final double STRAY = 10;

  private static final double DOUBTFUL = 1.75;
  private static final int MOST_SET_ASIDE = 5;

  /** How much the fit may magnify its neighbours' errors, which it does beyond their edge. */
  private static final double FURTHEST_REACH = 2;

  private final Points points;
  private final double[] values;
  private final double least;
  private final BoxTree tree;
  private final SortedMap<Integer, Double> found = new TreeMap<>();

  private StrayReadings(Points points, double[] values, double least) {
    this.points = points;
    this.values = values;
    this.least = least;
    tree = BoxTree.spanning(points);
  }

  /**
   * The value that was to be expected, by the index of each stray reading.
   *
   * @param least the smallest departure that matters
   */
  static SortedMap<Integer, Double> find(
      Points points, double[] values, double least, Progress progress) {
    StrayReadings search = new StrayReadings(points, values, least);
    if (values.length >= FEWEST_POINTS) {
      search.farFromAll();
      if (values.length <= MOST_COMPARED_LOCALLY && points.bounds().diagonal() > 0) {
        search.atOddsWithNeighbours(progress);
      }
    }
    return search.found;
  }

  /** The distance from the median within which three quarters of the values lie. */
  static double spread(double[] values) {
    return departures(values)[3 * (values.length - 1) / 4];
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static double[] departures(double[] values) {
    double median = median(values);
    return Arrays.stream(values).map(value -> Math.abs(value - median)).sorted().toArray();
  }

  private void farFromAll() {
    double median = median(values);
    double[] sorted = departures(values);
    for (int k = 3 * values.length / 4; k < values.length; k++) {
      // With no main field, many large values are the field itself, as on a scan along the axes.
      boolean mainField = sorted[k - 1] > 0 && Math.abs(median) > GAP * sorted[k - 1];
      boolean few = sorted[k - 1] > 0 && values.length - k <= 1 + values.length / 100;
      if (sorted[k] > Math.max(least, GAP * sorted[k - 1]) && (mainField || few)) {
        double from = sorted[k];
        double high = sorted[9 * k / 10];
        double steepest = GAP * GAP * sorted[k - 1];
        IntStream.range(0, values.length)
            .filter(i -> Math.abs(values[i] - median) >= from)
            // A field that rises steeply, as towards a wire, is high at the next point too.
            .filter(
                i ->
                    mainField
                        || Math.abs(values[i] - median) > steepest
                        || Math.abs(values[nearest(i)] - median) < high)
            .forEach(i -> found.put(i, median));
        return;
      }
    }
  }

  private int nearest(int index) {
    Vec3 centre = points.get(index);
    return tree.nearest(
        centre,
        Double.POSITIVE_INFINITY,
        k -> k == index ? Double.POSITIVE_INFINITY : centre.distance(points.get(k)));
  }

  private void atOddsWithNeighbours(Progress progress) {
    double smallest = 1e-9 * points.bounds().diagonal();
    int wanted = Math.min(NEIGHBOURS, values.length / 2);
    double radius = smallest;
    for (int i = 0; i < values.length; i++) {
      progress.checkCancelled();
      if (found.containsKey(i) || values.length - found.size() <= Math.max(wanted, NEAREST)) {
        continue;
      }
      List<Integer> near = neighbours(i, Math.max(wanted, NEAREST), radius);
      radius =
          Math.max(smallest, 1.01 * points.get(i).distance(points.get(near.get(near.size() - 1))));
      double usual = median(near.stream().limit(NEAREST).mapToDouble(k -> values[k]).toArray());
      if (isLow(values[i], usual)) {
        int index = i;
        expected(i, near, radius).stream()
            .filter(value -> isZeroOrOpposite(values[index], value))
            .forEach(value -> found.put(index, value));
      }
    }
  }

  /** Whether a reading is far short of a value, or on the other side of zero. */
  private static boolean isLow(double reading, double usual) {
    return reading * usual < 0.3 * usual * usual;
  }

  private boolean isZeroOrOpposite(double reading, double expected) {
    return Math.abs(reading - expected) > least
        && (Math.abs(reading) < 0.02 * Math.abs(expected)
            || Math.abs(reading + expected) < 0.2 * Math.abs(expected));
  }

  /** So many of the nearest points that are not known to be stray, the nearest first. */
  private List<Integer> neighbours(int index, int count, double guess) {
    Vec3 centre = points.get(index);
    List<Integer> near = new ArrayList<>();
    for (double radius = guess; near.size() < count; radius *= 1.5) {
      near.clear();
      tree.forEachNear(centre, radius, near::add);
      near.removeIf(k -> k == index || found.containsKey(k));
    }
    near.sort(Comparator.comparingDouble(k -> centre.distance(points.get(k))));
    return near.subList(0, count);
  }

  /** What a quadratic through the neighbours gives at a point, if its reading is far from that. */
  private OptionalDouble expected(int index, List<Integer> neighbours, double radius) {
    List<Integer> used = new ArrayList<>(neighbours);
    for (int setAside = 0; setAside <= MOST_SET_ASIDE; setAside++) {
      Matrix terms =
          Matrix.ofRows(used.stream().map(k -> terms(index, k, radius)).toArray(double[][]::new));
      double[] readings = used.stream().mapToDouble(k -> values[k]).toArray();
      Svd svd = Svd.truncated(terms, 1e-5);
      int freedom = used.size() - svd.rank();
      // The terms of the point itself are 1, 0, 0, ...; it must lie where the fit is determined.
      double[] own = svd.right().times(terms(index, index, radius));
      if (freedom < LEAST_FREEDOM || Vectors.norm(own) < 1 - 1e-6) {
        break;
      }
      Arrays.setAll(own, k -> own[k] / svd.values()[k]);
      double[] parts = svd.left().times(readings);
      double[] misses = Vectors.plus(readings, -1, svd.left().transposeTimes(parts));
      double scatter = Vectors.norm(misses) / Math.sqrt(freedom);
      double value = Vectors.dot(own, parts);
      double reach = Vectors.norm(own);
      if (reach < FURTHEST_REACH
          && Math.abs(values[index] - value) > STRAY * scatter * Math.hypot(1, reach)) {
        return OptionalDouble.of(value);
      }
      // Another stray reading among the neighbours would hide this one.
      int worst =
          IntStream.range(0, misses.length)
              .boxed()
              .max(Comparator.comparingDouble(k -> Math.abs(misses[k])))
              .orElseThrow();
      double pull =
          IntStream.range(0, parts.length)
              .mapToDouble(k -> Math.pow(svd.left().get(k, worst), 2))
              .sum();
      double unpulled = readings[worst] - misses[worst] / (1 - pull);
      if (Math.abs(misses[worst]) < DOUBTFUL * scatter || !isLow(readings[worst], unpulled)) {
        break;
      }
      used.remove(worst);
    }
    return OptionalDouble.empty();
  }

  private double[] terms(int centre, int index, double radius) {
    Vec3 arm = points.get(index).minus(points.get(centre)).times(1 / radius);
    double x = arm.x();
    double y = arm.y();
    double z = arm.z();
    return new double[] {1, x, y, z, x * x, y * y, z * z, x * y, y * z, z * x};
  }
}
