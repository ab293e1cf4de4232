package org.coilsmith.numerics.cone;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * The parts of a Newton matrix, collected by their structure.
 *
 * <p>With Y the map from the unknowns to the dense coordinates:
 *
 * <pre>
 * H = sparse + Y' dense Y + Σ factor Q + Σ a a'
 * </pre>
 *
 * <p>H is size × size, and the dense part width × width.
 */
final class NewtonMatrix {
  final Matrix dense;
  final List<Form> forms = new ArrayList<>();
  final List<double[]> outers = new ArrayList<>();
  private final SparseMatrix.Builder entries;
  private final int size;

  /** A dense form on the main unknowns, times a factor. */
  record Form(double factor, QuadraticForm form) {}

  /** For so many unknowns with the extras, and so many dense coordinates. */
  NewtonMatrix(int size, int width) {
    this.size = size;
    this.dense = Matrix.zeros(width, width);
    this.entries = SparseMatrix.builder(size, size);
  }

  int size() {
    return size;
  }

  SparseMatrix sparse() {
    return entries.build();
  }

  void add(int row, int column, double value) {
    entries.add(row, column, value);
  }

  void addForm(double factor, QuadraticForm form) {
    if (form.sparse().isEmpty()) {
      forms.add(new Form(factor, form));
      return;
    }
    SparseMatrix matrix = form.sparse().get();
    for (int i = 0; i < matrix.rows(); i++) {
      for (int k = matrix.start(i); k < matrix.start(i + 1); k++) {
        add(i, matrix.column(k), factor * matrix.value(k));
      }
    }
  }

  /** Adds a a'. */
  void addOuter(double[] a) {
    outers.add(a);
  }

  /** Adds a matrix on the dense coordinates. */
  void addDense(Matrix matrix) {
    Vectors.addScaled(dense.data(), 1, matrix.data());
  }

  /** Adds a vector to one row of the dense part, and again to the same column. */
  void addDenseBorder(int index, double[] border) {
    for (int j = 0; j < border.length; j++) {
      dense.data()[index * border.length + j] += border[j];
      dense.data()[j * border.length + index] += border[j];
    }
  }
}
