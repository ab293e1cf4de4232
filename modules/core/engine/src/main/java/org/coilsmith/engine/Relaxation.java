package org.coilsmith.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.units.Units;
import org.coilsmith.support.Pitch;

/** The changes to a design that would make room for what one of its runs misses. */
final class Relaxation {
  /** A field error above this is hardly better than that of no coil. */
  private static final double USELESS = 0.9;

  /**
   * The share of its contours that a coil keeps if it misses nothing that has a key, as when it
   * cannot be joined.
   */
  private static final double FEWER = 0.7;

  private final Finished missed;
  private final Design design;
  private final double margin;
  private final List<Change> changes = new ArrayList<>();

  /** A new value for a dotted key, and that key in words. */
  record Change(String key, String value, String subject) {}

  private Relaxation(Finished missed, double margin) {
    this.missed = missed;
    this.design = missed.build().job().design();
    this.margin = margin;
  }

  /**
   * Empty if nothing can be offered. Each value goes further than this run needs, by the factor.
   */
  static List<Change> of(Finished missed, double margin) {
    return new Relaxation(missed, margin).all();
  }

  private List<Change> all() {
    // Overlapping wires spoil the other figures, so they come first and alone.
    double crowding = design.judgesWires() ? missed.crowding() : 0;
    if (crowding > 1 && !missed.wantsMoreTurns()) {
      thinWire(crowding);
    } else if (loosenTolerances()) {
      loosenConstraints();
    } else {
      return List.of();
    }
    if (changes.isEmpty()
        && missed.run().sheet().isPresent()
        && design.judgesWires()
        && missed.contours() > 2) {
      changes.add(contours(Math.max(2, 2 * (int) (FEWER * missed.contours() / 2))));
    }
    return List.copyOf(changes);
  }

  static Change contours(int count) {
    return new Change(
        "winding." + Keys.CONTOURS.key(), String.valueOf(count), "the number of contours");
  }

  private void thinWire(double crowding) {
    WireSection wire = missed.run().wires().winding().wire();
    double pitch = Pitch.of(wire, design);
    double width = wire.width() - pitch + pitch / crowding / margin;
    if (width > wire.width() / 4) {
      changes.add(
          wire.round()
              ? new Change(
                  "winding." + Keys.WIRE_DIAMETER.key(),
                  rounded(width, "mm", RoundingMode.DOWN),
                  "the wire's diameter")
              : new Change(
                  "winding." + Keys.WIRE_WIDTH.key(),
                  rounded(width, "mm", RoundingMode.DOWN),
                  "the conductor's width"));
    }
  }

  /** False if a tolerance would have to be so wide that it meant nothing. */
  private boolean loosenTolerances() {
    List<Target> targets = missed.run().targets();
    Map<String, Double> errors = new LinkedHashMap<>();
    for (int k = 0; k < targets.size(); k++) {
      Target target = targets.get(k);
      double error = missed.build().verdict().error(k);
      if (FieldErrors.isJudged(target) && error > target.tolerance().orElseThrow()) {
        errors.merge(target.key(), margin * error, Math::max);
      }
    }
    errors.forEach(
        (key, error) ->
            changes.add(
                new Change(
                    key + ".tolerance",
                    rounded(error, "%", RoundingMode.UP),
                    "the tolerance of " + inWords(key))));
    return errors.values().stream().allMatch(error -> error < USELESS);
  }

  private void loosenConstraints() {
    Verdict verdict = missed.build().verdict();
    for (ConstraintChecks.Reading reading : verdict.readings()) {
      Limit limit = reading.applied().limit();
      loosen(reading.applied().constraint(), limit, limit.bound(), reading.ratio(), false);
    }
    for (ConstraintChecks.TurnReading reading : verdict.turnLimits()) {
      TurnLimit limit = reading.limit();
      loosen(
          reading.constraint(),
          limit,
          limit.bound(),
          reading.ratio(),
          limit.kind() == TurnLimit.Kind.SPACING);
    }
  }

  /** A constraint's key is told by its value, which is the bound; a balance has its residual. */
  private void loosen(
      Brief.Stated constraint, Term limit, double bound, double ratio, boolean least) {
    if (ratio <= 1) {
      return;
    }
    Settings settings = constraint.table().settings();
    Optional<Change> change = Optional.empty();
    for (Parameter<?> parameter : constraint.table().extension().parameters()) {
      if (parameter.type() instanceof ValueType.Physical type
          && settings.find(parameter).orElse(null) instanceof Double value
          && (Math.abs(value - bound) <= 1e-9 * bound
              || (change.isEmpty() && parameter.key().equals("residual")))) {
        change =
            Optional.of(
                new Change(
                    settings.place().key() + "." + parameter.key(),
                    least
                        ? rounded(value / ratio / margin, type.unit(), RoundingMode.DOWN)
                        : rounded(value * ratio * margin, type.unit(), RoundingMode.UP),
                    "the limit on the " + limit.label()));
      }
    }
    change.ifPresent(changes::add);
  }

  private static String inWords(String key) {
    return key.replace('.', ' ');
  }

  /** To two digits. */
  private static String rounded(double value, String unit, RoundingMode way) {
    BigDecimal number =
        BigDecimal.valueOf(value / Units.parse(unit).value()).round(new MathContext(2, way));
    return Units.number(number.doubleValue(), 6) + " " + unit;
  }
}
