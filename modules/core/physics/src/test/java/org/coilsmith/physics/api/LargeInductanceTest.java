package org.coilsmith.physics.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.LargeInductance;
import org.coilsmith.physics.SheetUnknowns;
import org.coilsmith.physics.Triangle;
import org.junit.jupiter.api.Test;

class LargeInductanceTest {
  @Test
  void clustersGiveTheWholeMatrixsEnergyForSmoothAndRoughCurrents() {
    Mesh mesh = Shapes.tube(12, 24, 64);
    SheetBasis basis = new SheetBasis(mesh, 1);
    QuadraticForm whole = basis.inductance(Progress.NONE);
    double[][] currents = {
      basis.unknownsOf(mesh.vertices().stream().mapToDouble(Vec3::z).toArray()),
      new SplittableRandom(1).doubles(basis.size(), -1, 1).toArray()
    };
    SparseMatrix.Builder columns = SparseMatrix.builder(basis.size(), 2);
    for (int k = 0; k < 2 * basis.size(); k++) {
      columns.add(k / 2, k % 2, currents[k % 2][k / 2]);
    }
    LargeInductance large = new LargeInductance(mesh, Triangle.allOf(mesh), SheetUnknowns.of(mesh));
    QuadraticForm restricted = large.restricted(columns.build(), Progress.NONE);

    for (double[] mixture : new double[][] {{1, 0}, {0, 1}, {1, 3}}) {
      double[] x = Vectors.plus(Vectors.scaled(currents[0], mixture[0]), mixture[1], currents[1]);
      assertThat(restricted.value(mixture)).isCloseTo(whole.value(x), withinPercentage(0.01));
      assertThat(large.value(x)).isCloseTo(whole.value(x), withinPercentage(0.01));
    }
  }
}
