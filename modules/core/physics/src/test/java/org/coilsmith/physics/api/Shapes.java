package org.coilsmith.physics.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Surfaces and wires with known fields. */
final class Shapes {
  private Shapes() {}

  /** The unit sphere, as an octahedron with each face quartered so many times. */
  static Mesh sphere(int refinements) {
    List<Vec3> points =
        new ArrayList<>(
            List.of(
                new Vec3(1, 0, 0),
                new Vec3(0, 1, 0),
                new Vec3(-1, 0, 0),
                new Vec3(0, -1, 0),
                new Vec3(0, 0, 1),
                new Vec3(0, 0, -1)));
    int[] corners = {0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4, 1, 0, 5, 2, 1, 5, 3, 2, 5, 0, 3, 5};
    for (int pass = 0; pass < refinements; pass++) {
      Map<Set<Integer>, Integer> middles = new HashMap<>();
      IntStream.Builder finer = IntStream.builder();
      for (int f = 0; f < corners.length; f += 3) {
        int[] middle = new int[3];
        for (int k = 0; k < 3; k++) {
          int a = corners[f + k];
          int b = corners[f + (k + 1) % 3];
          middle[k] =
              middles.computeIfAbsent(
                  Set.of(a, b),
                  edge -> {
                    points.add(points.get(a).plus(points.get(b)).unit());
                    return points.size() - 1;
                  });
        }
        for (int k = 0; k < 3; k++) {
          finer.add(corners[f + k]).add(middle[k]).add(middle[(k + 2) % 3]);
        }
        Arrays.stream(middle).forEach(finer::add);
      }
      corners = finer.build().toArray();
    }
    return new Mesh(Points.of(points), corners);
  }

  /** An open tube of radius 1 along z, centred on the origin. */
  static Mesh tube(double length, int around, int along) {
    Points points =
        Points.generate(
            around * (along + 1),
            i ->
                onCircle(
                    1,
                    length * (Math.floorDiv(i, around) - along / 2.0) / along,
                    i % around,
                    around));
    IntStream.Builder corners = IntStream.builder();
    for (int i = 0; i < around * along; i++) {
      int next = i - i % around + (i + 1) % around;
      corners.add(i).add(next).add(next + around).add(i).add(next + around).add(i + around);
    }
    return new Mesh(points, corners.build().toArray());
  }

  /** A circle about z, anticlockwise for a positive sense. */
  static WirePath loop(double radius, double z, int sense, int channel) {
    int sides = 720;
    return new WirePath(
        Points.generate(sides + 1, i -> onCircle(radius, z, sense * (i % sides), sides)),
        channel,
        sense);
  }

  private static Vec3 onCircle(double radius, double z, int step, int steps) {
    return new Vec3(
        radius * Math.cos(2 * Math.PI * step / steps),
        radius * Math.sin(2 * Math.PI * step / steps),
        z);
  }
}
