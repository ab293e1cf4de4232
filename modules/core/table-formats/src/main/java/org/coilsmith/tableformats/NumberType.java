package org.coilsmith.tableformats;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * How a real number is stored.
 *
 * @param kind 'i' for a whole number, 'u' for one without a sign, 'f' for floating point
 */
public record NumberType(char kind, int bytes) {
  /** From NumPy's code, such as "f8"; empty if that is no real number. */
  public static Optional<NumberType> of(String code) {
    return code.matches("[iu][1248]|f[248]|b1")
        ? Optional.of(new NumberType(code.replace('b', 'u').charAt(0), code.charAt(1) - '0'))
        : Optional.empty();
  }

  public boolean isWhole() {
    return kind != 'f';
  }

  /** The number that starts at this byte. */
  public double read(ByteBuffer data, int at) {
    if (!isWhole()) {
      return bytes == 8
          ? data.getDouble(at)
          : bytes == 4 ? data.getFloat(at) : half(data.getShort(at));
    }
    long signed =
        switch (bytes) {
          case 1 -> data.get(at);
          case 2 -> data.getShort(at);
          case 4 -> data.getInt(at);
          default -> data.getLong(at);
        };
    return (double) signed + (kind == 'u' && signed < 0 ? Math.scalb(1.0, 8 * bytes) : 0);
  }

  private static double half(short bits) {
    int exponent = bits >> 10 & 31;
    int fraction = bits & 1023;
    if (exponent == 31) {
      return Double.NaN;
    }
    double size =
        exponent == 0
            ? Math.scalb((double) fraction, -24)
            : Math.scalb(1024.0 + fraction, exponent - 25);
    return bits < 0 ? -size : size;
  }
}
