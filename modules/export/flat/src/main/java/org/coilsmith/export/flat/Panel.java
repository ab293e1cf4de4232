package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.joining.api.Polyline;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * One connected part of the surface, with the closed loops on it.
 *
 * @param number of the part on the carrier, from 0
 */
record Panel(int number, Mesh mesh, Unrolling unrolling, List<WirePath> loops) {
  /** The share of the spacing that a track and its gap take, which leaves room for the steps. */
  static final double FILL = 0.85;

  /** The share of the loops' length that may be in necks without thinning the rest. */
  private static final double NECKS = 0.1;

  private static final int SPACING_SAMPLES = 2000;

  /** Why a run cannot be laid flat; or empty. */
  static Optional<String> objection(Run run) {
    Optional<Carrier> carrier = Carrier.of(run);
    if (carrier.isEmpty()) {
      return Optional.of("only a surface, or loops that are coaxial circles, can be laid flat");
    }
    for (Panel panel : of(run, carrier.get())) {
      Fitting fitting = Fitting.of(panel.mesh);
      if (!fitting.fits(panel.mesh)) {
        return Optional.of(
            "the surface cannot be unrolled: it is not made of separate plates, circular cylinders and cones"
                + (Double.isFinite(fitting.misfit())
                    ? " (near "
                        + Units.format(fitting.worst())
                        + " it is "
                        + Units.format(fitting.misfit(), "m")
                        + " from the one that fits best)"
                    : "")
                + ". Use former-stl for such a surface");
      }
    }
    return Optional.empty();
  }

  /** Why a run's loops cannot become flat spirals in series; or empty. */
  static Optional<String> objectionToTracks(Run run) {
    Winding loops = run.wires().winding();
    if (loops.channelCount() > 1) {
      return Optional.of(
          "the coil has " + loops.channelCount() + " supplies, so it cannot be one track");
    }
    return loops.paths().stream().allMatch(WirePath::closed)
        ? objection(run)
        : Optional.of("tracks are made from closed loops, and this coil has an open path");
  }

  /** The parts that carry any wire. */
  static List<Panel> of(Run run, Carrier carrier) {
    return of(run.wires().winding(), carrier);
  }

  static List<Panel> of(Winding winding, Carrier carrier) {
    Map<Integer, List<WirePath>> byPart = new TreeMap<>();
    for (WirePath path : winding.paths()) {
      // An open path may run over several parts.
      for (int part :
          path.points().stream()
              .limit(path.closed() ? 1 : Long.MAX_VALUE)
              .mapToInt(carrier::partAt)
              .distinct()
              .toArray()) {
        byPart.computeIfAbsent(part, unused -> new ArrayList<>()).add(path);
      }
    }
    List<Panel> panels = new ArrayList<>();
    byPart.forEach(
        (part, loops) -> {
          Mesh mesh = part(carrier.mesh(), part);
          panels.add(new Panel(part, mesh, Fitting.of(mesh).unrolling(), List.copyOf(loops)));
        });
    return panels;
  }

  private static Mesh part(Mesh mesh, int part) {
    IntPredicate belongs = vertex -> mesh.topology().componentOf(vertex) == part;
    int[] vertices = IntStream.range(0, mesh.vertexCount()).filter(belongs).toArray();
    return new Mesh(
        mesh.vertices().select(vertices),
        Arrays.stream(mesh.corners())
            .filter(belongs)
            .map(vertex -> Arrays.binarySearch(vertices, vertex))
            .toArray());
  }

  /** Cut open clear of the lobes' cuts, and across as few of their turns as can be. */
  Panel seamedFor(List<Lobe> lobes) {
    List<Polyline> cuts = new ArrayList<>();
    for (Lobe lobe : lobes) {
      for (Polyline spiral : List.of(lobe.spiral(), lobe.opposite())) {
        cuts.add(Polyline.of(List.of(spiral.point(0), spiral.at(spiral.length() * (1 - 1e-6)))));
      }
    }
    return seamed(lobes.stream().map(Lobe::spiral).toList(), cuts);
  }

  Panel seamed(List<Polyline> lines, List<Polyline> neverParted) {
    return new Panel(number, mesh, unrolling.seamed(lines, neverParted, mesh), loops);
  }

  /** The part laid flat. */
  Geometry outline() {
    List<Geometry> triangles = new ArrayList<>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      unrolling
          .copies(List.of(mesh.point(face, 0), mesh.point(face, 1), mesh.point(face, 2)))
          .forEach(copy -> triangles.add(Plane.polygon(copy)));
    }
    Geometry whole;
    try {
      whole = CoverageUnion.union(Plane.collection(triangles)).buffer(0);
    } catch (TopologyException | IllegalArgumentException overlapping) {
      // The two sides of the seam meet again on a cone that is nearly flat.
      whole = Plane.union(triangles);
    }
    return TopologyPreservingSimplifier.simplify(
        Plane.intersection(whole, unrolling.panel()), 1e-7);
  }

  /**
   * The distance to the next loop that nearly all of its wire keeps, or a share of its size if it
   * has only one loop.
   */
  double usualSpacing() {
    if (loops.size() == 1) {
      return 0.05 * mesh.vertices().bounds().diagonal();
    }
    List<Polyline> lines = loops.stream().map(loop -> Polyline.of(loop.points())).toList();
    double step = lines.stream().mapToDouble(Polyline::length).sum() / SPACING_SAMPLES;
    DoubleStream.Builder spacings = DoubleStream.builder();
    for (Polyline line : lines) {
      for (int i = 0; i * step < line.length(); i++) {
        Vec3 point = line.at(i * step);
        spacings.add(
            lines.stream()
                .filter(other -> !other.equals(line))
                .mapToDouble(other -> Tracks.distance(other, point))
                .min()
                .orElseThrow());
      }
    }
    double[] sorted = spacings.build().sorted().toArray();
    return sorted[(int) (NECKS * sorted.length)];
  }

  /** The pitch to try first: nearly the spacing, but less where that saves a small loop. */
  double usualPitch(double spacing) {
    double smallest = loops.stream().mapToDouble(Lobe::widestPitch).min().orElseThrow();
    return Math.min(FILL * spacing, Math.max(0.99 * smallest, 0.6 * spacing));
  }
}
