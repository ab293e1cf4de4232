package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Finding;
import org.coilsmith.engine.survey.Lattice;
import org.coilsmith.engine.survey.Peaks;
import org.coilsmith.engine.survey.Surveyor;
import org.coilsmith.numerics.api.Vectors;

/**
 * Solves for the continuous current so that its limits hold over whole regions, with any solver.
 * This is the exchange method of semi-infinite programming: solve at finitely many points, search
 * the regions for the true peaks, add those to the points, and solve again.
 */
final class SheetExchange {
  private static final int MOST_ROUNDS = 8;

  /** A solver has met a bound at its points if it is no further over than this share. */
  private static final double SOLVER_SLACK = 1e-4;

  /** The share of a bound that is left for what the finer final check may still find. */
  private static final double SPARE = 3e-4;

  /** Peaks above this share of their bound are added, since the next solve may raise them. */
  private static final double NEAR = 0.95;

  /** A peak this far over its bound is added with a ring of points around it. */
  private static final double FAR_OVER = 1.01;

  /**
   * Peaks move as they are held, so the exchange alone only approaches the bound from above. Each
   * round therefore also aims lower, by its last overshoot but by no more than this share.
   */
  private static final double MOST_RETREAT = 4e-3;

  /**
   * The same from the second round on, where wires are judged. A sheet that is slow to settle is a
   * strained one, whose wires will need the room.
   */
  private static final double MOST_RETREAT_FOR_WIRES = 0.05;

  /** Limits that conflict are solved again so often at most, to learn what is within reach. */
  private static final int MOST_CONFLICTS = 2;

  /** What is offered as within reach has 1 % to spare, so peaks this far over it do no harm. */
  private static final double REACH_SLACK = 1.004;

  private final Brief brief;
  private final Map<Term, Double> bounds;
  private final Optional<Surveyor> surveyor;
  private final RunningJob job;
  private final List<Watch> ofTargets = new ArrayList<>();
  private final IdentityHashMap<RegionLimit, Watch> ofLimits = new IdentityHashMap<>();
  private final IdentityHashMap<RegionLimit, Places> places = new IdentityHashMap<>();

  /**
   * A solved problem.
   *
   * @param problem as the solver saw it, but for the design's own tolerances on its targets
   * @param watched the same targets, with their points on both sides of every mirror plane
   * @param whole the current's errors over whole regions, if those were searched
   * @param job holds what the last solve reported
   */
  record Solved(
      Problem problem,
      List<Target> watched,
      Solution solution,
      Optional<Judge.Trial> whole,
      RunningJob job) {
    /** With this count, if there is one. */
    Solved withContours(OptionalInt count) {
      return count.isEmpty()
          ? this
          : new Solved(problem, watched, new Solution(solution.x(), count), whole, job);
    }
  }

  private interface Update {
    boolean of(Watch watch, Peaks peaks, double atPoints, double bound);
  }

  /** The points that have been added for one bound, and the share of it that is aimed at. */
  private static final class Watch {
    private Points added;

    /** The points that the solver can do without, as long as its currents are symmetric. */
    private Points images = Points.EMPTY;

    private double aim = 1;

    private boolean started;

    Watch(Points added) {
      this.added = added;
    }

    /** Takes in the peaks; true if the solver kept the bound at its points and broke it between. */
    boolean update(Peaks peaks, double atPoints, double bound, double mostRetreat) {
      double overshoot = peaks.greatest() / (bound * (1 - SPARE)) - 1;
      // Later on, a peak no higher than the held points is one of them.
      double fresh = Math.max(NEAR * bound, started ? atPoints * (1 + SPARE) : 0);
      added = Points.concat(List.of(added, peaks.above(fresh), peaks.around(FAR_OVER * bound)));
      started = true;
      boolean broken = overshoot > 0 && atPoints <= bound * (1 + SOLVER_SLACK);
      aim *= broken ? 1 - Math.min(overshoot + SPARE, mostRetreat) : 1;
      return broken;
    }

    /** Where the bound is out of reach: true if the peaks are well over what the points reached. */
    boolean updateMissed(Peaks peaks, double atPoints, double bound) {
      double reached = Math.max(bound, atPoints);
      update(peaks, atPoints, reached, 0);
      return peaks.greatest() > REACH_SLACK * reached;
    }
  }

  /**
   * Starts with the regions' samples, and lattice points wherever those are too far apart.
   *
   * @param bounds that replace those of some constraints' terms, which are told by identity; for a
   *     term that tightens itself, the share
   */
  SheetExchange(Brief brief, Map<Term, Double> bounds, RunningJob job) {
    this.brief = brief;
    this.bounds = bounds;
    this.job = job;
    this.surveyor = Judging.usualSurveyor(brief.model(), job).filter(unused -> !brief.isGiven());
    IntStream.range(0, brief.targets().size()).forEach(k -> ofTargets.add(watch(k)));
    for (Term term : brief.limits()) {
      if (term instanceof RegionLimit limit) {
        ofLimits.put(limit, new Watch(Points.EMPTY));
        places.put(limit, Places.of(limit, surveyor));
      }
    }
  }

  private Watch watch(int index) {
    Target target = brief.targets().get(index);
    List<Mirror> mirrors = brief.symmetry().folding(index, brief.symmetry().meshed());
    Optional<Lattice> lattice =
        surveyor.filter(unused -> FieldErrors.isJudged(target)).flatMap(s -> s.lattice(target));
    Watch watch =
        new Watch(
            lattice.map(all -> all.folded(mirrors).gapsIn(target.points())).orElse(Points.EMPTY));
    if (!mirrors.isEmpty() && lattice.isPresent()) {
      Set<Vec3> held = watch.added.stream().collect(Collectors.toSet());
      watch.images =
          Points.of(
              lattice.get().gapsIn(target.points()).stream()
                  .filter(point -> !held.contains(point))
                  .toList());
    }
    return watch;
  }

  /** Gives all the points to a solver that has not kept the symmetry; false if it has. */
  private boolean unfolds(double[] x) {
    Symmetry symmetry = brief.symmetry();
    if (ofTargets.stream().allMatch(watch -> watch.images.size() == 0)
        || symmetry
            .heldBy(at -> brief.model().basis().fieldOf(x, at, job.progress().quiet()))
            .containsAll(symmetry.meshed())) {
      return false;
    }
    for (Watch watch : ofTargets) {
      watch.added = Points.concat(List.of(watch.added, watch.images));
      watch.images = Points.EMPTY;
    }
    return true;
  }

  private List<Target> watched() {
    List<Target> held = working(false);
    return IntStream.range(0, held.size())
        .mapToObj(k -> held.get(k).including(ofTargets.get(k).images))
        .toList();
  }

  /**
   * Solves, until the bounds hold everywhere or the solver cannot keep them at its own points.
   *
   * @param abandons whether the first solution shows that the rest is not worth doing
   */
  Solved solve(BiFunction<Problem, Job, Solution> solver, BiPredicate<Problem, Solution> abandons) {
    double[] before = new double[brief.basis().size()];
    int conflicts = 0;
    boolean mayRetreat = true;
    for (int round = 1; ; round++) {
      RunningJob draft = job.draft();
      Problem problem = problem(draft);
      Solution solution = solver.apply(problem, draft);
      double[] x = solution.x();
      if (unfolds(x)) {
        continue;
      }
      // A method that does not look at its bounds gives the same current again.
      boolean stuck = Vectors.maxAbs(Vectors.plus(x, -1, before)) <= 1e-9 * Vectors.maxAbs(x);
      boolean failed = draft.findings().stream().anyMatch(SheetExchange::isMiss);
      boolean abandoned = round == 1 && !failed && abandons.test(problem, solution);
      Optional<FieldErrors.Measured> whole =
          surveyor.filter(unused -> !abandoned).map(s -> search(problem, x));
      // The points that the result keeps are those that it was solved on.
      Problem solved =
          new Problem(
              brief.model(), brief.basis(), working(false), problem.terms(), problem.judge());
      boolean again = round < MOST_ROUNDS && whole.isPresent();
      if (again && failed && resumeAims()) {
        // Aiming low must not be what makes the limits conflict.
        mayRetreat = false;
      } else if (again && failed) {
        again =
            !stuck
                && conflicts++ < MOST_CONFLICTS
                && takeIn(whole.get().peaks(), problem, x, Watch::updateMissed);
      } else if (again) {
        double retreat = mayRetreat ? mostRetreat(round) : SPARE;
        again =
            !stuck
                && takeIn(
                    whole.get().peaks(),
                    problem,
                    x,
                    (watch, peaks, atPoints, bound) ->
                        watch.update(peaks, atPoints, bound, retreat));
      }
      if (!again) {
        return new Solved(
            solved, watched(), solution, whole.map(FieldErrors.Measured::trial), draft);
      }
      before = x;

      job.progress().log("Solving again, with the peaks between the points");
    }
  }

  private double mostRetreat(int round) {
    return round > 1 && job.design().judgesWires() ? MOST_RETREAT_FOR_WIRES : round * MOST_RETREAT;
  }

  /** Aims at the bounds themselves again; false if it did so already. */
  private boolean resumeAims() {
    List<Watch> lowered =
        Stream.concat(ofTargets.stream(), ofLimits.values().stream())
            .filter(watch -> watch.aim < 1)
            .toList();
    lowered.forEach(watch -> watch.aim = 1);
    return !lowered.isEmpty();
  }

  static boolean isMiss(Finding finding) {
    return finding instanceof Check check && !check.met();
  }

  /** The last problem that was solved, for the same design on another mesh. */
  Problem problemFor(Brief other, RunningJob aside) {
    List<Target> working = working(true);
    List<Term> terms = new ArrayList<>(other.costsAndGoals(working, aside));
    List<Term> own = brief.limits();
    List<Term> limits = other.limits();
    for (int k = 0; k < limits.size(); k++) {
      Term term = limits.get(k);
      if (term instanceof RegionLimit limit) {
        Places known = own.size() == limits.size() ? places.get(own.get(k)) : null;
        terms.add((known != null ? known : Places.of(limit, surveyor)).rows(limit));
      } else {
        terms.add(term);
      }
    }
    return new Problem(
        other.model(),
        other.basis(),
        working,
        terms,
        new Judging(other, working, Optional.empty(), aside));
  }

  private Problem problem(Job draft) {
    List<Target> working = working(true);
    List<Term> terms = new ArrayList<>(brief.costsAndGoals(working, draft));
    for (Term term : brief.limits()) {
      // Without contours there is no count to choose, and the finished wires are only checked.
      if (!(term instanceof TurnLimit) || brief.model().surface().isPresent()) {
        terms.add(held(term));
      }
    }
    Judge judge = new Judging(brief, working, Judging.usualSurveyor(brief.model(), job), job);
    return new Problem(brief.model(), brief.basis(), working, terms, judge);
  }

  private List<Target> working(boolean aimed) {
    List<Target> working = new ArrayList<>();
    for (int k = 0; k < ofTargets.size(); k++) {
      Watch watch = ofTargets.get(k);
      Target target = brief.targets().get(k).including(watch.added);
      working.add(
          aimed && watch.aim < 1
              ? target.withTolerance(Optional.of(watch.aim * target.tolerance().orElseThrow()))
              : target);
    }
    return working;
  }

  private Term held(Term term) {
    if (term instanceof FieldGoal goal && bounds.containsKey(goal)) {
      return new FieldGoal(goal.target().withTolerance(Optional.of(bounds.get(goal))), goal.rows());
    } else if (!(term instanceof Limit limit) || Rebound.tightensItself(term)) {
      return bounds.containsKey(term) ? term.tightened(bounds.get(term)) : term;
    } else if (limit instanceof RegionLimit over) {
      double aim = Objects.requireNonNull(ofLimits.get(over)).aim;
      return Rebound.to(aim * bounds.getOrDefault(over, over.bound()), rows(over));
    } else {
      return Rebound.to(bounds.getOrDefault(limit, limit.bound()), limit);
    }
  }

  private Limit.Rows rows(RegionLimit limit) {
    return Objects.requireNonNull(places.get(limit)).rows(limit);
  }

  private FieldErrors.Measured search(Problem problem, double[] x) {
    job.progress().stage("Searching the regions");
    Drive drive = problem.judge().assessSheet(x).drive();
    return new FieldErrors(brief.targets(), surveyor, brief.symmetry())
        .measure(
            points -> brief.basis().fieldOf(x, points, job.progress().quiet()),
            (at, fields) -> drive);
  }

  /** Adds the peaks of the targets' errors and of the limits; true if another round is needed. */
  private boolean takeIn(List<Peaks> peaks, Problem problem, double[] x, Update update) {
    Judge.Trial atPoints = problem.judge().assessSheet(x);
    boolean again = false;
    for (int k = 0; k < peaks.size(); k++) {
      Target target = brief.targets().get(k);
      if (FieldErrors.isJudged(target)) {
        double allowed = target.tolerance().orElseThrow() * target.peak();

        again |=
            update.of(
                ofTargets.get(k), peaks.get(k), atPoints.errors().get(k) * target.peak(), allowed);
      }
    }
    for (Map.Entry<RegionLimit, Watch> entry : ofLimits.entrySet()) {
      RegionLimit limit = entry.getKey();
      double bound = bounds.getOrDefault(limit, limit.bound());
      Peaks found = surveyor.orElseThrow().peaks(limit, x);
      again |= update.of(entry.getValue(), found, rows(limit).value(x), bound);
      places.computeIfPresent(
          limit, (unused, known) -> known.including(found.above(NEAR * bound), limit, x));
    }
    return again;
  }
}
