package org.coilsmith.ide.viewer;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Marker;

/** A marker's name beside the model, with a line to the marker's ring. */
record Callout(Marker marker, Rectangle box, Line2D line) {
  private static final int RING = 6;

  /**
   * For the markers that are in view, each on its nearer side. Those of a side are spread over its
   * height in the order of their rings.
   *
   * @param model points that span it
   * @param room in which the boxes may lie
   */
  static List<Callout> around(
      Points model,
      List<Marker> markers,
      Function<Vec3, Point2D> project,
      Function<Marker, Dimension> size,
      Rectangle room,
      Dimension view) {
    DoubleSummaryStatistics across =
        model.stream().mapToDouble(point -> project.apply(point).getX()).summaryStatistics();
    Function<Marker, Point2D> ring = marker -> project.apply(marker.position());
    List<Callout> callouts = new ArrayList<>();
    markers.stream()
        .filter(marker -> new Rectangle(view).contains(ring.apply(marker)))
        .sorted(Comparator.comparingDouble(marker -> ring.apply(marker).getY()))
        .collect(
            Collectors.partitioningBy(
                marker -> ring.apply(marker).getX() >= (across.getMin() + across.getMax()) / 2))
        .forEach(
            (right, side) -> {
              for (int k = 0; k < side.size(); k++) {
                Marker marker = side.get(k);
                Point2D at = ring.apply(marker);
                Rectangle box = new Rectangle(size.apply(marker));
                double down =
                    side.size() > 1
                        ? k / (side.size() - 1.0)
                        : at.getY() < room.getCenterY() ? 0 : 1;
                box.x =
                    (int)
                        Math.max(
                            room.x,
                            Math.min(
                                room.getMaxX() - box.width,
                                right ? across.getMax() : across.getMin() - box.width));
                box.y = room.y + (int) (down * (room.height - box.height));
                callouts.add(new Callout(marker, box, line(at, box)));
              }
            });
    return callouts;
  }

  private static Line2D line(Point2D ring, Rectangle box) {
    Vec3 from = new Vec3(ring.getX(), ring.getY(), 0);
    Vec3 to = new Vec3(Math.max(box.x, Math.min(box.getMaxX(), ring.getX())), box.getCenterY(), 0);
    Vec3 rim = from.plus(RING, to.minus(from).unit());
    return new Line2D.Double(rim.x(), rim.y(), to.x(), to.y());
  }
}
