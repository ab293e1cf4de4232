package org.coilsmith.numerics.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * The differentiable part of a program's cost.
 *
 * <p>It is c'v + Σ factor x'Q x + Σ |A y − centre|² + Σ N, where each N = (Σ wᵢ |jᵢ|^p)^(1/p). In
 * the vector jᵢ, with direction ĵ:
 *
 * <pre>
 * ∇N = aᵢ jᵢ,   aᵢ = wᵢ (|jᵢ| / N)^(p − 2) / N
 * ∇²N ≈ aᵢ (I + (p − 2) ĵ ĵ')
 * </pre>
 *
 * <p>The exact Hessian also has −(p − 1) ∇N ∇N' / N, which couples all the vectors.
 */
public final class SmoothCost {
  /**
   * Keeps a p-norm's curvature positive where a vector vanishes. Lengths count as at least this to
   * the power 3/p of the longest, so for any p the least aᵢ / wᵢ is over 1e-6 of the greatest.
   */
  private static final double FLOOR = 1e-2;

  /** Stands for a length of zero, which could not be divided by. */
  private static final double NOT_ZERO = 1e-100;

  private final UnknownSpace space;
  private final double[] linear;
  private final List<NewtonMatrix.Form> forms = new ArrayList<>();
  private final List<Squares> squares = new ArrayList<>();
  private final List<Norm> norms = new ArrayList<>();

  private record Squares(Matrix rows, double[] centre, Matrix hessian) {}

  private record Norm(SparseGroups groups, double[] weights, double p) {
    double[] lengths(double[] vectors) {
      int size = groups.size;
      return IntStream.range(0, groups.count)
          .mapToDouble(i -> Math.sqrt(Vectors.dot(vectors, i * size, vectors, i * size, size)))
          .toArray();
    }

    double of(double[] lengths) {
      double peak = Math.max(Vectors.maxAbs(lengths), NOT_ZERO);
      double sum = 0;
      for (int i = 0; i < lengths.length; i++) {
        sum += weights[i] * Math.pow(lengths[i] / peak, p);
      }
      return Math.max(peak * Math.pow(sum, 1 / p), NOT_ZERO);
    }
  }

  public SmoothCost(UnknownSpace space) {
    this.space = space;
    this.linear = new double[space.size()];
  }

  public void addLinear(int index, double factor) {
    linear[index] += factor;
  }

  public void addForm(double factor, QuadraticForm form) {
    forms.add(new NewtonMatrix.Form(factor, form));
  }

  public void addSquares(Matrix rows, double[] centre) {
    squares.add(new Squares(rows, centre, rows.columnGram().scaled(2)));
  }

  public void addNorm(List<SparseMatrix> components, double scale, double[] weights, double p) {
    double[] scales = Vectors.filled(components.size(), scale);
    norms.add(new Norm(new SparseGroups(components, scales), weights, p));
  }

  boolean quadratic() {
    return norms.isEmpty();
  }

  /** The value at v, whose coordinates are y. Adds the gradient to the two sums. */
  double evaluate(double[] v, double[] y, double[] sumV, double[] sumY) {
    double value = Vectors.dot(linear, v);
    Vectors.addScaled(sumV, 1, linear);
    for (NewtonMatrix.Form part : forms) {
      double[] product = product(part, v);
      value += Vectors.dot(product, v) / 2;
      Vectors.addScaled(sumV, 1, product);
    }
    for (Squares part : squares) {
      double[] errors = Vectors.plus(part.rows.times(y), -1, part.centre);
      value += Vectors.dot(errors, errors);
      Vectors.addScaled(sumY, 2, part.rows.transposeTimes(errors));
    }
    for (Norm norm : norms) {
      double[] vectors = norm.groups.times(v);
      double[] lengths = norm.lengths(vectors);
      double total = norm.of(lengths);
      value += total;
      for (int k = 0; k < vectors.length; k++) {
        int i = k / norm.groups.size;
        vectors[k] *= norm.weights[i] * Math.pow(lengths[i] / total, norm.p - 2) / total;
      }
      norm.groups.addTransposed(vectors, sumV);
    }
    return value;
  }

  /** Adds the Hessian at v, and returns the product with it. */
  UnaryOperator<double[]> addCurvature(double[] v, NewtonMatrix curvature) {
    forms.forEach(part -> curvature.addForm(2 * part.factor(), part.form()));
    squares.forEach(part -> curvature.addDense(part.hessian));
    NewtonMatrix ofNorms = new NewtonMatrix(space.size(), 0);
    norms.forEach(norm -> addNormCurvature(norm, v, ofNorms));
    QuadraticForm sparse = QuadraticForm.of(ofNorms.sparse());
    curvature.addForm(1, sparse);
    return step -> {
      double[] sumV = sparse.times(step);
      forms.forEach(part -> Vectors.addScaled(sumV, 1, product(part, step)));
      if (squares.isEmpty()) {
        return sumV;
      }
      double[] y = space.coordinates(step);
      double[] sumY = new double[y.length];
      squares.forEach(part -> Vectors.addScaled(sumY, 1, part.hessian.times(y)));
      return space.gather(sumV, sumY);
    };
  }

  /** Leaves out a negative term of rank one, so it errs on the safe side and stays sparse. */
  private static void addNormCurvature(Norm norm, double[] v, NewtonMatrix curvature) {
    double[] vectors = norm.groups.times(v);
    double[] lengths = norm.lengths(vectors);
    double total = norm.of(lengths);
    double least = Math.max(Math.pow(FLOOR, 3 / norm.p) * Vectors.maxAbs(lengths), NOT_ZERO);
    int size = norm.groups.size;
    double[] middle = new double[size * size];
    for (int i = 0; i < lengths.length; i++) {
      double length = Math.max(lengths[i], least);
      double weight = norm.weights[i] * Math.pow(length / total, norm.p - 2) / total;
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < size; k++) {
          double outer = vectors[i * size + j] / length * vectors[i * size + k] / length;
          middle[j * size + k] = weight * ((j == k ? 1 : 0) + (norm.p - 2) * outer);
        }
      }
      norm.groups.addCurvature(i, middle, curvature);
    }
  }

  private double[] product(NewtonMatrix.Form part, double[] v) {
    double[] main = part.form().times(Arrays.copyOf(v, space.unknowns));
    return Arrays.copyOf(Vectors.scaled(main, 2 * part.factor()), v.length);
  }
}
