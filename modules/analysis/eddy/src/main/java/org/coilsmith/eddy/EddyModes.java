package org.coilsmith.eddy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.iron.MagnetisedBasis;
import org.coilsmith.magnet.FaceMeans;
import org.coilsmith.magnet.Layout;
import org.coilsmith.magnet.Linkage;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.SymmetricEigen;
import org.coilsmith.numerics.api.Whitening;
import org.coilsmith.physics.api.SheetBasis;

/**
 * The free decays of current in thin conductors, and how a step in a coil excites them. Modes are
 * scaled to an inductance of 1 H, and run from the slowest to the quickest. Just after the step the
 * conductors keep their flux, so each mode's amplitude is minus the flux that the coil sends it.
 *
 * <p>With M and R (n × n) the conductors' inductance and resistance, and C (n × unknowns) their
 * mutual inductance with a coil that steps to x:
 *
 * <pre>
 * R vₖ = M vₖ / τₖ,   vₖᵀM vₖ = 1
 * aₖ(t) = −vₖᵀC x · exp(−t / τₖ)
 * </pre>
 *
 * <p>The eddy current is Σ aₖ vₖ, and its heat is ½ Σ aₖ(0)². Whitening by M makes this a symmetric
 * eigenproblem.
 */
final class EddyModes {
  private final Mesh mesh;
  private final CurrentBasis basis;
  private final FaceMeans means;
  private final double[] timeConstants;

  /** One row for each mode, in the unknowns of the basis. */
  private final Matrix shapes;

  /** Constraints and figures ask about the same wires in turn. */
  private final Map<CurrentBasis, Matrix> known = Collections.synchronizedMap(new WeakHashMap<>());

  /** A conducting surface of so many ohms per square. */
  record Wall(Mesh mesh, double resistance) {}

  /**
   * Finds the modes.
   *
   * @param surroundings adds the iron, which the eddy currents magnetise as the coil does
   * @param coil points all over the place where the coil's current flows
   */
  EddyModes(
      List<Wall> walls, UnaryOperator<CurrentBasis> surroundings, Points coil, Progress progress) {
    mesh = Mesh.concat(walls.stream().map(Wall::mesh).toList());
    SheetBasis sheet = new SheetBasis(mesh, 1);
    basis = surroundings.apply(sheet);
    means = new FaceMeans(mesh, Layout.distanceTo(coil));
    progress.stage("Eddy-current modes");
    Whitening inductance = basis.inductance(progress.quiet()).whitening(progress.quiet());
    progress.fraction(0.5);
    Matrix resistance = sheet.resistance().dense().scaledRows(resistances(walls, sheet));
    SymmetricEigen decays =
        SymmetricEigen.of(inductance.whitenRows(inductance.whitenRows(resistance).transpose()));
    progress.checkCancelled();
    timeConstants = Arrays.stream(decays.values()).map(rate -> 1 / rate).toArray();
    shapes = decays.vectors().timesTransposed(inductance.whitenRows(Matrix.identity(sheet.size())));
  }

  Mesh mesh() {
    return mesh;
  }

  /** In seconds, falling. */
  double[] timeConstants() {
    return timeConstants.clone();
  }

  /** What is left of each mode so many seconds after the step. */
  double[] decay(double time) {
    return Arrays.stream(timeConstants).map(constant -> Math.exp(-time / constant)).toArray();
  }

  /** Some amplitudes, so many seconds later. */
  double[] after(double time, double[] amplitudes) {
    double[] left = decay(time);
    Arrays.setAll(left, mode -> left[mode] * amplitudes[mode]);
    return left;
  }

  /** Each mode's amplitude (row) just after a step of one ampere in each unknown of a coil. */
  Matrix excitation(CurrentBasis coil, Progress progress) {
    Matrix amplitudes = known.get(coil);
    if (amplitudes == null) {
      amplitudes = shapes.times(mutual(coil, progress)).scaled(-1);
      known.put(coil, amplitudes);
    }
    return amplitudes;
  }

  /** The flux density of each mode (column) at each point, in T. */
  Matrix field(Points points, Vec3 direction, Progress progress) {
    return basis.field(points, direction, progress).timesTransposed(shapes);
  }

  /** The size of the current density on each face for some amplitudes, in A/m. */
  double[] density(double[] amplitudes) {
    return basis.elements().densityOf(shapes.transposeTimes(amplitudes)).stream()
        .mapToDouble(Vec3::norm)
        .toArray();
  }

  /** For two directions along each face, the current density (row) of each unknown of a coil. */
  List<Matrix> densityRows(CurrentBasis coil, Progress progress) {
    Matrix currents = shapes.transposeTimes(excitation(coil, progress));
    IntFunction<Vec3> first = face -> mesh.normal(face).perpendicular();
    return Stream.<IntFunction<Vec3>>of(first, face -> mesh.normal(face).cross(first.apply(face)))
        .map(direction -> densityAlong(direction).times(currents))
        .toList();
  }

  private Matrix densityAlong(IntFunction<Vec3> direction) {
    Matrix rows = Matrix.zeros(mesh.faceCount(), basis.size());
    for (int axis = 0; axis < 3; axis++) {
      SparseMatrix density = basis.elements().density().get(axis);
      for (int face = 0; face < rows.rows(); face++) {
        for (int k = density.start(face); k < density.start(face + 1); k++) {
          rows.data()[face * rows.columns() + density.column(k)] +=
              direction.apply(face).get(axis) * density.value(k);
        }
      }
    }
    return rows;
  }

  private Matrix mutual(CurrentBasis coil, Progress progress) {
    if (basis instanceof MagnetisedBasis own
        && coil instanceof MagnetisedBasis other
        && own.sharesIronWith(other)) {
      return linked(other.free(), progress).plus(1, own.mutualThroughIron(other, progress));
    }
    return linked(coil, progress);
  }

  private Matrix linked(CurrentBasis coil, Progress progress) {
    Matrix sum = Matrix.zeros(basis.size(), coil.size());
    for (Axis axis : Axis.values()) {
      if (Linkage.flowsAlong(basis.elements(), axis) && flows(coil, axis)) {
        Matrix potential =
            means.of(coil.size(), at -> coil.vectorPotential(at, axis.unit(), progress.quiet()));
        Linkage.add(basis.elements(), axis, 0, potential, 1, sum);
      }
    }
    return sum;
  }

  /** A bare sheet has no vector potential across its current. With iron there is no telling. */
  private static boolean flows(CurrentBasis coil, Axis axis) {
    return !(coil instanceof SheetBasis) || Linkage.flowsAlong(coil.elements(), axis);
  }

  /** The resistance per square of the wall that each unknown lies on. */
  private static double[] resistances(List<Wall> walls, SheetBasis sheet) {
    double[] resistances = new double[sheet.size()];
    int vertex = 0;
    for (Wall wall : walls) {
      for (int end = vertex + wall.mesh().vertexCount(); vertex < end; vertex++) {
        if (sheet.unknownOf(vertex) >= 0) {
          resistances[sheet.unknownOf(vertex)] = wall.resistance();
        }
      }
    }
    return resistances;
  }
}
