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
 * <p>That is Q_n times the real or imaginary part of (x + iy)^|m|, for a polynomial Q_n in z and
 * r^2. Legendre's recurrence in the order gives it, and is stable at high orders:
 *
 * <pre>
 *   sqrt(k^2 - m^2) Q_k = (2k - 1) z Q_(k-1) - sqrt((k - 1)^2 - m^2) r^2 Q_(k-2)
 * </pre>
 *
 * @param n the order
 */
public record SolidHarmonic(int n, int m) {
  /** Shims have names up to this order. */
  public static final int HIGHEST_SHIM = 8;

  /** Above this order, tables go by indices, which are shorter than the shims' names. */
  private static final int HIGHEST_SPELT = 3;

  /**
   * A harmonic as shim engineers scale it: Q_n is made to start with z^(n - |m|).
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
      double polynomial = harmonic.polynomial(z, x * x + y * y + z * z) / harmonic.polynomial(1, 1);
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
    return polynomial(cos, 1) * Math.pow(1 - cos * cos, Math.abs(m) / 2.0);
  }

  private double polynomial(double z, double radiusSquared) {
    double value = m == 0 ? 1 : Math.sqrt(2);
    for (int k = 1; k <= Math.abs(m); k++) {
      value *= Math.sqrt((2.0 * k - 1) / (2 * k));
    }
    double before = 0;
    for (int k = Math.abs(m) + 1; k <= n; k++) {
      double next =
          ((2 * k - 1) * z * value - Math.sqrt((k - 1) * (k - 1) - m * m) * radiusSquared * before)
              / Math.sqrt(k * k - m * m);
      before = value;
      value = next;
    }
    return value;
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
