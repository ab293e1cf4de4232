package org.coilsmith.heat;

import java.util.Arrays;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.PeakLimit;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SmoothFunction;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * The rise that the conductor cut from a continuous current will have, at each vertex.
 *
 * <p>Tracks that fill the sheet give q = Rs |J|². Wire of r ohms per metre gives q = r I |J|, where
 * the current I of a turn is the range of the stream function over the contours. If S is the wall's
 * answer to that q, and a the rise of a wire on its own, wires in a row reach a coth(a / S).
 */
final class SheetHeat implements PeakLimit.Quantity {
  /** The exporters that build tracks. */
  private static final Set<String> TRACKS = Set.of("pcb", "copper-sheet");

  /** The range is two norms of this order, since its gradient would jump from vertex to vertex. */
  private static final int RANGE_ORDER = 200;

  private final CurrentElements elements;
  private final SparseMatrix stream;
  private final Conduction conduction;
  private final SparseMatrix sampling;
  private final ToIntFunction<double[]> contours;
  private final boolean tracks;

  /** Ohms per square for tracks, and per metre for wire, with the duty cycle and the warmth. */
  private final double resistance;

  /** The rise of a lone wire, in K for each W/m. */
  private final double lone;

  /** A current with all that its gradients need. */
  private final class State {
    private final double[][] density;
    private final double[] sizes;
    private final double turn;
    private final double[] turnSlope;
    private final double[] smooth;
    private final double own;

    State(double[] x) {
      density = elements.density().stream().map(rows -> rows.times(x)).toArray(double[][]::new);
      sizes = elements.densityOf(x).stream().mapToDouble(Vec3::norm).toArray();
      turnSlope =
          tracks
              ? new double[x.length]
              : Vectors.scaled(rangeSlope(x), 1.0 / contours.applyAsInt(x));
      turn = Vectors.dot(turnSlope, x);
      double[] watts = new double[sizes.length];
      Arrays.setAll(
          watts, e -> resistance * elements.areas()[e] * sizes[e] * (tracks ? sizes[e] : turn));
      smooth = conduction.solve(sampling.transposeTimes(watts));
      own = lone * resistance * turn * turn;
    }

    double[] values() {
      return Arrays.stream(smooth)
          .map(s -> own > 0 ? own / Math.tanh(ratio(s)) : Math.max(0, s))
          .toArray();
    }

    /** The gradient of a weighted sum of the values. */
    double[] gradient(double[] weights) {
      double[] bySmooth = weights.clone();
      double byTurn = 0;
      for (int v = 0; v < weights.length && own > 0; v++) {
        if (weights[v] != 0) {
          double u = ratio(smooth[v]);
          double sinh = Math.sinh(u);
          bySmooth[v] *= u * u / (sinh * sinh);
          byTurn +=
              (bySmooth[v] * smooth[v]
                      + 2 * own * weights[v] * (1 / Math.tanh(u) - u / (sinh * sinh)))
                  / turn;
        }
      }
      double[] byWatts = sampling.times(conduction.solve(bySmooth));
      double[] gradient = Vectors.scaled(turnSlope, byTurn);
      for (int axis = 0; axis < 3; axis++) {
        double[] along = density[axis];
        double[] pull = new double[sizes.length];
        Arrays.setAll(
            pull,
            e ->
                sizes[e] == 0
                    ? 0
                    : byWatts[e]
                        * resistance
                        * elements.areas()[e]
                        * along[e]
                        * (tracks ? 2 : turn / sizes[e]));
        Vectors.addScaled(gradient, 1, elements.density().get(axis).transposeTimes(pull));
      }
      return gradient;
    }

    /** Bounded where the wall is cold, which changes no digit of the rise. */
    private double ratio(double s) {
      return own / Math.max(s, own / 40);
    }
  }

  /**
   * For a model with a surface.
   *
   * @param load what the heat at the requested strength is multiplied by
   */
  SheetHeat(
      CurrentModel model, Cooling cooling, double load, ToIntFunction<double[]> contours, Job job) {
    Design design = job.design();
    Mesh mesh = model.surface().orElseThrow();
    this.contours = contours;
    elements = model.basis().elements();
    stream = model.streamRows();
    conduction = new Conduction(mesh, cooling, job.progress());
    sampling =
        Conduction.interpolation(
            mesh, elements.positions().stream().map(mesh.locator()::nearest).toList());
    tracks = isOnlyTracks(design);
    // Without a size only the objective asks, and any size has the same optimum.
    WireSection wire =
        design
            .wire()
            .orElseGet(
                () ->
                    WireSection.round(
                        design.conductor().get(Keys.THICKNESS),
                        design.conductor().get(Keys.CONDUCTIVITY)));
    resistance = load * (tracks ? design.sheetResistance() : wire.resistancePerMetre());
    double half = wire.round() ? 0 : wire.width() / (2 * cooling.spread());
    lone = (half > 0 ? -Math.expm1(-half) / half : 1) / (2 * cooling.transfer() * cooling.spread());
  }

  /** Whether the design builds tracks, and names no wire. */
  static boolean isOnlyTracks(Design design) {
    return design.wire().isEmpty() && design.formats().stream().anyMatch(TRACKS::contains);
  }

  @Override
  public double[] values(double[] x) {
    return new State(x).values();
  }

  @Override
  public Matrix slopes(double[] x, int[] places) {
    State state = new State(x);
    return Matrix.ofRows(
        Arrays.stream(places)
            .mapToObj(
                place -> {
                  double[] weights = new double[sampling.columns()];
                  weights[place] = 1;
                  return state.gradient(weights);
                })
            .toArray(double[][]::new));
  }

  /**
   * The peak as a smooth function: the mean of this order over the wall, which lies a little below
   * it.
   */
  SmoothFunction softPeak(int order) {
    double[] areas = conduction.areas();
    double whole = Arrays.stream(areas).sum();
    return (x, gradient) -> {
      State state = new State(x);
      double[] values = state.values();
      double peak = Math.max(Vectors.maxAbs(values), Double.MIN_NORMAL);
      double[] weights = new double[values.length];
      Arrays.setAll(weights, v -> areas[v] / whole * Math.pow(values[v] / peak, order - 1));
      double mean = Math.max(Vectors.dot(weights, values) / peak, Double.MIN_NORMAL);
      double root = Math.pow(mean, 1.0 / order);
      System.arraycopy(
          state.gradient(Vectors.scaled(weights, root / mean)), 0, gradient, 0, x.length);
      return peak * root;
    };
  }

  /** The gradient of the range, whose product with x is the range itself. */
  private double[] rangeSlope(double[] x) {
    double[] psi = stream.times(x);
    double mean = Arrays.stream(psi).average().orElse(0);
    double[] weights = new double[psi.length];
    for (int side : new int[] {1, -1}) {
      double[] beyond =
          Arrays.stream(psi).map(value -> Math.max(0, side * (value - mean))).toArray();
      double most = Vectors.maxAbs(beyond);
      if (most > 0) {
        double[] powers =
            Arrays.stream(beyond).map(value -> Math.pow(value / most, RANGE_ORDER - 1)).toArray();
        Vectors.addScaled(
            weights,
            side * Math.pow(Vectors.dot(powers, beyond) / most, 1.0 / RANGE_ORDER - 1),
            powers);
      }
    }
    double shift = Arrays.stream(weights).average().orElse(0);
    return stream.transposeTimes(Arrays.stream(weights).map(weight -> weight - shift).toArray());
  }
}
