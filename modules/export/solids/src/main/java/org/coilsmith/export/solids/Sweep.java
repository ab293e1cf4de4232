package org.coilsmith.export.solids;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;

/** Sweeps the conductor's section along its centre lines. */
final class Sweep {
  /** A mitre is stretched no further than this, however sharp its corner. */
  private static final double LONGEST_MITRE = 2;

  /** The section's corners, across the wire and upwards, anticlockwise about the current. */
  private final double[] across;

  private final double[] upwards;
  private final MeshBuilder solid = new MeshBuilder();

  private Sweep(WireSection wire, int sides) {
    int count = wire.round() ? sides : 4;
    // The corners of a rectangle lie on an ellipse that is larger by the root of two.
    double scale = wire.round() ? 0.5 : Math.sqrt(0.5);
    across = new double[count];
    upwards = new double[count];
    Arrays.setAll(across, k -> scale * wire.width() * Math.cos((2 * k + 1) * Math.PI / count));
    Arrays.setAll(upwards, k -> scale * wire.height() * Math.sin((2 * k + 1) * Math.PI / count));
  }

  /**
   * One closed shell for each path.
   *
   * @param carrier on which a rectangular conductor lies flat
   * @param sides of the polygon that is inscribed in round wire
   */
  static Mesh of(Winding winding, Optional<Carrier> carrier, int sides, Progress progress) {
    WireSection wire = winding.wire();
    Sweep sweep = new Sweep(wire, sides);
    for (WirePath path : winding.paths()) {
      progress.checkCancelled();
      Polyline line =
          Polyline.of(path.points()).simplified(0.015 * Math.min(wire.width(), wire.height()));
      if (line.size() > 1) {
        sweep.add(
            line,
            carrier
                .map(surface -> surface.upAlong(line))
                .or(() -> path.thinned(line.points()).widths().map(widths -> ups(line, widths)))
                .orElseGet(() -> Carrier.upWithoutSurface(line)));
      }
    }
    return sweep.solid.build();
  }

  /** At each point, between those of the pieces that meet there, and never flipping over. */
  private static List<Vec3> ups(Polyline line, Points widths) {
    Vec3[] flat = new Vec3[widths.size()];
    Vec3 width = Vec3.ZERO;
    for (int i = 0; i < flat.length; i++) {
      width = widths.get(i).times(widths.get(i).dot(width) < 0 ? -1 : 1);
      flat[i] = line.point(i + 1).minus(line.point(i)).unit().cross(width);
    }
    int last = flat.length - 1;
    return IntStream.rangeClosed(0, flat.length)
        .mapToObj(
            i ->
                line.closed()
                    ? flat[(i + last) % flat.length].plus(flat[i % flat.length]).unit()
                    : flat[Math.max(0, i - 1)].plus(flat[Math.min(i, last)]).unit())
        .toList();
  }

  private void add(Polyline line, List<Vec3> ups) {
    int last = line.size() - 1;
    int[] first = ring(line, 0, ups.get(0));
    int[] before = first;
    for (int i = 1; i <= last; i++) {
      int[] ring = i == last && line.closed() ? first : ring(line, i, ups.get(i));
      connect(before, ring);
      before = ring;
    }
    if (!line.closed()) {
      solid.polygon(before);
      solid.polygon(
          IntStream.range(0, first.length).map(k -> first[first.length - 1 - k]).toArray());
    }
  }

  private void connect(int[] before, int[] ring) {
    for (int k = 0; k < ring.length; k++) {
      int next = (k + 1) % ring.length;
      solid.triangle(before[k], before[next], ring[next]);
      solid.triangle(before[k], ring[next], ring[k]);
    }
  }

  /** The section in the plane that halves the corner, stretched so that the wire keeps its size. */
  private int[] ring(Polyline line, int i, Vec3 up) {
    int last = line.size() - 1;
    Vec3 in = direction(line, i > 0 ? i - 1 : line.closed() ? last - 1 : 0);
    Vec3 out = direction(line, Math.min(i, last - 1));
    Vec3 tangent = in.plus(out).unit();
    Vec3 bend = out.minus(in).unit();
    double stretch = 1 / Math.max(tangent.dot(out), 1 / LONGEST_MITRE) - 1;
    Vec3 side = up.cross(tangent);
    Vec3 wide = side.plus(stretch * side.dot(bend), bend);
    Vec3 high = up.plus(stretch * up.dot(bend), bend);
    int[] ring = new int[across.length];
    for (int k = 0; k < ring.length; k++) {
      ring[k] = solid.vertex(line.point(i).plus(across[k], wide).plus(upwards[k], high));
    }
    return ring;
  }

  private static Vec3 direction(Polyline line, int piece) {
    return line.point(piece + 1).minus(line.point(piece)).unit();
  }
}
