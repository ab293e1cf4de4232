package org.coilsmith.api.coil;

import java.util.List;
import java.util.function.UnaryOperator;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * A current as small flat pieces, such as triangles or stretches of wire. The area times the
 * density is a piece's current moment in A m.
 *
 * @param areas in m^2
 * @param density for x, y and z, a row for each piece: surface current density in A/m per ampere
 */
public record CurrentElements(Points positions, double[] areas, List<SparseMatrix> density) {
  public int size() {
    return areas.length;
  }

  /** The surface current density of one current in each piece, in A/m. */
  public Points densityOf(double[] x) {
    double[][] j = density.stream().map(component -> component.times(x)).toArray(double[][]::new);
    return Points.generate(size(), i -> new Vec3(j[0][i], j[1][i], j[2][i]));
  }

  /** Three rows: the Lorentz force along x, y and z in N/A, given B in T at each position. */
  public Matrix force(UnaryOperator<Vec3> field) {
    return sum((position, moment) -> moment.cross(field.apply(position)));
  }

  /** Three rows: the torque about the origin in N m/A, given B in T at each position. */
  public Matrix torque(UnaryOperator<Vec3> field) {
    return sum((position, moment) -> position.cross(moment.cross(field.apply(position))));
  }

  private Matrix sum(java.util.function.BinaryOperator<Vec3> effect) {
    double[][] rows = new double[3][density.get(0).columns()];
    for (Axis axis : Axis.values()) {
      Points effects =
          Points.generate(size(), i -> effect.apply(positions.get(i), axis.unit().times(areas[i])));
      for (Axis row : Axis.values()) {
        Vectors.addScaled(
            rows[row.ordinal()],
            1,
            density.get(axis.ordinal()).transposeTimes(effects.along(row.unit())));
      }
    }
    return Matrix.ofRows(rows);
  }
}
