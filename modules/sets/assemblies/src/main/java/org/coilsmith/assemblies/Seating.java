package org.coilsmith.assemblies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Scene;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.Extensions;

/** Where the members go: their sizes in the stack, and the ends of their leads. */
final class Seating {
  private final AssemblyPlan assembly;
  private final Progress progress;

  /** Meshes and previews have their own, since each job pushes operators out of an engine. */
  private final Engine sketcher = new Engine();

  private final Map<String, Design> drafts = new LinkedHashMap<>();
  private final Optional<LeadEnd> leads;
  private Optional<LayerStack> stack;

  /** Refuses every fault of a member that shows without solving. */
  Seating(AssemblyPlan assembly, Progress progress) {
    this.assembly = assembly;
    this.progress = progress.quiet();
    this.stack = LayerStack.of(assembly);
    assembly.plans().forEach(plan -> drafts.put(plan.name(), draft(plan)));
    this.leads =
        assembly
            .settings()
            .find(LeadEnd.KEY)
            .map(
                table ->
                    LeadEnd.of(
                        table,
                        drafts.values().stream()
                            .flatMap(design -> design.surfaces().stream().map(sketch(design)::mesh))
                            .toList()));
  }

  /** Each member's design at about its final size. */
  Map<String, Design> drafts() {
    return drafts;
  }

  Optional<LayerStack> stack() {
    return stack;
  }

  /** Takes every member off the stack. */
  void clear() {
    stack = LayerStack.of(assembly);
  }

  /** The overrides that place the next member, for each position of its leads in turn. */
  List<Map<String, String>> placings(MemberPlan plan) {
    Map<String, String> sizes = sizes(plan);
    if (leads.isEmpty() || !plan.isOnSurface()) {
      return List.of(sizes);
    }
    Design sized = plan.with(sizes);
    List<Map<String, String>> placings = new ArrayList<>();
    for (Map<String, String> choice :
        leads
            .get()
            .choices(
                sized,
                sketch(sized).mesh(sized.surfaces().get(0)),
                assembly.members().indexOf(plan.name()))) {
      Map<String, String> both = new LinkedHashMap<>(sizes);
      both.putAll(choice);
      placings.add(both);
    }
    return placings;
  }

  void add(MemberPlan plan, Member member) {
    if (LayerStack.takes(plan)) {
      stack.ifPresent(layers -> layers.add(member, sketch(plan.with(sizes(plan)))));
    }
  }

  /** Whether a member is finished, so that nothing can change its current. */
  boolean isGiven(MemberPlan plan) {
    if (plan.finished().isPresent() || plan.isOnSurface()) {
      return plan.finished().isPresent();
    }
    Job job = sketch(plan.design());
    return plan.blaming(
        () ->
            Extensions.all(CurrentKind.class).stream()
                .flatMap(kind -> kind.model(job).stream())
                .findFirst()
                .flatMap(CurrentModel::given)
                .isPresent());
  }

  private Design draft(MemberPlan plan) {
    Design design = plan.with(sizes(plan));
    if (plan.finished().isEmpty()) {
      Scene scene = plan.blaming(() -> sketcher.preview(design, progress));
      scene.targets().stream()
          .findFirst()
          .flatMap(Target::gradient)
          .ifPresent(
              slope ->
                  Cast.checkAxis(
                      plan, Cast.inScanner(slope, AssemblyKeys.scanner(assembly.settings()))));
    }
    MemberPlan first =
        assembly.plans().stream()
            .filter(other -> !other.design().targets().isEmpty())
            .findFirst()
            .orElse(plan);
    if (!design.targets().isEmpty() && design.axis() != first.design().axis()) {
      throw plan.table()
          .error(
              "B0 is along "
                  + design.axis().id()
                  + " for "
                  + plan.name()
                  + " and along "
                  + first.design().axis().id()
                  + " for "
                  + first.name()
                  + "; give both the same magnet.axis");
    }
    return design;
  }

  private Map<String, String> sizes(MemberPlan plan) {
    return stack
        .filter(unused -> LayerStack.takes(plan))
        .map(layers -> layers.sizes(plan, this::sketch))
        .orElse(Map.of());
  }

  private Job sketch(Design design) {
    return sketcher.job(design, progress);
  }
}
