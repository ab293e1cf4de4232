package org.coilsmith.joining.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.support.Thinning;

/**
 * A line of straight pieces, addressed by the distance along it in metres. One that ends at its
 * first point is closed, and distances then wrap round; otherwise they stop at the ends. Immutable.
 */
public final class Polyline {
  /** Points nearer than this, in metres, are one. */
  private static final double SAME = 1e-9;

  private final Vec3[] points;
  private final double[] along;
  private final boolean closed;

  private Polyline(List<Vec3> distinct) {
    points = distinct.toArray(Vec3[]::new);
    along = new double[points.length];
    for (int i = 1; i < points.length; i++) {
      along[i] = along[i - 1] + points[i].distance(points[i - 1]);
    }
    closed = points.length > 2 && points[0].distance(points[points.length - 1]) <= SAME;
  }

  /** The line through at least one point, without repeats. */
  public static Polyline of(List<Vec3> points) {
    List<Vec3> distinct = new ArrayList<>(points.size());
    for (Vec3 point : points) {
      if (distinct.isEmpty() || point.distance(distinct.get(distinct.size() - 1)) > SAME) {
        distinct.add(point);
      }
    }
    return new Polyline(distinct);
  }

  public static Polyline of(Points points) {
    return of(points.stream().toList());
  }

  public List<Vec3> points() {
    return Collections.unmodifiableList(Arrays.asList(points));
  }

  /** The number of points. */
  public int size() {
    return points.length;
  }

  public Vec3 point(int index) {
    return points[index];
  }

  /** The distance of a point from the start. */
  public double along(int index) {
    return along[index];
  }

  public double length() {
    return along[along.length - 1];
  }

  public boolean closed() {
    return closed;
  }

  /** The index of the point that starts the piece at this distance. */
  public int pieceAt(double distance) {
    int found = Arrays.binarySearch(along, wrapped(distance));
    return Math.max(0, Math.min(points.length - 2, found >= 0 ? found : -found - 2));
  }

  public Vec3 at(double distance) {
    if (points.length == 1) {
      return points[0];
    }
    int i = pieceAt(distance);
    return points[i].towards(
        points[i + 1], (wrapped(distance) - along[i]) / (along[i + 1] - along[i]));
  }

  /** The direction of the chord that reaches this far to either side. */
  public Vec3 direction(double distance, double reach) {
    return at(distance + reach).minus(at(distance - reach)).unit();
  }

  /** The distance along the line of its nearest point. */
  public double nearest(Vec3 point) {
    double least = Double.POSITIVE_INFINITY;
    double best = 0;
    int i = 0;
    while (i + 1 < points.length) {
      double fraction = Segments.nearestFraction(points[i], points[i + 1], point);
      double distance = points[i].towards(points[i + 1], fraction).distance(point);
      if (distance < least) {
        least = distance;
        best = along[i] + fraction * (along[i + 1] - along[i]);
      }
      i++;
      // The line cannot come nearer than the best so far before it has run the difference.
      double skipTo = along[i] + points[i].distance(point) - least;
      while (i + 1 < points.length && along[i + 1] < skipTo) {
        i++;
      }
    }
    return best;
  }

  /** The points from one distance to a greater one, with both ends. */
  public List<Vec3> between(double from, double to) {
    List<Vec3> part = new ArrayList<>(List.of(at(from)));
    double lap = closed ? from - wrapped(from) : 0;
    int i = pieceAt(from) + 1;
    while (i < points.length && lap + along[i] < to) {
      part.add(points[i++]);
      if (closed && i == points.length) {
        i = 1;
        lap += length();
      }
    }
    part.add(at(to));
    return part;
  }

  public Polyline reversed() {
    List<Vec3> backwards = new ArrayList<>(points());
    Collections.reverse(backwards);
    return new Polyline(backwards);
  }

  /** The same line, with further points so that no piece is longer than this. */
  public Polyline divided(double longest) {
    List<Vec3> fine = new ArrayList<>(List.of(points[0]));
    for (int i = 1; i < points.length; i++) {
      int parts = (int) Math.ceil((along[i] - along[i - 1]) / longest);
      for (int k = 1; k < parts; k++) {
        fine.add(points[i - 1].towards(points[i], (double) k / parts));
      }
      fine.add(points[i]);
    }
    return new Polyline(fine);
  }

  /** The line without the points that it can lose while moving less than the tolerance. */
  public Polyline simplified(double tolerance) {
    return of(Thinning.within(points(), tolerance));
  }

  private double wrapped(double distance) {
    return closed
        ? distance - length() * Math.floor(distance / length())
        : Math.max(0, Math.min(length(), distance));
  }
}
