package org.coilsmith.impedance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SymmetricEigen;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;

/**
 * A bar or a track, with or without a round bore, as filaments that are finer towards its edges.
 *
 * <p>With R and L their resistances and inductances, eddy currents that add up to zero obey (R +
 * jωL) i = −jω A. One eigenproblem gives their modes, and so every frequency.
 */
final class RectangularSection extends Section {
  /** Enough for the field of a neighbour a tenth of a width away. */
  private static final int DEGREE = 7;

  /** A filament's share of metal is found at so many points each way. */
  private static final int PROBES = 12;

  /** Odd terms up to this make the answer to a field along the conductor. */
  private static final int AXIAL_TERMS = 99;

  private final double width;
  private final double height;
  private final double conductivity;
  private final double finest;
  private final double[] means;
  private final double[] timeConstants;

  /** For each mode, how strongly the own current and each polynomial drive it. */
  private final Matrix drives;

  /** What the bore changes in the inductance at DC, in H/m. */
  private final double hollowness;

  /** A filament: its middle, its sides and its share of metal. */
  private record Cell(double u, double v, double du, double dv, double metal) {}

  /** With the radius of its bore, or 0. */
  RectangularSection(double width, double height, double bore, double conductivity) {
    super(width, height, DEGREE, rim(width, height));
    this.width = width;
    this.height = height;
    this.conductivity = conductivity;
    double[] us = edges(width, height);
    double[] vs = edges(height, width);
    // In a thin track the current crowds to the edges over the skin depth squared by the thickness.
    finest = Math.min(Math.min(width, height), Math.max(resolved(us, height), resolved(vs, width)));
    List<Cell> cells = new ArrayList<>();
    for (int i = 1; i < us.length; i++) {
      for (int j = 1; j < vs.length; j++) {
        cells.add(cell(us[i - 1], us[i], vs[j - 1], vs[j], bore));
      }
    }
    Matrix inductance = inductance(cells);
    double[] solid = shares(cells, cell -> cell.du * cell.dv);
    double[] even = shares(cells, cell -> cell.metal * cell.du * cell.dv);
    double[] own = inductance.times(even);
    hollowness = Vectors.dot(even, own) - Vectors.dot(solid, inductance.times(solid));
    Matrix potentials =
        Matrix.ofRows(
            cells.stream()
                .map(cell -> polynomials(new Complex(cell.u, cell.v)))
                .toArray(double[][]::new));
    means = potentials.transposeTimes(even);
    for (int i = 0; i < own.length; i++) {
      potentials.data()[i * potentials.columns()] = own[i];
    }
    // Scales by the root of each conductance, and takes away the mean, which drives no eddy
    // current.
    int n = cells.size();
    Matrix balance = Matrix.zeros(n, n);
    for (int i = 0; i < n; i++) {
      Cell cell = cells.get(i);
      double root = Math.sqrt(conductivity * cell.metal * cell.du * cell.dv);
      for (int j = 0; j < n; j++) {
        balance.data()[i * n + j] = root * ((i == j ? 1 : 0) - even[j]);
      }
    }
    SymmetricEigen modes = SymmetricEigen.of(balance.times(inductance).timesTransposed(balance));
    timeConstants = modes.values();
    drives = modes.vectors().times(balance.times(potentials));
  }

  @Override
  Complex[][] response(double omega) {
    Complex[][] response = silence();
    for (int k = 0; k < drives.columns(); k++) {
      for (int l = 0; l <= k; l++) {
        double real = k == 0 ? hollowness : 0;
        double imaginary = 0;
        for (int mode = 0; mode < timeConstants.length; mode++) {
          double lag = omega * Math.max(0, timeConstants[mode]);
          double size = omega * drives.get(mode, k) * drives.get(mode, l) / (1 + lag * lag);
          real -= size * lag;
          imaginary -= size;
        }
        response[k][l] = new Complex(real, imaginary);
        response[l][k] = response[k][l];
      }
    }
    response[order() - 1][order() - 1] = axial(omega).multiply(Constants.MU0 * width * height);
    return response;
  }

  @Override
  double[] means() {
    return means;
  }

  @Override
  boolean contains(double u, double v) {
    return Math.abs(u) < width / 2 && Math.abs(v) < height / 2;
  }

  @Override
  double highestFrequency() {
    return 1 / (Math.PI * Constants.MU0 * conductivity * finest * finest);
  }

  /** The least skin depth that these filaments resolve, in a conductor of this other side. */
  private static double resolved(double[] edges, double other) {
    double first = 3 * (edges[1] - edges[0]);
    return Math.min(first, Math.sqrt(first * other));
  }

  /** The solid bar's susceptibility along its length, from the sine modes of diffusion. */
  private Complex axial(double omega) {
    double real = 0;
    double imaginary = 0;
    for (int m = 1; m <= AXIAL_TERMS; m += 2) {
      for (int n = 1; n <= AXIAL_TERMS; n += 2) {
        double lag =
            omega
                * Constants.MU0
                * conductivity
                / (Math.PI * Math.PI * (m * m / (width * width) + n * n / (height * height)));
        double size = 64 / (Math.pow(Math.PI, 4) * m * m * n * n) * lag / (1 + lag * lag);
        real -= size * lag;
        imaginary -= size;
      }
    }
    return new Complex(real, imaginary);
  }

  private static List<Complex> rim(double width, double height) {
    List<Complex> points = new ArrayList<>();
    for (double side : new double[] {-0.5, 0.5}) {
      nodes(width, height).forEach(u -> points.add(new Complex(u, side * height)));
      nodes(height, width).forEach(v -> points.add(new Complex(side * width, v)));
    }
    return List.copyOf(points);
  }

  /** Chebyshev's points along one side. */
  private static DoubleStream nodes(double side, double other) {
    int count = side > 2.5 * other ? 10 : other > 2.5 * side ? 2 : 6;
    return IntStream.range(0, count)
        .mapToDouble(k -> side / 2 * Math.cos(Math.PI * (k + 0.5) / count));
  }

  private static double[] edges(double side, double other) {
    int count = side > 2.5 * other ? 24 : other > 2.5 * side ? 10 : 16;
    return IntStream.rangeClosed(0, count)
        .mapToDouble(k -> -side / 2 * Math.cos(Math.PI * k / count))
        .toArray();
  }

  private static Cell cell(double u0, double u1, double v0, double v1, double bore) {
    long outside =
        IntStream.range(0, PROBES * PROBES)
            .filter(
                k -> {
                  int column = k / PROBES;
                  return Math.hypot(
                          u0 + (u1 - u0) * (column + 0.5) / PROBES,
                          v0 + (v1 - v0) * (k % PROBES + 0.5) / PROBES)
                      >= bore;
                })
            .count();
    return new Cell(
        (u0 + u1) / 2, (v0 + v1) / 2, u1 - u0, v1 - v0, (double) outside / (PROBES * PROBES));
  }

  private static double[] shares(List<Cell> cells, ToDoubleFunction<Cell> size) {
    return Vectors.scaled(
        cells.stream().mapToDouble(size).toArray(), 1 / cells.stream().mapToDouble(size).sum());
  }

  private static Matrix inductance(List<Cell> cells) {
    int n = cells.size();
    Matrix matrix = Matrix.zeros(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double value = -2 * Constants.MU0_OVER_4PI * meanLogDistance(cells.get(i), cells.get(j));
        matrix.data()[i * n + j] = value;
        matrix.data()[j * n + i] = value;
      }
    }
    return matrix;
  }

  /** Exact for neighbours. Further apart that would cancel, and the second moments are enough. */
  private static double meanLogDistance(Cell a, Cell b) {
    double x = a.u - b.u;
    double y = a.v - b.v;
    double squared = x * x + y * y;
    double alongU = a.du * a.du + b.du * b.du;
    double alongV = a.dv * a.dv + b.dv * b.dv;
    if (squared > 4 * Math.max(alongU, alongV)) {
      return Math.log(squared) / 2 + (alongU - alongV) * (y * y - x * x) / (24 * squared * squared);
    }
    double sum = 0;
    for (int corner = 0; corner < 16; corner++) {
      double u = x + ((corner & 1) - 0.5) * a.du - ((corner >> 1 & 1) - 0.5) * b.du;
      double v = y + ((corner >> 2 & 1) - 0.5) * a.dv - ((corner >> 3 & 1) - 0.5) * b.dv;
      sum +=
          (Integer.bitCount(corner) % 2 == 0 ? 1 : -1) * fourfoldIntegral(Math.abs(u), Math.abs(v));
    }
    return sum / (a.du * a.dv * b.du * b.dv) - 25.0 / 12;
  }

  private static double fourfoldIntegral(double x, double y) {
    double xx = x * x;
    double yy = y * y;
    if (xx + yy == 0) {
      return 0;
    }
    double angle = Math.atan2(y, x);
    return x * y * (xx * angle + yy * (Math.PI / 2 - angle)) / 6
        - (xx * xx - 6 * xx * yy + yy * yy) * Math.log(xx + yy) / 48;
  }
}
