package org.coilsmith.loops.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.problem.Accuracy;
import org.coilsmith.api.problem.Attempt;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.loops.GradientRegion;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/**
 * The [[current-set]] section: further currents for the same wires, each solved as a variant of the
 * design.
 */
@ServiceProviders({
  @ServiceProvider(service = Metric.class, position = 730),
  @ServiceProvider(service = DesignKeys.class, position = 730)
})
public final class CurrentSets implements Metric, DesignKeys {
  private static final String WIRES = "wires";
  private static final Parameter<String> NAME =
      Parameter.text("name", "What the set is called in tables and charts.").optional();

  @Override
  public String id() {
    return "current-sets";
  }

  @Override
  public String description() {
    return "Solves further sets of currents for the channels of a coil, and compares them.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(sets());
  }

  /** Not a constant, since the sections depend on the plug-ins that are installed. */
  private static Parameter<List<Settings>> sets() {
    List<Parameter<?>> keys = new ArrayList<>(List.of(NAME));
    keys.addAll(Schema.problemSections());
    return Parameter.list(
        "current-set",
        new ValueType.Table(List.copyOf(keys)),
        "Further currents for the channels of a [[coil]]. Each section written here replaces the design's own.");
  }

  static boolean areIn(Design design) {
    return !design.root().get(sets()).isEmpty();
  }

  /** For a design that has no channels. */
  static void refuseAny(Design design) {
    List<Settings> sets = design.root().get(sets());
    if (!sets.isEmpty()) {
      throw sets.get(0)
          .error("a current set is for the channels of a [[coil]], and the design has none");
    }
  }

  @Override
  public List<String> tables(Design design) {
    return areIn(design) ? List.of("current-sets", "current-set-1-map") : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    List<Settings> sets = job.design().root().get(sets());
    if (sets.isEmpty() || !(outcome.problem().model() instanceof ChannelModel model)) {
      return;
    }
    List<DataTable.Column> currents =
        new ArrayList<>(List.of(ChannelTables.numbers(model.basis().size())));
    Optional<GradientRegion> frame = Optional.empty();
    for (int k = 0; k < sets.size(); k++) {
      Settings set = sets.get(k);
      String name = set.find(NAME).orElse("Set " + (k + 1));
      Design variant = job.design().with(set);
      if (variant.targets().isEmpty()) {
        throw set.error(
            "nothing is wanted of this set; give it a target with a region, a field and a strength");
      }
      job.progress().stage("Current set " + (k + 1) + " of " + sets.size());
      Attempt attempt = job.attempt(variant, ChannelModel.free(model.wiring()));
      Coil coil = attempt.outcome().wires();
      currents.add(new DataTable.Column(name, "A", coil.currents()));
      report(attempt, "set_" + (k + 1), name, job);
      Optional<GradientRegion> region =
          GradientRegion.of(attempt.outcome().problem().primaryTarget(), variant, job);
      // All maps cover the first set's region, so that they can be compared.
      frame = frame.or(() -> region);
      if (region.isPresent()) {
        job.report(
            region
                .get()
                .map(
                    "current-set-" + (k + 1) + "-map",
                    name + ": gradient deviation",
                    attempt.outcome().problem().basis(),
                    coil.currents(),
                    frame.orElseThrow(),
                    job.progress()));
      }
    }
    job.report(new DataTable("current-sets", "Current sets", DataTable.Style.LINES, currents));
  }

  private static void report(Attempt attempt, String block, String name, Job job) {
    Coil coil = attempt.outcome().wires();
    double power = coil.basis().resistance().value(coil.currents());
    Accuracy accuracy = Accuracy.of(coil, attempt.outcome().problem());
    job.report(named(name, accuracy.current(block)));
    accuracy
        .efficiency(block)
        .ifPresent(
            efficiency -> {
              double strength = efficiency.value() * coil.drive().current();
              job.report(named(name, efficiency));
              job.report(
                  Figure.of(
                          block + ".rss_" + efficiency.name(),
                          name + ": efficiency per root-sum-square current",
                          strength / Vectors.norm(coil.currents()),
                          efficiency.unit())
                      .higherIsBetter());
              job.report(
                  Figure.of(
                          block + ".strength_at_1_W",
                          name + ": strength at 1 W",
                          strength / Math.sqrt(power),
                          accuracy.strength().orElseThrow().unit())
                      .higherIsBetter());
            });
    accuracy.errors(block).forEach(error -> job.report(named(name, error)));
    if (coil.drive().offset() != 0) {
      job.report(named(name, accuracy.offset(block)));
    }
    // What the constraints measured of the set's wires is passed on as it is.
    List<Figure> passed = new ArrayList<>(attempt.findings(Figure.class));
    passed.removeAll(accuracy.errors(WIRES));
    passed.removeAll(List.of(accuracy.current(WIRES), accuracy.offset(WIRES)));
    accuracy.efficiency(WIRES).ifPresent(passed::remove);
    passed.stream()
        .filter(figure -> figure.block().equals(WIRES))
        .map(
            figure ->
                new Figure(
                    block + "." + figure.name(),
                    figure.label(),
                    figure.value(),
                    figure.unit(),
                    figure.better()))
        .forEach(figure -> job.report(named(name, figure)));
    job.report(Figure.of(block + ".power_W", name + ": power", power, "W").lowerIsBetter());
    attempt
        .findings(Check.class)
        .forEach(
            check ->
                job.report(
                    new Check(
                        check.met(),
                        name + ": " + uncapitalised(check.summary()),
                        check.advice())));
    attempt.findings(Note.class).stream()
        .filter(note -> !job.findings().contains(note))
        .forEach(note -> job.report(new Note(note.warning(), name + ": " + note.text())));
  }

  private static Figure named(String name, Figure figure) {
    return new Figure(
        figure.key(),
        name + ": " + uncapitalised(figure.label()),
        figure.value(),
        figure.unit(),
        figure.better());
  }

  private static String uncapitalised(String text) {
    return text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
  }
}
