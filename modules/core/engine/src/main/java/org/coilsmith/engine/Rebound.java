package org.coilsmith.engine;

import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.PeakLimit;
import org.coilsmith.api.problem.Term;

/** Gives a limit another bound. */
final class Rebound {
  private Rebound() {}

  /** Whether a term is of a plug-in's own kind, and can be given a share of its bound. */
  static boolean tightensItself(Term term) {
    return !term.tightened(0.5).equals(term);
  }

  /** A limit of a plug-in's own kind stays as it is. */
  static Limit to(double bound, Limit limit) {
    String label = limit.label();
    String unit = limit.unit();
    if (bound == limit.bound()) {
      return limit;
    } else if (limit instanceof Limit.Rows rows) {
      return new Limit.Rows(label, rows.rows(), bound, unit);
    } else if (limit instanceof Limit.Norm norm) {
      return new Limit.Norm(label, norm.rows(), bound, unit);
    } else if (limit instanceof Limit.Elementwise each) {
      return new Limit.Elementwise(label, each.components(), bound, unit);
    } else if (limit instanceof Limit.Pointwise each) {
      return new Limit.Pointwise(label, each.components(), bound, unit);
    } else if (limit instanceof Limit.Quadratic square) {
      return new Limit.Quadratic(label, square.factor(), square.form(), bound, unit);
    } else if (limit instanceof Limit.Smooth smooth) {
      return new Limit.Smooth(label, smooth.function(), bound, unit);
    } else if (limit instanceof PeakLimit peak) {
      return new PeakLimit(label, peak.quantity(), bound, unit);
    }
    return limit;
  }
}
