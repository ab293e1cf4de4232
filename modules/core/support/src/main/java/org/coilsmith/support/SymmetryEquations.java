package org.coilsmith.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.SparseMatrix;

/**
 * The equations of a stream function with mirror symmetries. Each vertex is tied to its image on
 * the positive side of every plane, where the stream function is interpolated. So a mesh that is
 * not itself symmetric gets one equation for each vertex, and no more, which would lock it.
 *
 * <p>For a vertex v with image v′, and the first vertex v₀ of the same part and reflection:
 *
 * <pre>
 * (ψ(v) − s ψ(v′)) − (ψ(v₀) − s ψ(v₀′)) = 0
 * </pre>
 *
 * <p>The sign s is the product of the planes' signs, reversed if the mirrored normals oppose the
 * surface's own. The rows are sparse, with one column for each unknown.
 */
public final class SymmetryEquations {
  /** An image this near to a corner, in barycentric terms, is that corner. */
  private static final double SNAP = 2e-3;

  /** An image further from the surface than this many element sizes is not on it. */
  private static final double MISS = 0.35;

  /**
   * A vertex within this share of the mesh's diagonal from a plane is on it, and is its own image.
   */
  private static final double ON_PLANE = 1e-6;

  private final Mesh mesh;
  private final Vec3 centre;
  private final int[] signs;
  private final boolean[] onBoundary;

  /** A vertex and where some reflections, the bits of a mask, take it. */
  private record Image(int vertex, int mask, SurfaceLocator.Hit hit) {}

  /** For each axis, the sign of the mirrored magnetic moment as a vector; 0 for no mirror. */
  public SymmetryEquations(Mesh mesh, Vec3 centre, int[] signs) {
    this.mesh = mesh;
    this.centre = centre;
    this.signs = signs;
    onBoundary = new boolean[mesh.vertexCount()];
    mesh.topology().boundaryLoops().stream()
        .flatMapToInt(Arrays::stream)
        .forEach(v -> onBoundary[v] = true);
  }

  /** The equations for a coil with these planes. */
  public static SymmetryEquations of(Mesh mesh, List<Mirror> mirrors) {
    int[] signs = new int[3];
    Vec3 centre = Vec3.ZERO;
    for (Mirror mirror : mirrors) {
      signs[mirror.axis().ordinal()] = mirror.crossed() ? 1 : -1;
      centre = centre.plus(mirror.position(), mirror.axis().unit());
    }
    return new SymmetryEquations(mesh, centre, signs);
  }

  /** The image in the planes whose bits are set. */
  public static Vec3 reflect(Vec3 point, Vec3 centre, int mask) {
    return new Vec3(
        (mask & 1) == 0 ? point.x() : 2 * centre.x() - point.x(),
        (mask & 2) == 0 ? point.y() : 2 * centre.y() - point.y(),
        (mask & 4) == 0 ? point.z() : 2 * centre.z() - point.z());
  }

  /**
   * Rows that vanish for a symmetric current, on the unknowns of {@link CurrentModel#streamRows}.
   */
  public SparseMatrix rows(SparseMatrix stream) {
    List<Image> images = images();

    SparseMatrix.Builder rows = SparseMatrix.builder(images.size(), stream.columns());
    Points normals = mesh.vertexNormals();
    Map<Integer, List<Image>> groups =
        images.stream()
            .collect(
                Collectors.groupingBy(
                    image -> 8 * mesh.topology().componentOf(image.vertex) + image.mask,
                    TreeMap::new,
                    Collectors.toList()));
    int row = 0;
    for (List<Image> group : groups.values()) {
      int sign = sign(group, normals);
      // Where two parts share a rim, an image may land on the wrong one.
      int part = group.stream().mapToInt(this::partOf).sorted().toArray()[group.size() / 2];
      List<Image> kept =
          group.stream()
              .filter(image -> partOf(image) == part)
              .filter(image -> !onBoundary[image.vertex] || boundaryCorner(image.hit) >= 0)
              .sorted(Comparator.comparing(image -> !onBoundary[image.vertex]))
              .toList();
      // A constant may be added to each part, so all is taken relative to the first vertex.
      for (int k = 1; k < kept.size(); k++, row++) {
        addMismatch(rows, row, kept.get(k), 1, sign, stream);
        addMismatch(rows, row, kept.get(0), -1, sign, stream);
      }
    }
    return rows.build();
  }

  /** Refuses a surface that lacks one of the planes, at the table that asks for them. */
  public SymmetryEquations requireSymmetricSurface(Settings settings) {
    for (Axis axis : Axis.values()) {
      if (signs[axis.ordinal()] != 0) {
        List<Vec3> lonely =
            IntStream.range(0, mesh.vertexCount())
                .mapToObj(v -> image(v, 1 << axis.ordinal()))
                .filter(i -> i.hit.distance() > MISS * Math.sqrt(2 * mesh.area(i.hit.face())))
                .map(image -> mesh.vertices().get(image.vertex))
                .toList();
        if (!lonely.isEmpty()) {
          throw new InputException(
              settings.place(),
              "the surface is not symmetric in "
                  + axis.id()
                  + ": the mirror image of "
                  + Units.format(lonely.get(0))
                  + " is not on it. If the plane does not pass through the origin, give its centre",
              Points.of(lonely));
        }
      }
    }
    return this;
  }

  private List<Image> images() {
    double tiny = ON_PLANE * mesh.vertices().bounds().diagonal();
    List<Image> images = new ArrayList<>();
    for (int v = 0; v < mesh.vertexCount(); v++) {
      Vec3 position = mesh.vertices().get(v).minus(centre);
      int mask = 0;
      for (int axis = 0; axis < 3; axis++) {
        mask |= signs[axis] != 0 && position.get(axis) < -tiny ? 1 << axis : 0;
      }
      if (mask != 0) {
        images.add(image(v, mask));
      }
      for (int axis = 0; axis < 3 && mask == 0; axis++) {
        if (signs[axis] != 0 && position.get(axis) <= tiny) {
          images.add(image(v, 1 << axis));
        }
      }
    }
    return images;
  }

  private Image image(int vertex, int mask) {
    return new Image(
        vertex, mask, mesh.locator().nearest(reflect(mesh.vertices().get(vertex), centre, mask)));
  }

  private int partOf(Image image) {
    return mesh.topology().componentOf(mesh.corner(image.hit.face(), 0));
  }

  /** The stream function at the images over that at the vertices. */
  private int sign(List<Image> group, Points normals) {
    double agreement = 0;
    for (Image image : group) {
      Vec3 mirrored = reflect(normals.get(image.vertex), Vec3.ZERO, image.mask);
      agreement += mirrored.dot(mesh.normal(image.hit.face()));
    }
    int sign = agreement < 0 ? -1 : 1;
    for (int axis = 0; axis < 3; axis++) {
      sign *= (group.get(0).mask >> axis & 1) == 0 ? 1 : signs[axis];
    }
    return sign;
  }

  /** The nearest corner of the hit face that is on a boundary, or -1. */
  private int boundaryCorner(SurfaceLocator.Hit hit) {
    return IntStream.range(0, 3)
        .filter(k -> onBoundary[mesh.corner(hit.face(), k)])
        .boxed()
        .max(Comparator.comparingDouble(k -> hit.weights().get(k)))
        .orElse(-1);
  }

  /** Adds factor times (psi at the vertex, less sign times psi at its image). */
  private void addMismatch(
      SparseMatrix.Builder rows, int row, Image image, int factor, int sign, SparseMatrix stream) {
    double[] weights = new double[3];
    if (onBoundary[image.vertex]) {
      weights[boundaryCorner(image.hit)] = 1;
    } else {
      Arrays.setAll(
          weights, k -> image.hit.weights().get(k) < SNAP ? 0 : image.hit.weights().get(k));
    }
    double sum = Arrays.stream(weights).sum();
    for (int k = -1; k < 3; k++) {
      int vertex = k < 0 ? image.vertex : mesh.corner(image.hit.face(), k);
      double weight = k < 0 ? factor : -factor * sign * weights[k] / sum;
      for (int at = stream.start(vertex); weight != 0 && at < stream.start(vertex + 1); at++) {
        rows.add(row, stream.column(at), weight * stream.value(at));
      }
    }
  }
}
