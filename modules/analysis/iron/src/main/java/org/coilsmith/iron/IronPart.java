package org.coilsmith.iron;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.magnet.Layout;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Panels;

/**
 * One piece of iron.
 *
 * @param mesh the boundary of a solid, with its normals out of the iron; or the middle of a sheet
 * @param wall a sheet's thickness in metres; empty for a solid
 */
record IronPart(Mesh mesh, double permeability, Optional<Double> wall) {
  /** Points whose solid angles are held at a time, which bounds the memory. */
  private static final int CHUNK = 512;

  /**
   * Points within this share of the diagonal touch the iron. It forgives the digits that a file
   * drops.
   */
  private static final double TOUCHING = 1e-4;

  /**
   * In units of −π. The faces' solid angles add up to 4 of these inside, 2 on a face and 0 outside.
   */
  private static final int INSIDE_ANGLE = 3;

  /** The separate solids that closed surfaces bound. A surface inside another is a cavity in it. */
  static List<IronPart> solids(Mesh closed, double permeability) {
    List<IronPart> shells =
        components(closed).stream()
            .map(shell -> volume(shell) < 0 ? shell.flipped() : shell)
            .sorted(Comparator.comparingDouble(shell -> -volume(shell)))
            .map(shell -> new IronPart(shell, permeability, Optional.empty()))
            .toList();
    List<IronPart> solids = new ArrayList<>();
    for (IronPart shell : shells) {
      Points vertices = shell.mesh.vertices();
      OptionalInt host =
          IntStream.range(0, solids.size())
              .filter(k -> solids.get(k).inside(vertices).length == vertices.size())
              .findFirst();
      if (host.isPresent()) {
        Mesh hollowed =
            Mesh.concat(List.of(solids.get(host.getAsInt()).mesh, shell.mesh.flipped()));
        solids.set(host.getAsInt(), new IronPart(hollowed, permeability, Optional.empty()));
      } else {
        solids.add(shell);
      }
    }
    return solids;
  }

  /** The indices of the points that lie in the iron. A sheet has no inside. */
  int[] inside(Points points) {
    if (wall.isPresent()) {
      return new int[0];
    }
    Bounds box = mesh.vertices().bounds();
    int[] boxed =
        IntStream.range(0, points.size())
            .filter(i -> box.union(new Bounds(points.get(i), points.get(i))).equals(box))
            .toArray();
    Panels panels = new Panels(mesh);
    double[] ones = Vectors.filled(mesh.faceCount(), 1);
    IntStream.Builder found = IntStream.builder();
    for (int first = 0; first < boxed.length; first += CHUNK) {
      int[] some = Arrays.copyOfRange(boxed, first, Math.min(boxed.length, first + CHUNK));
      double[] angles = panels.solidAngles(points.select(some), Progress.NONE).times(ones);
      IntStream.range(0, some.length)
          .filter(i -> angles[i] < -INSIDE_ANGLE * Math.PI)
          .forEach(i -> found.add(some[i]));
    }
    return found.build().toArray();
  }

  /** The points that lie in the iron or on it. */
  Points contacts(Points points) {
    double margin = TOUCHING * mesh.vertices().bounds().diagonal() + wall.orElse(0.0) / 2;
    return Points.concat(
        List.of(
            points.select(inside(points)),
            Layout.where(points, point -> mesh.locator().within(point, margin).isPresent())));
  }

  private static double volume(Mesh mesh) {
    return IntStream.range(0, mesh.faceCount())
        .mapToDouble(face -> mesh.centroid(face).dot(mesh.normal(face)) * mesh.area(face) / 3)
        .sum();
  }

  private static List<Mesh> components(Mesh mesh) {
    MeshTopology topology = mesh.topology();
    List<Mesh> components = new ArrayList<>();
    for (int index = 0; index < topology.componentCount(); index++) {
      int part = index;
      IntPredicate belongs = vertex -> topology.componentOf(vertex) == part;
      int[] vertices = IntStream.range(0, mesh.vertexCount()).filter(belongs).toArray();
      components.add(
          new Mesh(
              mesh.vertices().select(vertices),
              Arrays.stream(mesh.corners())
                  .filter(belongs)
                  .map(vertex -> Arrays.binarySearch(vertices, vertex))
                  .toArray()));
    }
    return components;
  }
}
