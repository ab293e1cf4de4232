package org.coilsmith.pictures.api;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Artwork;
import org.coilsmith.api.units.Units;

/** The geometry of a {@link Mark.Layer}. */
record LayerShapes(Artwork.Layer layer) {
  /** In pixels. A thinner track would vanish. */
  private static final double THINNEST = 0.7;

  /** Its areas, in metres. */
  Shape areas() {
    Path2D areas = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    layer.rings().forEach(ring -> areas.append(path(ring), false));
    return areas;
  }

  /**
   * Its tracks as one shape in pixels, so that a translucent layer is no darker where they meet.
   */
  Shape tracks(AffineTransform toScreen) {
    Path2D all = new Path2D.Double(Path2D.WIND_NON_ZERO);
    for (Artwork.Track track : layer.tracks()) {
      float width = (float) Math.max(THINNEST, track.width() * toScreen.getScaleX());
      all.append(
          new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
              .createStrokedShape(toScreen.createTransformedShape(path(track.line()))),
          false);
    }
    return all;
  }

  /** What it has at a place, for people; empty if nothing. */
  Optional<String> describe(double x, double y) {
    Vec3 place = new Vec3(x, y, 0);
    return layer.tracks().stream()
        .filter(track -> covers(track, place))
        .max(Comparator.comparingDouble(Artwork.Track::width))
        .map(
            track ->
                layer.name()
                    + ", "
                    + Units.format(track.width(), "m")
                    + (track.line().size() == 1 ? " across" : " wide"))
        .or(() -> Optional.of(layer.name()).filter(unused -> areas().contains(x, y)));
  }

  /** The corners of a box round each of its parts. */
  Stream<Vec3> reach() {
    return Stream.concat(
            layer.rings().stream().map(ring -> new Artwork.Track(ring, 0)), layer.tracks().stream())
        .flatMap(
            track -> {
              Vec3 half = new Vec3(track.width() / 2, track.width() / 2, 0);
              return Stream.of(
                  track.line().bounds().min().minus(half), track.line().bounds().max().plus(half));
            });
  }

  private static boolean covers(Artwork.Track track, Vec3 place) {
    Points line = track.line();
    for (int i = 0; i < line.size(); i++) {
      Vec3 from = line.get(Math.max(0, i - 1));
      Vec3 to = line.get(i);
      if (Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), place.x(), place.y())
          < track.width() / 2) {
        return true;
      }
    }
    return false;
  }

  /** It starts with a piece of no length, so that a single point is stroked as a disc. */
  private static Path2D path(Points line) {
    Path2D path = new Path2D.Double();
    path.moveTo(line.get(0).x(), line.get(0).y());
    line.stream().forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }
}
