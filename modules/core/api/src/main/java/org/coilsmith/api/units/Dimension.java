package org.coilsmith.api.units;

/** A physical dimension, as powers of the base units. */
public record Dimension(int metre, int kilogram, int second, int ampere, int radian, int kelvin) {
  /** A ratio, written in % or ppm. */
  public static final Dimension RATIO = new Dimension(0, 0, 0, 0, 0);

  public static final Dimension ANGLE = new Dimension(0, 0, 0, 0, 1);
  public static final Dimension LENGTH = new Dimension(1, 0, 0, 0, 0);
  public static final Dimension MASS = new Dimension(0, 1, 0, 0, 0);
  public static final Dimension TIME = new Dimension(0, 0, 1, 0, 0);
  public static final Dimension CURRENT = new Dimension(0, 0, 0, 1, 0);
  public static final Dimension FIELD = new Dimension(0, 1, -2, -1, 0);
  public static final Dimension FORCE = new Dimension(1, 1, -2, 0, 0);
  public static final Dimension ENERGY = FORCE.times(LENGTH);
  public static final Dimension POWER = ENERGY.per(TIME);
  public static final Dimension VOLTAGE = POWER.per(CURRENT);
  public static final Dimension RESISTANCE = VOLTAGE.per(CURRENT);
  public static final Dimension INDUCTANCE = RESISTANCE.times(TIME);
  public static final Dimension GRADIENT = FIELD.per(LENGTH);
  public static final Dimension CONDUCTIVITY = RATIO.per(RESISTANCE).per(LENGTH);

  /** A difference of temperatures. */
  public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 0, 0, 1);

  /** A dimension that has no temperature in it. */
  public Dimension(int metre, int kilogram, int second, int ampere, int radian) {
    this(metre, kilogram, second, ampere, radian, 0);
  }

  public Dimension times(Dimension other) {
    return new Dimension(
        metre + other.metre,
        kilogram + other.kilogram,
        second + other.second,
        ampere + other.ampere,
        radian + other.radian,
        kelvin + other.kelvin);
  }

  public Dimension per(Dimension other) {
    return times(other.power(-1));
  }

  public Dimension power(int n) {
    return new Dimension(n * metre, n * kilogram, n * second, n * ampere, n * radian, n * kelvin);
  }
}
