package org.coilsmith.export.solids;

import org.coilsmith.api.geometry.Vec3;

/** A point of the surface: a corner of a triangle, or where the groove's side crosses an edge. */
final class Spot {
  private final Vec3 point;
  private final Groove.Probe probe;

  Spot(Vec3 point, Groove groove) {
    this.point = point;
    this.probe = groove.probe(point);
  }

  Vec3 point() {
    return point;
  }

  boolean inGroove() {
    return probe.outside() < 0;
  }

  double floor() {
    return probe.floor();
  }
}
