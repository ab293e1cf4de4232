package org.coilsmith.stimulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;

/**
 * The electric field on the skin of a uniform body, where it is greatest: E = −∂A/∂t − ∇φ, with no
 * part along the normal. The conductivity cancels.
 *
 * <p>The two terms mostly cancel too, so they are taken together, as the voltage along each edge.
 * Whatever part of A is a gradient then drops out. The three voltages give the field at the middle
 * of the face.
 */
final class Skin {
  /** Points at which the vector potential is held at once, which bounds the memory. */
  private static final int CHUNK = 768;

  private final Mesh mesh;
  private final Lazy<SurfaceCharge> charge;

  /** The vertices, and then the middle of each edge. */
  private final Points samples;

  /** For each half-edge, the sample at its middle. */
  private final int[] middles;

  /** For a closed mesh in one piece, whose normals point out. */
  Skin(Mesh mesh) {
    this.mesh = mesh;
    charge = Lazy.reporting(progress -> new SurfaceCharge(mesh, progress));
    MeshTopology topology = mesh.topology();
    List<Vec3> points = new ArrayList<>(mesh.vertices().stream().toList());
    middles = new int[3 * mesh.faceCount()];
    for (int h = 0; h < middles.length; h++) {
      if (topology.twin(h) < h) {
        middles[h] = middles[topology.twin(h)];
      } else {
        middles[h] = points.size();
        points.add(points.get(topology.from(h)).towards(points.get(topology.to(h)), 0.5));
      }
    }
    samples = Points.of(points);
  }

  Mesh mesh() {
    return mesh;
  }

  /** The two unit vectors in a face along which {@link #components} are taken. */
  List<Vec3> tangents(int face) {
    Vec3 first = mesh.point(face, 1).minus(mesh.point(face, 0)).unit();
    return List.of(first, mesh.normal(face).cross(first));
  }

  /** Two matrices of faces × unknowns: the field in V/m for each A/s, with the body shifted. */
  List<Matrix> components(CurrentBasis basis, Vec3 shift, Progress progress) {
    int[] all = IntStream.range(0, mesh.faceCount()).toArray();
    int[] twice = IntStream.concat(IntStream.of(all), IntStream.of(all)).toArray();
    Matrix both =
        along(
            basis,
            shift,
            twice,
            Points.generate(twice.length, k -> tangents(twice[k]).get(k / all.length)),
            progress);
    return List.of(
        both.selectRows(all), both.selectRows(IntStream.range(all.length, twice.length).toArray()));
  }

  /** A row for each of some faces: the field along its own direction, in V/m for each A/s. */
  Matrix along(CurrentBasis basis, Vec3 shift, int[] faces, Points directions, Progress progress) {
    SurfaceCharge solved = charge.get(progress);
    int[] vertices =
        IntStream.of(faces)
            .flatMap(face -> IntStream.range(0, 3).map(k -> mesh.corner(face, k)))
            .distinct()
            .sorted()
            .toArray();
    SparseMatrix.Builder gradient = SparseMatrix.builder(vertices.length, faces.length);
    List<SparseMatrix.Builder> direct = builders(faces.length);
    for (int row = 0; row < faces.length; row++) {
      for (int k = 0; k < 3; k++) {
        int from = mesh.corner(faces[row], k);
        int to = mesh.corner(faces[row], (k + 1) % 3);
        // Whitney's function of this edge, at the middle of the face.
        double weight =
            slope(faces[row], (k + 1) % 3).minus(slope(faces[row], k)).dot(directions.get(row)) / 3;
        gradient.add(Arrays.binarySearch(vertices, to), row, -weight);
        gradient.add(Arrays.binarySearch(vertices, from), row, weight);
        // Simpson's rule along it.
        Vec3 edge = samples.get(to).minus(samples.get(from)).times(-weight / 6);
        add(direct, from, row, edge);
        add(direct, to, row, edge);
        add(direct, middles[3 * faces[row] + k], row, edge.times(4));
      }
    }
    Matrix field = Matrix.zeros(faces.length, basis.size());
    Matrix slopes = Matrix.zeros(mesh.faceCount(), basis.size());
    List<SparseMatrix.Builder> normal = normalParts();
    for (Axis axis : Axis.values()) {
      SparseMatrix toField = direct.get(axis.ordinal()).build();
      SparseMatrix toSlopes = normal.get(axis.ordinal()).build();
      for (int first = 0; first < samples.size(); first += CHUNK) {
        progress.checkCancelled();
        int[] chunk = IntStream.range(first, Math.min(samples.size(), first + CHUNK)).toArray();
        Matrix potential =
            basis.vectorPotential(
                samples.select(chunk).map(point -> point.plus(shift)),
                axis.unit(),
                progress.quiet());
        scatter(potential, first, toField, field);
        scatter(potential, first, toSlopes, slopes);
      }
    }
    scatter(solved.potential(vertices, slopes), 0, gradient.build(), field);
    return field;
  }

  /** From the samples to each face's mean of −A · n. */
  private List<SparseMatrix.Builder> normalParts() {
    List<SparseMatrix.Builder> parts = builders(mesh.faceCount());
    for (int h = 0; h < middles.length; h++) {
      add(parts, middles[h], h / 3, mesh.normal(h / 3).times(-1.0 / 3));
    }
    return parts;
  }

  /** The gradient of the function that is 1 at one corner of a face. */
  private Vec3 slope(int face, int corner) {
    return mesh.normal(face)
        .cross(mesh.point(face, (corner + 2) % 3).minus(mesh.point(face, (corner + 1) % 3)))
        .times(0.5 / mesh.area(face));
  }

  private List<SparseMatrix.Builder> builders(int columns) {
    return Stream.generate(() -> SparseMatrix.builder(samples.size(), columns)).limit(3).toList();
  }

  private static void add(List<SparseMatrix.Builder> byAxis, int sample, int column, Vec3 weight) {
    for (int axis = 0; axis < 3; axis++) {
      byAxis.get(axis).add(sample, column, weight.get(axis));
    }
  }

  /**
   * Adds each row, times the entries in its row of the weights, to the rows of the sum that they
   * name.
   */
  private static void scatter(Matrix rows, int first, SparseMatrix weights, Matrix sum) {
    int columns = rows.columns();
    double[] from = rows.data();
    double[] to = sum.data();
    for (int i = 0; i < rows.rows(); i++) {
      for (int k = weights.start(first + i); k < weights.start(first + i + 1); k++) {
        double weight = weights.value(k);
        int start = weights.column(k) * columns;
        for (int j = 0; j < columns; j++) {
          to[start + j] += weight * from[i * columns + j];
        }
      }
    }
  }
}
