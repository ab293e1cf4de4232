package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.physics.api.SheetBasis;
import org.coilsmith.spi.Geometry;
import org.coilsmith.support.Coarseness;

/**
 * Chooses the element size of each surface that leaves it open: fine enough for near regions, for
 * the contours, and for the objective to have converged. The error that is left is estimated by
 * Richardson's rule, from the same problem on a coarser mesh.
 */
final class MeshSearch {

  /** The share by which the objective may be off its converged value. */
  private static final double CONVERGED = 0.01;

  /** Elements are made this much smaller than they must be, so that once is usually enough. */
  private static final double SPARE = 1.12;

  /** The size of the elements with which a mesh is compared, over its own. */
  private static final double COARSER = 1.5;

  /** The error that is assumed where the coarser mesh cannot meet the limits at all. */
  private static final double UNKNOWN = 0.02;

  /** Of all surfaces together. More would make a design that asks for nothing special slow. */
  private static final double MOST_VERTICES = 5000;

  /** The same where the mesh has no mirror plane to cut the work. */
  private static final double MOST_UNMIRRORED = 3300;

  /** A smaller refinement is not worth another solve. */
  private static final double WORTHWHILE = 1.08;

  private static final int MOST_REFINEMENTS = 2;

  private final RunningJob job;
  private final BiFunction<Problem, Job, Solution> solver;
  private final List<Configured<Geometry>> surfaces;

  MeshSearch(RunningJob job, BiFunction<Problem, Job, Solution> solver) {
    this.job = job;
    this.solver = solver;
    this.surfaces = job.design().surfaces();
  }

  /** The sheet on the mesh that is chosen. */
  Rework solve() {
    if (surfaces.stream().noneMatch(Coarseness::isOpen)
        || Choices.model(job.draft())
            .filter(model -> model.basis() instanceof SheetBasis)
            .isEmpty()) {
      return new Rework(new Setup(job).brief(), solver, job);
    }
    return solve(refined(job, forRegions(), MOST_VERTICES).orElseGet(job::draft), MOST_REFINEMENTS);
  }

  private Rework solve(RunningJob meshed, int refinements) {
    Brief brief = new Setup(meshed).brief();
    double most =
        refinements == 0
            ? 0
            : brief.symmetry().meshed().isEmpty() ? MOST_UNMIRRORED : MOST_VERTICES;
    List<RunningJob> finer = new ArrayList<>();
    Rework rework =
        new Rework(
            brief,
            solver,
            meshed,
            (problem, solution) -> {
              refined(meshed, forContours(problem, solution, meshed), most).ifPresent(finer::add);
              return !finer.isEmpty();
            });
    if (finer.isEmpty() && rework.isSound()) {
      double error = error(rework, meshed);
      if (Double.isFinite(error)) {
        rework.report(
            Figure.of("sheet.discretisation_error", "Error of the mesh", error, "%")
                .lowerIsBetter());
      }
      double excess = Math.sqrt((Double.isInfinite(error) ? UNKNOWN : error) / CONVERGED);
      // A finer mesh would only give back the detail that was smoothed away.
      if (!rework.isSmoothed()) {
        refined(meshed, k -> excess, most).ifPresent(finer::add);
      }
    }
    return finer.isEmpty() ? rework : solve(finer.get(0), refinements - 1);
  }

  private IntToDoubleFunction forRegions() {
    RunningJob aside = job.draft();
    List<Points> regions = new Setup(aside).targets().stream().map(Target::points).toList();
    return k -> {
      Mesh mesh = aside.mesh(surfaces.get(k));
      return aside
          .cached(
              List.of(Coarseness.class, mesh, regions), () -> Coarseness.nearRegions(mesh, regions))
          .map(Coarseness::excess)
          .orElse(1.0);
    };
  }

  private IntToDoubleFunction forContours(Problem problem, Solution solution, RunningJob meshed) {
    CurrentModel model = problem.model();
    Sheet sheet = new Sheet(model.surface().orElseThrow(), model.streamFunction(solution.x()));
    // The search for the fewest starts low, whatever would fit.
    int count = job.design().wantsFewestContours() ? 1 : problem.judge().contours(solution);
    return k -> {
      int first = surfaces.stream().limit(k).mapToInt(one -> meshed.mesh(one).faceCount()).sum();
      int end =
          Math.min(sheet.mesh().faceCount(), first + meshed.mesh(surfaces.get(k)).faceCount());
      return Coarseness.forContours(sheet, count, IntStream.range(first, end))
          .map(Coarseness::excess)
          .orElse(1.0);
    };
  }

  /**
   * Of the objective that is furthest off; infinite if the coarser mesh cannot meet the limits, and
   * NaN if nothing is known.
   */
  private double error(Rework rework, RunningJob meshed) {
    job.progress().stage("Comparing with a coarser mesh");
    RunningJob coarse = resized(meshed, k -> 1 / COARSER).scratch();
    try {
      Optional<double[]> rough = rework.costsOn(new Setup(coarse).brief(), coarse);
      Optional<double[]> fine = rough.flatMap(unused -> rework.costs());
      double squared = faces(meshed) / faces(coarse);
      return fine.isEmpty()
          ? Double.POSITIVE_INFINITY
          : IntStream.range(0, fine.get().length)
              .mapToDouble(k -> Math.abs(rough.get()[k] / fine.get()[k] - 1) / (squared - 1))
              .filter(Double::isFinite)
              .max()
              .orElse(Double.NaN);
    } catch (InputException | NumericalException tooCoarse) {
      job.progress().log(String.valueOf(tooCoarse.getMessage()));
      return Double.NaN;
    }
  }

  /**
   * Empty if nothing is asked, or there is no room for it.
   *
   * @param excess how many times too large each surface's elements are
   */
  private Optional<RunningJob> refined(
      RunningJob present, IntToDoubleFunction excess, double mostVertices) {
    double[] growth = new double[surfaces.size()];
    double added = 0;
    double room = mostVertices;
    for (int k = 0; k < growth.length; k++) {
      double asked =
          Coarseness.isOpen(surfaces.get(k)) ? Math.min(MOST_VERTICES, excess.applyAsDouble(k)) : 1;
      int count = present.draft().mesh(surfaces.get(k)).vertexCount();
      growth[k] = asked > 1 ? Math.pow(SPARE * asked, 2) - 1 : 0;
      added += count * growth[k];
      room -= count;
    }
    double share = Math.min(1, Math.max(0, room) / added);
    IntToDoubleFunction factor = k -> Math.sqrt(1 + share * growth[k]);
    if (!(added > 0)
        || IntStream.range(0, growth.length)
            .noneMatch(k -> factor.applyAsDouble(k) >= WORTHWHILE)) {
      return Optional.empty();
    }
    job.progress().log("Refining the mesh");
    return Optional.of(resized(present, factor));
  }

  /** A job in which each open surface has elements so many times smaller. */
  private RunningJob resized(RunningJob present, IntToDoubleFunction factor) {
    Map<Configured<Geometry>, Configured<Geometry>> sized =
        new HashMap<>(present.resizedSurfaces());
    for (int k = 0; k < surfaces.size(); k++) {
      Configured<Geometry> surface = surfaces.get(k);
      if (Coarseness.isOpen(surface) && factor.applyAsDouble(k) != 1) {
        sized.put(
            surface,
            Coarseness.refined(surface, present.draft().mesh(surface), factor.applyAsDouble(k)));
      }
    }
    return job.withResizedSurfaces(sized);
  }

  private double faces(RunningJob meshed) {
    return surfaces.stream()
        .filter(Coarseness::isOpen)
        .mapToInt(one -> meshed.mesh(one).faceCount())
        .sum();
  }
}
