package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.engine.survey.Surveyor;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.WireCorrector;
import org.coilsmith.spi.WireJoiner;

/**
 * One solved current, wound, corrected, joined and inspected.
 *
 * @param watched the targets with the points that the correction was given
 * @param job holds what was reported on the way
 */
record Build(
    List<Target> watched,
    Optional<WireJoiner.Joining> joining,
    Inspection inspection,
    Verdict verdict,
    RunningJob job) {

  /** A peak above this share of its tolerance is shown to a second correction. */
  private static final double NEAR = 0.9;

  /** Builds with the lattices that the solver had. */
  static Build of(Brief brief, SheetExchange.Solved solved) {
    Surveyor surveyor = Surveyor.of(brief.model(), solved.job());
    return of(brief, solved, solved.watched(), surveyor);
  }

  /**
   * Builds again, with all that the inspection saw, if the miss lies only between the points that
   * the correction had. The next inspection has new points once more.
   */
  Optional<Build> knowingPeaks(Brief brief, SheetExchange.Solved solved) {
    List<Coil> missed =
        inspection.built().stream().filter(coil -> inspection.trial(coil).worst() > 1).toList();
    if (!corrects(brief, job.design())
        || !job.design().checksRegions()
        || missed.isEmpty()
        || missed.stream().anyMatch(coil -> inspection.trialAt(watched, coil).worst() > 1)) {
      return Optional.empty();
    }
    List<Target> more = new ArrayList<>();
    for (int k = 0; k < watched.size(); k++) {
      Target target = watched.get(k);
      double allowed = target.tolerance().orElse(Double.POSITIVE_INFINITY) * target.peak();
      for (Coil coil : missed) {
        target = target.including(inspection.peaks(coil, k).above(NEAR * allowed));
      }
      more.add(target);
    }
    return unlessRefused(() -> of(brief, solved, more, inspection.surveyor()), job);
  }

  /** A further build may leave no room for a board, which must not lose the earlier one. */
  static Optional<Build> unlessRefused(Supplier<Build> build, RunningJob job) {
    try {
      return Optional.of(build.get());
    } catch (InputException refusal) {
      job.progress().log("A further build is refused: " + refusal.getMessage());
      return Optional.empty();
    }
  }

  Outcome outcome() {
    return inspection.reported();
  }

  static boolean corrects(Brief brief, Design design) {
    return design.judgesWires() && design.winding().get(Keys.CORRECT) && !brief.isGiven();
  }

  private static Build of(
      Brief brief, SheetExchange.Solved solved, List<Target> watched, Surveyor surveyor) {
    RunningJob job = solved.job().draft();
    Design design = job.design();
    Judging judge =
        new Judging(
            corrects(brief, design)
                ? brief.with(SymmetrySearch.ofSolution(brief, solved.solution().x(), job))
                : brief,
            solved.problem().targets(),
            Optional.of(surveyor).filter(s -> design.checksRegions()),
            job);
    List<Term> terms = solved.problem().terms();
    Problem problem = new Problem(brief.model(), brief.basis(), watched, terms, judge);
    Solution solution = solved.solution();
    job.progress().stage("Winding");
    Winding loops = judge.wind(solution);
    if (loops.paths().isEmpty()) {
      throw design
          .winding()
          .error(
              "the solution leaves no wire"
                  + new IdleCurrent(brief.targets())
                      .needless()
                      .map(why -> ". " + why.summary() + ". " + why.advice())
                      .orElse(
                          ": no current on this surface makes the wanted field, or every loop is smaller than the wire"));
    }
    // A joiner weighs its cuts by the samples alone, which is far quicker.
    Problem sampled = new Problem(brief.model(), brief.basis(), brief.targets(), terms, judge);
    Optional<WireJoiner.Joining> joining =
        design.winding().get(Keys.JOIN)
            ? Optional.of(Choices.joiner(job).start(sampled, job))
            : Optional.empty();
    UnaryOperator<Winding> build = joining.map(Build::remembering).orElse(UnaryOperator.identity());
    if (corrects(brief, design)) {
      for (WireCorrector corrector : Extensions.all(WireCorrector.class)) {
        loops = corrector.correct(loops, build, problem, solution, job);
      }
    }
    Optional<Coil> joined =
        joining.isPresent() ? Optional.of(judge.coil(build.apply(loops))) : Optional.empty();
    Outcome made = new Outcome(problem, solution, judge.coil(loops), joined);
    // Only a sheet that is judged is worth a second search.
    Optional<Judge.Trial> sheet = solved.whole().filter(trial -> design.judgesWires());
    List<Fabricated> fabricated = Fabricating.all(brief, made, job);
    List<WirePath> paths = new ArrayList<>(made.built().winding().paths());
    fabricated.forEach(one -> paths.addAll(one.coil().winding().paths()));
    Surveyor finer = surveyor.finer(loops.withPaths(paths));
    Inspection inspection = new Inspection(brief, made, fabricated, sheet, judge, finer, job);
    return new Build(
        watched, joining, inspection, new Verdict(brief, inspection, judge.wireLimits(), job), job);
  }

  /** Remembers what it has joined, since the corrector's last trial is usually the final one. */
  private static UnaryOperator<Winding> remembering(WireJoiner.Joining joining) {
    Map<Winding, Winding> joined = new HashMap<>();
    return loops -> joined.computeIfAbsent(loops, joining::join);
  }
}
