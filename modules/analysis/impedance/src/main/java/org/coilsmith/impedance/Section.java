package org.coilsmith.impedance;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.numerics.api.Matrix;

/**
 * How a conductor's cross-section answers an alternating field, for each metre of its length.
 *
 * <p>Within it, the vector potential of all other currents is a sum of the harmonic polynomials Re
 * zⁿ and Im zⁿ, where z = u + jv runs along the width and the height. An excitation is the
 * conductor's own current, then those coefficients, and last the field H along it. The eddy
 * currents have one moment for each, such that jω · excitation · moments is the impedance that they
 * add.
 */
abstract class Section {
  private final double width;
  private final double height;
  private final int degree;
  private final List<Complex> rim;

  /** From the potential at the points of the rim, to a constant and the coefficients. */
  private final Matrix whole;

  private final Matrix fit;

  /** A section whose potential is fitted at these points of its rim. */
  Section(double width, double height, int degree, List<Complex> rim) {
    this.width = width;
    this.height = height;
    this.degree = degree;
    this.rim = rim;
    Matrix values = Matrix.ofRows(rim.stream().map(this::polynomials).toArray(double[][]::new));
    whole = values.columnGram().solve(values.transpose());
    fit = Matrix.zeros(order(), rim.size());
    System.arraycopy(whole.data(), rim.size(), fit.data(), rim.size(), 2 * degree * rim.size());
  }

  /** The section of a conductor, with the diameter of any bore and the metal's own conductivity. */
  static Section of(WireSection wire, double width, double bore) {
    double conductivity = wire.conductivity() / (1 - Math.PI / 4 * bore * bore / wire.area());
    return wire.round()
        ? new RoundSection(width / 2, bore / 2, conductivity)
        : new RectangularSection(width, wire.height(), bore / 2, conductivity);
  }

  /** The moments for each unit of excitation, as a square matrix. */
  abstract Complex[][] response(double omega);

  /** The mean of each of the {@link #polynomials} over the metal. */
  abstract double[] means();

  /** Whether a point is within the outline. */
  abstract boolean contains(double u, double v);

  /** The frequency up to which the skin is resolved, in Hz. */
  abstract double highestFrequency();

  /** The greater side, in metres. */
  final double size() {
    return Math.max(width, height);
  }

  /** The radius over which a centre line's field is smoothed, to stand for the section's. */
  final double core() {
    return 0.39 * size();
  }

  /** The number of entries in an excitation. */
  final int order() {
    return 2 * degree + 2;
  }

  final List<Complex> rim() {
    return rim;
  }

  /**
   * From the potential at the rim to an excitation. Transposed, it gives the currents at the rim
   * that have some moments.
   */
  final Matrix fit() {
    return fit;
  }

  /** Currents at the rim that have the outer field of one ampere spread evenly over the metal. */
  final double[] evenCurrents() {
    return whole.transposeTimes(means());
  }

  /**
   * 1, Re z, Im z, Re z², and so on, with z in half sizes. A thin strip's are scaled to be alike.
   */
  final double[] polynomials(Complex point) {
    double[] values = new double[2 * degree + 1];
    values[0] = 1;
    Complex z = (width >= height ? point : point.multiply(Complex.I)).divide(size() / 2);
    Complex power = Complex.ONE;
    for (int n = 1; n <= degree; n++) {
      power = power.multiply(z);
      values[2 * n - 1] = power.getReal();
      values[2 * n] = power.getImaginary() * size() / Math.min(width, height);
    }
    return values;
  }

  /** A matrix of zeros for {@link #response}. */
  final Complex[][] silence() {
    Complex[][] response = new Complex[order()][order()];
    Arrays.stream(response).forEach(row -> Arrays.fill(row, Complex.ZERO));
    return response;
  }
}
