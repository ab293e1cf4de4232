package org.coilsmith.ide.compare;

import java.util.function.DoubleSupplier;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Run;

/** Tells a figure that is zero but for rounding, such as a symmetric coil's torque. */
final class Noise {
  /**
   * Of what the figure would be if nothing cancelled. A coarse mesh's asymmetry leaves this much.
   */
  private static final double SHARE = 1e-4;

  private Noise() {}

  static boolean is(Figure figure, Run run) {
    return Math.abs(figure.value()) < floor(figure.unit(), run);
  }

  /** Forces are those in a field of one tesla. */
  private static double floor(String unit, Run run) {
    Coil coil = run.wires();
    DoubleSupplier force = () -> SHARE * coil.winding().length();
    DoubleSupplier torque =
        () ->
            force.getAsDouble()
                * coil.winding().paths().stream()
                    .map(path -> path.points().bounds())
                    .reduce(Bounds::union)
                    .map(Bounds::diagonal)
                    .orElse(0.0);
    double current = Math.abs(coil.drive().current());
    return switch (unit) {
      case "N m/A/T" -> torque.getAsDouble();
      case "N m" -> current * torque.getAsDouble();
      case "N/A/T" -> force.getAsDouble();
      case "N" -> current * force.getAsDouble();
      case "T" -> 1e-9 * run.primaryTarget().peak();
      case "%", "" -> 1e-9;
      default -> 0;
    };
  }
}
