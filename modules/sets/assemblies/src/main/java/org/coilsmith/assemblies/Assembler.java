package org.coilsmith.assemblies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Finding;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.waveforms.api.Waveform;
import org.coilsmith.waveforms.api.Waveforms;

/**
 * One solving of an assembly: checks all that it can, solves the members, analyses and stores them.
 */
final class Assembler {
  private final AssemblyPlan assembly;
  private final AssemblyFolder folder;
  private final boolean fresh;
  private final Progress progress;
  private final Engine engine = new Engine();
  private final List<Finding> findings = new ArrayList<>();

  Assembler(AssemblyPlan assembly, Path folder, boolean fresh, Progress progress) {
    this.assembly = assembly;
    this.folder = new AssemblyFolder(folder, assembly);
    this.fresh = fresh;
    this.progress = progress;
  }

  AssemblyRun run() {
    progress.stage("Checking the members");
    Optional<Waveform> waveform =
        assembly
            .settings()
            .find(Waveforms.key())
            .map(table -> Waveforms.read(table, findings::add));
    waveform.ifPresent(played -> Cast.of(played, assembly.plans()));
    Seating seating = new Seating(assembly, progress);
    folder.check(seating.drafts());
    try (Scratch scratch = new Scratch()) {
      Pairs pairs = new Pairs(iron(seating.drafts()), progress);
      Decoupling decoupling =
          new Decoupling(
              assembly,
              seating,
              pairs,
              plan -> new MemberSolver(plan, assembly.settings(), pairs, scratch, engine, progress),
              name -> fresh ? Optional.empty() : folder.stored(name),
              progress);
      List<Member> members = decoupling.solve();
      findings.addAll(decoupling.notes());
      progress.stage("Inductance matrix");
      FinishedSet set =
          new FinishedSet(assembly, members, pairs.matrix(members), waveform, engine, progress);
      findings.forEach(set::report);
      PairChecks.report(set, pairs);
      seating.stack().ifPresent(layers -> layers.report(set));
      set.analyse(seating.stack());
      return folder.write(set, decoupling.kept(), progress);
    }
  }

  /** The iron of the first member that has any, which is then everyone's. */
  private Optional<UnaryOperator<CurrentBasis>> iron(Map<String, Design> drafts) {
    for (MemberPlan plan : assembly.plans()) {
      Design design = Objects.requireNonNull(drafts.get(plan.name()));
      Optional<UnaryOperator<CurrentBasis>> iron =
          plan.blaming(() -> SharedIron.of(engine.job(design, progress.quiet())));
      if (iron.isPresent()) {
        drafts.forEach(
            (name, other) -> {
              if (!SharedIron.description(other).equals(SharedIron.description(design))) {
                findings.add(
                    Check.caveat(
                        "Member "
                            + name
                            + " is designed without the iron of "
                            + plan.name()
                            + ". The inductances include it, but the field of "
                            + name
                            + " does not; give every member the same iron."));
              }
            });
        return iron;
      }
    }
    return Optional.empty();
  }
}
