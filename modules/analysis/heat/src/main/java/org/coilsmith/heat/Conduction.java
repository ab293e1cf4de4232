package org.coilsmith.heat;

import java.util.List;
import java.util.function.BinaryOperator;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;
import org.coilsmith.support.Sums;

/** Linear finite elements for h T − κt ∇²T = q on a mesh, with insulated edges. */
final class Conduction {
  private final double[] areas;
  private final SparseMatrix matrix;
  private final Whitening steady;

  Conduction(Mesh mesh, Cooling cooling, Progress progress) {
    areas = new double[mesh.vertexCount()];
    SparseMatrix.Builder entries = SparseMatrix.builder(areas.length, areas.length);
    for (int face = 0; face < mesh.faceCount(); face++) {
      double area = mesh.area(face);
      for (int j = 0; j < 3; j++) {
        int vertex = mesh.corner(face, j);
        areas[vertex] += area / 3;
        entries.add(vertex, vertex, cooling.transfer() * area / 3);
        for (int k = 0; k < 3; k++) {
          entries.add(
              vertex,
              mesh.corner(face, k),
              cooling.conductance()
                  * opposite(mesh, face, j).dot(opposite(mesh, face, k))
                  / (4 * area));
        }
      }
    }
    matrix = entries.build();
    steady = QuadraticForm.of(matrix).whitening(progress.quiet());
  }

  /** From values at the vertices of a mesh to those at some places on it. */
  static SparseMatrix interpolation(Mesh mesh, List<SurfaceLocator.Hit> places) {
    SparseMatrix.Builder rows = SparseMatrix.builder(places.size(), mesh.vertexCount());
    for (int i = 0; i < places.size(); i++) {
      for (int k = 0; k < 3; k++) {
        rows.add(i, mesh.corner(places.get(i).face(), k), places.get(i).weights().get(k));
      }
    }
    return rows.build();
  }

  /** Each vertex's share of the surface, in m². */
  double[] areas() {
    return areas;
  }

  /** The steady rise at each vertex in K, from the heat put in at each in W. */
  double[] solve(double[] watts) {
    return steady.solve(watts);
  }

  /**
   * One step of Crank and Nicolson's rule, from the rises before it and the heat during it.
   *
   * @param inertia the wall's heat capacity over the length of the step, in W/m²/K
   */
  BinaryOperator<double[]> stepper(double inertia, Progress progress) {
    SparseMatrix.Builder entries = SparseMatrix.builder(areas.length, areas.length);
    Sums.add(entries, 0.5, matrix);
    for (int v = 0; v < areas.length; v++) {
      entries.add(v, v, inertia * areas[v]);
    }
    Whitening factor = QuadraticForm.of(entries.build()).whitening(progress.quiet());
    return (before, watts) ->
        Vectors.plus(before, 1, factor.solve(Vectors.plus(watts, -1, matrix.times(before))));
  }

  private static Vec3 opposite(Mesh mesh, int face, int corner) {
    return mesh.point(face, (corner + 2) % 3).minus(mesh.point(face, (corner + 1) % 3));
  }
}
