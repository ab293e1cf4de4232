package org.coilsmith.geometries.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Geometry;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.openide.util.lookup.ServiceProvider;

/** A profile revolved about an axis. */
@ServiceProvider(service = Geometry.class, position = 1000)
public final class RevolvedShape extends Generator {
  private static final int MOST_POINTS = 5000;
  private static final Parameter<List<List<Double>>> PROFILE =
      Parameter.of(
              "profile",
              new ValueType.ListOf<>(
                  new ValueType.ListOf<>(new ValueType.Real(Range.between(-1e9, 1e9)))),
              "The points of the profile, each [radius, position along the axis].")
          .withExample(List.of(List.of(200, -300), List.of(200, 200), List.of(150, 300)));
  private static final Parameter<Double> UNITS =
      Parameter.lengthUnit("units", "The unit of the profile's numbers, such as \"mm\".")
          .withExample("mm");
  private static final Parameter<Boolean> CLOSED =
      Parameter.flag(
          "closed",
          false,
          "Join the last point to the first. Repeating the first point does the same.");
  private static final Parameter<Boolean> SMOOTH =
      Parameter.flag(
          "smooth", false, "Pass a smooth curve through the points, not straight lines.");

  @Override
  public String id() {
    return "revolve";
  }

  @Override
  public String description() {
    return "A profile revolved about an axis: open, closed on the axis, or a closed loop that makes a ring.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(PROFILE, UNITS, CLOSED, SMOOTH);
  }

  @Override
  Mesh aboutZ(Settings settings) {
    List<Vec3> points = points(settings);
    boolean repeated = points.size() > 2 && points.get(0).equals(points.get(points.size() - 1));
    boolean closed = repeated || settings.get(CLOSED);
    points = new ArrayList<>(points.subList(0, points.size() - (repeated ? 1 : 0)));
    check(points, closed, settings);
    // A side that lies on the axis sweeps out nothing: the loop is open there.
    for (int k = 0; closed && k < points.size(); k++) {
      if (points.get(k).x() == 0 && points.get((k + 1) % points.size()).x() == 0) {
        Collections.rotate(points, -k - 1);
        closed = false;
      }
    }
    for (int k = closed ? 0 : 1; k < points.size() - (closed ? 0 : 1); k++) {
      if (points.get(k).x() == 0) {
        throw settings.error(PROFILE, "the profile may touch the axis only at its two ends");
      }
    }
    if (closed || (points.get(0).x() == 0 && points.get(points.size() - 1).x() == 0)) {
      if (!Orientation.isCCW(line(points, true).getCoordinates())) {
        Collections.reverse(points);
      }
    }
    return mesh(
        settings.get(SMOOTH) ? smooth(points, closed, settings) : Profile.through(points, closed),
        settings);
  }

  private static List<Vec3> points(Settings settings) {
    List<List<Double>> written = settings.get(PROFILE);
    Limits.check(
        settings.place(PROFILE),
        written.size(),
        MOST_POINTS,
        "points",
        "give fewer, with smooth = true");
    double unit = settings.get(UNITS);
    List<Vec3> points = new ArrayList<>();
    for (List<Double> pair : written) {
      if (pair.size() != 2 || pair.get(0) < 0) {
        throw settings.error(
            PROFILE,
            "point "
                + (points.size() + 1)
                + " must be [radius, position], with a radius of 0 or more");
      }
      double radius = Math.abs(pair.get(0)) * unit;
      points.add(new Vec3(radius, radius, pair.get(1) * unit));
    }
    return points;
  }

  private static void check(List<Vec3> points, boolean closed, Settings settings) {
    if (points.size() < (closed ? 3 : 2) || points.stream().allMatch(point -> point.x() == 0)) {
      throw settings.error(
          PROFILE,
          "a profile needs two points, or three if it is closed, and one of them off the axis");
    }
    double least = 1e-7 * Points.of(points).bounds().diagonal();
    for (int k = 1; k < points.size(); k++) {
      if (points.get(k).distance(points.get(k - 1)) <= least) {
        throw settings.error(PROFILE, "point " + (k + 1) + " repeats the one before it");
      }
    }
    IsSimpleOp simple = new IsSimpleOp(line(points, closed));
    if (!simple.isSimple()) {
      Coordinate at = simple.getNonSimpleLocation();
      throw settings.error(
          PROFILE,
          "the profile crosses itself at radius "
              + Units.format(at.x, "m")
              + " and position "
              + Units.format(at.y, "m"));
    }
  }

  private static LineString line(List<Vec3> points, boolean closed) {
    return new GeometryFactory()
        .createLineString(
            IntStream.range(0, points.size() + (closed ? 1 : 0))
                .mapToObj(k -> points.get(k % points.size()))
                .map(point -> new Coordinate(point.x(), point.z()))
                .toArray(Coordinate[]::new));
  }

  /**
   * A cubic spline by chord length. It is continued around a loop, and mirrored across the axis.
   */
  private static Profile smooth(List<Vec3> points, boolean closed, Settings settings) {
    int count = points.size();
    if (count < 3) {
      return Profile.through(points, closed);
    }
    int before = closed ? 2 * count : points.get(0).x() == 0 ? count - 1 : 0;
    int after = closed ? 2 * count + 1 : points.get(count - 1).x() == 0 ? count - 1 : 0;
    List<Vec3> knots =
        IntStream.range(-before, count + after)
            .mapToObj(
                k -> {
                  if (closed || (k >= 0 && k < count)) {
                    return points.get(Math.floorMod(k, count));
                  }
                  Vec3 image = points.get(k < 0 ? -k : 2 * count - 2 - k);
                  return new Vec3(-image.x(), -image.y(), image.z());
                })
            .toList();
    double[] chord = new double[knots.size()];
    for (int k = 1; k < chord.length; k++) {
      chord[k] =
          chord[k - 1]
              + Math.hypot(
                  knots.get(k).x() - knots.get(k - 1).x(), knots.get(k).z() - knots.get(k - 1).z());
    }
    UnivariateFunction radius =
        new SplineInterpolator().interpolate(chord, Points.of(knots).along(Axis.X.unit()));
    UnivariateFunction height =
        new SplineInterpolator().interpolate(chord, Points.of(knots).along(Axis.Z.unit()));
    int last = before + count - (closed ? 0 : 1);
    return new Profile(
        List.of(
            t -> {
              if (t == 0 || t == 1) {
                return knots.get(t == 0 ? before : last);
              }
              double at = chord[before] + t * (chord[last] - chord[before]);
              double r = radius.value(at);
              if (r <= 0) {
                throw settings.error(
                    SMOOTH, "the smooth curve swings across the axis; give more points near it");
              }
              return new Vec3(r, r, height.value(at));
            }),
        closed);
  }
}
