package org.coilsmith.export.flat;

import java.util.List;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.locationtech.jts.geom.Geometry;

/**
 * Lays a surface flat without stretching it, seen from the side that it faces. Flat points have z =
 * 0 and are in metres.
 */
interface Unrolling {
  Vec3 flat(Vec3 point);

  /** The point of the surface at a flat one. */
  Vec3 lifted(Vec3 flat);

  /**
   * The unit normal at a flat point, on the side that is seen, from differences over a small step.
   */
  default Vec3 normal(Vec3 flat, double step) {
    Vec3 point = lifted(flat);
    Vec3 across = lifted(flat.plus(step, Axis.X.unit())).minus(point);
    Vec3 up = lifted(flat.plus(step, Axis.Y.unit())).minus(point);
    return across.cross(up).unit();
  }

  /**
   * A line laid flat, in order, without the parts that are within a margin of the seam. With a
   * negative margin the pieces run on beyond the seam.
   */
  List<Polyline> pieces(Polyline line, double margin);

  /** A triangle laid flat; twice if it lies across the seam. */
  List<List<Vec3>> copies(List<Vec3> corners);

  /**
   * The flat region that lies between the two sides of the seam, out to well beyond the surface.
   */
  Geometry panel();

  /**
   * The same unrolling, cut open where that parts the fewest lines, and if possible none of the
   * others.
   */
  default Unrolling seamed(List<Polyline> lines, List<Polyline> neverParted, Mesh surface) {
    return this;
  }
}
