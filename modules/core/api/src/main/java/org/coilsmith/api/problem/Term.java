package org.coilsmith.api.problem;

/**
 * A piece of an optimisation problem in the unknowns x of a basis. A plug-in may define further
 * kinds, together with a solver that takes them.
 */
public interface Term {
  /** What users call it, in lower case, such as "stored energy". */
  String label();
}
