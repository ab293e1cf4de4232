package org.coilsmith.iron;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * Flat, unbounded pole faces as mirror images. An image keeps the sense of the current along the
 * faces, and is weaker by (mu - 1)/(mu + 1) for each reflection.
 *
 * <p>With the gap g and its middle at 0, image j of a current at s lies at j g + (−1)^j s and has
 * the weight ((mu − 1)/(mu + 1))^|j|.
 *
 * @param lower the lower face's coordinate along the axis; minus infinity if there is none
 * @param upper the upper face's; infinity if there is none
 * @param orders the reflections kept each way between two faces
 */
record PoleImages(Axis axis, double lower, double upper, double permeability, int orders)
    implements UnaryOperator<CurrentBasis> {
  /** From this order on, an image is far enough away to fall off as a dipole does. */
  private static final int FIRST_DISTANT = 3;

  /**
   * Further images that are folded into the last. Their weights fall at least with the cube of the
   * order.
   */
  private static final int TAIL_TERMS = 200;

  /**
   * One copy of the current.
   *
   * @param order 0 for the current itself; positive beyond the upper face
   * @param shift the coordinate s along the axis becomes shift + s, or shift - s if it is mirrored
   */
  record Image(int order, double shift, double weight) {
    boolean mirrored() {
      return order % 2 != 0;
    }

    /** The coordinate from which the current itself looks as this image does from the given one. */
    double viewpoint(double coordinate) {
      return mirrored() ? shift - coordinate : coordinate - shift;
    }
  }

  @Override
  public CurrentBasis apply(CurrentBasis free) {
    return new MirroredBasis(free, this);
  }

  /** The current itself, then its images. */
  List<Image> images() {
    List<Image> images = new ArrayList<>(List.of(new Image(0, 0, 1)));
    double gap = upper - lower;
    if (Double.isInfinite(gap)) {
      images.add(
          Double.isFinite(upper)
              ? new Image(1, 2 * upper, reflection())
              : new Image(-1, 2 * lower, reflection()));
      return images;
    }
    for (int order = -orders; order <= orders; order++) {
      if (order != 0) {
        double shift = order * gap + (order % 2 == 0 ? 0 : lower + upper);
        images.add(new Image(order, shift, weight(Math.abs(order))));
      }
    }
    return images;
  }

  /** An image's weight at a point. Inside a pole, only what lies beyond its face is seen. */
  double weightAt(Image image, Vec3 point) {
    double coordinate = point.dot(axis.unit());
    int side = coordinate > upper ? 1 : coordinate < lower ? -1 : 0;
    if (side == 0) {
      return image.weight();
    }
    return side * image.order() > 0 ? 0 : (1 + reflection()) * image.weight();
  }

  Points viewpoints(Image image, Points points) {
    Vec3 unit = axis.unit();
    return points.map(p -> p.plus(image.viewpoint(p.dot(unit)) - p.dot(unit), unit));
  }

  /** A current or a vector potential, as the image has it. */
  Vec3 polar(Image image, Vec3 vector) {
    return image.mirrored() ? vector.plus(-2 * vector.dot(axis.unit()), axis.unit()) : vector;
  }

  /** A flux density, as the image has it. */
  Vec3 axial(Image image, Vec3 vector) {
    return image.mirrored() ? polar(image, vector).times(-1) : vector;
  }

  /** Whether a point lies in the air, clear of both faces. */
  boolean inGap(Vec3 point) {
    double coordinate = point.dot(axis.unit());
    return coordinate > lower && coordinate < upper;
  }

  private double reflection() {
    return (permeability - 1) / (permeability + 1);
  }

  /** The last odd and the last even image also stand for all those beyond them. */
  private double weight(int order) {
    int terms = order >= Math.max(FIRST_DISTANT, orders - 1) ? TAIL_TERMS : 1;
    return IntStream.iterate(order, further -> further + 2)
        .limit(terms)
        .mapToDouble(
            further -> Math.pow(reflection(), further) * Math.pow((double) order / further, 3))
        .sum();
  }
}
