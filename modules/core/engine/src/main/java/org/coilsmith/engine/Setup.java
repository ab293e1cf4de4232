package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Scene;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Surroundings;
import org.coilsmith.spi.TargetKind;

/** Builds what a design describes: its targets, current, surroundings and problem. */
public final class Setup {
  private final RunningJob job;
  private final Design design;

  public Setup(RunningJob job) {
    this.job = job;
    this.design = job.design();
  }

  /** What there is to see before solving. A design that is still incomplete shows what it has. */
  public Scene scene() {
    Optional<Mesh> surface =
        design.surfaces().isEmpty()
            ? Optional.empty()
            : Optional.of(Mesh.concat(design.surfaces().stream().map(job::mesh).toList()));
    List<Target> targets = targets();
    reportBodies();
    List<Points> lines = List.of();
    if (surface.isEmpty()) {
      lines = Choices.model(job).stream().flatMap(model -> model.outline().stream()).toList();
    }
    surface.ifPresent(mesh -> Clearance.check(mesh, targets, job));
    return new Scene(surface, targets, lines, job.findings());
  }

  /** Targets, then shields, each with its peak. */
  public List<Target> targets() {
    List<Target> targets = new ArrayList<>();
    design
        .targets()
        .forEach(
            target ->
                targets.addAll(
                    WantedPeak.raise(target.extension().targets(target.settings(), job), job)));
    if (targets.isEmpty() && design.surfaces().isEmpty()) {
      Choices.model(job)
          .filter(model -> model.given().isPresent())
          .ifPresent(model -> targets.add(Probe.inside(model.basis(), design.axis())));
    }
    double peak = targets.stream().mapToDouble(Target::peak).max().orElse(0);
    design
        .shields()
        .forEach(shield -> targets.addAll(shield.extension().targets(shield.settings(), job)));
    for (Target target : targets) {
      if (target.prescribed() && target.peak() == 0 && peak == 0 && !design.targets().isEmpty()) {
        throw new InputException(
            placeOf(design, target),
            "errors are measured against the greatest wanted field, and that is zero everywhere; give a field that is not");
      }
    }
    return targets.stream()
        .map(target -> target.peak() == 0 ? target.withPeak(peak) : target)
        .toList();
  }

  /** What adds the response of all surroundings to a basis. */
  public UnaryOperator<CurrentBasis> surroundings() {
    List<UnaryOperator<CurrentBasis>> responses = responses();
    return basis -> respond(responses, basis);
  }

  /** The unknowns in their surroundings, and the targets if there are any. */
  public Problem withoutTerms() {
    CurrentModel model = model();
    List<UnaryOperator<CurrentBasis>> responses = responses();
    CurrentBasis basis = surrounded(model, responses);
    List<Target> targets = targets();
    Brief brief =
        new Brief(
            model,
            basis,
            targets,
            wires -> respond(responses, wires),
            List.of(),
            List.of(),
            Symmetry.NONE);
    return new Problem(
        model, basis, targets, List.of(), new Judging(brief, targets, Optional.empty(), job));
  }

  Brief brief() {
    return brief(model());
  }

  private CurrentModel model() {
    job.progress().stage("Geometry");
    return Choices.model(job)
        .orElseThrow(
            () -> design.root().error("there is nowhere for current to flow; add a [[surface]]"));
  }

  private CurrentBasis surrounded(CurrentModel model, List<UnaryOperator<CurrentBasis>> responses) {
    return job.cached(
        List.of(Setup.class, model.basis(), responses), () -> respond(responses, model.basis()));
  }

  Brief brief(CurrentModel model) {
    if (design.targets().isEmpty() && (model.given().isEmpty() || !design.shields().isEmpty())) {
      throw design
          .root()
          .error("nothing is wanted; add a [[target]] with a region, a field and a strength");
    }
    if (model.basis().size() == 0) {
      throw design
          .root()
          .error(
              "the surface has no inner vertex, so it can carry no current; give it a smaller element-size");
    }
    List<Target> targets = targets();
    model.surface().ifPresent(mesh -> Clearance.check(mesh, targets, job));
    reportBodies();
    List<UnaryOperator<CurrentBasis>> responses = responses();
    CurrentBasis basis = surrounded(model, responses);
    Brief bare =
        new Brief(
            model,
            basis,
            targets,
            wires -> respond(responses, wires),
            model.given().isPresent() ? List.of() : costs(basis),
            List.of(),
            Symmetry.NONE);
    Judge judge = new Judging(bare, targets, Judging.usualSurveyor(model, job), job);
    Problem problem = new Problem(model, basis, targets, bare.costsAndGoals(targets, job), judge);
    Brief whole =
        bare.with(
            design.constraints().stream()
                .map(
                    table ->
                        new Brief.Stated(
                            table,
                            bare.isGiven()
                                ? List.of()
                                : table.extension().terms(problem, table.settings(), job)))
                .toList());
    return whole.with(SymmetrySearch.of(whole, job));
  }

  static Place placeOf(Design design, Target target) {
    return Stream.concat(
            design.targets().stream().map(Configured::settings),
            design.shields().stream().map(Configured::settings))
        .map(Settings::place)
        .filter(place -> place.key().equals(target.key()))
        .findFirst()
        .orElse(design.root().place());
  }

  /** The targets that one [[target]] table made. */
  static List<Target> madeBy(Configured<TargetKind> table, List<Target> targets) {
    return targets.stream()
        .filter(target -> target.key().equals(table.settings().place().key()))
        .toList();
  }

  /**
   * These come before the goals: the inductance matrix is what may not fit in memory, and that is
   * said at once.
   */
  private List<Term> costs(CurrentBasis basis) {
    List<Term> terms = new ArrayList<>();
    design
        .objectives()
        .forEach(
            objective -> terms.add(objective.extension().cost(basis, objective.settings(), job)));
    if (terms.isEmpty()) {
      terms.add(new Cost.Quadratic("stored energy", 1, 0.5, basis.inductance(job.progress())));
    }
    return terms;
  }

  private void reportBodies() {
    Extensions.all(Surroundings.class)
        .forEach(surroundings -> surroundings.bodies(job).forEach(job::report));
  }

  private List<UnaryOperator<CurrentBasis>> responses() {
    return Extensions.all(Surroundings.class).stream()
        .flatMap(surroundings -> surroundings.response(job).stream())
        .toList();
  }

  private static CurrentBasis respond(
      List<UnaryOperator<CurrentBasis>> responses, CurrentBasis free) {
    CurrentBasis basis = free;
    for (UnaryOperator<CurrentBasis> response : responses) {
      basis = response.apply(basis);
    }
    return basis;
  }
}
