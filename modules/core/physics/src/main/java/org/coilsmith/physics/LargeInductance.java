package org.coilsmith.physics;

import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.numerics.api.ImplicitForm;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Whitening;

/** The inductance of a sheet whose whole matrix is slow to build, if it fits at all. */
public final class LargeInductance implements ImplicitForm {
  private final int size;
  private final Lazy<QuadraticForm> whole;
  private final Lazy<ClusteredInductance> clustered;

  /** Several figures ask for the energy of one solution. */
  private volatile Energy latest = new Energy(DoubleBuffer.allocate(0), 0);

  private record Energy(DoubleBuffer x, double twice) {}

  public LargeInductance(Mesh mesh, Triangle[] faces, SheetUnknowns unknowns) {
    size = unknowns.count();
    whole =
        Lazy.reporting(progress -> new SheetInductance(mesh, faces, unknowns).assemble(progress));
    clustered = Lazy.of(() -> new ClusteredInductance(mesh, faces, unknowns));
  }

  @Override
  public QuadraticForm restricted(SparseMatrix basis, Progress progress) {
    progress.stage("Inductance matrix");
    return QuadraticForm.of(clustered.get().of(basis, progress));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double value(double[] x) {
    return value(x, Progress.NONE);
  }

  /** Twice the stored energy, in joules. */
  public double value(double[] x, Progress progress) {
    Energy known = latest;
    if (!known.x().equals(DoubleBuffer.wrap(x))) {
      progress.stage("Stored energy");
      SparseMatrix.Builder column = SparseMatrix.builder(size, 1);
      IntStream.range(0, size).forEach(i -> column.add(i, 0, x[i]));
      known =
          new Energy(
              DoubleBuffer.wrap(x.clone()), clustered.get().of(column.build(), progress).get(0, 0));
      latest = known;
    }
    return known.twice();
  }

  @Override
  public double[] times(double[] x) {
    return whole.get().times(x);
  }

  @Override
  public Matrix dense() {
    return whole.get().dense();
  }

  @Override
  public Whitening whitening(Progress progress) {
    return whole.get(progress).whitening(progress);
  }
}
