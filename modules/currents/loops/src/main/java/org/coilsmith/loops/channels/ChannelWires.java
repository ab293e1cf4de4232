package org.coilsmith.loops.channels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.loops.Contact;
import org.coilsmith.loops.RingBasis;
import org.coilsmith.loops.api.Channel;
import org.coilsmith.loops.api.Ring;
import org.coilsmith.physics.api.WireBasis;

/**
 * Fixed wires, with one unknown for each channel.
 *
 * @param winding the paths, with shares that mean nothing yet
 */
record ChannelWires(Winding winding, CurrentBasis basis) {
  /** The basis is exact if all wires are coaxial circles. */
  static ChannelWires of(List<Channel> channels, WireSection wire) {
    List<WirePath> paths = new ArrayList<>();
    for (int k = 0; k < channels.size(); k++) {
      Channel channel = channels.get(k);
      List<WirePath> drawn =
          wire.round() || channel.rings().isEmpty()
              ? channel.paths()
              : channel.rings().stream().map(ring -> ring.path(wire)).toList();
      for (WirePath path : drawn) {
        paths.add(new WirePath(path.points(), k, path.sense()));
      }
    }
    Winding winding = new Winding(paths, wire, Collections.nCopies(channels.size(), 1.0));
    List<List<Ring>> rings = channels.stream().map(Channel::rings).toList();
    boolean coaxial =
        rings.stream().noneMatch(List::isEmpty)
            && rings.stream().flatMap(List::stream).allMatch(rings.get(0).get(0)::isCoaxialWith);
    return new ChannelWires(
        winding, coaxial ? RingBasis.ofWire(rings, wire) : new WireBasis(winding));
  }

  /** Refuses regions that touch these wires. */
  void checkClear(Job job) {
    List<Vec3> starts = new ArrayList<>();
    List<Vec3> ends = new ArrayList<>();
    for (WirePath path : winding.paths()) {
      path.points().stream().limit(path.points().size() - 1L).forEach(starts::add);
      path.points().stream().skip(1).forEach(ends::add);
    }
    BoxTree tree = BoxTree.spanning(Points.of(starts), Points.of(ends));
    Contact.check(
        Points.of(starts),
        point ->
            tree.nearest(
                    point,
                    winding.wire().width() / 2,
                    i ->
                        starts
                            .get(i)
                            .towards(
                                ends.get(i),
                                Segments.nearestFraction(starts.get(i), ends.get(i), point))
                            .distance(point))
                >= 0,
        job);
  }
}
