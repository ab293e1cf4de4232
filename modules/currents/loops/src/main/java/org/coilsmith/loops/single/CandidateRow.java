package org.coilsmith.loops.single;

import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.loops.LoopKeys;
import org.coilsmith.loops.api.Pairing;
import org.coilsmith.loops.api.Ring;

/**
 * A cylinder cut into equal bands, each a candidate loop.
 *
 * @param axis a unit vector
 */
record CandidateRow(
    Vec3 centre, Vec3 axis, double radius, double length, int count, Pairing pairing) {
  private static final Parameter<Double> LENGTH =
      Parameter.physical("length", "mm", LoopKeys.SIZE, "The length over which loops may lie.")
          .withExample("200 mm");
  private static final Parameter<Integer> COUNT =
      Parameter.whole(
              "count",
              2,
              4000,
              "Equally spaced candidate loops, which sample the current density. The number that is wound is winding.contours.")
          .withDefault(200);
  private static final Parameter<Vec3> CENTRE =
      Parameter.position("centre", "The middle of the cylinder.")
          .withDefault(List.of("0 mm", "0 mm", "0 mm"));

  static final List<Parameter<?>> PARAMETERS =
      List.of(LoopKeys.DIAMETER, LENGTH, COUNT, Pairing.KEY, LoopKeys.AXIS, CENTRE);

  static CandidateRow of(Settings settings, Design design) {
    CandidateRow row =
        new CandidateRow(
            settings.get(CENTRE),
            LoopKeys.axis(settings, design),
            settings.get(LoopKeys.DIAMETER) / 2,
            settings.get(LENGTH),
            settings.get(COUNT),
            Pairing.of(settings));
    if (row.pairing != Pairing.NONE && row.count % 2 == 1) {
      throw settings.error(COUNT, "pairs need an even count");
    }
    if (row.width() > row.radius) {
      throw settings.error(
          COUNT,
          "the candidates are further apart than their radius; raise the count to at least "
              + (long) Math.ceil(row.length / row.radius)
              + ", and check the units");
    }
    return row;
  }

  double width() {
    return length / count;
  }

  /** The middle of a band, measured along the axis from the centre. */
  double position(int band) {
    return (band - (count - 1) / 2.0) * width();
  }

  Ring ringAt(double position) {
    return new Ring(centre.plus(position, axis), axis, radius);
  }

  int unknowns() {
    return pairing == Pairing.NONE ? count : count / 2;
  }

  /** The loops of each unknown. Paired unknowns are those of the upper half. */
  List<List<Ring>> groups() {
    return IntStream.range(count - unknowns(), count)
        .mapToObj(band -> pairing.withImages(List.of(ringAt(position(band))), centre, axis))
        .toList();
  }

  /** Each band's current, from this row's unknowns. */
  double[] currents(double[] x) {
    int first = count - unknowns();
    double image = pairing == Pairing.ANTI_HELMHOLTZ ? -1 : 1;
    return IntStream.range(0, count)
        .mapToDouble(band -> band >= first ? x[band - first] : image * x[first - 1 - band])
        .toArray();
  }

  /** How far a point is from the cylinder's wall. */
  double distance(Vec3 point) {
    Vec3 offset = point.minus(centre);
    return Math.hypot(
        offset.cross(axis).norm() - radius, Math.max(0, Math.abs(offset.dot(axis)) - length / 2));
  }
}
