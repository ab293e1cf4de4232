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
import org.coilsmith.api.result.Sheet;
import org.coilsmith.api.units.Units;
import org.coilsmith.physics.api.Contours;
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

  /** The length, in pitches, of a loop whose radius is two pitches. */
  private static final double SPECK = 4 * Math.PI;

  /** In pitches. A narrower neck is cut out at once; a wider one is first pushed open. */
  private static final double NARROW_NECK = 2.0 / 3;

  /** In pitches: where pushing fails, all necks are cut that smoothing might leave too narrow. */
  private static final double WIDE_NECK = 1.15;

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
    Winding tidy = tidied(loops, problem, solution, job);
    Winding start = prepared(tidy, NARROW_NECK, problem, job);
    if (problem.judge().fitSheet(solution.x()).worst() > HOPELESS) {
      return start;
    }
    Assessment best = polished(start, closed, problem, job);
    if (!best.met() && best.field() < WORTH_RETRYING) {
      // Pushing a neck open may take room, and tidying accuracy, that the loops cannot spare.
      Winding cut = prepared(loops, WIDE_NECK, problem, job);
      Assessment other = cut.equals(start) ? best : polished(cut, closed, problem, job);
      if (other.shortfall() < best.shortfall()) {
        start = cut;
        best = other;
      }
    }
    if (!best.met() && start != loops) {
      Assessment rough = closed.measure(finished(loops, problem, job));
      best = rough.met() ? rough : best;
    }

    // Joining does not mend loops that overlap.
    if (job.design().winding().get(Keys.JOIN) && best.crowding() <= 1) {
      job.progress().stage("Joining and correcting");
      best = joined(windable(best.loops(), problem), build, problem, job);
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

  private static Assessment polished(Winding start, Descent descent, Problem problem, Job job) {
    Assessment first = descent.measure(start);
    Assessment moved = corrected(first, descent, problem, job);
    if (moved.field() > 1 && moved.field() < WORTH_RETRYING) {
      // Moves that could not succeed have twisted the pattern, so the gaps are sought before them.
      Assessment settled = descent.settled(first);
      Winding filled = new Fillers(settled, problem, job).added();
      if (filled != settled.loops()) {
        job.progress().log("Adding thin loops in wide gaps");
        Assessment again =
            corrected(descent.measure(finished(filled, problem, job)), descent, problem, job);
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
  private static Assessment corrected(Assessment start, Descent descent, Problem problem, Job job) {
    Assessment moved = descent.from(start);
    if (moved.crowding() <= 1) {
      return moved;
    }
    double pitch = Move.pitch(moved.loops(), problem, job);
    Winding blunt =
        Necks.cut(
            moved.loops(),
            problem.judge().mirrors(),
            problem.model().surface().orElseThrow(),
            pitch,
            pitch,
            job.progress());
    Assessment again =
        blunt.equals(moved.loops())
            ? moved
            : descent.from(descent.measure(finished(blunt, problem, job)));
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

  /** The contours without islands and fingers, unless these loops are not the plain contours. */
  private static Winding tidied(Winding loops, Problem problem, Solution solution, Job job) {
    if (!job.design().winding().get(CorrectionKeys.SMOOTH)) {
      return loops;
    }
    Sheet sheet =
        new Sheet(
            problem.model().surface().orElseThrow(), problem.model().streamFunction(solution.x()));
    int count = problem.judge().contours(solution);
    boolean plain = Contours.of(sheet, count, Math.PI * loops.wire().width()).equals(loops.paths());
    return plain ? new Tidying(sheet, count, loops).loops() : loops;
  }

  /** The contours without their necks under so many pitches, and smoothed. */
  private static Winding prepared(Winding loops, double neck, Problem problem, Job job) {
    Mesh mesh = problem.model().surface().orElseThrow();
    double pitch = Move.pitch(loops, problem, job);
    Winding open =
        Necks.cut(loops, problem.judge().mirrors(), mesh, pitch, neck * pitch, job.progress());
    return finished(
        job.design().winding().get(CorrectionKeys.SMOOTH)
            ? Smoother.smooth(withoutSpecks(open, problem, job), mesh, job.progress())
            : open,
        problem,
        job);
  }

  /** Exactly symmetric, and without loops that the conductor would leave out. */
  private static Winding finished(Winding loops, Problem problem, Job job) {
    return windable(
        Reflection.of(
            loops,
            problem.judge().mirrors(),
            problem.model().surface().orElseThrow(),
            Move.pitch(loops, problem, job)),
        problem);
  }

  /** If there is none, they all stay, so that the joiner can say why. */
  private static Winding windable(Winding loops, Problem problem) {
    List<WirePath> kept =
        loops.paths().stream().filter(loop -> problem.judge().canWind(loop, loops.wire())).toList();
    return kept.isEmpty() ? loops : loops.withPaths(kept);
  }

  /** A loop that just catches a peak makes next to no field, and can be neither moved nor wound. */
  private static Winding withoutSpecks(Winding loops, Problem problem, Job job) {
    double shortest =
        Math.min(
            SPECK * Move.pitch(loops, problem, job), 0.2 * loops.length() / loops.paths().size());
    return loops.withPaths(
        loops.paths().stream().filter(path -> path.length() > shortest).toList());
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
