package org.coilsmith.api.problem;

import org.coilsmith.api.coil.Target;
import org.coilsmith.numerics.api.Matrix;

/**
 * The field of a target or shield: rows times x should be the wanted field, within the tolerance if
 * there is one. All goals that allow an offset share one.
 *
 * @param rows in T/A, one for each point. The same object for as long as basis and points are, so
 *     it can be a cache key.
 */
public record FieldGoal(Target target, Matrix rows) implements Term {
  @Override
  public String label() {
    return (target.shield() ? "leakage at " : "field error at ") + target.key();
  }
}
