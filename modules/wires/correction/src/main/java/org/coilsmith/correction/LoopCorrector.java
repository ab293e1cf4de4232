package org.coilsmith.correction;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.spi.WireCorrector;
import org.openide.util.lookup.ServiceProvider;

/** Freezes the loops and moves them sideways, which settles where contouring again does not. */
@ServiceProvider(service = WireCorrector.class)
public final class LoopCorrector implements WireCorrector {
  /** Wires cannot do much better than their sheet, so beyond this they are left alone. */
  private static final double HOPELESS = 1.25;

  /** A smaller miss is mended by moves too small to cost any figure of merit. */
  private static final double WORTH_POLISHING = 1.15;

  /** The length, in pitches, of a loop whose radius is two pitches. */
  private static final double SPECK = 4 * Math.PI;

  /** In pitches. A narrower neck is cut out at once; a wider one is first pushed open. */
  private static final double NARROW_NECK = 2.0 / 3;

  /** In pitches: where pushing fails, all necks are cut that smoothing might leave too narrow. */
  private static final double WIDE_NECK = 1.15;

  private static final double[] MORE = {1.2, 1.5, 2, 3};
  private static final double[] FEWER = {0.9, 0.8, 0.65, 0.5, 0.3};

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
    Descent closed = new Descent(surface.get(), UnaryOperator.identity(), problem, job);
    Winding start = prepared(loops, NARROW_NECK, problem, job);
    if (problem.judge().fitSheet(solution.x()).worst() > HOPELESS) {
      return start;
    }
    Assessment first = closed.measure(start);
    Winding levelled = first.met() ? loops : levelled(loops, problem, solution, job);
    if (levelled != loops) {
      start = prepared(levelled, NARROW_NECK, problem, job);
      first = closed.measure(start);
    }
    Assessment best = corrected(first, closed, problem, job);
    if (best.met() && first.field() > WORTH_POLISHING && wantsMerit(problem, job)) {
      best = closed.polish(best);
    }
    if (!best.met()) {
      // Pushing a neck open may take room, or accuracy, that the loops cannot spare.
      Winding cut = prepared(loops, WIDE_NECK, problem, job);
      Assessment other =
          cut.equals(start) ? best : corrected(closed.measure(cut), closed, problem, job);
      if (other.shortfall() < best.shortfall()) {
        start = cut;
        best = other;
      }
    }
    if (!best.met() && start != loops) {
      Assessment rough = closed.measure(loops);
      best = rough.met() ? rough : best;
    }
    if (!best.met()) {
      suggestContours(best, closed, problem, solution, job);
    }
    if (job.design().winding().get(Keys.JOIN)) {
      job.progress().stage("Joining and correcting");
      Descent joined = new Descent(surface.get(), build, problem, job);
      best = joined.from(joined.measure(best.loops()));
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
    Descent built = new Descent(surface.get(), build, problem, job);
    return built.from(built.measure(loops)).loops();
  }

  private static boolean canMove(Winding loops) {
    return loops.channelCount() == 1 && loops.paths().stream().allMatch(WirePath::closed);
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
            moved.loops(), problem.model().surface().orElseThrow(), pitch, pitch, job.progress());
    Assessment again = blunt.equals(moved.loops()) ? moved : descent.from(descent.measure(blunt));
    return again.shortfall() < moved.shortfall() ? again : moved;
  }

  /** Whether the design asks for least energy alone, so that the figure of merit is its measure. */
  private static boolean wantsMerit(Problem problem, Job job) {
    Target primary = problem.primaryTarget();
    return primary.prescribed()
        && primary.strength().isPresent()
        && job.design().objectives().stream()
            .allMatch(objective -> objective.extension().isStoredEnergy());
  }

  /**
   * The contours at each layer's smoothest levels, unless these loops are not the plain contours.
   */
  private static Winding levelled(Winding loops, Problem problem, Solution solution, Job job) {
    if (!job.design().winding().get(CorrectionKeys.SMOOTH)) {
      return loops;
    }
    Sheet sheet =
        new Sheet(
            problem.model().surface().orElseThrow(), problem.model().streamFunction(solution.x()));
    int count = problem.judge().contours(solution);
    boolean plain = Contours.of(sheet, count, Math.PI * loops.wire().width()).equals(loops.paths());
    return plain ? new Levels(sheet, count, loops).smoothest() : loops;
  }

  /** The contours without their necks under so many pitches, and smoothed. */
  private static Winding prepared(Winding loops, double neck, Problem problem, Job job) {
    Mesh mesh = problem.model().surface().orElseThrow();
    double pitch = Move.pitch(loops, problem, job);
    Winding open = Necks.cut(loops, mesh, pitch, neck * pitch, job.progress());
    return job.design().winding().get(CorrectionKeys.SMOOTH)
        ? Smoother.smooth(withoutSpecks(open, problem, job), mesh, job.progress())
        : open;
  }

  /** A loop that just catches a peak makes next to no field, and can be neither moved nor wound. */
  private static Winding withoutSpecks(Winding loops, Problem problem, Job job) {
    double shortest =
        Math.min(
            SPECK * Move.pitch(loops, problem, job), 0.2 * loops.length() / loops.paths().size());
    return loops.withPaths(
        loops.paths().stream().filter(path -> path.length() > shortest).toList());
  }

  /** Tries other counts, fewer if the wires are crowded, and names the first that works. */
  private static void suggestContours(
      Assessment failed, Descent descent, Problem problem, Solution solution, Job job) {
    job.progress().stage("Looking for a contour count that works");
    int present = problem.judge().contours(solution);
    boolean crowded = failed.crowding() > 1;
    int[] counts =
        Arrays.stream(crowded ? FEWER : MORE)
            .mapToInt(factor -> 2 * (int) Math.round(present * factor / 2))
            .filter(count -> count >= 2 && count <= 200 && count != present)
            .distinct()
            .toArray();
    for (int count : counts) {
      Winding other = problem.judge().wind(new Solution(solution.x(), OptionalInt.of(count)));
      if (other.paths().isEmpty()) {
        continue;
      }
      Assessment tried =
          corrected(
              descent.measure(prepared(other, NARROW_NECK, problem, job)), descent, problem, job);
      if (tried.met()) {
        job.report(
            Note.warning(
                "The wires cannot be made to meet the specification with "
                    + present
                    + " contours; they do with winding.contours = "
                    + count
                    + "."));
        return;
      }
      if (!crowded && tried.crowding() > 1) {
        job.report(
            Note.warning(
                "More contours would help, but "
                    + count
                    + " leave no room for the conductor; use a thinner one."));
        return;
      }
    }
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
