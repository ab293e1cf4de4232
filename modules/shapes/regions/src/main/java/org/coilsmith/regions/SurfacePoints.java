package org.coilsmith.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Spreads points over a surface. Corners and sharp edges come first, since errors peak there. */
final class SurfacePoints {
  private static final double SHARP = Math.cos(Math.toRadians(25));

  private final double spacing;
  private final List<Vec3> chosen = new ArrayList<>();
  private final Map<Long, List<Vec3>> cells = new HashMap<>();

  private SurfacePoints(double spacing) {
    this.spacing = spacing;
  }

  /**
   * Exactly so many points on the sphere of radius 1. Where the count allows, they are mirrored in
   * all three planes, since hard limits at lopsided points give a lopsided coil.
   */
  static Points onSphere(int count) {
    return count % 8 == 0 ? mirrored(count / 8) : spiral(count);
  }

  /** Circles of latitude, with so many points in each octant. */
  private static Points mirrored(int inOctant) {
    int circles = (int) Math.round(Math.sqrt(Math.PI / 2 * inOctant));
    List<Vec3> octant = new ArrayList<>();
    for (int circle = 0; circle < circles; circle++) {
      double polar = Math.PI / 2 * (circle + 0.5) / circles;
      double capShare = 1 - Math.cos(Math.PI / 2 * (circle + 1) / circles);
      long count = Math.round(inOctant * capShare) - octant.size();
      for (int k = 0; k < count; k++) {
        double azimuth = Math.PI / 2 * (k + 0.5) / count;
        double radius = Math.sin(polar);
        octant.add(
            new Vec3(radius * Math.cos(azimuth), radius * Math.sin(azimuth), Math.cos(polar)));
      }
    }
    return Points.generate(
        8 * inOctant,
        i -> {
          Vec3 p = octant.get(i % inOctant);
          int flips = i / inOctant;
          return new Vec3(
              (flips & 1) == 0 ? p.x() : -p.x(),
              (flips & 2) == 0 ? p.y() : -p.y(),
              (flips & 4) == 0 ? p.z() : -p.z());
        });
  }

  /** Along a golden-angle spiral. */
  private static Points spiral(int count) {
    return Points.generate(
        count,
        i -> {
          double z = 1 - (2.0 * i + 1) / count;
          double azimuth = i * Math.PI * (3 - Math.sqrt(5));
          double radius = Math.sqrt(1 - z * z);
          return new Vec3(radius * Math.cos(azimuth), radius * Math.sin(azimuth), z);
        });
  }

  /** About so many points on a mesh, no two of them close together. */
  static Points spread(Mesh mesh, int count) {
    // The second bound serves a needle, whose area says nothing of its length.
    double guess =
        Math.max(Math.sqrt(mesh.area() / count), mesh.vertices().bounds().diagonal() / count);
    int found = new SurfacePoints(guess).cover(mesh).size();
    return new SurfacePoints(guess * Math.sqrt((double) found / count)).cover(mesh);
  }

  private Points cover(Mesh mesh) {
    MeshTopology topology = mesh.topology();
    int[] sharp =
        IntStream.range(0, 3 * mesh.faceCount())
            .filter(
                h -> {
                  int twin = topology.twin(h);
                  return twin < 0
                      || (twin < h && mesh.normal(h / 3).dot(mesh.normal(twin / 3)) < SHARP);
                })
            .toArray();
    int[] sharpAt = new int[mesh.vertexCount()];
    for (int h : sharp) {
      sharpAt[topology.from(h)]++;
      sharpAt[topology.to(h)]++;
    }
    IntStream.range(0, sharpAt.length)
        .filter(v -> sharpAt[v] > 2)
        .forEach(v -> offer(mesh.vertices().get(v)));
    for (int h : sharp) {
      offerLine(mesh.vertices().get(topology.from(h)), mesh.vertices().get(topology.to(h)));
    }
    for (int face = 0; face < mesh.faceCount(); face++) {
      offerFace(mesh, face);
    }
    return Points.of(chosen);
  }

  /** Offers lines that run along the face's longest side. */
  private void offerFace(Mesh mesh, int face) {
    int tip =
        IntStream.range(0, 3)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    k -> mesh.point(face, (k + 1) % 3).distance(mesh.point(face, (k + 2) % 3))))
            .orElseThrow();
    Vec3 a = mesh.point(face, (tip + 1) % 3);
    Vec3 b = mesh.point(face, (tip + 2) % 3);
    int lines = steps(2 * mesh.area(face) / a.distance(b));
    for (int k = 0; k < lines; k++) {
      double share = (double) k / lines;
      offerLine(a.towards(mesh.point(face, tip), share), b.towards(mesh.point(face, tip), share));
    }
  }

  private void offerLine(Vec3 from, Vec3 to) {
    int steps = steps(from.distance(to));
    for (int k = 0; k < steps; k++) {
      offer(from.towards(to, (double) k / steps));
    }
  }

  private int steps(double length) {
    return (int) Math.ceil(4 * length / spacing);
  }

  private void offer(Vec3 point) {
    // Cells are two spacings wide, so the eight around the point hold all its close neighbours.
    for (int k = 0; k < 8; k++) {
      Vec3 step = new Vec3((k & 1) == 0 ? -1 : 1, (k & 2) == 0 ? -1 : 1, (k & 4) == 0 ? -1 : 1);
      for (Vec3 other : cells.getOrDefault(cell(point.plus(spacing, step)), List.of())) {
        if (other.distance(point) < spacing) {
          return;
        }
      }
    }
    chosen.add(point);
    cells.computeIfAbsent(cell(point), key -> new ArrayList<>()).add(point);
  }

  private long cell(Vec3 point) {
    long key = 0;
    for (int axis = 0; axis < 3; axis++) {
      key = key * 1_000_003 + (long) Math.floor(point.get(axis) / (2 * spacing));
    }
    return key;
  }
}
