package org.coilsmith.solver.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.numerics.api.ConeProgram;
import org.coilsmith.numerics.api.ConeSolution;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.support.Sums;

/**
 * Writes a specification as a cone program, and reads the answer back.
 *
 * <p>Each bound is divided out, so that its radius is 1. A peak cost becomes an extra t with |Jᵢ| ≤
 * t on every element. The other extras are the offset over the peak field, the stretch, the current
 * in a turn, and the middle of each swing. Dense rows have rank + extras columns.
 */
final class ConeFormulation {
  private final Specification specification;
  private final RowSpace space;
  private final Optional<CondensedCost> condensed;
  private final double peak;

  /** The extras by what they stand for: a name below, a cost, or a requirement. */
  private final List<Object> extras = new ArrayList<>();

  private final ConeProgram program;
  private final int mainCount;
  private final int[] blockOf;

  private enum Extra {
    OFFSET,
    STRETCH,
    TURN
  }

  /**
   * Dense rows in the coordinates of a space that this one has grown from.
   *
   * @param indices the term's rows that these are, each with all its components in turn
   */
  record Rows(Matrix coordinates, int[] indices) {}

  /**
   * Starts with the costs.
   *
   * @param condensed the one quadratic cost in the coordinates, if nothing else needs x itself
   */
  ConeFormulation(Specification specification, RowSpace space, Optional<CondensedCost> condensed) {
    this.specification = specification;
    this.space = space;
    this.condensed = condensed;
    peak = specification.goals().mapToDouble(goal -> goal.target().peak()).max().orElse(1);
    blockOf = new int[specification.requirements().size()];
    Arrays.fill(blockOf, -1);
    if (specification.goals().anyMatch(goal -> goal.target().freeOffset())) {
      extras.add(Extra.OFFSET);
    }
    if (specification.requirements().stream().anyMatch(Requirement::elastic)) {
      extras.add(Extra.STRETCH);
    }
    specification.turn().ifPresent(row -> extras.add(Extra.TURN));
    specification.costs().stream()
        .filter(cost -> cost.term() instanceof Cost.Density norm && Double.isInfinite(norm.p()))
        .forEach(extras::add);
    specification.requirements().stream()
        .filter(requirement -> requirement.kind() == Requirement.Kind.SWING)
        .forEach(extras::add);
    mainCount = condensed.isPresent() ? space.rank() : specification.unknowns();
    program =
        condensed.isPresent()
            ? new ConeProgram(mainCount, extras.size())
            : new ConeProgram(space.rows(), extras.size());
    specification.costs().forEach(this::addCost);
    if (extras.contains(Extra.STRETCH)) {
      program.addLinear(mainCount + extras.indexOf(Extra.STRETCH), 1);
    }
  }

  /** Adds the mean squared error of a goal to the cost. */
  void fit(Specification.Weighted<FieldGoal> fit, Rows rows) {
    Target target = fit.term().target();
    double[] weights = target.sample().weights();
    double[] scales = new double[weights.length];
    Arrays.setAll(
        scales, i -> Math.sqrt(fit.factor() * weights[i] / weights.length) / target.peak());
    double[] centre = new double[scales.length];
    Arrays.setAll(centre, i -> scales[i] * target.wanted()[i]);
    program.addSquares(
        widened(rows.coordinates, 1, target.freeOffset()).scaledRows(scales), centre);
  }

  /** Ties the extra for the current in each turn to x. */
  void turn(Rows rows) {
    Matrix row = widened(rows.coordinates, 1, false);
    row.data()[space.rank() + extras.indexOf(Extra.TURN)] = -1;
    program.equate(row, new double[1]);
  }

  /** Adds the requirement of this index, which has dense rows, with the given bound. */
  void require(int index, double bound, Rows rows) {
    Requirement requirement = specification.requirements().get(index);
    int count = rows.coordinates.rows();
    if (count == 0) {
      return;
    } else if (requirement.equality()) {
      program.equate(widened(rows.coordinates, 1, false), new double[count]);
      return;
    }
    double scale = 1 / bound;
    double[] centre = new double[count];
    boolean offset = false;
    if (requirement.term() instanceof FieldGoal goal) {
      Target target = goal.target();
      scale /= target.peak() * (requirement.kind() == Requirement.Kind.RMS ? Math.sqrt(count) : 1);
      offset = target.freeOffset();
      for (int i = 0; i < count; i++) {
        centre[i] = scale * target.wanted()[rows.indices[i]];
      }
    }
    int group = requirement.rowByRow() ? requirement.denseRows().size() : count;
    blockOf[index] =
        program.bound(widened(rows.coordinates, scale, offset), group, centre, radius(requirement));
  }

  /** Adds the requirement of this index, which has no dense rows, with the given bound. */
  void require(int index, double bound) {
    Requirement requirement = specification.requirements().get(index);
    if (requirement.term() instanceof Limit.Quadratic limit) {
      QuadraticForm form = condensed.map(CondensedCost::form).orElse(limit.form());
      blockOf[index] = program.bound(limit.factor() / bound, form, radius(requirement));
    } else if (requirement.term() instanceof Limit.Elementwise limit) {
      List<SparseMatrix> components =
          requirement.kind() == Requirement.Kind.SWING
              ? List.of(centred(limit.components().get(0), requirement))
              : SparseComponents.significant(limit.components());
      blockOf[index] = program.bound(1 / bound, components, radius(requirement));
    }
  }

  Attempt solve(Optional<Attempt> start, double accuracy, double enough, Progress progress) {
    ConeSolution found =
        start
            .map(guess -> program.solve(startAt(guess), accuracy, progress))
            .orElseGet(() -> program.solve(accuracy, progress));
    return new Attempt(
        found.within(enough),
        condensed.map(cost -> cost.expand(found.x())).orElse(found.x()),
        extras.contains(Extra.OFFSET) ? peak * found.extras()[extras.indexOf(Extra.OFFSET)] : 0,
        extras.contains(Extra.STRETCH) ? found.extras()[extras.indexOf(Extra.STRETCH)] : 1,
        found.gap(),
        Arrays.stream(blockOf).mapToDouble(b -> b < 0 ? 0 : found.pressures()[b]).toArray());
  }

  private double[] startAt(Attempt guess) {
    double[] main = condensed.isPresent() ? space.coordinates(guess.x()) : guess.x();
    double[] start = Arrays.copyOf(main, mainCount + extras.size());
    for (int e = 0; e < extras.size(); e++) {
      Object extra = extras.get(e);
      double value = extra == Extra.OFFSET ? guess.offset() / peak : 1;
      if (extra instanceof Requirement swing && swing.term() instanceof Limit.Elementwise limit) {
        double[] values = limit.components().get(0).times(guess.x());
        value = (Arrays.stream(values).min().orElse(0) + swing.value(guess.x(), 0)) / swing.bound();
      }
      start[mainCount + e] = value;
    }
    return start;
  }

  private void addCost(Specification.Weighted<Cost> cost) {
    if (cost.term() instanceof Cost.Quadratic quadratic) {
      program.addQuadratic(
          cost.factor() * quadratic.factor(),
          condensed.map(CondensedCost::form).orElse(quadratic.form()));
    } else if (cost.term() instanceof Cost.Density norm) {
      List<SparseMatrix> components = SparseComponents.significant(norm.elements().density());
      double[] areas = norm.elements().areas();
      if (Double.isInfinite(norm.p())) {
        int extra = extras.indexOf(cost);
        program.addLinear(mainCount + extra, 1);
        List<List<SparseMatrix>> sides =
            norm.manhattan()
                ? SparseComponents.signedSums(components).stream().map(List::of).toList()
                : List.of(components);
        sides.forEach(
            side -> program.bound(cost.factor(), side, ConeProgram.Radius.ofExtra(extra)));
      } else if (norm.manhattan()) {
        components.forEach(part -> program.addNorm(cost.factor(), List.of(part), areas, 1));
      } else {
        program.addNorm(cost.factor(), components, areas, norm.p());
      }
    }
  }

  private ConeProgram.Radius radius(Requirement requirement) {
    if (requirement.elastic()) {
      return ConeProgram.Radius.ofExtra(extras.indexOf(Extra.STRETCH));
    }
    return requirement.kind() == Requirement.Kind.PER_TURN
        ? ConeProgram.Radius.ofExtra(extras.indexOf(Extra.TURN))
        : ConeProgram.Radius.of(1);
  }

  /** The rows times a scale, over all coordinates and extras, less the offset if they allow it. */
  private Matrix widened(Matrix rows, double scale, boolean offset) {
    int width = space.rank() + extras.size();
    Matrix result = Matrix.zeros(rows.rows(), width);
    for (int i = 0; i < rows.rows(); i++) {
      for (int j = 0; j < rows.columns(); j++) {
        result.data()[i * width + j] = scale * rows.get(i, j);
      }
      if (offset) {
        result.data()[i * width + space.rank() + extras.indexOf(Extra.OFFSET)] = -scale * peak;
      }
    }
    return result;
  }

  /** The rows less a free middle value. */
  private SparseMatrix centred(SparseMatrix rows, Requirement swing) {
    SparseMatrix.Builder result = SparseMatrix.builder(rows.rows(), mainCount + extras.size());
    Sums.add(result, 1, rows);
    for (int i = 0; i < rows.rows(); i++) {
      result.add(i, mainCount + extras.indexOf(swing), -swing.bound());
    }
    return result.build();
  }
}
