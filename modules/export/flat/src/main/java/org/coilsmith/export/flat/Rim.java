package org.coilsmith.export.flat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.joining.api.Polyline;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * The place for a part's terminals, just beyond its edge.
 *
 * @param ring round the part
 * @param along the place's distance along that ring
 */
record Rim(Polyline ring, double along) {
  private static final int PLACES = 2000;

  /**
   * The one that is nearest to the leads, or else to a lobe's cut; empty if the seam leaves none.
   *
   * @param surface the part laid flat
   * @param beyond the distance from its edge
   * @param offSeam the least distance from the seam
   */
  static Optional<Rim> of(
      Unrolling unrolling,
      Geometry surface,
      double beyond,
      double offSeam,
      Optional<Vec3> leads,
      List<Lobe> lobes) {
    List<Vec3> wanted =
        leads
            .map(Stream::of)
            .orElseGet(() -> lobes.stream().flatMap(lobe -> lobe.cut().stream()))
            .toList();
    Polygon widest =
        Collections.max(
            Plane.polygons(surface.buffer(beyond)), Comparator.comparingDouble(Polygon::getArea));
    Polyline ring = Plane.polyline(widest.getExteriorRing());
    PreparedGeometry clear = PreparedGeometryFactory.prepare(unrolling.panel().buffer(-offSeam));
    ToDoubleFunction<Rim> distance =
        rim ->
            wanted.stream()
                .mapToDouble(unrolling.lifted(rim.point())::distance)
                .min()
                .orElseThrow();
    return IntStream.range(0, PLACES)
        .mapToObj(k -> new Rim(ring, ring.length() * k / PLACES))
        .filter(rim -> clear.contains(Plane.point(rim.point())))
        .min(Comparator.comparingDouble(distance));
  }

  Vec3 point() {
    return ring.at(along);
  }
}
