package org.coilsmith.stimulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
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
  private final Recovery recovery;
  private final Lazy<Plan> everywhere = Lazy.of(this::planForAll);
  private final Lazy<List<SparseMatrix>> normalParts = Lazy.of(this::normalParts);

  /** The vertices, and then the middle of each edge. */
  private final Points samples;

  /** For each half-edge, the sample at its middle. */
  private final int[] middles;

  /**
   * How some rows are made. Each matrix has a row for what it takes, and a column for what it
   * gives.
   *
   * @param direct for each axis, from A at the samples to two components on each face that is
   *     needed
   * @param gradient to the same, from φ at the vertices
   * @param recovered from those components to the rows
   */
  private record Plan(
      List<SparseMatrix> direct, int[] vertices, SparseMatrix gradient, SparseMatrix recovered) {}

  /** For a closed mesh in one piece, whose normals point out. */
  Skin(Mesh mesh) {
    this.mesh = mesh;
    recovery = new Recovery(mesh);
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
    int count = mesh.faceCount();
    Matrix both = rows(everywhere.get(), basis, shift, progress);
    return List.of(
        both.selectRows(IntStream.range(0, count).toArray()),
        both.selectRows(IntStream.range(count, 2 * count).toArray()));
  }

  /**
   * A row for each of some points on their faces: the field along its own direction, in V/m for
   * each A/s.
   */
  Matrix along(
      CurrentBasis basis,
      Vec3 shift,
      int[] faces,
      Points points,
      Points directions,
      Progress progress) {
    return rows(
        plan(k -> recovery.weights(faces[k], points.get(k)), directions), basis, shift, progress);
  }

  private Matrix rows(Plan plan, CurrentBasis basis, Vec3 shift, Progress progress) {
    SurfaceCharge solved = charge.get(progress);
    Matrix field = Matrix.zeros(plan.gradient.columns(), basis.size());
    Matrix slopes = Matrix.zeros(mesh.faceCount(), basis.size());
    for (Axis axis : Axis.values()) {
      for (int first = 0; first < samples.size(); first += CHUNK) {
        progress.checkCancelled();
        int[] chunk = IntStream.range(first, Math.min(samples.size(), first + CHUNK)).toArray();
        Matrix potential =
            basis.vectorPotential(
                samples.select(chunk).map(point -> point.plus(shift)),
                axis.unit(),
                progress.quiet());
        scatter(potential, first, plan.direct.get(axis.ordinal()), field);
        scatter(potential, first, normalParts.get().get(axis.ordinal()), slopes);
      }
    }
    scatter(solved.potential(plan.vertices, slopes), 0, plan.gradient, field);
    Matrix rows = Matrix.zeros(plan.recovered.columns(), basis.size());
    scatter(field, 0, plan.recovered, rows);
    return rows;
  }

  private Plan planForAll() {
    int count = mesh.faceCount();
    List<Map<Integer, Double>> weights =
        IntStream.range(0, count)
            .mapToObj(face -> recovery.weights(face, mesh.centroid(face)))
            .toList();
    return plan(
        k -> weights.get(k % count),
        Points.generate(2 * count, k -> tangents(k % count).get(k / count)));
  }

  private Plan plan(IntFunction<Map<Integer, Double>> weightsOf, Points directions) {
    List<Map<Integer, Double>> weights =
        IntStream.range(0, directions.size()).mapToObj(weightsOf).toList();
    int[] faces =
        weights.stream()
            .flatMap(row -> row.keySet().stream())
            .distinct()
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    int[] vertices =
        IntStream.of(faces)
            .flatMap(face -> IntStream.range(0, 3).map(k -> mesh.corner(face, k)))
            .distinct()
            .sorted()
            .toArray();
    Points axes = Points.generate(2 * faces.length, k -> tangents(faces[k / 2]).get(k % 2));
    SparseMatrix.Builder gradient = SparseMatrix.builder(vertices.length, axes.size());
    List<SparseMatrix.Builder> direct = builders(axes.size());
    for (int part = 0; part < axes.size(); part++) {
      int face = faces[part / 2];
      for (int k = 0; k < 3; k++) {
        int from = mesh.corner(face, k);
        int to = mesh.corner(face, (k + 1) % 3);
        // Whitney's function of this edge, at the middle of the face.
        double weight = slope(face, (k + 1) % 3).minus(slope(face, k)).dot(axes.get(part)) / 3;
        gradient.add(Arrays.binarySearch(vertices, to), part, -weight);
        gradient.add(Arrays.binarySearch(vertices, from), part, weight);
        // Simpson's rule along it.
        Vec3 edge = samples.get(to).minus(samples.get(from)).times(-weight / 6);
        add(direct, from, part, edge);
        add(direct, to, part, edge);
        add(direct, middles[3 * face + k], part, edge.times(4));
      }
    }
    SparseMatrix.Builder recovered = SparseMatrix.builder(axes.size(), weights.size());
    for (int k = 0; k < weights.size(); k++) {
      int row = k;
      weights
          .get(row)
          .forEach(
              (face, weight) -> {
                int first = 2 * Arrays.binarySearch(faces, face);
                recovered.add(first, row, weight * axes.get(first).dot(directions.get(row)));
                recovered.add(
                    first + 1, row, weight * axes.get(first + 1).dot(directions.get(row)));
              });
    }
    return new Plan(
        direct.stream().map(SparseMatrix.Builder::build).toList(),
        vertices,
        gradient.build(),
        recovered.build());
  }

  /** From the samples to each face's mean of −A · n. */
  private List<SparseMatrix> normalParts() {
    List<SparseMatrix.Builder> parts = builders(mesh.faceCount());
    for (int h = 0; h < middles.length; h++) {
      add(parts, middles[h], h / 3, mesh.normal(h / 3).times(-1.0 / 3));
    }
    return parts.stream().map(SparseMatrix.Builder::build).toList();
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
