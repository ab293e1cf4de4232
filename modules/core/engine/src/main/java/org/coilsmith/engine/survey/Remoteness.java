package org.coilsmith.engine.survey;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;

/**
 * How far a point is from the nearest current. Ripples of wavenumber k in a current fade as exp(-k
 * d) at a distance d, so this sets how finely its field must be sampled.
 */
@FunctionalInterface
public interface Remoteness {
  /** In metres. */
  double at(Vec3 point);

  /** From anywhere that a model's current may flow. */
  static Remoteness of(CurrentModel model) {
    if (model.surface().isPresent()) {
      var locator = model.surface().get().locator();
      return point -> locator.nearest(point).distance();
    }
    Points elements = model.basis().elements().positions();
    Remoteness pieces = ofSegments(elements, elements);
    return model.outline().isEmpty() ? pieces : pieces.or(ofLines(model.outline()));
  }

  static Remoteness of(Winding winding) {
    return ofLines(winding.paths().stream().map(WirePath::points).toList());
  }

  /** From the nearer of two conductors. */
  default Remoteness or(Remoteness other) {
    return point -> Math.min(at(point), other.at(point));
  }

  private static Remoteness ofLines(List<Points> lines) {
    return ofSegments(ends(lines, 0), ends(lines, 1));
  }

  private static Points ends(List<Points> lines, int end) {
    return Points.concat(
        lines.stream()
            .map(line -> Points.generate(Math.max(0, line.size() - 1), i -> line.get(i + end)))
            .toList());
  }

  private static Remoteness ofSegments(Points from, Points to) {
    BoxTree tree = BoxTree.spanning(from, to);
    return point -> {
      IntToDoubleFunction distance =
          i -> {
            Vec3 a = from.get(i);
            Vec3 b = to.get(i);
            return a.towards(b, a.equals(b) ? 0 : Segments.nearestFraction(a, b, point))
                .distance(point);
          };
      int nearest = tree.nearest(point, Double.POSITIVE_INFINITY, distance);
      return nearest < 0 ? Double.POSITIVE_INFINITY : distance.applyAsDouble(nearest);
    };
  }
}
