package org.coilsmith.tolerance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.random.RandomGenerator;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * Makes imperfect copies of a winding.
 *
 * <p>A point p of a layer with centre c goes to c + shift + T (p + d − c). The layer's shift and
 * the rotation vector of T are normal along each axis, as is the wire's own displacement d.
 */
final class WindingPerturber {
  private final Winding winding;
  private final Errors errors;

  /** The layer of each point of each path. */
  private final List<int[]> layers;

  private final List<Vec3> centres;

  /** Standard deviations along or about each axis, in metres and radians. */
  record Errors(double wire, double correlation, double shift, double tilt) {}

  /** Each connected part of the surface is a layer. A coil without a surface is one layer. */
  WindingPerturber(Winding winding, Optional<Mesh> surface, Errors errors) {
    this.winding = winding;
    this.errors = errors;
    if (surface.isEmpty()) {
      layers = winding.paths().stream().map(path -> new int[path.points().size()]).toList();
      centres =
          List.of(
              Points.concat(winding.paths().stream().map(WirePath::points).toList())
                  .bounds()
                  .centre());
      return;
    }
    Mesh mesh = surface.get();
    MeshTopology topology = mesh.topology();
    java.util.function.ToIntFunction<Vec3> layerAt =
        point ->
            topology.componentCount() == 1
                ? 0
                : topology.componentOf(mesh.corner(mesh.locator().nearest(point).face(), 0));
    layers =
        winding.paths().stream()
            .map(path -> path.points().stream().mapToInt(layerAt).toArray())
            .toList();
    centres =
        IntStream.range(0, topology.componentCount())
            .mapToObj(
                layer ->
                    mesh.vertices()
                        .select(
                            IntStream.range(0, mesh.vertexCount())
                                .filter(vertex -> topology.componentOf(vertex) == layer)
                                .toArray())
                        .bounds()
                        .centre())
            .toList();
  }

  int layerCount() {
    return centres.size();
  }

  /**
   * One built coil. It draws the same random numbers whatever the errors' sizes, so that sweeps
   * over them are smooth.
   */
  Winding build(RandomGenerator random) {
    List<UnaryOperator<Vec3>> placings =
        centres.stream().map(centre -> placing(centre, random)).toList();
    List<WirePath> paths = new ArrayList<>();
    for (int index = 0; index < layers.size(); index++) {
      WirePath path = winding.paths().get(index);
      int[] layer = layers.get(index);
      Points laid = wander(path, random);
      paths.add(
          path.withPoints(
              Points.generate(laid.size(), i -> placings.get(layer[i]).apply(laid.get(i)))));
    }
    return winding.withPaths(paths);
  }

  private UnaryOperator<Vec3> placing(Vec3 centre, RandomGenerator random) {
    Vec3 moved = centre.plus(errors.shift(), normal(random));
    Vec3 turn = normal(random).times(errors.tilt());
    Rotation rotation =
        turn.norm() == 0
            ? Rotation.IDENTITY
            : new Rotation(
                new Vector3D(turn.x(), turn.y(), turn.z()),
                turn.norm(),
                RotationConvention.VECTOR_OPERATOR);
    return point -> {
      Vec3 arm = point.minus(centre);
      double[] turned = new double[3];
      rotation.applyTo(new double[] {arm.x(), arm.y(), arm.z()}, turned);
      return moved.plus(new Vec3(turned[0], turned[1], turned[2]));
    };
  }

  /**
   * Independent displacements at even distances along the wire, blended so that the variance is the
   * same everywhere.
   *
   * <p>At the share t of the way between two of them, d = cos(π t / 2) d₀ + sin(π t / 2) d₁.
   */
  private Points wander(WirePath path, RandomGenerator random) {
    Points points = path.points();
    double length = path.length();
    int stretches = (int) Math.max(1, Math.round(length / errors.correlation()));
    Points knots =
        Points.generate(
            path.closed() ? stretches : stretches + 1,
            unused -> normal(random).times(errors.wire()));
    Vec3[] laid = new Vec3[points.size()];
    double along = 0;
    for (int i = 0; i < laid.length; i++) {
      along += i == 0 ? 0 : points.get(i).distance(points.get(i - 1));
      double at = knots.size() == 1 || length == 0 ? 0 : along / length * stretches;
      int knot = Math.min((int) at, stretches - 1);
      double angle = (at - knot) * Math.PI / 2;
      laid[i] =
          points
              .get(i)
              .plus(Math.cos(angle), knots.get(knot))
              .plus(Math.sin(angle), knots.get((knot + 1) % knots.size()));
    }
    if (path.closed()) {
      laid[laid.length - 1] = laid[0];
    }
    return Points.of(laid);
  }

  private static Vec3 normal(RandomGenerator random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}
