package org.coilsmith.wireimport;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.loops.api.Channel;

/** Follows the wire from one terminal of each FastHenry port to the other. */
final class FastHenryCoil {
  /** A port's own figures are given if they are off by this share. */
  private static final double ALIKE = 0.005;

  /** About the inductance of a lone wire. */
  private static final double HENRIES_PER_METRE = 1e-6;

  private final FastHenryDeck deck;

  /**
   * For each node, another that it is shorted to; following these ends at the one that stands for
   * all.
   */
  private final int[] shorted;

  private final Map<Integer, List<Integer>> segmentsAt = new HashMap<>();
  private final BitSet used = new BitSet();
  private final MixedWire wire = new MixedWire();
  private final List<MixedWire> ports = new ArrayList<>();

  /** Segments that follow each other, with each node's direction of the width from there on. */
  private record Stretch(List<Vec3> points, List<Vec3> widths) {}

  FastHenryCoil(Path file) {
    deck = new FastHenryDeck(file);
    if (deck.ports.isEmpty()) {
      throw new InputException(
          Place.of(file),
          "there is no .external line, so no current has anywhere to enter; add one with the two ends of each coil");
    }
    shorted = IntStream.range(0, deck.nodes.size()).toArray();
    for (int[] pair : deck.shorts) {
      int root = junction(pair[0]);
      shorted[junction(pair[1])] = root;
    }
    for (int s = 0; s < deck.segments.size(); s++) {
      for (int node : new int[] {deck.segments.get(s).from(), deck.segments.get(s).to()}) {
        segmentsAt.computeIfAbsent(junction(node), unused -> new ArrayList<>()).add(s);
      }
    }
  }

  /** The paths of every port, which is their channel. Call it once, before the other methods. */
  List<Piece> pieces(boolean close) {
    List<Piece> pieces = new ArrayList<>();
    for (int k = 0; k < deck.ports.size(); k++) {
      FastHenryDeck.Port port = deck.ports.get(k);
      for (Stretch stretch : follow(port)) {
        pieces.add(
            new Piece(
                Channel.ofPaths(
                    List.of(Polylines.of(stretch.points(), stretch.widths(), close, port.place()))),
                String.valueOf(k + 1),
                port.place()));
      }
    }
    return pieces;
  }

  /** The segments that carry current. */
  MixedWire wire() {
    return wire;
  }

  /** What to say if the segments differ, as one section then stands for all. */
  Optional<Note> sectionNote(String file) {
    if (wire.isEven()) {
      return Optional.empty();
    }
    WireSection even = wire.equivalent();
    String text =
        file
            + ": the segments differ in section or metal. The resistance and inductance of the whole count each one's own; they are drawn and exported as "
            + Units.format(even.width(), "m")
            + " by "
            + Units.format(even.height(), "m")
            + ", which gives the same.";
    List<String> apart = new ArrayList<>();
    for (int k = 0; k < ports.size(); k++) {
      MixedWire port = ports.get(k);
      double beyond = port.inductanceBeyond(even);
      if (Math.abs(port.resistance() / (port.length() * even.resistancePerMetre()) - 1) > ALIKE
          || Math.abs(beyond) > ALIKE * HENRIES_PER_METRE * port.length()) {
        apart.add(
            "port "
                + (k + 1)
                + " has "
                + Units.format(port.resistance(), "Ω")
                + ", and "
                + Units.format(Math.abs(beyond), "H")
                + (beyond < 0 ? " less" : " more")
                + " than is shown");
      }
    }
    return Optional.of(
        apart.isEmpty()
            ? Note.info(text)
            : Note.warning(
                text
                    + " The channels share that conductor, but "
                    + String.join("; ", apart)
                    + "."));
  }

  /** The number of segments on no port's way. */
  int idle() {
    return deck.segments.size() - used.cardinality();
  }

  /** A new polyline starts wherever a short leaps to another place. */
  private List<Stretch> follow(FastHenryDeck.Port port) {
    int end = junction(port.to());
    Map<Integer, Integer> wayToEnd = waysTo(end);
    if (junction(port.from()) == end || !wayToEnd.containsKey(junction(port.from()))) {
      throw new InputException(
          port.place(),
          "no wire leads from one node of this port to the other; check the names in the segments and in the .equiv lines");
    }
    List<Stretch> polylines = new ArrayList<>();
    List<Vec3> widths = new ArrayList<>();
    List<Vec3> points = new ArrayList<>();
    MixedWire own = new MixedWire();
    ports.add(own);
    for (int at = junction(port.from()); at != end; ) {
      int index = Objects.requireNonNull(wayToEnd.get(at));
      FastHenryDeck.Segment segment = deck.segments.get(index);
      if (used.get(index)) {
        throw new InputException(
            segment.place(),
            "this segment carries the current of two ports; give each port a wire of its own");
      }
      used.set(index);
      boolean forwards = junction(segment.from()) == at;
      Vec3 start = deck.nodes.get(forwards ? segment.from() : segment.to());
      if (points.isEmpty() || start.distance(points.get(points.size() - 1)) > 1e-12) {
        points = new ArrayList<>(List.of(start));
        widths = new ArrayList<>(List.of(Vec3.ZERO));
        polylines.add(new Stretch(points, widths));
      }
      widths.add(widths.size() - 1, segment.width());
      int next = forwards ? segment.to() : segment.from();
      points.add(deck.nodes.get(next));
      own.add(segment.section(), start.distance(deck.nodes.get(next)));
      wire.add(segment.section(), start.distance(deck.nodes.get(next)));
      at = junction(next);
    }
    return polylines;
  }

  /**
   * For each junction that can reach this one, the segment by which it leaves. There must be just
   * one way.
   */
  private Map<Integer, Integer> waysTo(int end) {
    Map<Integer, Integer> ways = new HashMap<>(Map.of(end, -1));
    Deque<Integer> open = new ArrayDeque<>(List.of(end));
    while (!open.isEmpty()) {
      int at = open.pop();
      int arrival = Objects.requireNonNull(ways.get(at));
      for (int index : segmentsAt.getOrDefault(at, List.of())) {
        FastHenryDeck.Segment segment = deck.segments.get(index);
        int other = junction(junction(segment.from()) == at ? segment.to() : segment.from());
        if (index != arrival) {
          if (ways.putIfAbsent(other, index) != null) {
            throw new InputException(
                segment.place(),
                "this segment closes a parallel branch, and only wires in series can be analysed; give each branch a port of its own");
          }
          open.push(other);
        }
      }
    }
    return ways;
  }

  private int junction(int node) {
    int at = node;
    while (shorted[at] != at) {
      shorted[at] = shorted[shorted[at]];
      at = shorted[at];
    }
    return at;
  }
}
