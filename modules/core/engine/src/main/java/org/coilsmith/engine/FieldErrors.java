package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.engine.survey.Lattice;
import org.coilsmith.engine.survey.Peaks;
import org.coilsmith.engine.survey.Surveyor;
import org.coilsmith.numerics.api.Vectors;

/** Measures the errors of a field over the targets' regions, or at their points alone. */
final class FieldErrors {
  private final List<Target> targets;
  private final List<Optional<Lattice>> lattices;

  /** Each target with its lattice's points after its own. */
  private final List<Target> covered;

  private final Symmetry symmetry;
  private final Map<List<Mirror>, FieldErrors> folded = new ConcurrentHashMap<>();

  /** Chooses the drive, from the field for one ampere at each target's points. */
  @FunctionalInterface
  interface Fit {
    Drive of(List<Target> targets, List<double[]> fields);
  }

  /**
   * How a field does.
   *
   * @param peaks of each target's error, in T; none where only its points are looked at
   */
  record Measured(Judge.Trial trial, List<Peaks> peaks) {}

  /** Without a surveyor, only the targets' own points are looked at. */
  FieldErrors(List<Target> targets, Optional<Surveyor> surveyor) {
    this(targets, surveyor, Symmetry.NONE);
  }

  /** A field that has some of these planes is searched on one side of them. */
  FieldErrors(List<Target> targets, Optional<Surveyor> surveyor, Symmetry symmetry) {
    this(
        targets,
        targets.stream().map(one -> surveyor.flatMap(s -> s.lattice(one))).toList(),
        symmetry);
  }

  private FieldErrors(List<Target> targets, List<Optional<Lattice>> lattices, Symmetry symmetry) {
    this.targets = targets;
    this.lattices = lattices;
    this.symmetry = symmetry;
    this.covered = each(k -> targets.get(k).including(latticePoints(k)));
  }

  /** The errors at the targets' points, for fields that are already known there. */
  static Judge.Trial trial(List<Target> targets, List<double[]> fields, Drive drive) {
    return trial(
        targets,
        drive,
        k -> targets.get(k).error(Vectors.scaled(fields.get(k), drive.current()), drive.offset()));
  }

  static Judge.Trial trial(List<Target> targets, Drive drive, IntToDoubleFunction error) {
    List<Double> errors = IntStream.range(0, targets.size()).mapToDouble(error).boxed().toList();
    double worst =
        IntStream.range(0, targets.size())
            .filter(k -> isJudged(targets.get(k)))
            .mapToDouble(k -> errors.get(k) / targets.get(k).tolerance().orElseThrow())
            .max()
            .orElse(0);
    return new Judge.Trial(drive, errors, worst);
  }

  static boolean isJudged(Target target) {
    return target.prescribed() && target.tolerance().isPresent();
  }

  /** The lattice over one target, if it has one. */
  Optional<Lattice> lattice(int target) {
    return lattices.get(target);
  }

  /**
   * Fits the drive on the lattices, climbs to the peaks of the error, and fits it again with those.
   * The peaks move with the drive, but that changes their height only in the second order.
   *
   * @param field the flux density for one ampere of drive
   */
  Measured measure(UnaryOperator<Points> field, Fit fit) {
    List<Mirror> held = symmetry.heldBy(field);
    if (!held.isEmpty()) {
      return folded.computeIfAbsent(held, this::foldedBy).measure(field, fit);
    }
    List<double[]> fields = fieldsAt(covered, field);
    Drive first = fit.of(covered, fields);
    List<Peaks> peaks = each(k -> peaks(k, field, fields.get(k), first));
    List<Target> seen = each(k -> covered.get(k).including(peaks.get(k).points()));
    List<double[]> all =
        each(k -> Vectors.concat(List.of(fields.get(k), along(k, field, peaks.get(k).points()))));
    boolean refit =
        IntStream.range(0, targets.size())
            .anyMatch(k -> !targets.get(k).shield() && peaks.get(k).greatest() > 0);
    return new Measured(trial(seen, all, refit ? fit.of(seen, all) : first), peaks);
  }

  /** Each target's component at its points, from one pass over the current. */
  static List<double[]> fieldsAt(List<Target> targets, UnaryOperator<Points> field) {
    Points all = field.apply(Points.concat(targets.stream().map(Target::points).toList()));
    List<double[]> fields = new ArrayList<>();
    int from = 0;
    for (Target target : targets) {
      int to = from + target.points().size();
      fields.add(all.select(IntStream.range(from, to).toArray()).along(target.direction()));
      from = to;
    }
    return fields;
  }

  private Peaks peaks(int k, UnaryOperator<Points> field, double[] made, Drive drive) {
    Target target = targets.get(k);
    double[] onLattice = Arrays.copyOfRange(made, target.points().size(), made.length);
    return lattices
        .get(k)
        .map(
            lattice ->
                lattice.peaks(
                    misses(target, lattice.points(), onLattice, drive),
                    points -> misses(target, points, along(k, field, points), drive)))
        .orElse(Peaks.NONE);
  }

  private static double[] misses(Target target, Points points, double[] made, Drive drive) {
    double[] misses = target.wantedAt(points);
    double offset = target.freeOffset() ? drive.offset() : 0;
    Arrays.setAll(misses, i -> drive.current() * made[i] - misses[i] - offset);
    return misses;
  }

  private double[] along(int k, UnaryOperator<Points> field, Points points) {
    return points.size() == 0
        ? new double[0]
        : field.apply(points).along(targets.get(k).direction());
  }

  private FieldErrors foldedBy(List<Mirror> held) {
    return new FieldErrors(
        targets,
        each(k -> lattices.get(k).map(all -> all.folded(symmetry.folding(k, held)))),
        Symmetry.NONE);
  }

  private Points latticePoints(int k) {
    return lattices.get(k).map(Lattice::points).orElse(Points.EMPTY);
  }

  private <T> List<T> each(IntFunction<T> ofTarget) {
    return IntStream.range(0, targets.size()).mapToObj(ofTarget).toList();
  }
}
