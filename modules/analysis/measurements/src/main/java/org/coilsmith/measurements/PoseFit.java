package org.coilsmith.measurements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.Pair;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * Least squares for measured = scale x simulated(shift, turn) + offset. An unknown that the map
 * cannot determine, such as a shift along which the field does not change, is held at zero.
 */
final class PoseFit {
  /** The unknowns, in the order in which they are admitted. */
  enum Unknown {
    SCALE,
    OFFSET,
    SHIFT_X,
    SHIFT_Y,
    SHIFT_Z,
    TURN_X,
    TURN_Y,
    TURN_Z;

    static final List<Unknown> SHIFTS = List.of(SHIFT_X, SHIFT_Y, SHIFT_Z);
    static final List<Unknown> TURNS = List.of(TURN_X, TURN_Y, TURN_Z);
  }

  /**
   * A fitted pose.
   *
   * @param values by the unknowns' ordinals: a ratio, T/A, metres and radians
   * @param errors the standard errors of those that were fitted
   */
  record Pose(double[] values, Map<Unknown, Double> errors) {
    double get(Unknown unknown) {
      return values[unknown.ordinal()];
    }

    Vec3 shift() {
      return new Vec3(get(Unknown.SHIFT_X), get(Unknown.SHIFT_Y), get(Unknown.SHIFT_Z));
    }

    Vec3 turn() {
      return new Vec3(get(Unknown.TURN_X), get(Unknown.TURN_Y), get(Unknown.TURN_Z));
    }
  }

  /**
   * A position is determined if its standard error is under this share of the coil's diagonal; a
   * turn, in radians.
   */
  private static final double VAGUEST = 0.005;

  /**
   * Derivatives are differences, so a map is never taken to be more exact than this share of its
   * peak.
   */
  private static final double LEAST_NOISE = 1e-6;

  private static final double STEP = 1e-6;
  private static final int MOST_STEPS = 25;

  private final PlacedCoil coil;
  private final Points points;
  private final double[] measured;
  private final double reach;
  private final Progress progress;

  /** For a field in T/A. */
  PoseFit(PlacedCoil coil, Points points, double[] measured, Progress progress) {
    this.coil = coil;
    this.points = points;
    this.measured = measured;
    this.progress = progress;
    reach = coil.size() * coil.basis().elements().positions().bounds().diagonal();
  }

  /** Fits as many of these unknowns as the map determines. */
  Pose fit(List<Unknown> wanted) {
    double[] values = new double[Unknown.values().length];
    values[Unknown.SCALE.ordinal()] = 1;
    List<Unknown> linear = wanted.stream().filter(unknown -> !isPlacing(unknown)).toList();
    values = refine(values, linear);
    List<Unknown> free = linear;
    // The noise is overestimated while the coil is misplaced, so the choice is made again after a
    // fit.
    for (int round = 0; ; round++) {
      Linearised here = linearise(values, wanted);
      List<Unknown> determined = new ArrayList<>(linear);
      double noise = here.noise(wanted);
      for (Unknown unknown :
          wanted.stream()
              .filter(PoseFit::isPlacing)
              .sorted(Comparator.comparingDouble(each -> -here.sensitivity(each)))
              .toList()) {
        determined.add(unknown);
        if (determined.size() > points.size() - 2
            || !here.errors(determined, noise).entrySet().stream()
                .allMatch(
                    error ->
                        !isPlacing(error.getKey())
                            || error.getValue() <= VAGUEST * unit(error.getKey()))) {
          determined.remove(unknown);
        }
      }
      if (round == 3 || Set.copyOf(determined).equals(Set.copyOf(free))) {
        return new Pose(values, here.errors(free, here.noise(free)));
      }
      free = determined;
      for (Unknown unknown : wanted) {
        values[unknown.ordinal()] *= free.contains(unknown) ? 1 : 0;
      }
      values = refine(values, free);
    }
  }

  private static boolean isPlacing(Unknown unknown) {
    return unknown != Unknown.SCALE && unknown != Unknown.OFFSET;
  }

  private double unit(Unknown unknown) {
    return Unknown.SHIFTS.contains(unknown) ? reach : 1;
  }

  private double[] refine(double[] start, List<Unknown> free) {
    Function<RealVector, double[]> expand =
        some -> {
          double[] all = start.clone();
          IntStream.range(0, free.size())
              .forEach(k -> all[free.get(k).ordinal()] = some.getEntry(k));
          return all;
        };
    var problem =
        new LeastSquaresBuilder()
            .start(free.stream().mapToDouble(unknown -> start[unknown.ordinal()]).toArray())
            .target(measured)
            .model(
                some -> {
                  Linearised here = linearise(expand.apply(some), free);
                  return new Pair<>(new ArrayRealVector(here.model, false), here.jacobian(free));
                })
            .checker((step, before, after) -> step >= MOST_STEPS)
            .maxEvaluations(Integer.MAX_VALUE)
            .maxIterations(Integer.MAX_VALUE)
            .build();
    // The fields are tiny numbers, so no column may be dropped for its size alone.
    return expand.apply(
        new LevenbergMarquardtOptimizer(100, 1e-7, 1e-7, 1e-10, 0x1p-1000)
            .optimize(problem)
            .getPoint());
  }

  private Linearised linearise(double[] values, List<Unknown> unknowns) {
    double scale = values[Unknown.SCALE.ordinal()];
    double[] field = simulate(values);
    Map<Unknown, double[]> columns = new java.util.EnumMap<>(Unknown.class);
    for (Unknown unknown : unknowns) {
      if (isPlacing(unknown)) {
        double[] nudged = values.clone();
        nudged[unknown.ordinal()] += STEP * unit(unknown);
        columns.put(
            unknown,
            Vectors.scaled(
                Vectors.plus(simulate(nudged), -1, field), scale / (STEP * unit(unknown))));
      } else {
        columns.put(unknown, unknown == Unknown.SCALE ? field : Vectors.filled(field.length, 1));
      }
    }
    return new Linearised(
        Arrays.stream(field).map(b -> scale * b + values[Unknown.OFFSET.ordinal()]).toArray(),
        columns);
  }

  private double[] simulate(double[] values) {
    progress.checkCancelled();
    Pose pose = new Pose(values, Map.of());
    return coil.field(points, pose.shift(), pose.turn(), progress);
  }

  /** The model and its derivatives at one pose. */
  private final class Linearised {
    private final double[] model;
    private final Map<Unknown, double[]> columns;

    Linearised(double[] model, Map<Unknown, double[]> columns) {
      this.model = model;
      this.columns = columns;
    }

    RealMatrix jacobian(List<Unknown> unknowns) {
      return new Array2DRowRealMatrix(
              unknowns.stream().map(columns::get).toArray(double[][]::new), false)
          .transpose();
    }

    double sensitivity(Unknown unknown) {
      return norm(unknown) * unit(unknown);
    }

    /** The standard deviation of what a linear step in these unknowns would leave. */
    double noise(List<Unknown> unknowns) {
      RealMatrix scaled = normalised(unknowns);
      RealVector miss = new ArrayRealVector(Vectors.plus(measured, -1, model), false);
      RealVector left =
          miss.subtract(
              scaled.operate(new SingularValueDecomposition(scaled).getSolver().solve(miss)));
      return Math.max(
          LEAST_NOISE * Vectors.maxAbs(measured),
          left.getNorm() / Math.sqrt(Math.max(1, model.length - unknowns.size())));
    }

    Map<Unknown, Double> errors(List<Unknown> unknowns, double noise) {
      SingularValueDecomposition svd = new SingularValueDecomposition(normalised(unknowns));
      double[] singular = svd.getSingularValues();
      Map<Unknown, Double> errors = new java.util.EnumMap<>(Unknown.class);
      for (int k = 0; k < unknowns.size(); k++) {
        double variance = 0;
        for (int j = 0; j < singular.length; j++) {
          variance += Math.pow(svd.getV().getEntry(k, j) / Math.max(singular[j], 1e-16), 2);
        }
        errors.put(unknowns.get(k), noise * Math.sqrt(variance) / norm(unknowns.get(k)));
      }
      return errors;
    }

    private RealMatrix normalised(List<Unknown> unknowns) {
      return new Array2DRowRealMatrix(
              unknowns.stream()
                  .map(unknown -> Vectors.scaled(column(unknown), 1 / norm(unknown)))
                  .toArray(double[][]::new),
              false)
          .transpose();
    }

    private double norm(Unknown unknown) {
      return Math.max(Vectors.norm(column(unknown)), 1e-100);
    }

    private double[] column(Unknown unknown) {
      return Objects.requireNonNull(columns.get(unknown));
    }
  }
}
