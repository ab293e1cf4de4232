package org.coilsmith.loops.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Limits;
import org.coilsmith.loops.api.Channel;
import org.coilsmith.loops.api.Ring;

/** The keys that every [[coil]] has: where it stands, its copies, and its currents. */
final class Placement {
  private static final int MOST_CHANNELS = 1000;
  private static final int MOST_POINTS = 1_000_000;

  private static final Parameter<Vec3> ROTATE =
      Parameter.of(
              "rotate",
              new ValueType.Triple(new ValueType.Physical("deg", Range.ANY)),
              "Angles about x, then y, then z, anticlockwise seen from the positive end of each.")
          .optional();
  private static final Parameter<Vec3> MOVE =
      Parameter.of(
              "move",
              new ValueType.Triple(new ValueType.Physical("mm", Range.between(-1e3, 1e3))),
              "A shift, after the rotation.")
          .optional();
  private static final Parameter<Integer> COPIES =
      Parameter.whole(
              "copies",
              1,
              360,
              "So many of the placed coil, evenly round the axis of B0, each with channels of its own.")
          .withDefault(1);
  private static final Parameter<List<Double>> CURRENTS =
      Parameter.list(
          "currents",
          new ValueType.Physical("A", Range.between(-1e9, 1e9)),
          "Each channel's current, or one for all; left out, they are solved for. With a target only their ratios count.");

  static final List<Parameter<?>> PARAMETERS = List.of(CURRENTS, ROTATE, MOVE, COPIES);

  private Placement() {}

  static List<Channel> apply(List<Channel> drawn, Settings settings, Design design) {
    int copies = settings.get(COPIES);
    Limits.check(
        settings.place(),
        (double) copies * drawn.size(),
        MOST_CHANNELS,
        "channels",
        "connect some in series");
    double points =
        drawn.stream()
            .flatMap(channel -> channel.paths().stream())
            .mapToDouble(path -> path.points().size())
            .sum();
    Limits.check(
        settings.place(),
        copies * points,
        MOST_POINTS,
        "points of wire",
        "draw the wires more coarsely");
    Vec3 angles = settings.find(ROTATE).orElse(Vec3.ZERO);
    UnaryOperator<Vec3> own =
        v -> turned(turned(turned(v, Axis.X, angles.x()), Axis.Y, angles.y()), Axis.Z, angles.z());
    List<Channel> placed = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      double angle = 2 * Math.PI * copy / copies;
      Vec3 shift = turned(settings.find(MOVE).orElse(Vec3.ZERO), design.axis(), angle);
      drawn.forEach(
          channel ->
              placed.add(moved(channel, v -> turned(own.apply(v), design.axis(), angle), shift)));
    }
    List<Double> currents = settings.get(CURRENTS);
    if (currents.size() > 1 && currents.size() != placed.size()) {
      throw settings.error(
          CURRENTS,
          "there are "
              + currents.size()
              + " currents for "
              + placed.size()
              + " channels; give one for each, or one for all");
    }
    return currents.isEmpty()
        ? placed
        : IntStream.range(0, placed.size())
            .mapToObj(k -> placed.get(k).withCurrent(currents.get(k % currents.size())))
            .toList();
  }

  private static Channel moved(Channel channel, UnaryOperator<Vec3> turn, Vec3 shift) {
    return new Channel(
        channel.paths().stream().map(path -> moved(path, turn, shift)).toList(),
        channel.rings().stream()
            .map(
                ring ->
                    new Ring(
                        turn.apply(ring.centre()).plus(shift),
                        turn.apply(ring.axis()),
                        ring.radius()))
            .toList(),
        channel.current());
  }

  private static WirePath moved(WirePath path, UnaryOperator<Vec3> turn, Vec3 shift) {
    WirePath placed = path.withPoints(path.points().map(point -> turn.apply(point).plus(shift)));
    return path.widths().map(widths -> placed.withWidths(widths.map(turn))).orElse(placed);
  }

  private static Vec3 turned(Vec3 v, Axis axis, double angle) {
    Vec3 across = axis.unit().cross(v);
    return v.plus(Math.sin(angle), across).plus(1 - Math.cos(angle), axis.unit().cross(across));
  }
}
