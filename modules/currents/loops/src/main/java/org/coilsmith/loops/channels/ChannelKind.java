package org.coilsmith.loops.channels;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Note;
import org.coilsmith.loops.api.Channel;
import org.coilsmith.loops.api.Layout;
import org.coilsmith.loops.single.CoaxialKind;
import org.coilsmith.loops.spi.CoilSource;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.DesignKeys;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The [[coil]] section, and the current that it describes. */
@ServiceProviders({
  @ServiceProvider(service = CurrentKind.class, position = 100),
  @ServiceProvider(service = DesignKeys.class, position = 720)
})
public final class ChannelKind implements CurrentKind, DesignKeys {
  private static final Parameter<List<Configured<CoilSource>>> COILS =
      Parameter.list(
          "coil",
          new ValueType.Choosing<>(
              CoilSource.class, "kind", Optional.of("file"), Placement.PARAMETERS),
          "In place of a surface: fixed wires, as one or more channels, to analyse or to find the currents of.");

  @Override
  public String id() {
    return "channels";
  }

  @Override
  public String description() {
    return "Fixed wires with a current for each channel.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(COILS);
  }

  /** Current sets ask for channels too, and are refused if there are none. */
  @Override
  public boolean isAskedFor(Design design) {
    return design.mentions(this) || CurrentSets.areIn(design);
  }

  @Override
  public List<String> tables(Design design) {
    return isUsedBy(design) && !design.targets().isEmpty() ? List.of("channel-search") : List.of();
  }

  @Override
  public Optional<CurrentModel> model(Job job) {
    Design design = job.design();
    List<Configured<CoilSource>> tables = design.root().get(COILS);
    if (tables.isEmpty()) {
      CurrentSets.refuseAny(design);
      return Optional.empty();
    }
    if (!design.surfaces().isEmpty() || CoaxialKind.isUsedBy(design)) {
      throw tables
          .get(0)
          .settings()
          .error("a design with a [[coil]] can have neither [[surface]] nor [[loops]]");
    }
    if (design.winding().get(Keys.JOIN)) {
      throw design
          .winding()
          .error(
              Keys.JOIN,
              "the wires of a [[coil]] are taken as they are drawn, so they cannot be joined");
    }
    List<List<Layout>> layouts =
        tables.stream().map(table -> table.extension().layouts(table.settings(), job)).toList();
    WireSection wire = wire(layouts, job);
    int choices = layouts.stream().mapToInt(List::size).max().orElseThrow();
    List<List<Channel>> largest = placed(layouts, choices - 1, design);
    Optional<double[]> given = given(largest, design);
    ChannelWires shown = wiring(largest, wire, job);
    shown.checkClear(job);
    if (choices == 1) {
      return Optional.of(new ChannelModel(() -> shown, shown, given));
    }
    if (given.isPresent()) {
      throw tables
          .get(0)
          .settings()
          .error(
              "the number of elements can be searched for only with a [[target]], and with no currents given");
    }
    IntFunction<ChannelWires> choice = index -> wiring(placed(layouts, index, design), wire, job);
    return Optional.of(
        new ChannelModel(Lazy.of(() -> FewestChannels.among(choices, choice, job)), shown, given));
  }

  static boolean isUsedBy(Design design) {
    return !design.root().get(COILS).isEmpty();
  }

  static InputException needsWire(Design design) {
    return design
        .winding()
        .error(
            Keys.WIRE_DIAMETER,
            "the inductance and resistance of a [[coil]] depend on its wire; under [winding], give a wire-diameter such as \"1 mm\", or a wire-width");
  }

  /** Each table's channels. Tables that offer several layouts advance together. */
  private static List<List<Channel>> placed(List<List<Layout>> layouts, int choice, Design design) {
    List<List<Channel>> byTable =
        IntStream.range(0, layouts.size())
            .mapToObj(
                k ->
                    Placement.apply(
                        layouts.get(k).get(Math.min(choice, layouts.get(k).size() - 1)).channels(),
                        design.root().get(COILS).get(k).settings(),
                        design))
            .toList();
    Channel first = byTable.get(0).get(0);
    // The paths of a coil with one current run in that current's direction.
    boolean backwards =
        byTable.size() == 1 && byTable.get(0).size() == 1 && first.current().orElse(0) < 0;
    return backwards ? List.of(List.of(first.reversed())) : byTable;
  }

  private static ChannelWires wiring(List<List<Channel>> byTable, WireSection wire, Job job) {
    List<Channel> channels = byTable.stream().flatMap(List::stream).toList();
    return job.cached(
        List.of(ChannelWires.class, channels, wire), () -> ChannelWires.of(channels, wire));
  }

  private static WireSection wire(List<List<Layout>> layouts, Job job) {
    Design design = job.design();
    return design
        .wire()
        .orElseGet(
            () -> {
              List<WireSection> own =
                  layouts.stream()
                      .map(choices -> choices.get(0).wire().orElseThrow(() -> needsWire(design)))
                      .distinct()
                      .toList();
              if (own.size() > 1) {
                job.report(
                    Note.warning(
                        "The coils have different conductors, and the first one's is used for all. Mutual inductances and fields do not depend on it."));
              }
              return own.get(0);
            });
  }

  /** Where none are given, a lone channel or a design with no target takes one ampere. */
  private static Optional<double[]> given(List<List<Channel>> byTable, Design design) {
    List<Channel> channels = byTable.stream().flatMap(List::stream).toList();
    List<Configured<CoilSource>> tables = design.root().get(COILS);
    if (channels.stream().allMatch(channel -> channel.current().isEmpty())) {
      return channels.size() == 1 || design.targets().isEmpty()
          ? Optional.of(Vectors.filled(channels.size(), 1))
          : Optional.empty();
    }
    for (int k = 0; k < tables.size(); k++) {
      if (byTable.get(k).stream().anyMatch(channel -> channel.current().isEmpty())) {
        throw tables
            .get(k)
            .settings()
            .error(
                "other channels have their currents given, so this coil needs them too, as in currents = [\"0 A\"]; or give none, to have them all solved for");
      }
    }
    double[] currents =
        channels.stream().mapToDouble(channel -> channel.current().orElseThrow()).toArray();
    if (Vectors.maxAbs(currents) == 0) {
      throw tables.get(0).settings().error("every current is zero; give at least one that is not");
    }
    return Optional.of(currents);
  }
}
