package org.coilsmith.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * The straight pieces of a winding, path by path, without any of zero length.
 *
 * @param path the path of each
 * @param piece for each, the index within its path of the piece that it was cut from
 * @param along the distance of each one's middle from its path's start
 * @param period for each path, its length if it is closed, else infinity
 */
public record WireSegments(
    Points starts, Points ends, int[] path, int[] piece, double[] along, double[] period) {
  /** The pieces, cut into equal parts where they are longer than the limit. */
  public static WireSegments of(Winding winding, double longest) {
    List<Vec3> starts = new ArrayList<>();
    List<Vec3> ends = new ArrayList<>();
    IntStream.Builder owners = IntStream.builder();
    IntStream.Builder pieces = IntStream.builder();
    DoubleStream.Builder along = DoubleStream.builder();
    double[] period = new double[winding.paths().size()];
    for (int p = 0; p < period.length; p++) {
      Points points = winding.paths().get(p).points();
      double travelled = 0;
      for (int i = 1; i < points.size(); i++) {
        Vec3 a = points.get(i - 1);
        Vec3 b = points.get(i);
        double length = a.distance(b);
        int parts = length == 0 ? 0 : (int) Math.max(1, Math.ceil(length / longest));
        for (int k = 0; k < parts; k++) {
          starts.add(a.towards(b, (double) k / parts));
          ends.add(a.towards(b, (k + 1.0) / parts));
          owners.add(p);
          pieces.add(i - 1);
          along.add(travelled + (k + 0.5) * length / parts);
        }
        travelled += length;
      }
      period[p] = winding.paths().get(p).closed() ? travelled : Double.POSITIVE_INFINITY;
    }
    return new WireSegments(
        Points.of(starts),
        Points.of(ends),
        owners.build().toArray(),
        pieces.build().toArray(),
        along.build().toArray(),
        period);
  }

  public int size() {
    return path.length;
  }

  public Vec3 middle(int i) {
    return starts.get(i).towards(ends.get(i), 0.5);
  }

  public Vec3 step(int i) {
    return ends.get(i).minus(starts.get(i));
  }

  /** The distance of two pieces' middles along the wire; infinite on different paths. */
  public double apart(int i, int j) {
    double gap = Math.abs(along[i] - along[j]);
    return path[i] == path[j] ? Math.min(gap, period[path[i]] - gap) : Double.POSITIVE_INFINITY;
  }
}
