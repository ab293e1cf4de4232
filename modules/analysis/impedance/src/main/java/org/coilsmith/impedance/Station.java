package org.coilsmith.impedance;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;

/**
 * A stretch at whose middle the cross-section is solved.
 *
 * @param owner the index of its coil
 */
record Station(Stretch stretch, Section section, int owner) {
  /** The cosine of the greatest angle between conductors that run side by side. */
  private static final double PARALLEL = 0.8;

  /**
   * What a neighbour that runs alongside does to a station, in the coefficients of its potential.
   *
   * @param station the neighbour's index
   * @param steady for one ampere in it, beyond the uniform field of its centre line
   * @param coupling for each of its moments, row by row
   */
  record Neighbour(int station, double[] steady, double[] coupling) {}

  /** The unit vector along its height. */
  Vec3 up() {
    return stretch.along().cross(stretch.across());
  }

  /** The field of one ampere in it, in T, smoothed over its section. */
  Vec3 fieldAt(Vec3 point) {
    Vec3 a = stretch.from().minus(point);
    Vec3 b = stretch.to().minus(point);
    double soft = section.core() * section.core();
    double first = Math.sqrt(a.dot(a) + soft);
    double second = Math.sqrt(b.dot(b) + soft);
    return a.cross(b)
        .times(
            Constants.MU0_OVER_4PI
                * (first + second)
                / (first * second * (first * second + a.dot(b) + soft)));
  }

  /** The excitation by a uniform field in T, and by no current of its own. */
  double[] excitation(Vec3 field) {
    double[] excitation = uniform(field.dot(stretch.across()), field.dot(up()));
    excitation[excitation.length - 1] = field.dot(stretch.along()) / Constants.MU0;
    return excitation;
  }

  /**
   * The other station as a neighbour, if it passes through this one's plane, alongside and clear of
   * it.
   */
  Optional<Neighbour> neighbour(Station other, int index, double reach) {
    Vec3 along = stretch.along();
    Vec3 middle = stretch.middle();
    double cosine = along.dot(other.stretch.along());
    double before = other.stretch.from().minus(middle).dot(along);
    double after = other.stretch.to().minus(middle).dot(along);
    if (Math.abs(cosine) < PARALLEL || (before < 0) == (after < 0)) {
      return Optional.empty();
    }
    Complex centre =
        inPlane(
            other
                .stretch
                .from()
                .towards(other.stretch.to(), before / (before - after))
                .minus(middle));
    Complex across = inPlane(other.stretch.across());
    Complex up = inPlane(other.up());
    List<Complex> rim =
        other.section.rim().stream()
            .map(z -> centre.add(across.multiply(z.getReal())).add(up.multiply(z.getImaginary())))
            .toList();
    if (centre.abs() > reach
        || Stream.concat(Stream.of(centre), rim.stream())
            .anyMatch(z -> section.contains(1.001 * z.getReal(), 1.001 * z.getImaginary()))) {
      return Optional.empty();
    }
    Matrix fromRim = fromCurrents(rim, cosine);
    double[] steady = fromRim.times(other.section.evenCurrents());
    // The sum over all centre lines has this one's field already.
    double line =
        2
            * Constants.MU0_OVER_4PI
            * cosine
            / (Math.pow(centre.abs(), 2) + Math.pow(other.section.core(), 2));
    Vectors.addScaled(steady, -1, uniform(line * centre.getImaginary(), -line * centre.getReal()));
    return Optional.of(
        new Neighbour(index, steady, fromRim.timesTransposed(other.section.fit()).data()));
  }

  /** The excitation by one ampere at each of some points of the plane. */
  private Matrix fromCurrents(List<Complex> sources, double cosine) {
    List<Complex> rim = section.rim();
    Matrix potentials = Matrix.zeros(rim.size(), sources.size());
    for (int i = 0; i < rim.size(); i++) {
      for (int j = 0; j < sources.size(); j++) {
        double u = rim.get(i).getReal() - sources.get(j).getReal();
        double v = rim.get(i).getImaginary() - sources.get(j).getImaginary();
        potentials.data()[i * sources.size() + j] =
            -Constants.MU0_OVER_4PI * cosine * Math.log(u * u + v * v);
      }
    }
    return section.fit().times(potentials);
  }

  private double[] uniform(double across, double up) {
    return section
        .fit()
        .times(
            section.rim().stream()
                .mapToDouble(z -> across * z.getImaginary() - up * z.getReal())
                .toArray());
  }

  private Complex inPlane(Vec3 vector) {
    return new Complex(vector.dot(stretch.across()), vector.dot(up()));
  }
}
