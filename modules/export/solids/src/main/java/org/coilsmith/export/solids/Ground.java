package org.coilsmith.export.solids;

import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;

/** What a groove is cut into: a shell that is made for it, or the user's own part. */
interface Ground {
  /** The surface on which the wire lies, facing the air. */
  Mesh surface();

  /** The step from a point of the former's face to unit height; square except near a crease. */
  Vec3 upright(Vec3 point);

  /** The deepest that a groove may be under a point of the surface with this normal. */
  default double room(Vec3 point, Vec3 normal) {
    return Double.POSITIVE_INFINITY;
  }

  /** How much wider a groove must be, as a share of how far its wire has sunk, where it leans. */
  default double flare(double lean) {
    return 0;
  }

  /** How far above the surface a wire may be that is meant to lie on it. */
  default double slack() {
    return 0;
  }

  /**
   * Whether a point of the former stays uncut, however near it is to a groove of this half width.
   */
  default boolean spares(Vec3 point, double half) {
    return false;
  }

  /** A shell under the design's own surface. */
  record Shell(Carrier carrier) implements Ground {
    @Override
    public Mesh surface() {
      return carrier.mesh();
    }

    @Override
    public Vec3 upright(Vec3 point) {
      return mitred(
          carrier.normalAt(point), surface().normal(surface().locator().nearest(point).face()));
    }
  }

  /** A smoothed unit normal, lengthened to reach unit height above a face. */
  static Vec3 mitred(Vec3 smoothed, Vec3 own) {
    return smoothed.times(1 / Math.max(Back.LEAST_COSINE, smoothed.dot(own)));
  }
}
