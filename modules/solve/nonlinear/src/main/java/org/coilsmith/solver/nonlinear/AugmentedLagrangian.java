package org.coilsmith.solver.nonlinear;

import java.util.Arrays;
import org.coilsmith.numerics.api.Vectors;

/**
 * The augmented Lagrangian of some inequalities c_i ≤ 0, each c_i being about the share by which a
 * bound is broken. It keeps their multipliers, and so belongs to one descent.
 *
 * <p>With multipliers λᵢ, a stiffness μ and the margin δ:
 *
 * <pre>
 * forceᵢ = max(0, λᵢ + μ (cᵢ + δ)),   penalty = Σ forceᵢ² / 2μ
 * </pre>
 *
 * <p>This is the method of multipliers: after each round λ becomes the force. The greatest change
 * of λ over μ is the error, which vanishes when every bound is kept and only those at their limit
 * push.
 */
final class AugmentedLagrangian {
  /** The most that the stiffness may grow by. Beyond it, bad conditioning stalls L-BFGS. */
  private static final double STIFFEST = 1e5;

  /**
   * The factor by which it does. A greater one saves rounds, but spoils the remembered curvature.
   */
  private static final int STIFFENING = 4;

  /** A round that leaves more than this share of the last error stiffens the penalty. */
  private static final double ENOUGH_PROGRESS = 0.4;

  /** The share of the margin that the error may use. Below 1, so that a settled bound is kept. */
  private static final double SETTLED = 0.9;

  /**
   * For one bound, beside the logarithm of the objective. Softer takes more rounds, and stiffer
   * more iterations in each.
   */
  private static final int FIRST_STIFFNESS = 8;

  private final Inequalities inequalities;
  private final double[] multipliers;
  private final double usual;
  private double stiffness;
  private double lastError = Double.POSITIVE_INFINITY;

  AugmentedLagrangian(Inequalities inequalities) {
    this.inequalities = inequalities;
    multipliers = new double[inequalities.count()];
    // Many bounds of one kind share the load.
    usual = FIRST_STIFFNESS / Math.sqrt(multipliers.length);
    stiffness = usual;
  }

  Inequalities inequalities() {
    return inequalities;
  }

  Differentiable.Reading at(Trial trial) {
    Inequalities.Values values = inequalities.at(trial, this::forces);
    double[] forces = forces(values.excesses());
    return new Differentiable.Reading(
        Vectors.dot(forces, forces) / (2 * stiffness), values.slope().apply(forces));
  }

  /** Moves the multipliers, and returns whether they had settled with every bound kept. */
  boolean update(Trial trial) {
    double[] forces = forces(inequalities.at(trial, this::forces).excesses());
    double error = Vectors.maxAbs(Vectors.plus(forces, -1, multipliers)) / stiffness;
    System.arraycopy(forces, 0, multipliers, 0, forces.length);
    boolean settled = error < SETTLED * inequalities.margin();
    if (!settled && error > ENOUGH_PROGRESS * lastError) {
      stiffness = Math.min(STIFFEST * usual, STIFFENING * stiffness);
    }
    lastError = error;
    return settled;
  }

  /** Starts a new descent, in which the first error says nothing about the stiffness. */
  void restart() {
    lastError = Double.POSITIVE_INFINITY;
  }

  /** The greatest share by which a bound is broken. */
  double worst(Trial trial) {
    return Arrays.stream(inequalities.at(trial, this::forces).excesses()).max().orElse(0);
  }

  private double[] forces(double[] excesses) {
    double[] forces = new double[excesses.length];
    double margin = inequalities.margin();
    Arrays.setAll(forces, i -> Math.max(0, multipliers[i] + stiffness * (excesses[i] + margin)));
    return forces;
  }
}
