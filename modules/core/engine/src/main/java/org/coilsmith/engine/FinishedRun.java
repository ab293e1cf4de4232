package org.coilsmith.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Advice;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.engine.api.Designs;
import org.jspecify.annotations.Nullable;

/** A run's data. The design is a supplier, because a stored one is read only when needed. */
public record FinishedRun(
    String name,
    Supplier<Design> source,
    Map<String, String> inputs,
    Axis axis,
    Optional<Sheet> sheet,
    List<Target> targets,
    Coil wires,
    Optional<Coil> joined,
    List<Fabricated> fabricated,
    List<Finding> findings,
    List<Advice> advice)
    implements Run {

  static Run of(Design design, Outcome outcome, List<Target> targets, List<Finding> findings) {
    CurrentModel model = outcome.problem().model();
    return new FinishedRun(
        design.name(),
        () -> design,
        Designs.inputs(design),
        design.axis(),
        model.surface().map(mesh -> new Sheet(mesh, model.streamFunction(outcome.solution().x()))),
        targets,
        outcome.wires(),
        outcome.joined(),
        outcome.problem().judge().fabricated(),
        findings,
        List.of());
  }

  /** A run with further findings. */
  public static Run withFindings(Run run, List<Finding> more) {
    List<Finding> all =
        RunningJob.distinct(Stream.concat(run.findings().stream(), more.stream()).toList());
    return with(run, run.fabricated(), all);
  }

  static Run with(Run run, List<Fabricated> fabricated, List<Finding> findings) {
    return copy(run, fabricated, findings, run.advice());
  }

  static Run withAdvice(Run run, List<Advice> advice) {
    return copy(run, run.fabricated(), run.findings(), advice);
  }

  private static Run copy(
      Run run, List<Fabricated> fabricated, List<Finding> findings, List<Advice> advice) {
    return new FinishedRun(
        run.name(),
        run::design,
        run.inputs(),
        run.axis(),
        run.sheet(),
        run.targets(),
        run.wires(),
        run.joined(),
        List.copyOf(fabricated),
        findings,
        List.copyOf(advice));
  }

  @Override
  public Design design() {
    return source.get();
  }

  // Two runs are the same only if they are one; comparing their meshes would be slow.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  @Override
  public String toString() {
    return name;
  }
}
