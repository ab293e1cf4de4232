package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.spi.Constraint;

/**
 * Applies a constraint's terms to wires. A constraint writes its terms for any basis, so it is
 * asked again with the wires as the basis, and what it answers is turned into limits with positive
 * bounds.
 */
final class WireTerms {
  /** What wires may keep of a balanced quantity, as a share of it if nothing cancelled. */
  private static final double BALANCE = 1e-3;

  /**
   * The wires are cut into about so many stretches to find what would be left without cancelling.
   */
  private static final int STRETCHES = 256;

  private final Brief brief;
  private final Judge judge;
  private final RunningJob job;

  /** Wires on the design's surface, with nothing left to solve and no stream function. */
  private record Wound(CurrentBasis basis, Optional<Mesh> surface, Winding winding)
      implements CurrentModel {
    @Override
    public Winding wind(double[] x, int contours, WireSection wire) {
      return winding;
    }

    @Override
    public boolean hasFixedWires() {
      return true;
    }
  }

  WireTerms(Brief brief, Judge judge, RunningJob job) {
    this.brief = brief;
    this.judge = judge;
    this.job = job;
  }

  /**
   * Empty if the constraint cannot write its terms for wires, as when it needs a stream function.
   */
  Optional<List<Term>> on(CurrentBasis basis, Configured<Constraint> table, Coil coil) {
    CurrentModel model = new Wound(basis, brief.model().surface(), coil.winding());
    Problem problem = new Problem(model, basis, brief.targets(), List.of(), judge);
    try {
      return Optional.of(table.extension().terms(problem, table.settings(), job.scratch()));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      job.progress().log(table.settings().place().key() + " cannot be applied to wires: " + e);
      return Optional.empty();
    }
  }

  /**
   * A constraint's term as a limit on a coil, if it can be one.
   *
   * @param terms the constraint's terms on the coil's own basis
   */
  Optional<Limit> limit(List<Term> terms, int index, Configured<Constraint> table, Coil coil) {
    Term term = terms.get(index);
    double[] x = coil.currents();
    if (!fits(term, x.length)) {
      return Optional.empty();
    } else if (term instanceof FieldGoal goal) {
      return Optional.of(goal).filter(g -> FieldErrors.isJudged(g.target())).map(g -> of(g, coil));
    } else if (!(term instanceof Limit limit)) {
      return Optional.empty();
    } else if (limit.bound() > 0) {
      return Optional.of(limit);
    }
    Winding stretches = inStretches(coil.winding());
    return on(new WireBasis(stretches), table, coil)
        .filter(parts -> parts.size() == terms.size())
        .flatMap(parts -> denseRows(parts.get(index)))
        .filter(rows -> rows.columns() == stretches.channelCount())
        .map(rows -> BALANCE * uncancelled(rows, stretches.currents(coil.drive().current())))
        .filter(bound -> bound > 0)
        .map(bound -> Rebound.to(bound, (Limit) term));
  }

  /** The rows of a term that is linear in the unknowns, in the unit of its limit. */
  static Optional<Matrix> denseRows(Term term) {
    if (term instanceof FieldGoal goal) {
      return Optional.of(goal.rows().scaled(1 / goal.target().peak()));
    } else if (term instanceof Limit.Norm norm) {
      return Optional.of(norm.rows());
    }
    return term instanceof Limit.Rows rows ? Optional.of(rows.rows()) : Optional.empty();
  }

  /** False for a term that was written for other unknowns than it was asked for. */
  private static boolean fits(Term term, int unknowns) {
    if (term instanceof Limit.Elementwise each) {
      return each.bound() > 0 && each.components().get(0).columns() == unknowns;
    } else if (term instanceof Limit.Pointwise each) {
      return each.components().get(0).columns() == unknowns;
    } else if (term instanceof Limit.Quadratic square) {
      return square.form().size() == unknowns;
    }
    return denseRows(term).map(rows -> rows.columns() == unknowns).orElse(true);
  }

  /** At the coil's own currents x, the rows A - w x' / x'x give the errors A x - w. */
  private static Limit of(FieldGoal goal, Coil coil) {
    Target target = goal.target();
    double[] x = coil.currents();
    double offset = target.freeOffset() ? coil.drive().offset() : 0;
    Matrix wanted = Matrix.ofRows(Arrays.stream(target.wanted()).map(w -> w + offset).toArray());
    Matrix rows = goal.rows().plus(-1 / Vectors.dot(x, x), wanted.transposeTimes(Matrix.ofRows(x)));
    return new Limit.Rows(
        goal.label(), rows.scaled(1 / target.peak()), target.tolerance().orElseThrow(), "%");
  }

  private static double uncancelled(Matrix rows, double[] currents) {
    Matrix columns = rows.transpose();
    return IntStream.range(0, currents.length)
        .mapToDouble(k -> Math.abs(currents[k]) * Vectors.maxAbs(columns.row(k)))
        .sum();
  }

  /** The same currents, with each stretch as a channel of its own. */
  private static Winding inStretches(Winding winding) {
    int each = 1 + winding.paths().stream().mapToInt(p -> p.points().size()).sum() / STRETCHES;
    List<WirePath> stretches = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    for (WirePath path : winding.paths()) {
      Points points = path.points();
      for (int from = 0; from < points.size() - 1; from += each) {
        int[] part =
            IntStream.rangeClosed(from, Math.min(from + each, points.size() - 1)).toArray();
        stretches.add(new WirePath(points.select(part), shares.size(), path.sense()));
        shares.add(winding.shares().get(path.channel()));
      }
    }
    return new Winding(stretches, winding.wire(), shares);
  }
}
