package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.engine.survey.RegionImages;
import org.coilsmith.physics.api.SheetBasis;

/**
 * Finds the mirror planes of a design: those through the middle of its targets that its surface,
 * regions, wanted fields, iron, costs and limits all have. A convex problem that is symmetric has a
 * symmetric optimum, so keeping them costs nothing.
 */
final class SymmetrySearch {
  /** As a share of its size: how far the image of a surface may lie off it, as facets do. */
  private static final double SURFACE_MISS = 5e-4;

  /** The same for the worst vertex, which may be on a long facet beside a cut. */
  private static final double WORST_MISS = 2e-3;

  private static final double SAME_VALUE = 1e-7;
  private static final int PROBES = 5;

  private final Brief brief;
  private final Mesh mesh;
  private final Job job;
  private final List<Target> targets;

  private enum Fit {
    NONE,
    SURFACE,
    MESH
  }

  private SymmetrySearch(Brief brief, Mesh mesh, Job job) {
    this.brief = brief;
    this.mesh = mesh;
    this.job = job;
    this.targets = brief.targets();
  }

  /** A design that is checked at its samples alone is as lopsided as they are, and has none. */
  static Symmetry of(Brief brief, Job job) {
    Design design = job.design();
    boolean sought =
        design.solver().settings().get(Keys.SYMMETRY)
            && design.checksRegions()
            && !brief.isGiven()
            && !brief.model().hasFixedWires()
            && brief.targets().stream().allMatch(Target::prescribed);
    return brief
        .model()
        .surface()
        .filter(mesh -> sought)
        .map(mesh -> new SymmetrySearch(brief, mesh, job).find())
        .orElse(Symmetry.NONE);
  }

  /**
   * For a field that is not prescribed, whose optimum need not be symmetric: the planes that a
   * solution has exactly, because a constraint asked for them.
   */
  static Symmetry ofSolution(Brief brief, double[] x, Job job) {
    Optional<Mesh> surface = brief.model().surface();
    if (surface.isEmpty()
        || brief.targets().stream().anyMatch(target -> !target.shield() && target.prescribed())) {
      return brief.symmetry();
    }
    SymmetrySearch search = new SymmetrySearch(brief, surface.get(), job);
    Vec3 centre = surface.get().vertices().bounds().centre();
    List<Mirror> all =
        Stream.of(Axis.values())
            .flatMap(
                axis ->
                    Stream.of(false, true)
                        .map(crossed -> new Mirror(axis, centre.get(axis.ordinal()), crossed)))
            .toList();
    List<List<Mirror>> unfolded = Collections.nCopies(brief.targets().size(), List.of());
    List<Mirror> held =
        new Symmetry(all, List.of(), unfolded, search.probes())
            .heldBy(at -> brief.basis().fieldOf(x, at, job.progress().quiet()));
    return new Symmetry(
        held.stream().filter(mirror -> search.fit(mirror) != Fit.NONE).toList(),
        List.of(),
        unfolded,
        search.probes());
  }

  private Points probes() {
    Points samples = Target.primary(targets).points();
    Vec3 inner = samples.centroid();
    return Points.generate(
        PROBES, k -> samples.get((2 * k + 1) * samples.size() / (2 * PROBES)).towards(inner, 0.1));
  }

  private Symmetry find() {
    Points probes = probes();
    Vec3 centre = centre();
    Invariance invariance = new Invariance(brief, probes, job);
    List<Mirror> mirrors = new ArrayList<>();
    List<Mirror> meshed = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      for (boolean crossed : new boolean[] {false, true}) {
        Mirror mirror = new Mirror(axis, centre.get(axis.ordinal()), crossed);
        Fit fit =
            hasImages(mirror)
                ? job.cached(List.of(Fit.class, mesh, mirror), () -> fit(mirror))
                : Fit.NONE;
        if (fit != Fit.NONE && invariance.holds(mirror, fit == Fit.MESH, this::isOwnImage)) {
          mirrors.add(mirror);
          if (fit == Fit.MESH && isLinear()) {
            meshed.add(mirror);
          }
          break;
        }
      }
    }
    return new Symmetry(
        List.copyOf(mirrors),
        Reduction.needsSmoothFunctions(brief, meshed.size(), job) ? List.of() : List.copyOf(meshed),
        targets.stream()
            .map(target -> mirrors.stream().filter(mirror -> folds(target, mirror)).toList())
            .toList(),
        probes);
  }

  private Vec3 centre() {
    Bounds bounds =
        Points.concat(
                targets.stream()
                    .filter(target -> !target.shield())
                    .map(
                        target ->
                            target
                                .continuum()
                                .map(RegionImages::vertices)
                                .orElseGet(target::points))
                    .toList())
            .bounds();
    Vec3 own = mesh.vertices().bounds().centre();
    double slack = SURFACE_MISS * bounds.diagonal();
    // The facets of a region need not reach equally far to both sides.
    IntToDoubleFunction along =
        axis ->
            Math.abs(bounds.centre().get(axis)) <= slack
                ? 0
                : Math.abs(bounds.centre().get(axis) - own.get(axis)) <= slack
                    ? own.get(axis)
                    : bounds.centre().get(axis);
    return new Vec3(along.applyAsDouble(0), along.applyAsDouble(1), along.applyAsDouble(2));
  }

  /** Only then do the values at the vertices say all about the current. */
  private boolean isLinear() {
    return brief.model().basis() instanceof SheetBasis;
  }

  private Fit fit(Mirror mirror) {
    double size = mesh.vertices().bounds().diagonal();
    Points centroids = Points.generate(mesh.faceCount(), mesh::centroid);
    // A wire that lies in the plane would be its own image, and could not be told from the other.
    boolean inPlane =
        IntStream.range(0, mesh.faceCount())
            .anyMatch(
                face ->
                    Math.abs(mirror.height(centroids.get(face))) < SURFACE_MISS * size
                        && Math.abs(mesh.normal(face).dot(mirror.axis().unit())) > 0.99);
    if (inPlane) {
      return Fit.NONE;
    } else if (RegionImages.partners(centroids, centroids, mirror).isPresent()) {
      return Fit.MESH;
    }
    double[] misses =
        mesh.vertices().stream()
            .mapToDouble(
                vertex ->
                    mesh.locator()
                        .within(mirror.image(vertex), WORST_MISS * size)
                        .map(SurfaceLocator.Hit::distance)
                        .orElse(size))
            .sorted()
            .toArray();
    return misses[misses.length - 1] < size && misses[misses.length / 2] <= SURFACE_MISS * size
        ? Fit.SURFACE
        : Fit.NONE;
  }

  private boolean hasImages(Mirror mirror) {
    return targets.stream()
        .allMatch(from -> targets.stream().anyMatch(onto -> isImage(from, onto, mirror)));
  }

  private boolean isOwnImage(Target target, Mirror mirror) {
    return isImage(target, target, mirror);
  }

  /** A free offset is even, so it must see both sides of an odd field. */
  private boolean folds(Target target, Mirror mirror) {
    return isOwnImage(target, mirror) && !(target.freeOffset() && parity(target, mirror) < 0);
  }

  private static double parity(Target target, Mirror mirror) {
    return mirror.fieldImage(target.direction()).dot(target.direction());
  }

  private boolean isImage(Target from, Target onto, Mirror mirror) {
    double parity = parity(from, mirror);
    if (from.shield() != onto.shield()
        || from.freeOffset() != onto.freeOffset()
        || !from.direction().equals(onto.direction())
        || !from.tolerance().equals(onto.tolerance())
        || Math.abs(from.peak() - onto.peak()) > 1e-3 * from.peak()
        || Math.abs(parity) < 1 - SAME_VALUE) {
      return false;
    }
    if (from.continuum().isEmpty() || onto.continuum().isEmpty()) {
      return RegionImages.partners(from.points(), onto.points(), mirror)
          .filter(
              partners ->
                  agrees(from, parity, i -> onto.wanted()[partners[i]])
                      && IntStream.range(0, partners.length)
                          .allMatch(
                              i ->
                                  isSame(
                                      from.sample().weights()[i],
                                      onto.sample().weights()[partners[i]])))
          .isPresent();
    }
    double[] there = onto.wantedAt(from.points().map(mirror::image));
    Continuum one = from.continuum().get();
    Continuum other = onto.continuum().get();
    return agrees(from, parity, i -> there[i])
        && (!heedsWeights(from) || hasOneWeight(from, onto))
        && job.cached(
            List.of(RegionImages.class, one, other, mirror.axis(), mirror.position()),
            () -> RegionImages.lands(one, other, mirror));
  }

  private static boolean agrees(Target target, double parity, IntToDoubleFunction atImage) {
    return IntStream.range(0, target.wanted().length)
        .allMatch(
            i ->
                Math.abs(atImage.applyAsDouble(i) - parity * target.wanted()[i])
                    <= SAME_VALUE * target.peak());
  }

  private boolean heedsWeights(Target target) {
    return target.tolerance().isEmpty()
        || !(job.design().solver().extension() instanceof AutoSolver);
  }

  private static boolean hasOneWeight(Target one, Target other) {
    double first = one.sample().weights()[0];
    return Stream.of(one, other)
        .flatMapToDouble(target -> Arrays.stream(target.sample().weights()))
        .allMatch(weight -> weight == 0 || isSame(weight, first));
  }

  private static boolean isSame(double a, double b) {
    return Math.abs(a - b) <= SAME_VALUE * Math.abs(a);
  }
}
