package org.coilsmith.solver.convex;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.problem.Job;
import org.coilsmith.numerics.api.Cholesky;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Whitening;

/**
 * A quadratic cost as a function of a row space's coordinates y = V x alone. The cheapest current
 * with given coordinates costs y' K^-1 y, where K = V Q^-1 V'. So if every limit lies in the space,
 * the whole problem has only as many unknowns as the space has rows.
 *
 * <p>V is rank × n and K is rank × rank. That current is x = Q⁻¹ V' K⁻¹ y.
 */
final class CondensedCost {

  private final Whitening whitening;
  private final Matrix whitened;
  private final Cholesky gram;
  private final QuadraticForm form;

  private CondensedCost(Whitening whitening, Matrix whitened) {
    this.whitening = whitening;
    this.whitened = whitened;
    this.gram = Cholesky.of(whitened.rowGram());
    this.form = QuadraticForm.of(gram.whitenRows(Matrix.identity(whitened.rows())).rowGram());
  }

  static CondensedCost of(QuadraticForm form, RowSpace space, Job job) {
    return job.cached(
        List.of(CondensedCost.class, form, space),
        () -> {
          Whitening whitening = form.whitening(job.progress());
          return new CondensedCost(
              whitening, Matrix.stack(form.size(), parts(whitening, space, job)));
        });
  }

  /** K^-1. */
  QuadraticForm form() {
    return form;
  }

  /** The cheapest current with these coordinates. */
  double[] expand(double[] y) {
    return whitening.unwhiten(whitened.transposeTimes(gram.solve(y)));
  }

  private static List<Matrix> parts(Whitening whitening, RowSpace space, Job job) {
    List<Matrix> parts = new ArrayList<>();
    space.parent().ifPresent(parent -> parts.addAll(parts(whitening, parent, job)));
    Matrix rows = space.added();
    if (rows.rows() > 0) {
      parts.add(job.cached(List.of(whitening, space), () -> RowPool.whiten(whitening, rows)));
    }
    return parts;
  }
}
