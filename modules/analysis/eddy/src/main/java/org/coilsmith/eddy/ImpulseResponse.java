package org.coilsmith.eddy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * How eddy currents filter the wanted field, and the pre-emphasis that undoes it. With aₖ the share
 * of the field that mode k takes away just after a step, and s = jω:
 *
 * <pre>
 * H(s) = 1 − Σ aₖ sτₖ / (1 + sτₖ),   P(s) = 1 + Σ bⱼ sTⱼ / (1 + sTⱼ)
 * </pre>
 *
 * <p>The step response of H P is linear in b, so b is fitted by least squares and only the few T
 * are searched for. One mode is cancelled exactly, by b = a / (1 − a) and T = (1 − a) τ.
 */
final class ImpulseResponse {
  static final List<String> TABLES = List.of("girf", "girf-step", "pre-emphasis");

  /** As many as an amplifier's or a console's pre-emphasis usually has. */
  private static final int MOST_TERMS = 4;

  /** No further term is added once this share of the eddy field is left. */
  private static final double ENOUGH = 1e-3;

  /** Modes with less than this share of the whole are left out. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final int SAMPLES = 121;
  private static final int SWEEPS = 8;

  private final double[] shares;
  private final double[] constants;
  private final double[] times;

  /** Of each mode (column) at each time. */
  private final double[][] decays;

  /** What the step response lacks at each time, without pre-emphasis. */
  private final double[] lacking;

  /**
   * A pre-emphasis.
   *
   * @param errors of the step response with it, at each of the times
   */
  record Emphasis(double[] amplitudes, double[] constants, double[] errors) {}

  /**
   * From all the modes, the slowest first.
   *
   * @param shares each one's aₖ
   * @param constants each one's τₖ, in seconds
   */
  ImpulseResponse(double[] shares, double[] constants) {
    double whole = Arrays.stream(shares).map(Math::abs).sum();
    int[] kept =
        IntStream.range(0, shares.length)
            .filter(k -> Math.abs(shares[k]) >= NEGLIGIBLE * whole)
            .toArray();
    this.shares = IntStream.of(kept).mapToDouble(k -> shares[k]).toArray();
    this.constants = IntStream.of(kept).mapToDouble(k -> constants[k]).toArray();
    double first = this.constants[kept.length - 1] / 30;
    double last = 8 * this.constants[0];
    times =
        IntStream.range(0, SAMPLES)
            .mapToDouble(
                i -> i == 0 ? 0 : first * Math.pow(last / first, (i - 1.0) / (SAMPLES - 2)))
            .toArray();
    decays =
        Arrays.stream(times)
            .mapToObj(
                time -> Arrays.stream(this.constants).map(tau -> Math.exp(-time / tau)).toArray())
            .toArray(double[][]::new);
    lacking = Arrays.stream(decays).mapToDouble(left -> Vectors.dot(left, this.shares)).toArray();
  }

  void report(Job job) {
    Emphasis emphasis = emphasis(job.progress());
    job.report(
        Figure.of(
            "eddy.step_shortfall", "Wanted field missing just after a step", lacking[0], "%"));
    job.report(
        Figure.of(
            "eddy.pre_emphasis_overshoot",
            "Overshoot of the current with pre-emphasis",
            Arrays.stream(emphasis.amplitudes()).sum(),
            "%"));
    job.report(
        Figure.of(
                "eddy.step_error_after_pre_emphasis",
                "Error of a step with that pre-emphasis",
                Vectors.maxAbs(emphasis.errors()),
                "%")
            .lowerIsBetter());
    job.report(spectrum());
    job.report(
        new DataTable(
            "girf-step",
            "Step response of the wanted field",
            DataTable.Style.LINES,
            List.of(
                new DataTable.Column("Time", "s", times),
                new DataTable.Column(
                    "Without pre-emphasis",
                    "%",
                    Arrays.stream(lacking).map(part -> 1 - part).toArray()),
                new DataTable.Column(
                    "With pre-emphasis",
                    "%",
                    Arrays.stream(emphasis.errors()).map(error -> 1 + error).toArray()))));
    job.report(
        new DataTable(
            "pre-emphasis",
            "Pre-emphasis",
            DataTable.Style.TABLE,
            List.of(
                new DataTable.Column("Amplitude", "%", emphasis.amplitudes()),
                new DataTable.Column("Time constant", "s", emphasis.constants()))));
  }

  /** H from far below the slowest mode to far above the quickest. */
  DataTable spectrum() {
    double low = 0.01 / (2 * Math.PI * constants[0]);
    double high = 10 / (2 * Math.PI * constants[constants.length - 1]);
    double[] frequencies =
        IntStream.range(0, SAMPLES)
            .mapToDouble(i -> low * Math.pow(high / low, i / (SAMPLES - 1.0)))
            .toArray();
    double[] sizes = new double[SAMPLES];
    double[] phases = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      double real = 1;
      double imaginary = 0;
      for (int k = 0; k < shares.length; k++) {
        double turn = 2 * Math.PI * frequencies[i] * constants[k];
        real -= shares[k] * turn * turn / (1 + turn * turn);
        imaginary -= shares[k] * turn / (1 + turn * turn);
      }
      sizes[i] = Math.hypot(real, imaginary);
      phases[i] = Math.atan2(imaginary, real);
    }
    return new DataTable(
        "girf",
        "Gradient impulse response, against frequency",
        DataTable.Style.LINES,
        List.of(
            new DataTable.Column("Frequency", "Hz", frequencies),
            new DataTable.Column("Magnitude", "%", sizes),
            new DataTable.Column("Phase", "deg", phases)));
  }

  /** Adds terms one at a time, and moves each time constant in turn to where it does best. */
  Emphasis emphasis(Progress progress) {
    Emphasis best = new Emphasis(new double[0], new double[0], Vectors.scaled(lacking, -1));
    while (best.constants().length < MOST_TERMS
        && Vectors.maxAbs(best.errors()) > ENOUGH * Vectors.maxAbs(lacking)) {
      double[] chosen = Arrays.copyOf(best.constants(), best.constants().length + 1);
      int last = chosen.length - 1;
      double[][] columns = new double[chosen.length][];
      Arrays.setAll(columns, j -> j == last ? new double[0] : response(chosen[j]));
      for (int move = 0; move < SWEEPS * chosen.length; move++) {
        progress.checkCancelled();
        int term = (last + move) % chosen.length;
        DoubleUnaryOperator misfit =
            log -> {
              columns[term] = response(Math.exp(log));
              return Vectors.norm(fit(columns, chosen).errors());
            };
        double start =
            move > 0
                ? Math.log(chosen[term])
                : IntStream.iterate(1, i -> i < SAMPLES, i -> i + 6)
                    .mapToObj(i -> Math.log(times[i]))
                    .min(Comparator.comparingDouble(misfit::applyAsDouble))
                    .orElseThrow();
        chosen[term] =
            Math.exp(
                new BrentOptimizer(1e-9, 1e-4)
                    .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(misfit::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(start - 1, start + 1, start))
                    .getPoint());
        columns[term] = response(chosen[term]);
      }
      Arrays.sort(chosen);
      best = fit(Arrays.stream(chosen).mapToObj(this::response).toArray(double[][]::new), chosen);
    }
    return best;
  }

  private Emphasis fit(double[][] columns, double[] chosen) {
    Matrix terms = Matrix.ofRows(columns);
    // A little ridge keeps two terms from meeting with huge amplitudes of opposite sign.
    Matrix gram = terms.rowGram().plus(1e-7, Matrix.identity(columns.length));
    double[] amplitudes = gram.solve(Matrix.wrap(columns.length, 1, terms.times(lacking))).data();
    return new Emphasis(
        amplitudes, chosen, Vectors.plus(terms.transposeTimes(amplitudes), -1, lacking));
  }

  /**
   * The field, at each of the times, for a current that jumps to 1 and decays with this constant.
   */
  private double[] response(double constant) {
    double[] field = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      double own = Math.exp(-times[i] / constant);
      field[i] = own;
      for (int k = 0; k < shares.length; k++) {
        double apart = constant - constants[k];
        field[i] -=
            shares[k]
                * (Math.abs(apart) < 1e-7 * constant
                    ? own * (1 - times[i] / constant)
                    : (constant * decays[i][k] - constants[k] * own) / apart);
      }
    }
    return field;
  }
}
