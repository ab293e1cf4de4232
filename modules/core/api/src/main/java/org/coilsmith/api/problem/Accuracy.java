package org.coilsmith.api.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.spi.Provisional;

/**
 * The drive and the errors of one current, as figures. A metric that reports them for a block of
 * its own makes them here, so that their names and units are those of the block "wires".
 */
@Provisional
public record Accuracy(List<Target> targets, Judge.Trial trial) {
  /** Of a coil that was wound for this problem. */
  public static Accuracy of(Coil coil, Problem problem) {
    return new Accuracy(problem.targets(), problem.judge().assess(coil.winding()));
  }

  /** What the primary target asks for, if it has a strength. */
  public Optional<Figure> strength() {
    return Target.primary(targets)
        .strength()
        .map(
            value ->
                Figure.of("strength_" + keyOf(value), "Strength", value.value(), unitOf(value)));
  }

  public Figure current(String block) {
    return Figure.of(block + ".current_A", "Current", trial.drive().current(), "A");
  }

  /** The strength for each ampere, if there is one. */
  public Optional<Figure> efficiency(String block) {
    double efficiency = trial.drive().efficiency();
    return Target.primary(targets)
        .strength()
        .filter(unused -> Double.isFinite(efficiency))
        .map(
            value ->
                Figure.of(
                        block + ".efficiency_" + keyOf(value) + "_per_A",
                        "Efficiency",
                        efficiency,
                        unitOf(value) + "/A")
                    .higherIsBetter());
  }

  /** The greatest field error and the leakage, where there are targets and shields to have them. */
  public List<Figure> errors(String block) {
    List<Figure> errors = new ArrayList<>();
    greatest(false)
        .ifPresent(
            error ->
                errors.add(Figure.of(block + ".max_error", "Greatest field error", error, "%")));
    greatest(true)
        .ifPresent(error -> errors.add(Figure.of(block + ".leakage", "Leakage", error, "%")));
    return errors.stream().map(Figure::lowerIsBetter).toList();
  }

  public Figure offset(String block) {
    return Figure.of(block + ".offset_T", "Field offset", trial.drive().offset(), "T");
  }

  /** The greatest error over all targets or all shields, as a share of the overall peak. */
  private OptionalDouble greatest(boolean shields) {
    double peak = targets.stream().mapToDouble(Target::peak).max().orElse(0);
    return IntStream.range(0, targets.size())
        .filter(k -> targets.get(k).shield() == shields && targets.get(k).prescribed())
        .mapToDouble(k -> trial.errors().get(k) * targets.get(k).peak() / peak)
        .max();
  }

  private static String unitOf(Quantity strength) {
    int order = -strength.dimension().metre();
    return order == 0 ? "T" : order == 1 ? "T/m" : "T/m^" + order;
  }

  private static String keyOf(Quantity strength) {
    return unitOf(strength).replace("/", "_per_").replace("^", "");
  }
}
