package org.coilsmith.engine.store;

import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;

/** Stored wires, whose surroundings are rebuilt from the design when a field is first wanted. */
final class LateBasis implements CurrentBasis {
  private final CurrentBasis bare;
  private final Lazy<CurrentBasis> surrounded;

  LateBasis(CurrentBasis bare, Lazy<CurrentBasis> surrounded) {
    this.bare = bare;
    this.surrounded = surrounded;
  }

  @Override
  public int size() {
    return bare.size();
  }

  @Override
  public Matrix field(Points points, Vec3 direction, Progress progress) {
    return surrounded.get(progress).field(points, direction, progress);
  }

  @Override
  public Points fieldOf(double[] x, Points points, Progress progress) {
    return surrounded.get(progress).fieldOf(x, points, progress);
  }

  @Override
  public Matrix vectorPotential(Points points, Vec3 direction, Progress progress) {
    return surrounded.get(progress).vectorPotential(points, direction, progress);
  }

  @Override
  public QuadraticForm inductance(Progress progress) {
    return surrounded.get(progress).inductance(progress);
  }

  @Override
  public QuadraticForm resistance() {
    return bare.resistance();
  }

  @Override
  public CurrentElements elements() {
    return bare.elements();
  }
}
