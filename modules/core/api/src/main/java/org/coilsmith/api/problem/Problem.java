package org.coilsmith.api.problem;

import java.util.List;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Target;
import org.coilsmith.spi.Provisional;

/**
 * What a solver is given.
 *
 * @param basis the model's basis, with the response of any iron
 * @param targets of all [[target]] tables, then of all [[shield]] tables
 * @param terms the costs, the terms of the targets and shields, and then those of each constraint
 *     in turn
 */
public record Problem(
    CurrentModel model, CurrentBasis basis, List<Target> targets, List<Term> terms, Judge judge) {
  /** The terms of one kind, in order. */
  public <T extends Term> List<T> terms(Class<T> kind) {
    return terms.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** See {@link Target#primary}. */
  @Provisional
  public Target primaryTarget() {
    return Target.primary(targets);
  }

  public Problem withTerms(List<Term> others) {
    return new Problem(model, basis, targets, List.copyOf(others), judge);
  }
}
