package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.engine.survey.Peaks;
import org.coilsmith.engine.survey.Surveyor;

/**
 * The final measurement of a design's fields, over whole regions, from a lattice that no optimiser
 * has seen. Each coil keeps the drive that it was corrected for.
 */
final class Inspection {
  private final Brief brief;
  private final Surveyor surveyor;
  private final FieldErrors whole;
  private final Job job;
  private final Map<Winding, FieldErrors.Measured> coils;
  private final Judge.Trial sheet;
  private final Outcome outcome;
  private final Judging judge;
  private final List<Fabricated> fabricated;

  /**
   * Inspects what the optimisers made, with a surveyor finer than theirs.
   *
   * @param searched the errors of the continuous current, if they need not be found again
   */
  Inspection(
      Brief brief,
      Outcome made,
      List<Fabricated> conductors,
      Optional<Judge.Trial> searched,
      Judging judge,
      Surveyor surveyor,
      Job job) {
    job.progress().stage("Checking the regions");
    this.brief = brief;
    this.surveyor = surveyor;
    this.job = job;
    this.whole = new FieldErrors(brief.targets(), Optional.of(surveyor));
    this.judge = judge;
    this.coils = new LinkedHashMap<>();
    List<Coil> all = new ArrayList<>(made.coils().values());
    conductors.forEach(one -> all.add(one.coil()));
    for (Coil coil : all) {
      coils.computeIfAbsent(
          coil.winding(), unused -> whole.measure(fieldOf(coil), (at, fields) -> coil.drive()));
    }
    double[] x = made.solution().x();
    Drive atPoints = judge.assessSheet(x).drive();
    sheet =
        searched.orElseGet(
            () ->
                whole
                    .measure(
                        points -> brief.basis().fieldOf(x, points, job.progress().quiet()),
                        (at, fields) -> atPoints)
                    .trial());
    List<Target> published = withWorstPoints();
    Map<Winding, Judge.Trial> trials = new HashMap<>();
    UnaryOperator<Coil> inspected =
        coil -> {
          Judge.Trial trial = trial(coil);
          Drive drive = withEfficiencyAt(published, coil);
          trials.put(coil.winding(), new Judge.Trial(drive, trial.errors(), trial.worst()));
          return new Coil(coil.winding(), coil.basis(), drive);
        };
    Coil wires = inspected.apply(made.wires());
    Optional<Coil> joined = made.joined().map(inspected);
    fabricated =
        conductors.stream()
            .map(
                one ->
                    new Fabricated(
                        one.format(),
                        one.name(),
                        one.layout(),
                        one.loops(),
                        inspected.apply(one.coil())))
            .toList();
    judge.settle(trials, surveyor);
    outcome =
        new Outcome(
            new Problem(brief.model(), brief.basis(), published, made.problem().terms(), judge),
            made.solution(),
            wires,
            joined);
  }

  private Inspection(Inspection all, Outcome outcome) {
    this.brief = all.brief;
    this.surveyor = all.surveyor;
    this.whole = all.whole;
    this.job = all.job;
    this.coils = all.coils;
    this.sheet = all.sheet;
    this.judge = all.judge;
    this.fabricated = List.of();
    this.outcome = outcome;
  }

  /** The same inspection, as if nothing were built but this conductor from its own loops. */
  Inspection of(Fabricated one) {
    Coil loops = new Coil(one.loops(), judge.basisOf(one.loops()), one.coil().drive());
    return new Inspection(
        this, new Outcome(building(List.of(one)), outcome.solution(), loops, Optional.empty()));
  }

  /** The design with its wire alone: its targets have their samples, and the worst points found. */
  Outcome outcome() {
    return outcome;
  }

  /** The design as it is reported, with all that is fabricated. */
  Outcome reported() {
    return fabricated.isEmpty()
        ? outcome
        : new Outcome(building(fabricated), outcome.solution(), outcome.wires(), outcome.joined());
  }

  /** The design with its wire, as if this conductor were the only one fabricated. */
  Outcome reportedWith(Fabricated one) {
    return new Outcome(
        building(List.of(one)), outcome.solution(), outcome.wires(), outcome.joined());
  }

  List<Fabricated> fabricated() {
    return fabricated;
  }

  /** The coils that the status rests on. */
  List<Coil> built() {
    return Stream.concat(Stream.of(outcome.built()), fabricated.stream().map(Fabricated::coil))
        .toList();
  }

  private Problem building(List<Fabricated> conductors) {
    Problem problem = outcome.problem();
    return new Problem(
        problem.model(),
        problem.basis(),
        problem.targets(),
        problem.terms(),
        judge.building(conductors));
  }

  Surveyor surveyor() {
    return surveyor;
  }

  /** The continuous current, over whole regions. */
  Judge.Trial sheet() {
    return sheet;
  }

  /** One of the design's coils, over whole regions. */
  Judge.Trial trial(Coil coil) {
    return measured(coil).trial();
  }

  /** One of the design's coils, at these targets' points alone. */
  Judge.Trial trialAt(List<Target> targets, Coil coil) {
    return FieldErrors.trial(targets, FieldErrors.fieldsAt(targets, fieldOf(coil)), coil.drive());
  }

  /** The peaks of one target's error, in T. */
  Peaks peaks(Coil coil, int target) {
    return measured(coil).peaks().get(target);
  }

  /**
   * Whether a target comes so near to the current that its lattice is coarser than it should be.
   */
  boolean isTooNear(int target) {
    return whole.lattice(target).filter(lattice -> !lattice.resolved()).isPresent();
  }

  private FieldErrors.Measured measured(Coil coil) {
    return Objects.requireNonNull(coils.get(coil.winding()));
  }

  private UnaryOperator<Points> fieldOf(Coil coil) {
    return points -> coil.fieldPerAmpere(points, job.progress().quiet());
  }

  /** So that anyone can find the reported errors again from the exported points. */
  private List<Target> withWorstPoints() {
    List<Target> targets = brief.targets();
    Map<String, List<Target>> tables = targets.stream().collect(Collectors.groupingBy(Target::key));
    List<Target> published = new ArrayList<>();
    for (Target target : targets) {
      List<Peaks> all = new ArrayList<>();
      all.add(WantedPeak.of(tables.getOrDefault(target.key(), List.of()), job));
      // The components of one table keep the same points.
      for (int k = 0; k < targets.size(); k++) {
        for (FieldErrors.Measured coil : coils.values()) {
          if (targets.get(k).key().equals(target.key())
              && targets.get(k).points().equals(target.points())) {
            all.add(coil.peaks().get(k));
          }
        }
      }
      List<Vec3> worst =
          all.stream().flatMap(peaks -> peaks.points().stream().limit(1)).distinct().toList();
      published.add(target.continuum().isPresent() ? target.including(Points.of(worst)) : target);
    }
    return published;
  }

  /** The efficiency is a slope over the points, so it is that over the exported ones. */
  private Drive withEfficiencyAt(List<Target> published, Coil coil) {
    Drive drive = coil.drive();
    List<Target> wanted = published.stream().filter(target -> !target.shield()).toList();
    if (!Double.isFinite(drive.efficiency()) || Target.primary(published).continuum().isEmpty()) {
      return drive;
    }
    double slope = DriveFit.efficiency(wanted, FieldErrors.fieldsAt(wanted, fieldOf(coil)));
    return new Drive(
        drive.current(), drive.offset(), Double.isNaN(slope) ? drive.efficiency() : slope);
  }
}
