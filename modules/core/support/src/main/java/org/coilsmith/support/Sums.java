package org.coilsmith.support;

import java.util.List;
import org.coilsmith.api.problem.Job;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/** Weighted sums of matrices. */
public final class Sums {
  private Sums() {}

  /**
   * The sum of factors[k] forms[k], which is sparse if all the forms are. It is cached, and with it
   * its factorisation.
   */
  public static QuadraticForm ofForms(List<QuadraticForm> forms, List<Double> factors, Job job) {
    return job.cached(List.of(Sums.class, forms, factors), () -> ofForms(forms, factors));
  }

  /** Adds a multiple of a matrix to one that is being built. */
  public static void add(SparseMatrix.Builder sum, double factor, SparseMatrix rows) {
    for (int i = 0; i < rows.rows(); i++) {
      for (int k = rows.start(i); k < rows.start(i + 1); k++) {
        sum.add(i, rows.column(k), factor * rows.value(k));
      }
    }
  }

  private static QuadraticForm ofForms(List<QuadraticForm> forms, List<Double> factors) {
    int size = forms.get(0).size();
    if (forms.stream().allMatch(form -> form.sparse().isPresent())) {
      SparseMatrix.Builder sum = SparseMatrix.builder(size, size);
      for (int k = 0; k < forms.size(); k++) {
        add(sum, factors.get(k), forms.get(k).sparse().orElseThrow());
      }
      return QuadraticForm.of(sum.build());
    }
    Matrix sum = Matrix.zeros(size, size);
    for (int k = 0; k < forms.size(); k++) {
      Vectors.addScaled(sum.data(), factors.get(k), forms.get(k).dense().data());
    }
    return QuadraticForm.of(sum);
  }
}
