package org.coilsmith.loops.channels;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SymmetricEigen;
import org.coilsmith.numerics.api.Vectors;

/**
 * Coupled circuits after constant voltages are switched on: L dI/dt + R I = R I(final), from rest.
 *
 * <p>With L of n × n and R diagonal, the modes are those of a symmetric matrix:
 *
 * <pre>
 * R^(−½) L R^(−½) vₖ = τₖ vₖ
 * I(t) = I(final) − Σ R^(−½) vₖ (vₖᵀ R^½ I(final)) exp(−t / τₖ)
 * </pre>
 */
final class Transient {
  /** Coupled currents can leave the band again, and a coarser scan could miss a short excursion. */
  private static final int SCAN_POINTS = 2000;

  /** These refine the last step of the scan to 1e-9 of itself. */
  private static final int HALVINGS = 30;

  private final double[] finals;
  private final double[] timeConstants;

  /** Row k holds what mode k still lacks of each current at the start. */
  private final Matrix lacking;

  /**
   * Finds the modes.
   *
   * @param inductance in H
   * @param resistances of each circuit, in ohms
   * @param finals the steady currents, in A
   */
  Transient(Matrix inductance, double[] resistances, double[] finals) {
    this.finals = finals.clone();
    double[] scales = Arrays.stream(resistances).map(ohms -> 1 / Math.sqrt(ohms)).toArray();
    SymmetricEigen modes =
        SymmetricEigen.of(inductance.scaledRows(scales).transpose().scaledRows(scales));
    timeConstants = modes.values();
    double[] amounts =
        modes
            .vectors()
            .times(
                IntStream.range(0, scales.length)
                    .mapToDouble(k -> finals[k] / scales[k])
                    .toArray());
    lacking = modes.vectors().scaledRows(amounts).transpose().scaledRows(scales).transpose();
  }

  /** Whether every mode decays, as it does unless wires coincide. */
  boolean isPassive() {
    return timeConstants[0] > 0;
  }

  /** In seconds. */
  double slowest() {
    return timeConstants[timeConstants.length - 1];
  }

  /** The currents in A, so many seconds after the switch. */
  double[] at(double time) {
    return Vectors.plus(
        finals,
        -1,
        lacking.transposeTimes(
            Arrays.stream(timeConstants).map(tau -> Math.exp(-time / tau)).toArray()));
  }

  /** The time after which every current stays within this share of the greatest final one. */
  double settlingTime(double share) {
    double band = share * Vectors.maxAbs(finals);
    if (band == 0) {
      return 0;
    }
    DoublePredicate outside = time -> Vectors.maxAbs(Vectors.plus(at(time), -1, finals)) > band;
    // By this time even the sum of all modes is within the band, so the scan goes back from it.
    double step =
        slowest()
            * Math.log(Arrays.stream(lacking.data()).map(Math::abs).sum() / band)
            / SCAN_POINTS;
    int last = SCAN_POINTS;
    while (last > 0 && !outside.test(last * step)) {
      last--;
    }
    double time = last * step;
    for (int k = 0; k < HALVINGS; k++) {
      step /= 2;
      time += outside.test(time + step) ? step : 0;
    }
    return time;
  }
}
