package org.coilsmith.support;

import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.TurnLimit;

/** The least distance between the centre lines of neighbouring turns. */
public final class Pitch {
  private Pitch() {}

  /**
   * For the wire that was wound, in metres. {@link Design#pitch} is for the wire that the design
   * names, and so counts no width if it names none.
   */
  public static double of(WireSection wire, Design design) {
    return wire.width() + design.winding().get(Keys.GAP);
  }

  /** The same, or a limit on the spacing if that asks for more. */
  public static double required(WireSection wire, Problem problem, Design design) {
    return problem.terms(TurnLimit.class).stream()
        .filter(limit -> limit.kind() == TurnLimit.Kind.SPACING)
        .mapToDouble(TurnLimit::bound)
        .reduce(of(wire, design), Math::max);
  }
}
