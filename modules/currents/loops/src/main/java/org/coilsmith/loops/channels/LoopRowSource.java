package org.coilsmith.loops.channels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.units.Units;
import org.coilsmith.loops.LoopKeys;
import org.coilsmith.loops.api.Channel;
import org.coilsmith.loops.api.Layers;
import org.coilsmith.loops.api.Layout;
import org.coilsmith.loops.api.Pairing;
import org.coilsmith.loops.api.Ring;
import org.coilsmith.loops.spi.CoilSource;
import org.openide.util.lookup.ServiceProvider;

/** Equally spaced coaxial elements, each on its own supply or paired with its mirror image. */
@ServiceProvider(service = CoilSource.class, position = 200)
public final class LoopRowSource implements CoilSource {
  /** Ends the search for the fewest elements, in which each count is a whole solve. */
  private static final int MOST_SEARCHED = 40;

  /** The inductance takes an elliptic integral for every two turns. */
  private static final int MOST_TURNS = 4000;

  private static final Parameter<Double> LENGTH =
      Parameter.physical(
              "length",
              "mm",
              Range.between(0, 1e3),
              "From the middle of the first element to that of the last.")
          .withExample("90 mm");
  private static final Parameter<Optional<Integer>> COUNT =
      Parameter.of(
              "count",
              new ValueType.OrAuto<>(new ValueType.Whole(Range.between(1, 400))),
              "The number of elements, both halves of a pair counted; \"auto\" takes the fewest that meet the specification.")
          .withExample(18);
  private static final Parameter<List<Integer>> TURNS =
      Parameter.list(
              "turns",
              new ValueType.Whole(Range.between(1, 1000)),
              "An element's turns in each layer from the inside, such as [4, 3].")
          .withDefault(List.of(1));

  @Override
  public String id() {
    return "loop-row";
  }

  @Override
  public String description() {
    return "Equally spaced coaxial elements. Pairs are numbered from the outermost, single elements from the negative end.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LoopKeys.DIAMETER, LENGTH, COUNT, Pairing.KEY, TURNS, LoopKeys.AXIS);
  }

  @Override
  public List<Layout> layouts(Settings settings, Job job) {
    Design design = job.design();
    WireSection wire = design.wire().orElseThrow(() -> ChannelKind.needsWire(design));
    List<Integer> turns = settings.get(TURNS);
    if (turns.isEmpty()) {
      throw settings.error(TURNS, "give the turns of at least one layer, such as [1]");
    }
    if (wire.height() >= settings.get(LoopKeys.DIAMETER) / 2) {
      throw settings.error(
          LoopKeys.DIAMETER, "this is too small for the wire; check the units of both");
    }
    int unit = Pairing.of(settings) == Pairing.NONE ? 1 : 2;
    double width = Collections.max(turns) * design.pitch();
    int fitting = (int) Math.min(1e6, 1 + Math.floor(settings.get(LENGTH) / width + 1e-9));
    int count = settings.get(COUNT).orElse(2);
    if (count % unit != 0) {
      throw settings.error(COUNT, "pairs need an even count");
    }
    if (count > fitting) {
      throw settings.error(
          COUNT,
          "the elements would overlap: each is "
              + Units.format(width, "m")
              + " wide, so this length holds at most "
              + fitting);
    }
    long each = turns.stream().mapToLong(Integer::longValue).sum();
    Limits.check(
        settings.place(TURNS),
        (double) count * each,
        MOST_TURNS,
        "turns",
        "use fewer elements or turns");
    int most =
        settings
            .get(COUNT)
            .orElse((int) Math.min(Math.min(fitting, MOST_SEARCHED), MOST_TURNS / each));
    return IntStream.iterate(count, n -> n <= most, n -> n + unit)
        .mapToObj(n -> layout(n, wire, settings, design))
        .toList();
  }

  private static Layout layout(int count, WireSection wire, Settings settings, Design design) {
    Pairing pairing = Pairing.of(settings);
    Vec3 axis = LoopKeys.axis(settings, design);
    double step = settings.get(LENGTH) / Math.max(1, count - 1);
    List<Channel> channels = new ArrayList<>();
    for (int k = 0; k < (pairing == Pairing.NONE ? count : count / 2); k++) {
      double position = (k - (count - 1) / 2.0) * step * (pairing == Pairing.NONE ? 1 : -1);
      Ring first = new Ring(axis.times(position), axis, settings.get(LoopKeys.DIAMETER) / 2);
      List<Ring> element =
          Layers.wind(first, settings.get(TURNS), wire, design.winding().get(Keys.GAP));
      channels.add(Channel.ofRings(pairing.withImages(element, Vec3.ZERO, axis)));
    }
    return new Layout(channels, Optional.of(wire));
  }
}
