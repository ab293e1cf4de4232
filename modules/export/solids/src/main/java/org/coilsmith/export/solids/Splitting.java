package org.coilsmith.export.solids;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Cuts a surface by planes square to the axes, until the former of each piece fits a print bed. */
final class Splitting {
  static final int MOST_PIECES = 999;

  private final double[] bed;
  private final Groove groove;
  private final Back back;
  private final Wall wall;
  private final List<Mesh> pieces = new ArrayList<>();

  private Splitting(Vec3 bed, Groove groove, Back back) {
    this.bed = DoubleStream.of(bed.x(), bed.y(), bed.z()).sorted().toArray();
    this.groove = groove;
    this.back = back;
    this.wall = groove.wall();
  }

  /** The connected pieces; empty if there would be too many. A piece may be turned to fit. */
  static Optional<List<Mesh>> of(Mesh surface, Vec3 bed, Groove groove, Back back) {
    Splitting splitting = new Splitting(bed, groove, back);
    if (splitting.bed[0] < 1.2 * groove.wall().thickness()) {
      return Optional.empty();
    }
    components(surface).forEach(splitting::fit);
    return splitting.pieces.size() > MOST_PIECES
        ? Optional.empty()
        : Optional.of(List.copyOf(splitting.pieces));
  }

  private void fit(Mesh piece) {
    Points points = piece.vertices();
    Vec3 size =
        points
            .map(back::under)
            .bounds()
            .union(points.map(p -> p.plus(wall.land(), groove.upright(p))).bounds())
            .size()
            // The grooved face has further vertices, which may stand out a little more.
            .plus(0.1 * wall.thickness(), new Vec3(1, 1, 1));
    List<Integer> axes = Stream.of(0, 1, 2).sorted(Comparator.comparingDouble(size::get)).toList();
    ToDoubleFunction<Integer> excess = axis -> size.get(axis) / bed[axes.indexOf(axis)];
    int worst = Collections.max(axes, Comparator.comparingDouble(excess));
    if (excess.applyAsDouble(worst) <= 1) {
      pieces.add(piece);
      return;
    }
    Bounds bounds = points.bounds();
    // A piece that is too deep because it curves gets shallower only by being cut across.
    int axis = bounds.size().get(worst) > 2 * wall.thickness() ? worst : axes.get(2);
    int slabs = Math.max(2, (int) Math.ceil(1.05 * excess.applyAsDouble(axis)));
    int before = slabs / 2;
    double width = bounds.size().get(axis) / slabs;
    if (pieces.size() > MOST_PIECES || width < wall.thickness() / 2) {
      pieces.addAll(Collections.nCopies(Math.max(0, MOST_PIECES + 1 - pieces.size()), piece));
      return;
    }
    double place =
        clearOfVertices(points, axis, bounds.min().get(axis) + before * width, 0.02 * width);
    for (int side = -1; side <= 1; side += 2) {
      components(clipped(piece, axis, place, side)).forEach(this::fit);
    }
  }

  /** A cut through a vertex would leave triangles with no area. */
  private static double clearOfVertices(Points points, int axis, double wanted, double play) {
    return IntStream.of(0, 1, -1, 2, -2, 3, -3, 4, -4)
        .mapToObj(k -> wanted + play * k / 4)
        .max(
            Comparator.comparingDouble(
                place ->
                    points.stream()
                        .mapToDouble(p -> Math.abs(p.get(axis) - place))
                        .min()
                        .orElse(0)))
        .orElseThrow();
  }

  private static Mesh clipped(Mesh mesh, int axis, double place, int side) {
    MeshBuilder kept = new MeshBuilder();
    Map<List<Integer>, Integer> made = new HashMap<>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      IntStream.Builder ring = IntStream.builder();
      for (int k = 0; k < 3; k++) {
        int from = mesh.corner(face, k);
        int to = mesh.corner(face, (k + 1) % 3);
        Vec3 a = mesh.vertices().get(from);
        Vec3 b = mesh.vertices().get(to);
        double before = side * (a.get(axis) - place);
        double after = side * (b.get(axis) - place);
        if (before > 0) {
          ring.add(made.computeIfAbsent(List.of(from), unused -> kept.vertex(a)));
        }
        if ((before > 0) != (after > 0)) {
          ring.add(
              made.computeIfAbsent(
                  List.of(Math.min(from, to), Math.max(from, to)),
                  unused -> kept.vertex(a.towards(b, before / (before - after)))));
        }
      }
      kept.polygon(ring.build().toArray());
    }
    return kept.build();
  }

  static List<Mesh> components(Mesh mesh) {
    MeshTopology topology = mesh.topology();
    List<MeshBuilder> parts =
        Stream.generate(MeshBuilder::new).limit(topology.componentCount()).toList();
    Map<Integer, Integer> made = new HashMap<>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      MeshBuilder part = parts.get(topology.componentOf(mesh.corner(face, 0)));
      int[] corners = new int[3];
      for (int k = 0; k < 3; k++) {
        corners[k] =
            made.computeIfAbsent(mesh.corner(face, k), v -> part.vertex(mesh.vertices().get(v)));
      }
      part.polygon(corners);
    }
    return parts.stream().map(MeshBuilder::build).toList();
  }
}
