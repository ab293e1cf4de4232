package org.coilsmith.amplifier;

import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * A coil as its amplifiers see it, at the requested strength. Each channel has one amplifier, and
 * all ramp together.
 *
 * <p>With I the channels' currents, the drops are (R + leads) I and the fluxes L I. A straight ramp
 * of duration t needs |drop| + |flux| / t at its end. The power is the coil's alone, IᵀR I.
 *
 * @param current the greatest of any channel, in A
 * @param drops each channel's steady voltage, in V
 * @param fluxes each channel's flux linkage, in V s
 * @param power in W
 */
record AmplifierLoad(double current, double[] drops, double[] fluxes, double power) {
  /**
   * Measures a coil.
   *
   * @param leads the resistance in series with each channel, in ohms
   */
  static AmplifierLoad of(Coil coil, double leads, Progress progress) {
    double[] currents = coil.currents();
    double[] drops = Vectors.plus(coil.basis().resistance().times(currents), leads, currents);
    return new AmplifierLoad(
        Vectors.maxAbs(currents),
        drops,
        coil.basis().inductance(progress).times(currents),
        coil.basis().resistance().value(currents));
  }

  /** The same field from this many times the turns, of the same conductor. */
  AmplifierLoad withTurns(double factor) {
    return new AmplifierLoad(
        current / factor, drops, Vectors.scaled(fluxes, factor), power / factor);
  }

  /** The shortest straight ramp from zero on this voltage, in s; infinite if it is too low. */
  double riseTime(double volts) {
    double longest = 0;
    for (int k = 0; k < drops.length; k++) {
      double spare = volts - Math.abs(drops[k]);
      longest =
          Math.max(longest, spare > 0 ? Math.abs(fluxes[k]) / spare : Double.POSITIVE_INFINITY);
    }
    return longest;
  }

  /** The voltage that a straight ramp of this duration needs at its end. */
  double voltage(double riseTime) {
    return IntStream.range(0, drops.length)
        .mapToDouble(k -> Math.abs(drops[k]) + Math.abs(fluxes[k]) / riseTime)
        .max()
        .orElse(0);
  }
}
