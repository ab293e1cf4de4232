package org.coilsmith.solver.convex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.support.Sums;

/** Solves specifications, and checks each answer against the terms' own rows. */
final class Optimiser {
  /** The share by which bounds are aimed inside, to cover rounding and the rows' compression. */
  private static final double MARGIN = 5e-5;

  /** Asked of the cone solver: well inside the margin, and within reach of its rounding. */
  private static final double ACCURACY = 1e-6;

  /** A solve that stalls this near to the optimum still counts, once its bounds are rechecked. */
  private static final double ENOUGH = 1e-3;

  /** Above this, a dense factorisation in every iteration costs more than planes do. */
  private static final int MANY_UNKNOWNS = 1000;

  /** Solves of one specification as rows come in. After these it counts as unsolved. */
  private static final int MOST_ROUNDS = 40;

  /** One usually covers the compression's error. If a few do not, the bound is out of reach. */
  private static final int MOST_TIGHTENINGS = 3;

  /**
   * The same for the usual space. A greater share gives fewer coordinates, and more tightenings.
   */
  private static final double USUAL_CUTOFF = 3e-8;

  /** The share of an operator that the finer space leaves out, which is near its rounding. */
  private static final double FINE_CUTOFF = 1e-11;

  /** A field tolerance below this needs the finer row space. */
  private static final double FINE_TOLERANCE = 2e-3;

  /** An aim is lowered by so many times its miss, so that one more solve is usually enough. */
  private static final double OVERSHOOT = 1.5;

  /** Rows above this share of their bound at the guess are held from the start, to save a round. */
  private static final double NEAR_GUESS = 0.9;

  private final Job job;
  private int iterations;

  /** Numbers the iterations of all solves in one series. */
  private final Progress progress =
      new Progress() {
        @Override
        public void iteration(String series, int step, double value) {
          job().progress().iteration(series, ++iterations, value);
        }

        @Override
        public void log(String line) {
          job().progress().log(line);
        }

        @Override
        public boolean isCancelled() {
          return job().progress().isCancelled();
        }
      };

  Optimiser(Job job) {
    this.job = job;
  }

  Job job() {
    return job;
  }

  /** Of all solves so far. */
  int iterations() {
    return iterations;
  }

  /** Whether a solution of another specification meets the inequalities of this one. */
  static boolean holds(Specification specification, Attempt attempt) {
    return specification.requirements().stream()
        .allMatch(
            r ->
                r.equality()
                    || r.value(attempt.x(), attempt.offset())
                        <= r.bound() * specification.growth(r, attempt.x()));
  }

  /** The optimum, from a guess if there is one. The cost should be near 1 there. */
  Attempt solve(Specification asked, Optional<Attempt> guess) {
    Specification specification = withOneForm(asked);
    if (suitsCones(specification)) {
      return byCones(specification, guess);
    }
    return RowExchangeSolver.solve(specification, MARGIN, job, progress)
        .orElseGet(() -> byCones(specification, guess));
  }

  /** A limit on every element may bind on most, so planes pay only against a large dense matrix. */
  private static boolean suitsCones(Specification specification) {
    boolean dense =
        specification.costs().stream()
            .anyMatch(c -> c.term() instanceof Cost.Quadratic q && q.form().sparse().isEmpty());
    return specification.requirements().stream().anyMatch(r -> r.denseRows().isEmpty())
        && !(dense && specification.unknowns() > MANY_UNKNOWNS);
  }

  /** By the cone solver, which takes any specification. */
  Attempt byCones(Specification specification, Optional<Attempt> guess) {
    List<Requirement> requirements = specification.requirements();
    Optional<QuadraticForm> only = onlyForm(specification);
    double[] aims = requirements.stream().mapToDouble(r -> r.bound() * (1 - MARGIN)).toArray();
    Map<Integer, WorkingRows> working = new TreeMap<>();
    for (int k = 0; k < requirements.size(); k++) {
      if (!requirements.get(k).denseRows().isEmpty()) {
        working.put(k, new WorkingRows(requirements.get(k), only.isPresent(), job));
      }
    }
    guess.ifPresent(near -> grow(working, near, requirements, aims, NEAR_GUESS));
    Optional<Attempt> start = guess;
    for (int round = 0, tightenings = 0; ; round++) {
      Attempt found =
          formulate(specification, only, working, aims).solve(start, ACCURACY, ENOUGH, progress);
      if (!found.solved()) {
        return found;
      }
      if (!grow(working, found, requirements, aims, 1 + MARGIN / 2)) {
        if (!tighten(specification, found, aims)) {
          return found;
        }
        tightenings++;
      }
      if (round == MOST_ROUNDS || tightenings > MOST_TIGHTENINGS) {
        return found.unsolved();
      }
      start = Optional.of(found);
    }
  }

  private static boolean grow(
      Map<Integer, WorkingRows> working,
      Attempt found,
      List<Requirement> requirements,
      double[] aims,
      double share) {
    boolean grown = false;
    for (var entry : working.entrySet()) {
      double stretch = requirements.get(entry.getKey()).elastic() ? found.stretch() : 1;
      grown |=
          entry.getValue().grow(found.x(), found.offset(), share * stretch * aims[entry.getKey()]);
    }
    return grown;
  }

  /** Lowers the aim of each requirement that its true rows break; false if none does. */
  private static boolean tighten(Specification specification, Attempt found, double[] aims) {
    boolean broken = false;
    for (int k = 0; k < aims.length; k++) {
      Requirement requirement = specification.requirements().get(k);
      if (!requirement.equality() && !requirement.elastic()) {
        double ratio =
            requirement.value(found.x(), found.offset())
                / (requirement.bound() * specification.growth(requirement, found.x()));
        if (ratio > 1) {
          aims[k] /= 1 + OVERSHOOT * (ratio - 1) + MARGIN;
          broken = true;
        }
      }
    }
    return broken;
  }

  private ConeFormulation formulate(
      Specification specification,
      Optional<QuadraticForm> only,
      Map<Integer, WorkingRows> working,
      double[] aims) {
    GrowingSpace growing = new GrowingSpace(specification);
    List<ConeFormulation.Rows> fits =
        specification.fits().stream().map(fit -> growing.add(fit.term().rows())).toList();
    Map<Integer, ConeFormulation.Rows> rows = new HashMap<>();
    // Rows that change from round to round come last, so that the others' space is reused.
    for (boolean last : new boolean[] {false, true}) {
      working.forEach(
          (k, held) -> {
            if (held.uncompressed() == last) {
              Requirement requirement = specification.requirements().get(k);
              Matrix coordinates =
                  growing
                      .add(last ? held.interleaved() : requirement.denseRows().get(0))
                      .coordinates();
              int[] indices = held.indices();
              rows.put(
                  k,
                  new ConeFormulation.Rows(
                      last ? coordinates : coordinates.selectRows(indices), indices));
            }
          });
    }
    Optional<ConeFormulation.Rows> turn =
        specification.turn().map(row -> growing.add(Matrix.ofRows(row)));
    ConeFormulation formulation =
        new ConeFormulation(
            specification,
            growing.space,
            only.map(form -> CondensedCost.of(form, growing.space, job)));
    turn.ifPresent(formulation::turn);
    for (int k = 0; k < fits.size(); k++) {
      formulation.fit(specification.fits().get(k), fits.get(k));
    }
    for (int k = 0; k < aims.length; k++) {
      ConeFormulation.Rows dense = rows.get(k);
      if (dense == null) {
        formulation.require(k, aims[k]);
      } else {
        formulation.require(k, aims[k], dense);
      }
    }
    return formulation;
  }

  /** A row space as it grows. */
  private final class GrowingSpace {
    private final double cutoff;
    private RowSpace space;

    GrowingSpace(Specification specification) {
      space = RowSpace.empty(specification.unknowns(), job);
      // In two steps only, so that a new tolerance nearly always finds its space in the cache.
      boolean fine =
          specification.requirements().stream()
              .anyMatch(r -> r.term() instanceof FieldGoal && r.bound() < FINE_TOLERANCE);
      cutoff = fine ? FINE_CUTOFF : USUAL_CUTOFF;
    }

    ConeFormulation.Rows add(Matrix operator) {
      RowSpace.Extension extension = space.extend(operator, cutoff, job);
      space = extension.space();
      return new ConeFormulation.Rows(
          extension.coordinates(), IntStream.range(0, operator.rows()).toArray());
    }
  }

  /** The one form that the cost and all limits without dense rows are made of, if there is one. */
  private static Optional<QuadraticForm> onlyForm(Specification specification) {
    if (specification.costs().size() == 1
        && specification.costs().get(0).term() instanceof Cost.Quadratic cost
        && specification.requirements().stream()
            .allMatch(
                r ->
                    !r.denseRows().isEmpty()
                        || (r.term() instanceof Limit.Quadratic limit
                            && limit.form().equals(cost.form())))) {
      return Optional.of(cost.form());
    }
    return Optional.empty();
  }

  /** Adds up the costs if they are several and all quadratic. */
  private Specification withOneForm(Specification specification) {
    List<QuadraticForm> forms = new ArrayList<>();
    List<Double> factors = new ArrayList<>();
    for (Specification.Weighted<Cost> cost : specification.costs()) {
      if (cost.term() instanceof Cost.Quadratic quadratic) {
        forms.add(quadratic.form());
        factors.add(cost.factor() * quadratic.factor());
      }
    }
    if (forms.size() < 2 || forms.size() < specification.costs().size()) {
      return specification;
    }
    QuadraticForm sum = Sums.ofForms(forms, factors, job);
    return specification.withCosts(
        List.of(new Specification.Weighted<>(new Cost.Quadratic("objectives", 1, 1, sum), 1)));
  }
}
