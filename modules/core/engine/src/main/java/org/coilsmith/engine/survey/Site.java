package org.coilsmith.engine.survey;

import java.util.Optional;
import org.coilsmith.api.geometry.Vec3;

/**
 * A place in a region from which a search can go on.
 *
 * @param anchor the place on its ground's facets
 * @param normal of the facet there
 * @param spacing the distance to its neighbours in a lattice, in metres
 */
record Site(Ground ground, Vec3 anchor, Vec3 normal, double spacing) {
  /** The place in the region itself. */
  Vec3 point() {
    return ground.exact(anchor);
  }

  /** The site nearest to where a step ends, if that is still in the region. */
  Optional<Site> after(Vec3 step) {
    return ground.nearest(anchor.plus(step), spacing);
  }

  /** The unit vector at an angle in the facet's plane. */
  Vec3 along(double angle) {
    Vec3 first = normal.perpendicular();
    return first.times(Math.cos(angle)).plus(Math.sin(angle), normal.cross(first));
  }
}
