package org.coilsmith.api.coil;

import java.util.Arrays;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;

/**
 * Currents that are linear in some unknowns x, each in amperes: a stream function on a mesh, loops,
 * or the channels of finished wires. Immutable and thread-safe. Slow results are kept.
 */
public interface CurrentBasis {
  /** The number of unknowns. */
  int size();

  /** One row for each point: the flux density along the unit direction, in T/A. */
  Matrix field(Points points, Vec3 direction, Progress progress);

  /** One row for each point: the vector potential along the unit direction, in T m/A. */
  Matrix vectorPotential(Points points, Vec3 direction, Progress progress);

  /** M in henries: x' M x is twice the stored energy. */
  QuadraticForm inductance(Progress progress);

  /** The stored energy of one current in J, which a large basis finds without the matrix. */
  default double energy(double[] x, Progress progress) {
    return inductance(progress).value(x) / 2;
  }

  /** R in ohms: x' R x is the dissipated power. */
  QuadraticForm resistance();

  /** The current as small elements, for forces and for norms of the current density. */
  CurrentElements elements();

  /** The flux density of one current at each point, in T. */
  default Points fieldOf(double[] x, Points points, Progress progress) {
    double[][] b =
        Arrays.stream(Axis.values())
            .map(axis -> field(points, axis.unit(), progress).times(x))
            .toArray(double[][]::new);
    return Points.generate(points.size(), i -> new Vec3(b[0][i], b[1][i], b[2][i]));
  }

  /**
   * One row for each point: the derivative of a field component along a unit vector, in T/m/A. By
   * default a central difference over a hundred-thousandth of the coil's size.
   */
  default Matrix fieldDerivative(Points points, Vec3 direction, Vec3 along, Progress progress) {
    double step = 1e-5 * elements().positions().bounds().diagonal();
    Matrix ahead = field(points.map(p -> p.plus(step, along)), direction, progress);
    Matrix behind = field(points.map(p -> p.plus(-step, along)), direction, progress);
    return ahead.plus(-1, behind).scaled(0.5 / step);
  }
}
