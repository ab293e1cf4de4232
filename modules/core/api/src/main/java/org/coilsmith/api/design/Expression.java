package org.coilsmith.api.design;

import java.util.function.ToDoubleFunction;
import org.coilsmith.api.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A formula in x, y and z (metres), such as "2 z^2 - x^2 - y^2". Equal when the texts are.
 *
 * <p>It knows + - * / ^, products by juxtaposition, r (the distance from the origin), pi, and the
 * functions abs, sqrt, exp, log, sin, cos, tan, tanh, sign, floor, step, min, max and atan2.
 */
public final class Expression {
  private final String text;
  private final ToDoubleFunction<Vec3> function;

  private Expression(String text) {
    this.text = text;
    this.function = new ExpressionParser(text).parse();
  }

  /**
   * Parses a formula.
   *
   * @throws IllegalArgumentException with a message for the user that names the position
   */
  public static Expression parse(String text) {
    return new Expression(text);
  }

  /** Its value at a position in metres. */
  public double at(Vec3 point) {
    return function.applyAsDouble(point);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expression that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
