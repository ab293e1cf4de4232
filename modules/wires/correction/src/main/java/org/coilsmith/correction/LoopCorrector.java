package org.coilsmith.correction;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.WireCorrector;
import org.openide.util.lookup.ServiceProvider;

/** Freezes the loops and moves them sideways, which settles where contouring again does not. */
@ServiceProvider(service = WireCorrector.class)
public final class LoopCorrector implements WireCorrector {
  /** Wires cannot do much better than their sheet, so beyond this they are left alone. */
  private static final double HOPELESS = 1.25;

  /** Loops that end further off than this have too few turns, and another start will not help. */
  private static final double WORTH_RETRYING = 1.6;

  /** A smaller miss is mended by moves too small to cost any figure of merit. */
  private static final double WORTH_POLISHING = 1.15;

  /**
   * Loops within this share of their width of their images are as symmetric as they can be wound.
   */
  private static final double SYMMETRIC = 0.1;

  @Override
  public String id() {
    return "move-loops";
  }

  @Override
  public String description() {
    return "Moves each loop on the surface, keeping the spacing, until the wires meet the limits.";
  }

  @Override
  public Winding correct(
      Winding loops, UnaryOperator<Winding> build, Problem problem, Solution solution, Job job) {
    Optional<Mesh> surface = problem.model().surface();
    if (surface.isEmpty() || !canMove(loops)) {
      return loops;
    }
    job.progress().stage("Correcting the wires");
    List<Mirror> mirrors = problem.judge().mirrors();
    Descent closed = new Descent(mirrors, surface.get(), UnaryOperator.identity(), problem, job);
    Starts starts = new Starts(loops, problem, solution, job);
    Winding start = starts.usual();
    if (problem.judge().fitSheet(solution.x()).worst() > HOPELESS) {
      return start;
    }
    Assessment first = closed.measure(start);
    Descent.Begun begun =
        closed.mostPromising(
            first, first.field() > WORTH_POLISHING ? starts.withOtherLevels() : List.of());
    start = begun.start().loops();
    Assessment best = polished(begun, starts, closed, problem, job);
    if (!best.met() && best.field() < WORTH_RETRYING) {
      Winding cut = starts.untidied();
      Assessment other =
          cut.equals(start)
              ? best
              : polished(
                  closed.mostPromising(closed.measure(cut), List.of()),
                  starts,
                  closed,
                  problem,
                  job);
      if (other.shortfall() < best.shortfall()) {
        start = cut;
        best = other;
      }
    }
    if (!best.met() && start != loops) {
      Assessment rough = closed.measure(starts.finished(loops));
      best = rough.met() ? rough : best;
    }

    // Joining does not mend loops that overlap.
    if (job.design().winding().get(Keys.JOIN) && best.crowding() <= 1) {
      job.progress().stage("Joining and correcting");
      best = joined(starts.windable(best.loops()), build, problem, job);
    }
    job.report(
        Figure.of(
            "correction.greatest_move_m",
            "Greatest move in correction",
            greatestMove(start, best.loops()),
            "m"));
    return best.loops();
  }

  @Override
  public Winding correctAgain(
      Winding loops, UnaryOperator<Winding> build, Problem problem, Solution solution, Job job) {
    Optional<Mesh> surface = problem.model().surface();
    if (surface.isEmpty()
        || !canMove(loops)
        || problem.judge().fitSheet(solution.x()).worst() > HOPELESS) {
      return loops;
    }
    // A board's links are lopsided by more than symmetric moves can make up for.
    Descent built = new Descent(List.of(), surface.get(), build, problem, job);
    return built.from(built.measure(loops)).loops();
  }

  @Override
  public Optional<Cost.Quadratic> smootherCost(
      Cost.Quadratic cost, Problem problem, Solution solution, Job job) {
    return job.design().winding().get(CorrectionKeys.SMOOTH)
        ? Stiffening.of(cost, problem, solution, job)
        : Optional.empty();
  }

  /**
   * Links and leads are lopsided. Where symmetric moves cannot make room for their field, others
   * may cancel it, and are kept only if the coil is then met.
   */
  private static Assessment joined(
      Winding loops, UnaryOperator<Winding> build, Problem problem, Job job) {
    Mesh mesh = problem.model().surface().orElseThrow();
    List<Mirror> mirrors = problem.judge().mirrors();
    Descent descent = new Descent(mirrors, mesh, build, problem, job);
    if (mirrors.isEmpty()) {
      return descent.from(descent.measure(loops));
    }
    Assessment symmetric = descent.whileQuick(descent.measure(loops));
    if (symmetric.met() || symmetric.field() > WORTH_RETRYING) {
      return symmetric;
    }
    job.progress().log("Moving each lobe on its own");
    Assessment free = new Descent(List.of(), mesh, build, problem, job).from(symmetric);
    if (!free.met()) {
      return symmetric;
    }
    double moved = greatestMove(symmetric.loops(), free.loops());
    if (2 * moved > SYMMETRIC * loops.wire().width()) {
      job.report(
          Note.info(
              "To cancel the field of the links and leads, the loops depart from the design's symmetry by up to "
                  + Units.format(moved, "m")
                  + "."));
    }
    return free;
  }

  private static boolean canMove(Winding loops) {
    return loops.channelCount() == 1 && loops.paths().stream().allMatch(WirePath::closed);
  }

  private static Assessment polished(
      Descent.Begun begun, Starts starts, Descent descent, Problem problem, Job job) {
    Assessment first = begun.start();
    Assessment moved = corrected(begun.reached(), starts, descent);
    if (moved.field() > 1 && moved.field() < WORTH_RETRYING) {
      // Moves that could not succeed have twisted the pattern, so the gaps are sought before them.
      Assessment settled = descent.settled(first);
      Winding filled = new Fillers(settled, problem, job).added();
      if (filled != settled.loops()) {
        job.progress().log("Adding thin loops in wide gaps");
        Assessment again = corrected(descent.measure(starts.finished(filled)), starts, descent);
        moved = again.met() ? again : moved;
      }
    }
    return moved.met() && first.field() > WORTH_POLISHING && wantsMerit(problem, job)
        ? descent.polish(moved)
        : moved;
  }

  /**
   * Moves the loops. No move can blunt a sharp tip, so any that is left is cut off, and they move
   * again.
   */
  private static Assessment corrected(Assessment start, Starts starts, Descent descent) {
    Assessment moved = descent.from(start);
    if (moved.crowding() <= 1) {
      return moved;
    }
    Winding blunt = starts.blunted(moved.loops());
    Assessment again = blunt.equals(moved.loops()) ? moved : descent.from(descent.measure(blunt));
    return again.shortfall() < moved.shortfall() ? again : moved;
  }

  /**
   * Whether the design asks for least energy alone, so that the figure of merit is its measure.
   * Moves for merit crowd the wires, unaware of any limit on each element.
   */
  private static boolean wantsMerit(Problem problem, Job job) {
    Target primary = problem.primaryTarget();
    return problem.terms(Limit.Elementwise.class).isEmpty()
        && primary.prescribed()
        && primary.strength().isPresent()
        && job.design().objectives().stream()
            .allMatch(objective -> objective.extension().isStoredEnergy());
  }

  private static double greatestMove(Winding from, Winding to) {
    double most = 0;
    for (int p = 0; p < from.paths().size() && from.paths().size() == to.paths().size(); p++) {
      Points before = from.paths().get(p).points();
      Points after = to.paths().get(p).points();
      for (int i = 0; before.size() == after.size() && i < before.size(); i++) {
        most = Math.max(most, before.get(i).distance(after.get(i)));
      }
    }
    return most;
  }
}
