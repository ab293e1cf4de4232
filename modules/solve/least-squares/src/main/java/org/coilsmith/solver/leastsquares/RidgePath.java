package org.coilsmith.solver.leastsquares;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Restriction;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;

/**
 * The minimiser of |W (A x - b - offset)|^2 + lambda x' Q x under C x = 0, for every lambda. After
 * whitening by Q and one singular value decomposition, each costs little more than a product.
 *
 * <p>A is m × n, Q is n × n and W holds the roots of the m weights. With Q = L Lᵀ and u = Lᵀx the
 * penalty is λ |u|², which is ridge regression:
 *
 * <pre>
 * P W A L⁻ᵀ N = U S Vᵀ
 * x(λ) = L⁻ᵀ V diag(sᵢ / (sᵢ² + λ)) Uᵀ W b
 * </pre>
 *
 * <p>N projects onto the null space of C L⁻ᵀ, and P takes out what a free offset can make. For rank
 * r, U is m × r and V is n × r; {@link Svd} holds both transposed. The weights and P are applied to
 * the factors of A L⁻ᵀ N, so a change of weights needs only a decomposition of m × r.
 */
final class RidgePath {
  /**
   * Directions that make less field than this, beside the strongest, are of no use. Its square is
   * the weakest penalty that {@link ToleranceSearch} tries.
   */
  private static final double CUTOFF = 1e-6;

  /**
   * A singular value of the balances below this share of the greatest is rounding, from rows that
   * repeat each other. Keeping it would forbid a current for no reason.
   */
  private static final double DEPENDENT_BALANCE = 1e-9;

  private final Restriction restriction;
  private final Whitening whitening;
  private final Svd svd;
  private final double[] projections;

  private RidgePath(Restriction restriction, Whitening whitening, Svd svd, double[] wanted) {
    this.restriction = restriction;
    this.whitening = whitening;
    this.svd = svd;
    this.projections = svd.left().times(wanted);
  }

  /** The path with the shield points' weights multiplied by an emphasis. */
  static RidgePath of(Problem problem, QuadraticForm whole, double emphasis, Job job) {
    Restriction restriction = new Restriction(problem, job);
    QuadraticForm form = restriction.of(whole);
    List<FieldGoal> goals =
        problem.terms(FieldGoal.class).stream().map(goal -> weightedPart(goal, job)).toList();
    double[] roots =
        Vectors.concat(
            goals.stream()
                .map(
                    goal ->
                        Arrays.stream(goal.target().sample().weights())
                            .map(w -> Math.sqrt(goal.target().shield() ? emphasis * w : w))
                            .toArray())
                .toList());
    double[] offset =
        Vectors.concat(
            goals.stream()
                .map(goal -> Vectors.filled(goal.rows().rows(), goal.target().freeOffset() ? 1 : 0))
                .toList());
    double[] wanted = Vectors.concat(goals.stream().map(goal -> goal.target().wanted()).toList());
    Arrays.setAll(offset, i -> offset[i] * roots[i]);
    Arrays.setAll(wanted, i -> wanted[i] * roots[i]);
    List<Matrix> fields = goals.stream().map(goal -> restriction.of(goal.rows())).toList();
    Matrix stated =
        Matrix.stack(
            whole.size(), problem.terms(Limit.Rows.class).stream().map(Limit.Rows::rows).toList());
    Matrix balances =
        form.size() == whole.size()
            ? stated
            : stated.rows() == 0 ? Matrix.zeros(0, form.size()) : restriction.balances(stated);
    Whitening whitening = form.whitening(job.progress());
    List<Object> operators = List.of(RidgePath.class, form, fields, contentOf(balances.data()));
    Svd whitened =
        job.cached(
            operators, () -> whitened(Matrix.stack(form.size(), fields), balances, whitening, job));
    return new RidgePath(
        restriction,
        whitening,
        job.cached(
            List.of(operators, contentOf(roots), contentOf(offset)),
            () -> weighted(whitened, roots, offset)),
        wanted);
  }

  /** Points with no weight, which are added only to be checked, come last and are left out. */
  private static FieldGoal weightedPart(FieldGoal goal, Job job) {
    Target target = goal.target();
    double[] weights = target.sample().weights();
    int count = 1 + IntStream.range(0, weights.length).filter(i -> weights[i] > 0).max().orElse(0);
    if (count == weights.length) {
      return goal;
    }
    int[] kept = IntStream.range(0, count).toArray();
    Sample sample = Sample.of(target.points().select(kept));
    double[] wanted = Arrays.copyOf(target.wanted(), count);
    Target part =
        target.shield()
            ? Target.shield(target.key(), sample, target.direction())
            : Target.of(target.key(), sample, target.direction(), wanted);
    Matrix rows = goal.rows().selectRows(kept);
    // Equal rows become one object, so that each round of added points finds the same factors.
    return new FieldGoal(
        part.withFreeOffset(target.freeOffset()).weighted(Arrays.copyOf(weights, count)),
        job.cached(List.of(RidgePath.class, count, contentOf(rows.data())), () -> rows));
  }

  /** The square of the greatest singular value: a lambda far above it leaves no current. */
  double scale() {
    return svd.rank() == 0 ? 1 : svd.values()[0] * svd.values()[0];
  }

  double[] at(double lambda) {
    double[] parts = new double[svd.rank()];
    Arrays.setAll(
        parts,
        i -> projections[i] * svd.values()[i] / (svd.values()[i] * svd.values()[i] + lambda));
    return restriction.expand(whitening.unwhiten(svd.right().transposeTimes(parts)));
  }

  /** The field rows in whitened unknowns, with the balances projected out. */
  private static Svd whitened(Matrix fields, Matrix balances, Whitening whitening, Job job) {
    job.progress().stage("Decomposing the field matrix");
    Matrix rows = whitening.whitenRows(fields);
    if (balances.rows() > 0) {
      double[] norms =
          IntStream.range(0, balances.rows())
              .mapToDouble(i -> 1 / Math.max(Double.MIN_NORMAL, Vectors.norm(balances.row(i))))
              .toArray();
      Matrix fixed =
          Svd.truncated(whitening.whitenRows(balances.scaledRows(norms)), DEPENDENT_BALANCE)
              .right();
      rows = rows.plus(-1, rows.timesTransposed(fixed).times(fixed));
    }
    return Svd.truncated(rows, CUTOFF);
  }

  /** The same with weighted rows, and with what a free offset can make taken out of them. */
  private static Svd weighted(Svd plain, double[] roots, double[] offset) {
    double length = Vectors.norm(offset);
    if (length == 0 && Arrays.stream(roots).allMatch(root -> root == 1)) {
      return plain;
    }
    Matrix rows = plain.left().scaledRows(plain.values()).transpose().scaledRows(roots);
    if (length > 0) {
      Matrix unit = Matrix.ofRows(Vectors.scaled(offset, 1 / length));
      rows = rows.plus(-1, unit.transposeTimes(unit.times(rows)));
    }
    Svd small = Svd.of(rows);
    return new Svd(small.left(), small.values(), small.right().times(plain.right()));
  }

  private static Object contentOf(double[] values) {
    return java.nio.DoubleBuffer.wrap(values);
  }
}
