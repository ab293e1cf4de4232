package org.coilsmith.engine;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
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
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.Lazy;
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

  /** A constraint's terms; none if it failed, as it does when it needs a stream function. */
  record Answer(List<Term> terms, Optional<RuntimeException> fault) {}

  /** The terms of the targets and shields, which few constraints look at. */
  private static final class Goals extends AbstractList<Term> {
    private final Lazy<List<Term>> terms;

    Goals(Supplier<List<Term>> terms) {
      this.terms = Lazy.of(terms);
    }

    @Override
    public Term get(int index) {
      return terms.get().get(index);
    }

    @Override
    public int size() {
      return terms.get().size();
    }
  }

  WireTerms(Brief brief, Judge judge, RunningJob job) {
    this.brief = brief;
    this.judge = judge;
    this.job = job;
  }

  /** Asks a constraint for its terms on the coil's own basis, or on one of its changes. */
  Answer on(CurrentBasis basis, Configured<Constraint> table, Coil coil) {
    boolean magnetises =
        basis == coil.basis()
            && !(basis instanceof SpreadWires)
            && brief.basis() != brief.model().basis();
    CurrentBasis free = magnetises ? new WireBasis(coil.winding()) : basis;
    CurrentModel model = new Wound(free, brief.model().surface(), coil.winding());
    Job scratch = job.scratch();
    List<Term> goals = new Goals(() -> Brief.goals(brief.targets(), basis, scratch));
    try {
      Problem problem = new Problem(model, basis, brief.targets(), goals, judge);
      return new Answer(
          table.extension().terms(problem, table.settings(), scratch), Optional.empty());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return new Answer(List.of(), Optional.of(e));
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
    if (!fits(term, x)) {
      return Optional.empty();
    } else if (term instanceof FieldGoal goal) {
      return Optional.of(of(goal, coil.basis(), x, coil.drive().offset(), job));
    } else if (!(term instanceof Limit limit)) {
      return Optional.empty();
    } else if (limit.bound() > 0) {
      return Optional.of(limit);
    }
    Winding stretches = inStretches(coil.winding());
    return Optional.of(on(new WireBasis(stretches), table, coil).terms())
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
  private static boolean fits(Term term, double[] x) {
    boolean sized = denseRows(term).map(rows -> rows.columns() == x.length).orElse(true);
    if (term instanceof Limit.Elementwise each) {
      sized = each.components().stream().allMatch(rows -> rows.columns() == x.length);
    } else if (term instanceof Limit.Pointwise each) {
      sized = each.components().stream().allMatch(rows -> rows.columns() == x.length);
    } else if (term instanceof Limit.Quadratic square) {
      sized = square.form().size() == x.length;
    } else if (term instanceof Limit limit && sized && !(limit instanceof RegionLimit)) {
      // A function does not say what it takes, so it is tried.
      try {
        limit.value(x);
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        return false;
      }
    }
    return sized;
  }

  /** A constraint's goal as a limit on one current, over its whole region if it has one. */
  static Limit of(FieldGoal goal, CurrentBasis basis, double[] x, double offset, Job job) {
    Target target = goal.target();
    double tolerance = target.tolerance().orElseThrow();
    // At the current x itself, the rows A - w x' / x'x give the errors A x - w.
    BiFunction<Matrix, double[], Matrix> errors =
        (rows, wanted) ->
            rows.plus(
                    -1 / Vectors.dot(x, x),
                    Matrix.ofRows(
                            Arrays.stream(wanted)
                                .map(w -> target.freeOffset() ? w + offset : w)
                                .toArray())
                        .transposeTimes(Matrix.ofRows(x)))
                .scaled(1 / target.peak());
    return target.continuum().isEmpty()
        ? new Limit.Rows(goal.label(), errors.apply(goal.rows(), target.wanted()), tolerance, "%")
        : new RegionLimit(
            goal.label(),
            target.sample(),
            points ->
                errors.apply(
                    basis.field(points, target.direction(), job.progress().quiet()),
                    target.wantedAt(points)),
            tolerance,
            "%");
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
