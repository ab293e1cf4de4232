package org.coilsmith.engine;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Attempt;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.DenseAlgebra;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.numerics.api.TooLargeException;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Solver;

/** One run: set up, solve, wind, correct, join, measure and check. */
public final class Pipeline {
  private final RunningJob job;
  private final Design design;

  public Pipeline(RunningJob job) {
    this.job = job;
    this.design = job.design();
  }

  public Run run() {
    return explained(() -> finished().run());
  }

  /** The run, with {@link Run#advice} if it is missed. */
  public Run advised(Consumer<Run> missed) {
    return explained(
        () -> {
          TurnSearch search = search();
          Finished finished = search.solve();
          if (finished.run().met()) {
            return finished.run();
          }
          missed.accept(finished.run());
          boolean given = design.winding().get(Keys.CONTOURS).isPresent();
          return FinishedRun.withAdvice(
              finished.run(),
              new Advisor(job).on(finished, Optional.of(search).filter(unused -> given)));
        });
  }

  Finished finished() {
    return search().solve();
  }

  private TurnSearch search() {
    return new TurnSearch(new MeshSearch(job, this::solution).solve(), job);
  }

  /** Turns failures of memory and of algebra into errors that name their cause. */
  private Run explained(Supplier<Run> solve) {
    DenseAlgebra.preload();
    try {
      return solve.get();
    } catch (TooLargeException | OutOfMemoryError e) {
      throw causedBy(e, new MemoryAdvice(job).refusal(e));
    } catch (InputException e) {
      throw e.getCause() instanceof TooLargeException cause
          ? causedBy(cause, new MemoryAdvice(job).refusal(cause))
          : e;
    } catch (NumericalException e) {
      throw causedBy(
          e,
          design
              .root()
              .error(
                  "the equations cannot be solved ("
                      + e.getMessage()
                      + "). Surfaces that overlap, or very thin triangles, cause this: move the surfaces apart, or give them an element-size"));
    }
  }

  /** The cause tells a caller, such as a study, what kind of failure this is. */
  private static InputException causedBy(Throwable cause, InputException error) {
    error.initCause(cause);
    return error;
  }

  /** See {@link Job#attempt}. */
  Attempt attempt(CurrentModel model) {
    Build build =
        new Rework(new Setup(job).brief(model), this::solution, job).best(OptionalInt.empty());
    build.verdict().reportAccuracy();
    build.verdict().reportChecks();
    return new Attempt(build.outcome(), build.job().findings());
  }

  /** A given current is only scaled, so that it delivers the wanted field. */
  private Solution solution(Problem problem, Job job) {
    return problem
        .model()
        .given()
        .map(x -> Solution.of(Vectors.scaled(x, problem.judge().fitSheet(x).drive().current())))
        .orElseGet(() -> optimise(problem, job));
  }

  private Solution optimise(Problem problem, Job job) {
    Configured<Solver> solver = design.solver();
    Optional<String> objection = solver.extension().objection(problem, solver.settings(), job);
    if (objection.isPresent()) {
      throw solver
          .settings()
          .error(
              "method \""
                  + solver.extension().id()
                  + "\" cannot solve this design: "
                  + objection.get());
    }
    job.progress().stage("Solving");
    Solution solution = solver.extension().solve(problem, solver.settings(), job);
    if (solution.x().length != problem.basis().size()
        || !Double.isFinite(Vectors.maxAbs(solution.x()))) {
      throw new IllegalStateException(
          "The solver \"" + solver.extension().id() + "\" returned no valid current");
    }
    return solution;
  }
}
