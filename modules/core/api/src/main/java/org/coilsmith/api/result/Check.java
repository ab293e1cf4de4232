package org.coilsmith.api.result;

import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Provisional;

/**
 * One part of the specification, tested. A run is missed if any of its checks is.
 *
 * @param summary what was reached against what was asked
 * @param advice what would help, if it is missed
 */
public record Check(boolean met, String summary, String advice) implements Finding {
  /** Solvers meet an active bound only to within rounding. */
  private static final double SLACK = 1e-6;

  /** Stands in the advice of a caveat, which as a met check has no other. */
  private static final String CAVEAT = "The status does not cover this.";

  /** Something that the status does not cover. It misses no run, and is shown with the verdict. */
  @Provisional
  public static Check caveat(String summary) {
    return new Check(true, summary, CAVEAT);
  }

  /** Whether this is a {@link #caveat}, and no test. */
  @Provisional
  public boolean isCaveat() {
    return met && advice.equals(CAVEAT);
  }

  /** The check that a value, in SI units, is no more than its limit. */
  public static Check atMost(String label, double value, double limit, String unit, String advice) {
    return new Check(
        value <= limit * (1 + SLACK),
        label
            + " is "
            + Units.format(value, unit)
            + ", and may be at most "
            + Units.format(limit, unit),
        advice);
  }

  /** The check that a value, in SI units, is no less than its limit. */
  public static Check atLeast(
      String label, double value, double limit, String unit, String advice) {
    return new Check(
        value >= limit * (1 - SLACK),
        label
            + " is "
            + Units.format(value, unit)
            + ", and must be at least "
            + Units.format(limit, unit),
        advice);
  }
}
