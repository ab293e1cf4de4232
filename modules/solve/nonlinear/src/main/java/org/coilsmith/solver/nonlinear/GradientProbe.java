package org.coilsmith.solver.nonlinear;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;

/**
 * The gradient of one field component of one current, by central differences.
 *
 * <p>For the component along the unit vector d, and a step h:
 *
 * <pre>
 * g(p) = (B(p + h d) − B(p − h d)) / 2h
 * ∇|g|(p) = (g(p + h ĝ) − g(p − h ĝ)) / 2h,   ĝ = g / |g|
 * </pre>
 *
 * <p>These hold where no current flows. They take two and four fields a point, and no matrix.
 */
final class GradientProbe {
  /**
   * Of the coil's size. The error of truncation grows with its square, and the rounding of a second
   * derivative with its inverse square.
   */
  private static final double STEP = 3e-4;

  private final CurrentBasis basis;
  private final double[] x;
  private final Vec3 component;
  private final Progress progress;
  private final double step;

  GradientProbe(CurrentBasis basis, double[] x, Vec3 component, Progress progress) {
    this.basis = basis;
    this.x = x;
    this.component = component;
    this.progress = progress.quiet();
    this.step = step(basis);
  }

  /** In metres. */
  static double step(CurrentBasis basis) {
    return STEP * basis.elements().positions().bounds().diagonal();
  }

  /** In T/m. Where no current flows the field has no curl, so grad Bz is dB/dz. */
  Points gradients(Points points) {
    return difference(points, i -> component, moved -> basis.fieldOf(x, moved, progress));
  }

  /** The gradient of |g| in T/m^2. The Hessian is symmetric, so that is g's derivative along g. */
  Points slopes(Points points, Points gradients) {
    return difference(points, i -> gradients.get(i).unit(), this::gradients);
  }

  private Points difference(Points points, IntFunction<Vec3> along, UnaryOperator<Points> field) {
    int count = points.size();
    Points values =
        field.apply(
            Points.generate(
                2 * count,
                k -> points.get(k / 2).plus(k % 2 == 0 ? step : -step, along.apply(k / 2))));
    return Points.generate(
        count, i -> values.get(2 * i).minus(values.get(2 * i + 1)).times(0.5 / step));
  }
}
