package org.coilsmith.algorithms;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A real solid harmonic about the z axis: r^n S(n, |m|, cos theta) times cos(m phi), or for
 * negative m sin(|m| phi). S is the Schmidt semi-normalised Legendre function without the
 * Condon-Shortley sign.
 *
 * <p>That is N Q times the real or imaginary part of (x + iy)^|m|. With p = n - |m| and rho^2 = x^2
 * + y^2, Laplace's equation gives each term of Q from the one before:
 *
 * <pre>
 *   Q = sum over k of c_k rho^(2k) z^(p - 2k),   c_0 = 1
 *   c_k = -c_(k-1) (p - 2k + 2) (p - 2k + 1) / (4 k (k + |m|))
 *   N = sqrt((n + |m|)! / p!) / (2^|m| |m|!),   times sqrt(2) unless m = 0
 * </pre>
 *
 * <p>The terms alternate, which costs about four digits at order 30.
 *
 * @param n the order
 */
public record SolidHarmonic(int n, int m) {
  /** Shims have names up to this order. */
  public static final int HIGHEST_SHIM = 8;

  /** Above this order, tables go by indices, which are shorter than the shims' names. */
  private static final int HIGHEST_SPELT = 3;

  /**
   * A harmonic as shim engineers scale it, without N.
   *
   * @param factor for the whole: 1/2 for the terms in XY, since the imaginary part is 2xy
   */
  public record Shim(SolidHarmonic harmonic, double factor) {
    /** The shim with a name, in any case and with any of the usual spellings. */
    public static Optional<Shim> find(String name) {
      String plain =
          Normalizer.normalize(name, Normalizer.Form.NFKC)
              .toUpperCase(Locale.ROOT)
              .replace('\u2212', '-')
              .replaceAll("[\\s^*]", "");
      return Optional.ofNullable(
          byName().get(plain.replaceFirst("^([XY])(Z\\d?)$", "$2$1").replace("X2Y2", "X2-Y2")));
    }

    /** One name in X, Y and Z for each shim, by rising order. */
    public static List<String> usualNames() {
      return shims().stream().map(SolidHarmonic::inCoordinates).toList();
    }

    /** Its value, in metres to the power n. */
    public double at(double x, double y, double z) {
      double real = 1;
      double imaginary = 0;
      for (int k = 0; k < Math.abs(harmonic.m); k++) {
        double next = real * x - imaginary * y;
        imaginary = real * y + imaginary * x;
        real = next;
      }
      double polynomial = harmonic.polynomial(z, x * x + y * y);
      return factor * polynomial * (harmonic.m < 0 ? imaginary : real);
    }

    private static Map<String, Shim> byName() {
      Map<String, Shim> named = new LinkedHashMap<>();
      for (SolidHarmonic term : shims()) {
        Shim whole = new Shim(term, 1);
        named.put(term.inCoordinates(), term.m == -2 ? new Shim(term, 0.5) : whole);
        named.putIfAbsent(term.name(), whole);
        if (term.m != 0) {
          named.put(term.byIndices(), whole);
        }
        if (Math.abs(term.m) > 1) {
          named.put(term.powerOfZ() + (term.m > 0 ? "C" : "S") + Math.abs(term.m), whole);
        }
      }
      named.put("XYZ", new Shim(new SolidHarmonic(3, -2), 0.5));
      named.put("2XY", new Shim(new SolidHarmonic(2, -2), 1));
      return named;
    }

    private static List<SolidHarmonic> shims() {
      List<SolidHarmonic> all = new ArrayList<>();
      for (int n = 0; n <= HIGHEST_SHIM; n++) {
        all.add(new SolidHarmonic(n, 0));
        for (int m = 1; m <= n; m++) {
          all.add(new SolidHarmonic(n, m));
          all.add(new SolidHarmonic(n, -m));
        }
      }
      return all;
    }
  }

  /** Its name in a table, such as "B0", "ZX" or "C5,1". {@link Shim#find} knows these too. */
  public String name() {
    return n == 0 ? "B0" : n <= HIGHEST_SPELT || m == 0 ? inCoordinates() : byIndices();
  }

  /** S(n, |m|, cos theta). */
  public double legendre(double cos) {
    int around = Math.abs(m);
    double norm = m == 0 ? 1 : Math.sqrt(2);
    for (int k = 1; k <= around; k++) {
      norm *= Math.sqrt((n + k) * (n - k + 1.0)) / (2 * k);
    }
    double sinSquared = 1 - cos * cos;
    return norm * polynomial(cos, sinSquared) * Math.pow(sinSquared, around / 2.0);
  }

  private double polynomial(double z, double rhoSquared) {
    int around = Math.abs(m);
    double sum = 0;
    double term = 1;
    for (int k = 1, power = n - around; power >= 0; k++, power -= 2) {
      sum += term * Math.pow(z, power);
      term *= -rhoSquared * power * (power - 1) / (4.0 * k * (k + around));
    }
    return sum;
  }

  private String inCoordinates() {
    String z = powerOfZ();
    return switch (m) {
      case 0 -> n == 0 ? "Z0" : z;
      case 2 -> z.isEmpty() ? "X2-Y2" : z + "(X2-Y2)";
      case -2 -> z + "XY";
      default -> z + (m > 0 ? "X" : "Y") + (Math.abs(m) > 1 ? Integer.toString(Math.abs(m)) : "");
    };
  }

  private String byIndices() {
    return (m > 0 ? "C" : "S") + n + "," + Math.abs(m);
  }

  private String powerOfZ() {
    int power = n - Math.abs(m);
    return power == 0 ? "" : power == 1 ? "Z" : "Z" + power;
  }
}
