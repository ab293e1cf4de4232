package org.coilsmith.targets;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.geometry.Vec3;

/**
 * A real solid harmonic about the z axis: the real or imaginary part of (x + iy)^|m|, times the
 * polynomial in z and x^2 + y^2 that starts with z^(order - |m|) and makes it harmonic.
 *
 * @param m the imaginary part is taken if it is negative
 * @param factor for the whole
 */
record Harmonic(int order, int m, double factor) implements ToDoubleFunction<Vec3> {
  static final int HIGHEST_ORDER = 8;

  /** The terms by the names that shim engineers use, in order. */
  static Map<String, Harmonic> named() {
    Map<String, Harmonic> terms = new LinkedHashMap<>();
    terms.put("Z0", new Harmonic(0, 0, 1));
    for (int order = 1; order <= HIGHEST_ORDER; order++) {
      for (int m = 0; m <= order; m++) {
        String z = order == m ? "" : order == m + 1 ? "Z" : "Z" + (order - m);
        String power = m > 1 ? Integer.toString(m) : "";
        if (m == 0) {
          terms.put(z, new Harmonic(order, 0, 1));
        } else if (m == 2) {
          terms.put(z.isEmpty() ? "X2-Y2" : z + "(X2-Y2)", new Harmonic(order, 2, 1));
          terms.put(order == 3 ? "XYZ" : z + "XY", new Harmonic(order, -2, 0.5));
        } else {
          terms.put(z + "X" + power, new Harmonic(order, m, 1));
          terms.put(z + "Y" + power, new Harmonic(order, -m, 1));
        }
        if (m > 1) {
          terms.put(z + "C" + m, new Harmonic(order, m, 1));
          terms.put(z + "S" + m, new Harmonic(order, -m, 1));
        }
      }
    }
    return terms;
  }

  /** The term with a name, in any case and with any of the usual spellings. */
  static Optional<Harmonic> find(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKC)
            .toUpperCase(Locale.ROOT)
            .replace('\u2212', '-')
            .replaceAll("[\\s^*]", "");
    String usual =
        plain.equals("ZXY")
            ? "XYZ"
            : plain.equals("2XY")
                ? "S2"
                : plain.replaceFirst("^([XY])(Z\\d?)$", "$2$1").replace("X2Y2", "X2-Y2");
    return Optional.ofNullable(named().get(usual));
  }

  @Override
  public double applyAsDouble(Vec3 p) {
    int around = Math.abs(m);
    double real = 1;
    double imaginary = 0;
    for (int k = 0; k < around; k++) {
      double next = real * p.x() - imaginary * p.y();
      imaginary = real * p.y() + imaginary * p.x();
      real = next;
    }
    double sum = 0;
    double term = 1;
    for (int k = 1, power = order - around; power >= 0; k++, power -= 2) {
      sum += term * Math.pow(p.z(), power);
      // Laplace's equation ties each power of the radius to the one before.
      term *= -(p.x() * p.x() + p.y() * p.y()) * power * (power - 1) / (4.0 * k * (k + around));
    }
    return factor * sum * (m < 0 ? imaginary : real);
  }
}
