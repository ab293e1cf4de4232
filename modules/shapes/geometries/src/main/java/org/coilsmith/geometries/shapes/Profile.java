package org.coilsmith.geometries.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;

/**
 * A surface about the z axis whose sections are ellipses: cylinders, cones, discs, domes and
 * revolved profiles are all of this kind. Normals point to the right of the profile, drawn with the
 * radius across and z up.
 *
 * @param pieces smooth runs, each from 0 to 1 and starting where the one before ends; a point of
 *     one is the section's two semi-axes and its height
 * @param closed whether the last piece ends where the first starts
 */
record Profile(List<DoubleFunction<Vec3>> pieces, boolean closed) {
  private static final int SAMPLES = 256;

  /** Straight pieces through these sections. */
  static Profile through(List<Vec3> sections, boolean closed) {
    List<DoubleFunction<Vec3>> pieces = new ArrayList<>();
    for (int k = closed ? 0 : 1; k < sections.size(); k++) {
      Vec3 from = sections.get(closed ? k : k - 1);
      Vec3 to = sections.get(closed ? (k + 1) % sections.size() : k);
      pieces.add(t -> t == 1 ? to : from.towards(to, t));
    }
    return new Profile(pieces, closed);
  }

  /** An ellipsoid's meridian up to its pole, from the equator (0) or from the other pole (-1). */
  static DoubleFunction<Vec3> meridian(Vec3 equator, double height, int from) {
    return t -> {
      double latitude = from + t * (1 - from);
      double scale = Math.sin((1 - Math.abs(latitude)) * Math.PI / 2);
      return new Vec3(
          equator.x() * scale, equator.y() * scale, height * Math.sin(latitude * Math.PI / 2));
    };
  }

  /** The area, in square metres, near enough to choose an element size by. */
  double area() {
    double area = 0;
    for (DoubleFunction<Vec3> piece : pieces) {
      for (int k = 0; k < SAMPLES; k++) {
        Vec3 from = piece.apply((double) k / SAMPLES);
        Vec3 to = piece.apply((k + 1.0) / SAMPLES);
        area += perimeter(from.towards(to, 0.5)) * flattened(from).distance(flattened(to));
      }
    }
    return area;
  }

  /** At most how many vertices a mesh of this element size has. */
  double vertexEstimate(double size) {
    double sum = area() / (size * size);
    for (DoubleFunction<Vec3> piece : pieces) {
      Vec3 middle = piece.apply(0.5);
      double length = piece.apply(0).distance(middle) + middle.distance(piece.apply(1));
      sum += 3 * (perimeter(middle) / size + 8) + 8 * length / size;
    }
    return sum;
  }

  /** Triangles whose short sides are about this long, in metres. */
  Mesh mesh(double size) {
    List<Vec3> sections = new ArrayList<>(List.of(pieces.get(0).apply(0)));
    for (DoubleFunction<Vec3> piece : pieces) {
      double[] arc = arcLengths(t -> flattened(piece.apply(t)));
      int rows = rows(arc[SAMPLES] / size);
      for (int row = 1; row <= rows; row++) {
        sections.add(piece.apply(parameterAt(arc, (double) row / rows)));
      }
    }
    Rings rings = new Rings();
    int count = 0;
    for (int k = 0; k < sections.size() - (closed ? 1 : 0); k++) {
      Vec3 section = sections.get(k);
      // Close rings with different counts would cross each other's chords.
      boolean near = count > 1 && section.distance(sections.get(k - 1)) < size / 4;
      count =
          section.x() == 0
              ? 1
              : near ? count : 4 * (int) Math.max(2, Math.round(perimeter(section) / size / 4));
      rings.add(ellipse(section, count));
    }
    if (closed) {
      rings.close();
    }
    return rings.build();
  }

  /** An even number where there is room, which makes the diagonals symmetric about the middle. */
  static int rows(double wanted) {
    return wanted < 1.3 ? 1 : 2 * (int) Math.round(wanted / 2);
  }

  /** Lengths along a curve from 0 to 1, at even steps of its parameter. */
  static double[] arcLengths(DoubleFunction<Vec3> curve) {
    double[] arc = new double[SAMPLES + 1];
    for (int k = 1; k <= SAMPLES; k++) {
      arc[k] =
          arc[k - 1] + curve.apply((k - 1.0) / SAMPLES).distance(curve.apply((double) k / SAMPLES));
    }
    return arc;
  }

  /** The parameter at which a curve has covered this share of its length. */
  static double parameterAt(double[] arc, double share) {
    double wanted = share * arc[SAMPLES];
    int found = Arrays.binarySearch(arc, wanted);
    if (found >= 0) {
      return (double) found / SAMPLES;
    }
    int below = -found - 2;
    return (below + (wanted - arc[below]) / (arc[below + 1] - arc[below])) / SAMPLES;
  }

  private static Vec3 flattened(Vec3 section) {
    return new Vec3((section.x() + section.y()) / 2, 0, section.z());
  }

  /** Ramanujan's approximation. */
  private static double perimeter(Vec3 section) {
    double a = section.x();
    double b = section.y();
    return Math.PI * (3 * (a + b) - Math.sqrt((3 * a + b) * (a + 3 * b)));
  }

  private static List<Vec3> ellipse(Vec3 section, int count) {
    if (count == 1) {
      return List.of(new Vec3(0, 0, section.z()));
    }
    DoubleFunction<Vec3> quadrant =
        t ->
            new Vec3(
                section.x() * Math.sin((1 - t) * Math.PI / 2),
                section.y() * Math.sin(t * Math.PI / 2),
                section.z());
    double[] arc = arcLengths(quadrant);
    int steps = count / 4;
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              int quarter = i / steps;
              int step = quarter % 2 == 0 ? i % steps : steps - i % steps;
              Vec3 p = quadrant.apply(parameterAt(arc, (double) step / steps));
              return new Vec3(
                  quarter == 1 || quarter == 2 ? 0 - p.x() : p.x(),
                  quarter >= 2 ? 0 - p.y() : p.y(),
                  p.z());
            })
        .toList();
  }
}
