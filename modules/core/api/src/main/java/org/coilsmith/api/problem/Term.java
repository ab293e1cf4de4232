package org.coilsmith.api.problem;

import org.coilsmith.spi.Provisional;

/**
 * A piece of an optimisation problem in the unknowns x of a basis. A plug-in may define further
 * kinds, together with a solver that takes them.
 */
public interface Term {
  /** What users call it, in lower case, such as "stored energy". */
  String label();

  /**
   * For a limit of a plug-in's own kind: the same with this share of its bound, which the engine
   * asks of the sheet when the wires break the limit. By default it stays as it is.
   */
  @Provisional
  default Term tightened(double share) {
    return this;
  }
}
