package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Term;
import org.coilsmith.spi.Constraint;
import org.coilsmith.spi.TargetKind;

/**
 * What a design asks for, before any point is added to its regions.
 *
 * @param basis the model's basis, with the response of any iron
 * @param targets with their own samples
 * @param surroundings adds the response of any iron to a basis
 */
record Brief(
    CurrentModel model,
    CurrentBasis basis,
    List<Target> targets,
    UnaryOperator<CurrentBasis> surroundings,
    List<Term> costs,
    List<Stated> constraints,
    Symmetry symmetry) {

  /**
   * A constraint with its terms on the model's basis.
   *
   * @param terms none for a given coil, which has nothing to solve
   */
  record Stated(Configured<Constraint> table, List<Term> terms) {
    /** Those of some of its terms that the finished coil must keep. */
    List<Term> binding(List<Term> all) {
      return all.stream()
          .filter(term -> !(term instanceof Cost) && !table.extension().onlySteers(term))
          .filter(term -> !(term instanceof FieldGoal goal) || FieldErrors.isJudged(goal.target()))
          .toList();
    }
  }

  Brief with(List<Stated> stated) {
    return new Brief(model, basis, targets, surroundings, costs, stated, symmetry);
  }

  Brief with(Symmetry found) {
    return new Brief(model, basis, targets, surroundings, costs, constraints, found);
  }

  /** The value of each objective. */
  double[] costsOf(double[] x) {
    return costs.stream()
        .mapToDouble(term -> term instanceof Cost cost ? cost.value(x) : Double.NaN)
        .toArray();
  }

  boolean isGiven() {
    return model.given().isPresent();
  }

  /** The terms of all constraints, in order. */
  List<Term> limits() {
    return constraints.stream().flatMap(stated -> stated.terms().stream()).toList();
  }

  /** The costs, and the goals for these targets, which may have more points than the brief's. */
  List<Term> costsAndGoals(List<Target> working, Job job) {
    if (isGiven()) {
      return List.of();
    }
    return Stream.concat(costs.stream(), goals(working, basis, job).stream()).toList();
  }

  /** The terms of some targets and shields, on any basis. */
  static List<Term> goals(List<Target> working, CurrentBasis basis, Job job) {
    List<Term> terms = new ArrayList<>();
    for (Configured<TargetKind> table : job.design().targets()) {
      terms.addAll(
          table.extension().terms(Setup.madeBy(table, working), basis, table.settings(), job));
    }
    working.stream().filter(Target::shield).forEach(shield -> terms.add(job.goal(basis, shield)));
    return terms;
  }
}
