package org.coilsmith.force;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * The force of the main field on each element of a current.
 *
 * <p>The force per area is J × B0, with B0 taken at the element's position. Its rows are sparse,
 * elements × unknowns for each axis. The coil's own field is left out.
 */
final class LorentzForce {
  private final CurrentElements elements;
  private final Points field;

  LorentzForce(CurrentElements elements, UnaryOperator<Vec3> mainField) {
    this.elements = elements;
    this.field = elements.positions().map(mainField);
  }

  /** For x, y and z, a row for each element: its force per area, in N/m^2 per ampere. */
  List<SparseMatrix> pressureRows() {
    return rows(element -> 1);
  }

  /** For x, y and z, a row for each element: its force, in N/A. */
  List<SparseMatrix> forceRows() {
    return rows(element -> elements.areas()[element]);
  }

  /** Three rows: the net force along x, y and z, in N/A. */
  Matrix netRows() {
    return Matrix.ofRows(
        pressureRows().stream()
            .map(rows -> rows.transposeTimes(elements.areas()))
            .toArray(double[][]::new));
  }

  /** The size of each element's force per area for one current, in N/m^2. */
  double[] pressures(double[] x) {
    Points density = elements.densityOf(x);
    return IntStream.range(0, elements.size())
        .mapToDouble(i -> density.get(i).cross(field.get(i)).norm())
        .toArray();
  }

  /** The net force of one current if nothing cancelled, in N. */
  double uncancelled(double[] x) {
    return Vectors.dot(pressures(x), elements.areas());
  }

  /** The size that a row of the net force would have if nothing cancelled, in N/A. */
  double rowScale() {
    return Math.sqrt(
        forceRows().stream()
            .flatMapToDouble(
                rows -> IntStream.range(0, rows.start(rows.rows())).mapToDouble(rows::value))
            .map(value -> value * value)
            .sum());
  }

  private List<SparseMatrix> rows(IntToDoubleFunction factor) {
    int unknowns = elements.density().get(0).columns();
    List<SparseMatrix.Builder> rows =
        Stream.generate(() -> SparseMatrix.builder(elements.size(), unknowns)).limit(3).toList();
    for (Axis along : Axis.values()) {
      SparseMatrix density = elements.density().get(along.ordinal());
      for (int i = 0; i < elements.size(); i++) {
        Vec3 push = along.unit().cross(field.get(i)).times(factor.applyAsDouble(i));
        for (int k = density.start(i); k < density.start(i + 1); k++) {
          for (int axis = 0; axis < 3; axis++) {
            rows.get(axis).add(i, density.column(k), density.value(k) * push.get(axis));
          }
        }
      }
    }
    return rows.stream().map(SparseMatrix.Builder::build).toList();
  }
}
