package org.coilsmith.iron;

import java.util.function.Function;
import java.util.function.Supplier;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.magnet.FaceMeans;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;

/**
 * Currents with the charges that they raise on iron bodies.
 *
 * <p>With W (unknowns × faces) the responses from {@link MagneticCharges}, and F (points × faces)
 * its field rows:
 *
 * <pre>
 * field = free field + F Wᵀ,   M = free M + μ0 W Wᵀ
 * </pre>
 *
 * <p>The iron is linear, so this is exact in one solve, with no iteration between coil and iron.
 */
public final class MagnetisedBasis implements BasisWithIron {
  private final CurrentBasis free;
  private final MagneticCharges charges;
  private final Supplier<FaceMeans> means;

  /** One row for each unknown. */
  private final Lazy<Matrix> responses = Lazy.reporting(this::respond);

  private final Lazy<QuadraticForm> inductance = Lazy.reporting(this::assemble);

  MagnetisedBasis(CurrentBasis free, MagneticCharges charges, Supplier<FaceMeans> means) {
    this.free = free;
    this.charges = charges;
    this.means = means;
  }

  @Override
  public CurrentBasis free() {
    return free;
  }

  /**
   * What the iron adds to the mutual inductance with other currents in it, in H: a row for each
   * unknown here. Close to the iron, this is more exact than its vector potential.
   */
  public Matrix mutualThroughIron(MagnetisedBasis other, Progress progress) {
    return responses
        .get(progress)
        .timesTransposed(other.responses.get(progress))
        .scaled(Constants.MU0);
  }

  /** Whether the other currents magnetise the same iron. */
  public boolean sharesIronWith(MagnetisedBasis other) {
    return charges.equals(other.charges);
  }

  @Override
  public Matrix field(Points points, Vec3 direction, Progress progress) {
    return free.field(points, direction, progress)
        .plus(
            1,
            charges
                .fieldRows(points, direction, progress)
                .timesTransposed(responses.get(progress)));
  }

  @Override
  public Matrix vectorPotential(Points points, Vec3 direction, Progress progress) {
    return free.vectorPotential(points, direction, progress)
        .plus(
            1,
            charges
                .potentialRows(points, direction, progress)
                .timesTransposed(responses.get(progress)));
  }

  @Override
  public Points fieldOf(double[] x, Points points, Progress progress) {
    return Points.ofCoordinates(
        Vectors.plus(
            free.fieldOf(x, points, progress).coordinates(),
            1,
            charges
                .fieldOf(responses.get(progress).transposeTimes(x), points, progress)
                .coordinates()));
  }

  @Override
  public QuadraticForm inductance(Progress progress) {
    return inductance.get(progress);
  }

  @Override
  public double energy(double[] x, Progress progress) {
    double[] response = responses.get(progress).transposeTimes(x);
    return free.energy(x, progress) + Constants.MU0 * Vectors.dot(response, response) / 2;
  }

  /** The share of one current's field along the iron that circulates, and so raises no charge. */
  double circulation(double[] x, Progress progress) {
    return charges.surface().circulation(onFaces(x, progress));
  }

  private Points onFaces(double[] x, Progress progress) {
    return Points.ofCoordinates(
        means
            .get()
            .of(
                3,
                at ->
                    Matrix.wrap(at.size(), 3, free.fieldOf(x, at, progress.quiet()).coordinates()))
            .data());
  }

  private Matrix respond(Progress progress) {
    Function<Axis, Matrix> component;
    if (size() == 1) {
      // One pass gives all three components.
      Points field = onFaces(new double[] {1}, progress);
      component = axis -> Matrix.ofRows(field.along(axis.unit()));
    } else {
      component =
          axis ->
              means
                  .get()
                  .of(size(), at -> free.field(at, axis.unit(), progress.quiet()))
                  .transpose();
    }
    return charges.respond(
        charges.surface().fit(size(), component, progress).scaled(1 / Constants.MU0));
  }

  private QuadraticForm assemble(Progress progress) {
    return QuadraticForm.of(
        free.inductance(progress).dense().plus(Constants.MU0, responses.get(progress).rowGram()));
  }
}
