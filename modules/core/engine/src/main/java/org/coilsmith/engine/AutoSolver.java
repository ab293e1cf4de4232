package org.coilsmith.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Solver;
import org.openide.util.lookup.ServiceProvider;

/** Hands the problem to the installed solver that prefers it most. */
@ServiceProvider(service = Solver.class, position = 0)
public final class AutoSolver implements Solver {
  @Override
  public String id() {
    return "auto";
  }

  @Override
  public String description() {
    return "Chooses the method that suits the objectives and constraints.";
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings, Job job) {
    return choose(problem, job).isPresent()
        ? Optional.empty()
        : Optional.of(
            "no installed method takes it"
                + candidates(problem, job).stream()
                    .map(
                        solver ->
                            "; "
                                + solver.id()
                                + ": "
                                + objectionOf(solver, problem, job).orElse(""))
                    .collect(Collectors.joining()));
  }

  @Override
  public Solution solve(Problem problem, Settings settings, Job job) {
    Solver solver = choose(problem, job).orElseThrow();
    job.progress().log("Method: " + solver.id());
    return solver.solve(problem, defaults(solver, job), job);
  }

  /** Throws {@link InputException} if no method takes the problem. */
  static Solution solveOrRefuse(Problem problem, Job job) {
    Solver solver =
        choose(problem, job)
            .orElseThrow(() -> job.design().root().error("no installed method takes this design"));
    return solver.solve(problem, defaults(solver, job), job);
  }

  private static Optional<Solver> choose(Problem problem, Job job) {
    return candidates(problem, job).stream()
        .filter(solver -> objectionOf(solver, problem, job).isEmpty())
        .findFirst();
  }

  private static Optional<String> objectionOf(Solver solver, Problem problem, Job job) {
    return OptionalCall.call(
            solver,
            () -> solver.objection(problem, defaults(solver, job), job),
            job.design(),
            job::report)
        .orElse(Optional.of("it failed"));
  }

  private static List<Solver> candidates(Problem problem, Job job) {
    return Extensions.all(Solver.class).stream()
        .filter(
            solver ->
                OptionalCall.call(
                            solver, () -> solver.preference(problem), job.design(), job::report)
                        .orElse(-1)
                    >= 0)
        .sorted(Comparator.comparingInt(solver -> -solver.preference(problem)))
        .toList();
  }

  private static Settings defaults(Solver solver, Job job) {
    return Settings.of(solver.parameters(), Map.of(), new Source(job.design().file(), Map.of()));
  }
}
