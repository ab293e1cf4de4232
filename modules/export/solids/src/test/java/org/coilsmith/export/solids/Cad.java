package org.coilsmith.export.solids;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;

/** Solid parts as CAD would export them, in millimetres. */
final class Cad {
  private final MeshBuilder mesh = new MeshBuilder();
  private final Map<Vec3, Integer> vertices = new HashMap<>();

  private Cad() {}

  static Mesh tube(double inner, double outer, double length) {
    double end = length / 2;
    return turned(36, outer, -end, outer, end, inner, end, inner, -end);
  }

  /** A closed outline of radii and heights, anticlockwise, turned about z. */
  static Mesh turned(int facets, double... outline) {
    Cad cad = new Cad();
    for (int k = 0; k < outline.length; k += 2) {
      int next = (k + 2) % outline.length;
      for (int i = 0; i < facets; i++) {
        double from = 2 * Math.PI * i / facets;
        double to = 2 * Math.PI * ((i + 1) % facets) / facets;
        cad.face(
            at(outline, k, from),
            at(outline, k, to),
            at(outline, next, to),
            at(outline, next, from));
      }
    }
    return cad.mesh.build();
  }

  /** Points of an outline on a circle, between two angles in degrees. */
  static double[] arc(double r, double z, double radius, double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> Math.toRadians(from + (to - from) * k / steps))
        .flatMap(a -> DoubleStream.of(r + radius * Math.cos(a), z + radius * Math.sin(a)))
        .toArray();
  }

  static double[] outline(double[]... runs) {
    return java.util.Arrays.stream(runs).flatMapToDouble(DoubleStream::of).toArray();
  }

  /** The cells of a lattice about the origin whose middles are in the part. */
  static Mesh milled(Vec3 cell, int reach, Predicate<Vec3> inside) {
    Cad cad = new Cad();
    Predicate<Vec3> filled = index -> inside.test(scaled(index, cell));
    int side = 2 * reach;
    for (int n = 0; n < side * side * side; n++) {
      int layer = n / (side * side);
      int row = n / side % side;
      Vec3 index = new Vec3(n % side - reach + 0.5, row - reach + 0.5, layer - reach + 0.5);
      for (int k = 0; k < 6 && filled.test(index); k++) {
        Vec3 out = Axis.values()[k % 3].unit().times(k < 3 ? 1 : -1);
        if (!filled.test(index.plus(out))) {
          Vec3 middle = index.plus(0.5, out);
          Vec3 u = Axis.values()[(k + 1) % 3].unit().times(0.5);
          Vec3 v = out.cross(u);
          cad.face(
              scaled(middle.minus(u).minus(v), cell),
              scaled(middle.plus(u).minus(v), cell),
              scaled(middle.plus(u).plus(v), cell),
              scaled(middle.minus(u).plus(v), cell));
        }
      }
    }
    return cad.mesh.build();
  }

  static void write(Mesh mesh, Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    mesh.vertices().stream()
        .forEach(p -> text.append("v " + p.x() + " " + p.y() + " " + p.z() + "\n"));
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      text.append(h % 3 == 0 ? "f " : "")
          .append(mesh.corner(h / 3, h % 3) + 1)
          .append(h % 3 == 2 ? '\n' : ' ');
    }
    Files.writeString(file, text);
  }

  private static Vec3 scaled(Vec3 index, Vec3 cell) {
    return new Vec3(index.x() * cell.x(), index.y() * cell.y(), index.z() * cell.z());
  }

  private static Vec3 at(double[] outline, int k, double angle) {
    double radius = outline[k] < 1e-9 ? 0 : outline[k];
    return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), outline[k + 1]);
  }

  /** Adding zero makes one vertex of 0 and -0. */
  private void face(Vec3... corners) {
    mesh.polygon(
        java.util.Arrays.stream(corners)
            .mapToInt(corner -> vertices.computeIfAbsent(corner.plus(Vec3.ZERO), mesh::vertex))
            .distinct()
            .toArray());
  }
}
