package org.coilsmith.mapping.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;

/**
 * Evenly spaced points on a line, a plane or in a box. The first span runs fastest.
 *
 * @param origin the point at which every span's coordinate is 0
 * @param spans one, two or three, at right angles
 */
public record Grid(Vec3 origin, List<Span> spans) {
  /**
   * One direction of a grid.
   *
   * @param from the first coordinate along the unit direction, in metres
   * @param count at least 2
   */
  public record Span(String label, Vec3 direction, double from, double to, int count) {
    public Span {
      if (count < 2 || !(to > from)) {
        throw new IllegalArgumentException("A span needs a length and two points");
      }
    }

    /** The coordinate of a point, in metres. */
    public double at(int index) {
      return (from * (count - 1 - index) + to * index) / (count - 1);
    }
  }

  public Grid {
    spans = List.copyOf(spans);
  }

  /** The line between two different points. */
  public static Grid line(Vec3 from, Vec3 to, int count) {
    Vec3 direction = to.minus(from).unit();
    return axisOf(direction).filter(axis -> axis.unit().dot(direction) > 0).isPresent()
        ? about(from.towards(to, 0.5), List.of(direction), from.distance(to), count)
        : new Grid(from, List.of(new Span("Distance", direction, 0, from.distance(to), count)));
  }

  /** A square of this side in metres, about a centre and across a normal. */
  public static Grid plane(Vec3 centre, Vec3 normal, double side, int count) {
    Optional<Axis> across = axisOf(normal.unit());
    if (across.isPresent()) {
      return about(
          centre,
          Arrays.stream(Axis.values())
              .filter(axis -> axis != across.get())
              .map(Axis::unit)
              .toList(),
          side,
          count);
    }
    Vec3 first = Axis.Z.unit().cross(normal).unit();
    return about(centre, List.of(first, normal.unit().cross(first)), side, count);
  }

  /** A cube of this side in metres, along the axes. */
  public static Grid cube(Vec3 centre, double side, int count) {
    return about(centre, Arrays.stream(Axis.values()).map(Axis::unit).toList(), side, count);
  }

  public int size() {
    return spans.stream().mapToInt(Span::count).reduce(1, Math::multiplyExact);
  }

  public Points points() {
    return Points.generate(
        size(),
        index -> {
          Vec3 point = origin;
          int rest = index;
          for (Span span : spans) {
            point = point.plus(span.at(rest % span.count()), span.direction());
            rest /= span.count();
          }
          return point;
        });
  }

  /** Where it lies, for people: "y = 0 mm". */
  public String place() {
    Points points = points();
    Bounds bounds = points.bounds();
    String fixed =
        Arrays.stream(Axis.values())
            .filter(axis -> bounds.size().get(axis.ordinal()) < 1e-9 * bounds.diagonal())
            .map(
                axis ->
                    axis.id()
                        + " = "
                        + Units.number(
                            Math.rint(bounds.centre().get(axis.ordinal()) * 1e6) / 1e3, 5)
                        + " mm")
            .collect(Collectors.joining(", "));
    if (spans.stream().allMatch(span -> axisOf(span.direction()).isPresent()) && !fixed.isEmpty()) {
      return fixed;
    }
    return spans.size() == 1
        ? Units.format(points.get(0)) + " to " + Units.format(points.get(points.size() - 1))
        : "about " + Units.format(bounds.centre());
  }

  /** Spans along the axes keep the true coordinates; others are measured from the centre. */
  private static Grid about(Vec3 centre, List<Vec3> directions, double side, int count) {
    Vec3 origin = centre;
    List<Span> spans = new ArrayList<>();
    for (Vec3 direction : directions) {
      Optional<Axis> axis = axisOf(direction).filter(along -> along.unit().dot(direction) > 0);
      double middle = axis.isPresent() ? centre.dot(direction) : 0;
      origin = origin.plus(-middle, direction);
      spans.add(
          new Span(
              axis.map(Axis::id).orElse(spans.isEmpty() ? "u" : "v"),
              direction,
              middle - side / 2,
              middle + side / 2,
              count));
    }
    return new Grid(origin, spans);
  }

  private static Optional<Axis> axisOf(Vec3 direction) {
    return Arrays.stream(Axis.values())
        .filter(axis -> Math.abs(axis.unit().dot(direction)) > 1 - 1e-12)
        .findFirst();
  }
}
