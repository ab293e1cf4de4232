package org.coilsmith.heat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.support.SplitMesh;

/**
 * The former as a thin wall. A wire's temperature has a kink that no mesh resolves, so it is split
 * by how far the heat has diffused. Up to a distance σ of about one element, it is the closed form
 * for a flat wall, in {@link Footprint}. What is left then is a smooth Gaussian of that width,
 * which finite elements carry over the true shape. So the mesh need not follow the wires.
 */
final class Wall {
  /** The longest edge is the side of one of so many squares that have the wall's area. */
  private static final int SQUARES = 2500;

  private static final int MOST_NEW_VERTICES = 30_000;

  /** σ over the longest edge. With less, the vertices would not resolve the Gaussian. */
  private static final double BLUR = 0.8;

  /** The elements sharpen a peak as if its variance were less by this share of a face's area. */
  private static final double SHARPENING = 0.28;

  /** A Gaussian is cut off at so many standard deviations. */
  static final double TAIL = 3.8;

  private final Mesh former;
  private final Cooling cooling;
  private final Mesh fine;
  private final double blur;
  private final Conduction conduction;
  private final BoxTree vertices;
  private final Points normals;
  private final int[] edges;
  private final BoxTree rim;

  /**
   * A place on the wall.
   *
   * @param part the connected part of the former that it is on
   * @param area of the face there, in m²
   */
  record Spot(Vec3 point, Vec3 normal, int part, double area) {
    /** Whether heat can pass straight between the two: not across a gap, or a fold. */
    boolean reaches(Spot other) {
      return part == other.part && normal.dot(other.normal) > -0.5;
    }
  }

  Wall(Mesh former, Cooling cooling, Progress progress) {
    this.former = former;
    this.cooling = cooling;
    fine =
        DoubleStream.iterate(Math.sqrt(former.area() / SQUARES), size -> 1.3 * size)
            .mapToObj(
                size -> SplitMesh.finerThan(former, size, former.vertexCount() + MOST_NEW_VERTICES))
            .filter(Optional::isPresent)
            .findFirst()
            .orElseThrow()
            .orElseThrow()
            .mesh();
    MeshTopology topology = fine.topology();
    int halfEdges = 3 * fine.faceCount();
    blur =
        BLUR
            * IntStream.range(0, halfEdges)
                .mapToDouble(h -> start(h).distance(end(h)))
                .max()
                .orElseThrow();
    conduction = new Conduction(fine, cooling, progress);
    vertices = BoxTree.spanning(fine.vertices());
    normals = fine.vertexNormals();
    edges = IntStream.range(0, halfEdges).filter(h -> topology.twin(h) < 0).toArray();
    rim =
        BoxTree.spanning(
            Points.generate(edges.length, e -> start(edges[e])),
            Points.generate(edges.length, e -> end(edges[e])));
  }

  Mesh former() {
    return former;
  }

  Cooling cooling() {
    return cooling;
  }

  Conduction conduction() {
    return conduction;
  }

  /** σ, in metres. */
  double blur() {
    return blur;
  }

  /** The place nearest to a point. */
  SurfaceLocator.Hit nearest(Vec3 point) {
    return fine.locator().nearest(point);
  }

  Spot spot(SurfaceLocator.Hit hit) {
    return new Spot(
        hit.point(),
        fine.normal(hit.face()),
        fine.topology().componentOf(fine.corner(hit.face(), 0)),
        fine.area(hit.face()));
  }

  /** An edge lets no heat out, as if a footprint near it had an image beyond it. */
  List<Footprint> withImage(Footprint print) {
    Vec3 point = print.spot().point();
    IntFunction<Vec3> foot =
        e ->
            start(edges[e])
                .towards(
                    end(edges[e]), Segments.nearestFraction(start(edges[e]), end(edges[e]), point));
    int nearest =
        edges.length == 0
            ? -1
            : rim.nearest(
                point,
                TAIL * blur + print.radius(),
                e ->
                    print.spot().reaches(vertex(fine.topology().from(edges[e])))
                        ? foot.apply(e).distance(point)
                        : Double.POSITIVE_INFINITY);
    return nearest < 0
        ? List.of(print)
        : List.of(
            print,
            print.mirrored(
                foot.apply(nearest), end(edges[nearest]).minus(start(edges[nearest])).unit()));
  }

  /**
   * A row for each footprint with its image: the vertices' weights in a Gaussian about it. Heat
   * goes in through one such Gaussian and the rise is read through another, so each has half of σ²,
   * and the answer does not depend on where a wire lies in its element.
   */
  SparseMatrix gaussians(List<List<Footprint>> prints, Progress progress) {
    SparseMatrix.Builder rows = SparseMatrix.builder(prints.size(), fine.vertexCount());
    double felt = 1 / (1 + Math.pow(blur / cooling.spread(), 2));
    double[] weights = new double[fine.vertexCount()];
    for (int row = 0; row < prints.size(); row++) {
      progress.checkCancelled();
      List<Integer> reached = new ArrayList<>();
      for (Footprint print : prints.get(row)) {
        double width = Math.sqrt((blur * blur + felt * SHARPENING * print.spot().area()) / 2);
        vertices.forEachNear(
            print.spot().point(),
            TAIL * width + print.radius(),
            v -> {
              double weight =
                  print.spot().reaches(vertex(v))
                      ? conduction.areas()[v] * print.density(fine.vertices().get(v), width)
                      : 0;
              if (weight > 0 && weights[v] == 0) {
                reached.add(v);
              }
              weights[v] += weight;
            });
      }
      double sum = reached.stream().mapToDouble(v -> weights[v]).sum();
      for (int v : reached) {
        rows.add(row, v, weights[v] / sum);
        weights[v] = 0;
      }
    }
    return rows.build();
  }

  /** The share of the heat that has not left the faces by the time that it has spread over σ. */
  double left() {
    return Math.exp(-Math.pow(blur / cooling.spread(), 2) / 2);
  }

  private Spot vertex(int v) {
    return new Spot(fine.vertices().get(v), normals.get(v), fine.topology().componentOf(v), 0);
  }

  private Vec3 start(int halfEdge) {
    return fine.point(halfEdge / 3, halfEdge % 3);
  }

  private Vec3 end(int halfEdge) {
    return fine.point(halfEdge / 3, (halfEdge + 1) % 3);
  }
}
