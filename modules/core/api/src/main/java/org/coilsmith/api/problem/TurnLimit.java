package org.coilsmith.api.problem;

import java.util.Optional;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;

/**
 * A limit on the wires that a stream function is cut into. It involves the current in each turn,
 * which is the range of the stream function over the number of contours. {@link TurnPlanner} helps
 * a solver to meet it.
 *
 * @param bound in m, A or H
 */
public record TurnLimit(Kind kind, double bound) implements Term {
  /** What is limited. */
  public enum Kind {
    /** The least distance between centre lines: the current over the peak current density. */
    SPACING("wire spacing", "m"),
    /** The greatest current. */
    CURRENT("current", "A"),
    /** The greatest inductance: twice the energy over the square of the current. */
    INDUCTANCE("inductance", "H");

    private final String label;
    private final String unit;

    Kind(String label, String unit) {
      this.label = label;
      this.unit = unit;
    }

    public String unit() {
      return unit;
    }
  }

  @Override
  public String label() {
    return kind.label;
  }

  /** What a spacing or an inductance asks of the sheet, if each turn carries so many amperes. */
  public Optional<Limit> atCurrent(double current, CurrentBasis basis, Progress progress) {
    return switch (kind) {
      case SPACING ->
          Optional.of(
              new Limit.Elementwise(label(), basis.elements().density(), current / bound, "A/m"));
      case INDUCTANCE ->
          Optional.of(
              new Limit.Quadratic(
                  label(), 0.5, basis.inductance(progress), bound * current * current / 2, "J"));
      case CURRENT -> Optional.empty();
    };
  }

  /** The limited quantity of a sheet, if each turn carries so many amperes. */
  public double value(double[] x, double current, CurrentBasis basis, Progress progress) {
    return switch (kind) {
      case SPACING ->
          current / basis.elements().densityOf(x).stream().mapToDouble(Vec3::norm).max().orElse(0);
      case INDUCTANCE -> 2 * basis.energy(x, progress) / (current * current);
      case CURRENT -> current;
    };
  }

  /** A value over what is allowed, or for a spacing the inverse: at most 1 if the limit holds. */
  public double excess(double value) {
    return kind == Kind.SPACING ? bound / value : value / bound;
  }
}
