package org.coilsmith.physics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.Constants;

/**
 * Neumann's integral at DC. Along one wire, distances are softened by the section's geometric mean
 * distance, which gives the internal inductance. Near pairs are integrated exactly along one piece.
 *
 * <p>Between channels a and b, of a matrix of channels × channels:
 *
 * <pre>
 * L_ab = μ0/4π ∮∮ dl · dl′ / √(|r − r′|² + g²)
 * </pre>
 *
 * <p>g is that mean distance. All pairs of pieces first take the midpoint rule. For a near pair it
 * is replaced by the exact integral along the longer piece and four Gauss-Legendre points on the
 * shorter, with g all but zero unless the two are neighbours along one wire. A piece of length l
 * with itself gives 2 (l arsinh(l/g) − √(l² + g²) + g).
 *
 * <p>A rectangular conductor whose paths say how it lies has no use for g nearby: two wide strips
 * face to face are much further apart, on average, than their centre lines. Its near pairs are
 * averaged over both sections, as {@link Bar}s.
 */
public final class WireInductance {
  private static final int BATCH = Couplings.BATCH;

  /** The share of g² that separate conductors keep, so that wires that cross stay finite. */
  private static final double RESIDUAL_SOFTENING = 1e-6;

  /**
   * If the wire between two pieces is so many times their distance, it has turned back, and they
   * are separate conductors.
   */
  private static final int NEIGHBOUR_DETOUR = 2;

  /** Neighbours are within so many reaches along the wire, which allows for a bend between them. */
  private static final double NEIGHBOUR_REACH = 1.5;

  /** The reach grows by so many g, beyond which softening changes a term by under 1.5 %. */
  private static final int NEAR_MEAN_DISTANCES = 6;

  /**
   * Pairs within so many lengths of the longer piece are near. It is no whole number, so that equal
   * pieces in a row do not fall on the limit.
   */
  private static final double NEAR_LENGTHS = 3.9;

  /**
   * A winding is cut into at least so many pieces. More are more exact, and the time grows with
   * their square.
   */
  private static final int LEAST_PIECES = 1500;

  /** Bars are near within so many sizes, beyond which the midpoint rule errs by under 0.5 %. */
  private static final double NEAR_SIZES = 5.9;

  private static final double[] NODES = {
    -0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526
  };
  private static final double[] WEIGHTS = {
    0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538
  };

  private final WireSegments segments;
  private final double softening;
  private final int[] channel;

  /** For each piece, the first of the unbroken run of its channel. */
  private final int[] runStart;

  private final double[] lengths;
  private final double[][] items;
  private final double[][][] batches;
  private final Points middles;
  private final BoxTree tree;

  /** One for each piece; none for round wire, or if it is not known how the conductor lies. */
  private final List<Bar> bars;

  private final double largestBar;

  private WireInductance(Winding winding) {
    int pointCount = winding.paths().stream().mapToInt(path -> path.points().size()).sum();
    WireSection wire = winding.wire();
    boolean strip =
        !wire.round() && winding.paths().stream().allMatch(path -> path.widths().isPresent());
    // A piece much longer than the rest would be near to many of them, as would one much shorter
    // than its breadth.
    double longest = winding.length() / Math.max(LEAST_PIECES, pointCount / 2);
    segments =
        WireSegments.of(
            winding,
            strip ? Math.max(longest, Math.max(wire.width(), wire.height()) / 2) : longest);
    bars = IntStream.range(0, strip ? segments.size() : 0).mapToObj(i -> bar(winding, i)).toList();
    largestBar = bars.stream().mapToDouble(Bar::size).max().orElse(0);
    softening = Math.pow(winding.wire().meanDistance(), 2);
    channel = Arrays.stream(segments.path()).map(p -> winding.paths().get(p).channel()).toArray();
    middles = Points.generate(segments.size(), segments::middle);
    lengths = new double[segments.size()];
    items = new double[segments.size()][];
    runStart = new int[segments.size()];
    for (int i = 0; i < items.length; i++) {
      items[i] = Points.of(middles.get(i), segments.step(i)).coordinates();
      lengths[i] = segments.step(i).norm();
      runStart[i] = i > 0 && channel[i] == channel[i - 1] ? runStart[i - 1] : i;
    }
    batches = Couplings.batchesOf(items);
    tree = BoxTree.spanning(middles);
  }

  /** The self and mutual inductances of the channels, in henries. */
  public static Matrix of(Winding winding, Progress progress) {
    WireInductance wires = new WireInductance(winding);
    int n = winding.channelCount();
    double[][] shares = new double[wires.items.length][n];
    Parallel.forEach(
        wires.batches.length,
        progress,
        batch -> {
          double[] terms = new double[BATCH];
          for (int i = batch * BATCH; i < Math.min(shares.length, (batch + 1) * BATCH); i++) {
            wires.addEarlier(i, terms, shares[i]);
            if (wires.bars.isEmpty()) {
              wires.addNear(i, shares[i]);
            } else {
              wires.addNearBars(i, shares[i]);
            }
          }
        });
    Matrix half = Matrix.zeros(n, n);
    for (int i = 0; i < shares.length; i++) {
      for (int c = 0; c < n; c++) {
        half.data()[wires.channel[i] * n + c] += Constants.MU0_OVER_4PI * shares[i][c];
      }
    }
    return half.plus(1, half.transpose());
  }

  /** The midpoint rule between a piece and all before it. */
  private void addEarlier(int i, double[] terms, double[] byChannel) {
    for (int first = 0; first < i; first += BATCH) {
      int count = Math.min(BATCH, i - first);
      Kernels.BEST.addNeumannTerms(items[i], batches[first / BATCH], softening, terms);
      // Whole batches of one channel pile up in the lanes, and are summed once.
      if (first + 2 * BATCH > i || runStart[first + 2 * BATCH - 1] > first) {
        double run = 0;
        for (int j = 0; j < count; j++) {
          run += terms[j];
          if (j == count - 1 || channel[first + j + 1] != channel[first + j]) {
            byChannel[channel[first + j]] += run;
            run = 0;
          }
        }
        Arrays.fill(terms, 0);
      }
    }
  }

  /** A piece's own term, and what the midpoint rule got wrong for the shorter pieces near it. */
  private void addNear(int i, double[] byChannel) {
    double g = Math.sqrt(softening);
    double l = lengths[i];
    byChannel[channel[i]] += l * Math.log((l + Math.hypot(l, g)) / g) - Math.hypot(l, g) + g;
    double reach = NEAR_LENGTHS * l + NEAR_MEAN_DISTANCES * g;
    tree.forEachNear(
        middles.get(i),
        reach,
        j -> {
          double distance = middles.get(i).distance(middles.get(j));
          if (distance < reach && (lengths[j] < l || (lengths[j] == l && j < i))) {
            double soft =
                segments.apart(i, j) < NEIGHBOUR_REACH * reach
                        && segments.apart(i, j) < NEIGHBOUR_DETOUR * (distance + g)
                    ? softening
                    : RESIDUAL_SOFTENING * softening;
            double coarse = 1 / Math.sqrt(distance * distance + softening);
            byChannel[channel[j]] +=
                segments.step(i).dot(segments.step(j)) * (meanInverseDistance(i, j, soft) - coarse);
          }
        });
  }

  private Bar bar(Winding winding, int i) {
    Points widths = winding.paths().get(segments.path()[i]).widths().orElseThrow();
    return Bar.of(
        segments.middle(i), segments.step(i), widths.get(segments.piece()[i]), winding.wire());
  }

  /** The same for bars. Each takes half of every pair, since their rule is not symmetric. */
  private void addNearBars(int i, double[] byChannel) {
    Bar bar = bars.get(i);
    tree.forEachNear(
        bar.middle(),
        NEAR_SIZES * largestBar,
        j -> {
          Bar other = bars.get(j);
          double distance = bar.middle().distance(other.middle());
          if (distance < NEAR_SIZES * Math.max(bar.size(), other.size())) {
            double coarse = j == i ? 0 : 1 / Math.sqrt(distance * distance + softening);
            double overlap = bar.length() * other.length() * bar.along().dot(other.along());
            byChannel[channel[j]] += overlap * (bar.meanInverseDistance(other) - coarse) / 2;
          }
        });
  }

  private double meanInverseDistance(int longer, int shorter, double soft) {
    double sum = 0;
    for (int k = 0; k < NODES.length; k++) {
      Vec3 point = middles.get(shorter).plus(NODES[k] / 2, segments.step(shorter));
      Vec3 a = point.minus(segments.starts().get(longer));
      Vec3 b = point.minus(segments.ends().get(longer));
      sum +=
          WEIGHTS[k]
              * Triangle.edgeIntegral(
                  Math.sqrt(a.dot(a) + soft), Math.sqrt(b.dot(b) + soft), lengths[longer]);
    }
    return sum / (2 * lengths[longer]);
  }
}
