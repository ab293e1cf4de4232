package org.coilsmith.engine.survey;

import java.util.Optional;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;

/** Tells whether one region is the mirror image of another. */
public final class RegionImages {
  /** As shares of the region's size: how far an image may lie off the other's true surface. */
  private static final double ACROSS = 2e-5;

  /** The same in any direction, since the way to the facets and back is not quite straight. */
  private static final double ASIDE = 2e-3;

  private static final double SAME_POINT = 1e-7;
  private static final int PROBES = 200;

  private RegionImages() {}

  /** Whether the image of one boundary lies on the other. */
  public static boolean lands(Continuum from, Continuum onto, Mirror mirror) {
    double size = vertices(from).bounds().diagonal();
    for (Continuum.Patch patch : from.boundary()) {
      int stride = 1 + patch.mesh().faceCount() / PROBES;
      for (int face = 0; face < patch.mesh().faceCount(); face += stride) {
        Vec3 point = patch.exact().apply(patch.mesh().centroid(face));
        if (patch.exposed().test(point)
            && onto.boundary().stream()
                .noneMatch(other -> holds(other, mirror.image(point), size))) {
          return false;
        }
      }
    }
    return true;
  }

  /** For each point, the index of its image among the others; empty if one has none. */
  public static Optional<int[]> partners(Points from, Points onto, Mirror mirror) {
    BoxTree tree = BoxTree.spanning(onto);
    double slack = SAME_POINT * onto.bounds().diagonal();
    int[] partners = new int[from.size()];
    for (int i = 0; i < partners.length; i++) {
      Vec3 image = mirror.image(from.get(i));
      partners[i] = tree.nearest(image, slack, j -> onto.get(j).distance(image));
      if (partners[i] < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(partners);
  }

  /** The corners of all a boundary's facets. */
  public static Points vertices(Continuum region) {
    return Points.concat(region.boundary().stream().map(p -> p.mesh().vertices()).toList());
  }

  private static boolean holds(Continuum.Patch patch, Vec3 point, double size) {
    SurfaceLocator.Hit hit = patch.mesh().locator().nearest(point);
    Vec3 exact = patch.exact().apply(hit.point());
    Vec3 miss = exact.minus(point);
    return miss.norm() <= ASIDE * size
        && Math.abs(miss.dot(patch.mesh().normal(hit.face()))) <= ACROSS * size + miss.norm() / 5
        && patch.exposed().test(exact);
  }
}
