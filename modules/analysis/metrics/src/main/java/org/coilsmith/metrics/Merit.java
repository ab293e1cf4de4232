package org.coilsmith.metrics;

import java.util.Optional;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.result.Figure;

/**
 * The figures of merit: the efficiency squared, over the inductance or the resistance.
 *
 * @param order of the wanted field: 0 for a uniform one, 1 for a gradient
 */
record Merit(double efficiency, int order) {
  /** Empty for a coil that has no efficiency. */
  static Optional<Merit> of(double efficiency, Target primary) {
    int order = primary.strength().map(strength -> -strength.dimension().metre()).orElse(0);
    return Double.isFinite(efficiency)
        ? Optional.of(new Merit(efficiency, order))
        : Optional.empty();
  }

  Figure inductive(String block, double inductance) {
    return figure(block + ".figure_of_merit", "Figure of merit, η²/L", inductance, "H");
  }

  Figure resistive(String block, double resistance) {
    return figure(block + ".figure_of_merit_resistive", "Figure of merit, η²/R", resistance, "Ω");
  }

  private Figure figure(String key, String label, double cost, String costUnit) {
    String unit = "T^2/" + (order == 0 ? "" : "m^" + 2 * order + "/") + "A^2/" + costUnit;
    return Figure.of(key, label, efficiency * efficiency / cost, unit).higherIsBetter();
  }
}
