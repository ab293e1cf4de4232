package org.coilsmith.api.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.NullSpace;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SmoothFunction;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.Vectors;

/**
 * The unknowns that are left when the element-wise equalities, such as a symmetry, are eliminated,
 * and the terms rewritten for them. Without such equalities they are those of {@link
 * Judge#subspace}, or else all.
 */
public final class Restriction {
  private final int unknowns;
  private final Optional<NullSpace> space;
  private final Job job;

  /** Eliminates the equalities of a problem. What is slow is cached in the job. */
  public Restriction(Problem problem, Job job) {
    this.unknowns = problem.basis().size();
    this.job = job;
    List<SparseMatrix> equations =
        problem.terms(Limit.Elementwise.class).stream()
            .filter(Restriction::eliminates)
            .flatMap(limit -> limit.components().stream())
            .toList();
    // A solver may pass the judge on with a basis of its own, which its subspace does not fit.
    space =
        equations.isEmpty()
            ? problem.judge().subspace().filter(kept -> kept.unknowns() == unknowns)
            : Optional.of(
                job.cached(
                    List.of(Restriction.class, equations),
                    () -> NullSpace.of(unknowns, equations)));
    if (size() == 0) {
      throw job.design()
          .root()
          .error("no current at all has this symmetry on this surface; remove the [[constraint]]");
    }
  }

  /** Whether every restricted current meets this term. */
  public static boolean eliminates(Term term) {
    return term instanceof Limit.Elementwise limit && limit.bound() == 0;
  }

  /** The number of unknowns that are left. */
  public int size() {
    return space.map(NullSpace::size).orElse(unknowns);
  }

  /** The basis's unknowns, from those that are left. */
  public double[] expand(double[] y) {
    return space.map(kept -> kept.expand(y)).orElse(y);
  }

  /** A row or a gradient, for the unknowns that are left. */
  public double[] of(double[] row) {
    return space.map(kept -> kept.restrict(row)).orElse(row);
  }

  public Matrix of(Matrix rows) {
    return cached(rows, kept -> kept.restrict(rows));
  }

  public SparseMatrix of(SparseMatrix rows) {
    return cached(rows, kept -> kept.restrict(rows));
  }

  public QuadraticForm of(QuadraticForm form) {
    return cached(form, kept -> kept.restrict(form, job.progress()));
  }

  public SmoothFunction of(SmoothFunction function) {
    return (y, gradient) -> {
      double[] whole = new double[unknowns];
      double value = function.evaluate(expand(y), whole);
      System.arraycopy(of(whole), 0, gradient, 0, gradient.length);
      return value;
    };
  }

  /** A built-in term for the unknowns that are left; any other kind is returned as it is. */
  public Term of(Term term) {
    if (term instanceof FieldGoal t) {
      return new FieldGoal(t.target(), of(t.rows()));
    } else if (term instanceof Cost.Quadratic t) {
      return new Cost.Quadratic(t.label(), t.weight(), t.factor(), of(t.form()));
    } else if (term instanceof Cost.Density t) {
      CurrentElements all = t.elements();
      CurrentElements kept = new CurrentElements(all.positions(), all.areas(), each(all.density()));
      return new Cost.Density(t.label(), t.weight(), kept, t.p(), t.manhattan());
    } else if (term instanceof Cost.Smooth t) {
      return new Cost.Smooth(t.label(), t.weight(), of(t.function()));
    } else if (term instanceof Limit.Rows t) {
      return new Limit.Rows(t.label(), of(t.rows()), t.bound(), t.unit());
    } else if (term instanceof Limit.Norm t) {
      return new Limit.Norm(t.label(), of(t.rows()), t.bound(), t.unit());
    } else if (term instanceof Limit.Elementwise t) {
      return new Limit.Elementwise(t.label(), each(t.components()), t.bound(), t.unit());
    } else if (term instanceof Limit.Pointwise t) {
      List<Matrix> components = t.components().stream().map(this::of).toList();
      return new Limit.Pointwise(t.label(), components, t.bound(), t.unit());
    } else if (term instanceof Limit.Quadratic t) {
      return new Limit.Quadratic(t.label(), t.factor(), of(t.form()), t.bound(), t.unit());
    } else if (term instanceof Limit.Smooth t) {
      return new Limit.Smooth(t.label(), of(t.function()), t.bound(), t.unit());
    }
    return term;
  }

  /**
   * The rows that an equality still needs, for the unknowns that are left. A symmetry often meets a
   * balance by itself, and what rounding leaves of such a row must not be taken for a constraint.
   */
  public Matrix balances(Matrix rows) {
    double[] scales = new double[rows.rows()];
    Arrays.setAll(scales, i -> 1 / Math.max(1e-150, Vectors.norm(rows.row(i))));
    Matrix unit = rows.scaledRows(scales);
    Svd svd = Svd.of(space.map(kept -> kept.restrict(unit)).orElse(unit));
    return svd.right()
        .selectRows(IntStream.range(0, svd.rank()).filter(i -> svd.values()[i] > 1e-6).toArray());
  }

  private List<SparseMatrix> each(List<SparseMatrix> components) {
    return components.stream().map(this::of).toList();
  }

  private <T> T cached(T whole, Function<NullSpace, T> restrict) {
    return space
        .map(kept -> job.cached(List.of(kept, whole), () -> restrict.apply(kept)))
        .orElse(whole);
  }
}
