package org.coilsmith.testkit.api;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SmoothFunction;
import org.coilsmith.numerics.api.Vectors;

/** Checks that a term is what solvers take it to be. */
final class Terms {
  private static final int DIRECTIONS = 8;
  private static final double TOLERANCE = 1e-5;

  /** As shares of |x|. One of them usually escapes both rounding and curvature. */
  private static final List<Double> STEPS = List.of(1e-3, 1e-4, 1e-5, 1e-6, 1e-7);

  private Terms() {}

  static void check(Term term, double[] solution) {
    String name = "the " + term.label();
    // Away from the solution, where a gradient may vanish or a peak be shared.
    double[] x =
        Vectors.plus(
            solution,
            0.1 * Vectors.norm(solution),
            direction(new SplittableRandom(2), solution.length));
    if (term instanceof Cost.Smooth smooth) {
      checkGradient(name, smooth.function(), x);
    } else if (term instanceof Limit.Smooth smooth) {
      checkGradient(name, smooth.function(), x);
    } else if (term instanceof Cost.Quadratic quadratic) {
      checkForm(name, quadratic.form(), x.length);
    } else if (term instanceof Limit.Quadratic quadratic) {
      checkForm(name, quadratic.form(), x.length);
    }
    if (term instanceof Cost cost) {
      double value = cost.value(x);
      TestKit.require(
          value > 0 && Double.isFinite(value),
          name + " is " + value + ", and a cost must be positive");
    } else if (term instanceof Limit limit) {
      TestKit.require(
          Double.isFinite(limit.value(x)) && limit.bound() >= 0,
          name + " needs a finite value, and a bound that is not negative");
    }
  }

  static void checkGradient(String name, SmoothFunction function, double[] x) {
    // A function that adds to the array, or leaves a part of it, must not pass.
    double[] gradient = Vectors.filled(x.length, Double.NaN);
    function.evaluate(x.clone(), gradient);
    TestKit.require(
        Double.isFinite(Vectors.norm(gradient)),
        name + " does not overwrite its whole gradient with finite numbers");
    double size = Vectors.norm(x) > 0 ? Vectors.norm(x) : 1;
    double usualSlope = Vectors.norm(gradient) / Math.sqrt(x.length);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < DIRECTIONS; i++) {
      double[] along = direction(random, x.length);
      double claimed = Vectors.dot(gradient, along);
      double measured =
          STEPS.stream()
              .map(share -> slope(function, x, along, share * size))
              .min(Comparator.comparingDouble(slope -> Math.abs(slope - claimed)))
              .orElseThrow();
      TestKit.require(
          Math.abs(measured - claimed) <= TOLERANCE * usualSlope,
          name
              + " has a wrong gradient: it gives a slope of "
              + claimed
              + " where finite differences give "
              + measured);
    }
  }

  private static double slope(SmoothFunction function, double[] x, double[] along, double step) {
    double[] unused = new double[x.length];
    return (function.evaluate(Vectors.plus(x, step, along), unused)
            - function.evaluate(Vectors.plus(x, -step, along), unused))
        / (2 * step);
  }

  private static void checkForm(String name, QuadraticForm form, int size) {
    TestKit.require(
        form.size() == size, name + " has " + form.size() + " unknowns, and the basis " + size);
    SplittableRandom random = new SplittableRandom(1);
    double[] a = direction(random, size);
    double[] b = direction(random, size);
    double skew = Vectors.dot(a, form.times(b)) - Vectors.dot(b, form.times(a));
    TestKit.require(
        Math.abs(skew) <= 1e-9 * Vectors.norm(form.times(a)),
        name + " has a matrix that is not symmetric");
    try {
      form.whitening(Progress.NONE);
    } catch (NumericalException e) {
      throw new AssertionError(
          name + " has a matrix that is not positive definite; make it a Smooth term", e);
    }
  }

  private static double[] direction(SplittableRandom random, int size) {
    double[] any = random.doubles(size, -1, 1).toArray();
    return Vectors.scaled(any, 1 / Vectors.norm(any));
  }
}
