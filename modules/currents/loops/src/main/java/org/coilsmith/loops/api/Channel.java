package org.coilsmith.loops.api;

import java.util.List;
import java.util.OptionalDouble;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;

/**
 * Wires in series on one supply.
 *
 * @param rings the paths as exact circles, if all of them are; otherwise empty
 * @param current in A, if it is given and not to be solved for
 */
public record Channel(List<WirePath> paths, List<Ring> rings, OptionalDouble current) {
  public Channel {
    paths = List.copyOf(paths);
    rings = List.copyOf(rings);
  }

  public static Channel ofPaths(List<WirePath> paths) {
    return new Channel(paths, List.of(), OptionalDouble.empty());
  }

  public static Channel ofRings(List<Ring> rings) {
    return new Channel(rings.stream().map(Ring::path).toList(), rings, OptionalDouble.empty());
  }

  /** The same field from wires that run the other way, and so from the opposite current. */
  public Channel reversed() {
    List<WirePath> backwards = paths.stream().map(Channel::backwards).toList();
    return new Channel(
        backwards,
        rings.stream().map(Ring::reversed).toList(),
        current.stream().map(amperes -> -amperes).findFirst());
  }

  private static WirePath backwards(WirePath path) {
    WirePath back = new WirePath(backwards(path.points()), path.channel(), -path.sense());
    return path.widths().map(widths -> back.withWidths(backwards(widths))).orElse(back);
  }

  private static Points backwards(Points points) {
    return Points.generate(points.size(), i -> points.get(points.size() - 1 - i));
  }

  public Channel withCurrent(double amperes) {
    return new Channel(paths, rings, OptionalDouble.of(amperes));
  }
}
