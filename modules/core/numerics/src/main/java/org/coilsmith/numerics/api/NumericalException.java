package org.coilsmith.numerics.api;

/** A computation broke down, such as the factorisation of a matrix that is singular. */
public final class NumericalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NumericalException(String message) {
    super(message);
  }
}
