package org.coilsmith.engine;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.ImplicitForm;
import org.coilsmith.numerics.api.NullSpace;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.physics.api.SheetBasis;
import org.coilsmith.support.SymmetryEquations;

/**
 * Chooses the currents among which a solver searches: the symmetric ones, or smooth ones where a
 * mesh has too many vertices for its inductance matrix.
 */
final class Reduction {
  /** Up to here the whole matrix is built and factorised within a few seconds. */
  private static final int MOST_WHOLE = 8000;

  private static final int MOST_SYMMETRIC = 3500;
  private static final int SMOOTH_FUNCTIONS = 3000;

  private Reduction() {}

  /** Whether even a design's symmetric currents are too many. */
  static boolean needsSmoothFunctions(Brief brief, int mirrors, Job job) {
    int size = brief.basis().size();
    return job.design().solver().settings().get(Keys.REDUCE)
        && size > MOST_WHOLE
        && size >> mirrors > MOST_SYMMETRIC
        && brief.model().basis() instanceof SheetBasis
        && brief.costs().stream()
            .anyMatch(
                term -> term instanceof Cost.Quadratic cost && cost.form() instanceof ImplicitForm);
  }

  /** Empty if all currents are searched. */
  static Optional<NullSpace> of(Brief brief, Job job) {
    CurrentModel model = brief.model();
    List<Mirror> mirrors = brief.symmetry().meshed();
    if (mirrors.isEmpty()) {
      return needsSmoothFunctions(brief, 0, job) && model.basis() instanceof SheetBasis sheet
          ? Optional.of(job.cached(List.of(SmoothFunctions.class, sheet), () -> smooth(sheet, job)))
          : Optional.empty();
    }
    return Optional.of(
            job.cached(
                List.of(SymmetryEquations.class, model, mirrors),
                () ->
                    NullSpace.of(
                        model.basis().size(),
                        List.of(
                            SymmetryEquations.of(model.surface().orElseThrow(), mirrors)
                                .rows(model.streamRows())))))
        .filter(space -> space.size() > 0);
  }

  private static NullSpace smooth(SheetBasis sheet, Job job) {
    SparseMatrix functions = SmoothFunctions.of(sheet, SMOOTH_FUNCTIONS, job.progress());
    job.report(
        Figure.of(
            "solver.smooth_functions", "Smooth functions solved for", functions.columns(), ""));
    return NullSpace.spannedBy(functions);
  }
}
