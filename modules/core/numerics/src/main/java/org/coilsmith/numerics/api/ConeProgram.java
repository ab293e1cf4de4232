package org.coilsmith.numerics.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.numerics.cone.Block;
import org.coilsmith.numerics.cone.DenseBlock;
import org.coilsmith.numerics.cone.EllipsoidBlock;
import org.coilsmith.numerics.cone.HalfSpaceBlock;
import org.coilsmith.numerics.cone.InteriorPoint;
import org.coilsmith.numerics.cone.SmoothCost;
import org.coilsmith.numerics.cone.SparseBlock;
import org.coilsmith.numerics.cone.UnknownSpace;

/**
 * A convex program with quadratic costs and second-order cones, solved by a primal-dual
 * interior-point method. Scale it so that the cost, the radii and the extras are near 1.
 *
 * <p>The unknowns are x and a few extras, such as an offset or a peak. Forms act on x, and sparse
 * rows on x followed by the extras. Dense rows act on the coordinates, which are span times x
 * followed by the extras: many rows of low rank then cost little, and a program whose other parts
 * are sparse needs no dense matrix of its full size.
 *
 * <pre>{@code
 * ConeProgram program = new ConeProgram(n, 0);
 * program.addQuadratic(1, form);
 * program.bound(rows, 1, wanted, Radius.of(tolerance));
 * ConeSolution solution = program.solve(1e-7, Progress.NONE);
 * }</pre>
 *
 * <p>In full, with v = (x, extras) and y the coordinates, the program is
 *
 * <pre>
 * minimise    c'v + Σ factor x'Q x + Σ |A y − centre|² + Σ factor (Σ wᵢ |jᵢ|^p)^(1/p)
 * subject to  |Aᵢ y − centreᵢ| ≤ radius,  scale |jᵢ| ≤ radius,  √(factor x'Q x) ≤ radius,
 *             G y ≤ bounds,  E y = values
 * </pre>
 *
 * <p>For n unknowns, e extras and a span of r × n, dense rows have r + e columns. Each sparse
 * component has one row for each vector jᵢ. A radius is a constant plus a multiple of one extra.
 */
public final class ConeProgram {
  /** Below this many unknowns, a dense factorisation is as quick as a sparse one. */
  private static final int LEAST_SPARSE = 300;

  /** Above this many, a dense one is too slow to fall back on. */
  private static final int MOST_DENSE = 3000;

  /** A sparse solve that stalls within this is kept: a dense one would gain nothing that shows. */
  private static final double GOOD_ENOUGH = 1e-5;

  /** Keeps the scale of a zero row finite, even when it is squared. */
  private static final double LEAST_ROW_NORM = 1e-150;

  /**
   * The share of the values by which repeated equalities may disagree, well above their rounding.
   */
  private static final double CONTRADICTION = 1e-6;

  /**
   * Unit equality rows with a singular value below this share of the greatest repeat each other.
   */
  private static final double DEPENDENT = 1e-9;

  /** A stall with a greater violation is put down to the constraints, so it is not solved again. */
  private static final double NEARLY_FEASIBLE = 1e-3;

  private final int unknowns;
  private final int extras;
  private final UnknownSpace space;
  private final SmoothCost cost;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Matrix> equalities = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();

  /** The constant, plus the factor times the extra of this index unless that is negative. */
  public record Radius(double constant, int extra, double factor) {
    public static Radius of(double constant) {
      return new Radius(constant, -1, 0);
    }

    public static Radius ofExtra(int extra) {
      return new Radius(0, extra, 1);
    }
  }

  /** A program whose dense rows act on the unknowns themselves. */
  public ConeProgram(int unknowns, int extras) {
    this(unknowns, extras, new UnknownSpace(unknowns, extras, null));
  }

  /** A program whose dense rows act through a span, which has independent rows. */
  public ConeProgram(Matrix span, int extras) {
    this(span.columns(), extras, new UnknownSpace(span.columns(), extras, span));
  }

  private ConeProgram(int unknowns, int extras, UnknownSpace space) {
    this.unknowns = unknowns;
    this.extras = extras;
    this.space = space;
    this.cost = new SmoothCost(space);
  }

  /** Adds factor times one unknown to the cost. The extras are counted after x. */
  public void addLinear(int index, double factor) {
    cost.addLinear(index, factor);
  }

  /** Adds factor times x' Q x to the cost. */
  public void addQuadratic(double factor, QuadraticForm form) {
    cost.addForm(factor, form);
  }

  /** Adds the squared distance of the dense rows' values from the centre to the cost. */
  public void addSquares(Matrix rows, double[] centre) {
    cost.addSquares(dense(rows), centre);
  }

  /**
   * Adds factor times (sum of weight_i |j_i|^p)^(1/p) to the cost, where j_i holds row i of each
   * component. The weights are positive, and p is 1, or finite and at least 2. For p above 1, solve
   * from a start at which the norm is not zero.
   */
  public void addNorm(double factor, List<SparseMatrix> components, double[] weights, double p) {
    if (p == 1) {
      double scale = factor * Arrays.stream(weights).sum();
      double[] prices = Vectors.scaled(weights, factor / scale);
      blocks.add(new SparseBlock(components, scale, Radius.of(0), unknowns, prices));
    } else if (p >= 2 && Double.isFinite(p)) {
      cost.addNorm(components, factor, weights, p);
    } else {
      throw new IllegalArgumentException("No norm with p = " + p);
    }
  }

  /**
   * Keeps the values of each group of so many consecutive dense rows within the radius of their
   * part of the centre. A group of 1 bounds each row on both sides.
   *
   * @return the index of its {@link ConeSolution#pressures}
   */
  public int bound(Matrix rows, int group, double[] centre, Radius radius) {
    return add(new DenseBlock(dense(rows), group, centre, radius, space.width() - extras));
  }

  /** Keeps scale times the vector of each row of the components within the radius. */
  public int bound(double scale, List<SparseMatrix> components, Radius radius) {
    return add(new SparseBlock(components, scale, radius, unknowns, new double[0]));
  }

  /** Keeps the root of factor times x' Q x within the radius. */
  public int bound(double factor, QuadraticForm form, Radius radius) {
    return add(new EllipsoidBlock(form, factor, radius));
  }

  /** Keeps each dense row's value at or below its bound. */
  public int atMost(Matrix rows, double[] bounds) {
    return add(new HalfSpaceBlock(dense(rows), bounds));
  }

  /** Holds the dense rows at these values. Rows may be dependent, if their values agree. */
  public void equate(Matrix rows, double[] wanted) {
    double[] scales = new double[rows.rows()];
    Arrays.setAll(scales, i -> 1 / Math.max(LEAST_ROW_NORM, Vectors.norm(rows.row(i))));
    equalities.add(dense(rows).scaledRows(scales));
    values.add(IntStream.range(0, scales.length).mapToDouble(i -> scales[i] * wanted[i]).toArray());
  }

  /** Solves until the relative gap and violation are within the accuracy, such as 1e-7. */
  public ConeSolution solve(double accuracy, Progress progress) {
    return solve(Optional.empty(), accuracy, progress);
  }

  /** As above, from x and the extras of a rough guess, which need not be feasible. */
  public ConeSolution solve(double[] start, double accuracy, Progress progress) {
    return solve(Optional.of(start), accuracy, progress);
  }

  private ConeSolution solve(Optional<double[]> start, double accuracy, Progress progress) {
    Matrix all = Matrix.stack(space.width(), equalities);
    Svd svd = Svd.truncated(all, DEPENDENT);
    double[] wanted = Vectors.concat(values);
    double[] held = svd.left().times(wanted);
    double clash = Vectors.norm(Vectors.plus(wanted, -1, svd.left().transposeTimes(held)));
    if (clash > CONTRADICTION * Vectors.norm(wanted)) {
      throw new IllegalArgumentException("The equalities contradict each other");
    }
    Arrays.setAll(held, i -> held[i] / svd.values()[i]);
    boolean sparse = unknowns >= LEAST_SPARSE && 2 * space.width() < unknowns;
    ConeSolution found =
        new InteriorPoint(space, cost, blocks, svd.right(), held, sparse)
            .solve(start, accuracy, progress);
    boolean lostToRounding =
        found.status() == ConeSolution.Status.STALLED
            && !found.within(GOOD_ENOUGH)
            && found.violation() < NEARLY_FEASIBLE;
    if (sparse && lostToRounding && unknowns <= MOST_DENSE) {
      // Splitting off the dense rows loses digits where the sparse part alone is nearly singular.
      return new InteriorPoint(space, cost, blocks, svd.right(), held, false)
          .solve(start, accuracy, progress);
    }
    return found;
  }

  private int add(Block block) {
    blocks.add(block);
    return blocks.size() - 1;
  }

  private Matrix dense(Matrix rows) {
    if (rows.columns() != space.width()) {
      throw new IllegalArgumentException(
          "Dense rows need " + space.width() + " columns, not " + rows.columns());
    }
    return rows;
  }
}
