package org.coilsmith.solver.nonlinear;

import java.util.Arrays;
import org.coilsmith.numerics.api.Vectors;

/**
 * The augmented Lagrangian of some inequalities c_i <= 0, each c_i being about the share by which a
 * bound is broken. It keeps their multipliers, and so belongs to one descent.
 */
final class Penalty {
  private static final double STIFFEST = 1e5;

  private final Inequalities inequalities;
  private final double[] multipliers;
  private final double usual;
  private double stiffness;
  private double lastError = Double.POSITIVE_INFINITY;

  Penalty(Inequalities inequalities) {
    this.inequalities = inequalities;
    multipliers = new double[inequalities.count()];
    // Many bounds of one kind share the load.
    usual = 8 / Math.sqrt(multipliers.length);
    stiffness = usual;
  }

  Inequalities inequalities() {
    return inequalities;
  }

  Measure.Reading at(Trial trial) {
    Inequalities.Values values = inequalities.at(trial, this::forces);
    double[] forces = forces(values.excesses());
    return new Measure.Reading(
        Vectors.dot(forces, forces) / (2 * stiffness), values.slope().apply(forces));
  }

  /** Moves the multipliers, and returns whether they had settled with every bound kept. */
  boolean update(Trial trial) {
    double[] forces = forces(inequalities.at(trial, this::forces).excesses());
    double error = Vectors.maxAbs(Vectors.plus(forces, -1, multipliers)) / stiffness;
    System.arraycopy(forces, 0, multipliers, 0, forces.length);
    boolean settled = error < 0.9 * inequalities.margin();
    if (!settled && error > 0.4 * lastError) {
      stiffness = Math.min(STIFFEST * usual, 4 * stiffness);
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
