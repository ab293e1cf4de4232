package org.coilsmith.engine.survey;

import java.util.Optional;
import java.util.function.Predicate;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;

/** What a search moves on: a patch of a region's boundary, or its inside. */
interface Ground {
  /** The site nearest to a point, unless that is no part of the region. */
  Optional<Site> nearest(Vec3 point, double spacing);

  /** The point of the region that a site's anchor stands for. */
  Vec3 exact(Vec3 anchor);

  /** A step past an edge lands on the edge, so peaks on rims and corners are reached exactly. */
  record Boundary(Continuum.Patch patch) implements Ground {
    @Override
    public Optional<Site> nearest(Vec3 point, double spacing) {
      SurfaceLocator.Hit hit = patch.mesh().locator().nearest(point);
      return Optional.of(new Site(this, hit.point(), patch.mesh().normal(hit.face()), spacing))
          .filter(site -> patch.exposed().test(site.point()));
    }

    @Override
    public Vec3 exact(Vec3 anchor) {
      return patch.exact().apply(anchor);
    }
  }

  /** The volume of a solid region. */
  record Inside(Predicate<Vec3> contains) implements Ground {
    @Override
    public Optional<Site> nearest(Vec3 point, double spacing) {
      return Optional.of(new Site(this, point, Axis.Z.unit(), spacing))
          .filter(site -> contains.test(point));
    }

    @Override
    public Vec3 exact(Vec3 anchor) {
      return anchor;
    }
  }
}
