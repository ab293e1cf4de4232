package org.coilsmith.solver.nonlinear;

import java.util.Optional;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Term;

/**
 * Bounds the root mean square, over the region, of the gradient of |grad B| within slices.
 *
 * @param normal the slices' unit normal
 * @param perRootPower the bound over the root of the power, nu_rms, in T/m^2/W^(1/2)
 * @param perGradient the bound over the mean gradient, in 1/m; if both are empty, nu_rms is that of
 *     the linear coil
 * @param share of that bound that the sheet may use
 */
record SliceUniformity(
    Vec3 normal, Optional<Double> perRootPower, Optional<Double> perGradient, double share)
    implements Term {
  static final String LABEL = "variation of the gradient within slices";

  /** The figure that holds the bound on nu_rms. */
  static final String BOUND_KEY = "solver.nu_rms_bound";

  @Override
  public String label() {
    return LABEL;
  }

  @Override
  public Term tightened(double factor) {
    return new SliceUniformity(normal, perRootPower, perGradient, share * factor);
  }
}
