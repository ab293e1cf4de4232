package org.coilsmith.iron;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;

/**
 * Scalar potentials on a surface, linear on each face and joined at the middles of the edges
 * (Crouzeix and Raviart). Each connected piece has its own arbitrary constant.
 *
 * <p>With G (faces × edges) each component of the gradient, the potential φ that fits a field H
 * solves
 *
 * <pre>
 * K φ = −Σ Gᵀ diag(area) H,   K = Σ Gᵀ diag(area) G
 * </pre>
 *
 * <p>The matrix K is sparse and factored once. Results are the means of φ over each face.
 */
final class SurfacePotential {
  private final double[] areas;
  private final Points normals;

  /** For x, y and z: each face's gradient, from the values on the edges. */
  private final List<SparseMatrix> gradient;

  /** Each face's mean, from the values on the edges. */
  private final SparseMatrix mean;

  private final Whitening stiffness;
  private final int[] pieces;

  SurfacePotential(Mesh mesh) {
    int faces = mesh.faceCount();
    areas = IntStream.range(0, faces).mapToDouble(mesh::area).toArray();
    normals = Points.generate(faces, mesh::normal);
    pieces = new int[faces];
    int[] edges = numberEdges(mesh.topology(), pieces);
    int count = Arrays.stream(edges).max().orElse(0) + 1;
    List<SparseMatrix.Builder> slopes =
        Stream.generate(() -> SparseMatrix.builder(faces, count)).limit(3).toList();
    SparseMatrix.Builder means = SparseMatrix.builder(faces, count);
    SparseMatrix.Builder laplacian = SparseMatrix.builder(count, count);
    for (int h = 0; h < edges.length; h++) {
      if (edges[h] >= 0) {
        int face = h / 3;
        Vec3 slope = slope(mesh, h);
        means.add(face, edges[h], 1.0 / 3);
        for (int k = 0; k < 3; k++) {
          slopes.get(k).add(face, edges[h], slope.get(k));
          int other = 3 * face + k;
          if (edges[other] >= 0) {
            laplacian.add(edges[h], edges[other], areas[face] * slope.dot(slope(mesh, other)));
          }
        }
      }
    }
    gradient = slopes.stream().map(SparseMatrix.Builder::build).toList();
    mean = means.build();
    stiffness = QuadraticForm.of(laplacian.build()).whitening(Progress.NONE);
  }

  /** For each piece of faces that are joined by edges, a row with ones on its faces. */
  Matrix constants() {
    Matrix rows = Matrix.zeros(Arrays.stream(pieces).max().orElse(0) + 1, pieces.length);
    for (int face = 0; face < pieces.length; face++) {
      rows.data()[pieces[face] * pieces.length + face] = 1;
    }
    return rows;
  }

  /**
   * The potentials whose negative gradients are nearest to some fields, one in each row.
   *
   * @param component gives one component of the fields, a row for each field and a column for each
   *     face. It is asked once for each axis, so that only one is in memory.
   */
  Matrix fit(int fields, Function<Axis, Matrix> component, Progress progress) {
    double[][] loads = new double[fields][mean.columns()];
    for (Axis axis : Axis.values()) {
      Matrix rows = component.apply(axis);
      Parallel.forEach(
          fields, progress.quiet(), i -> Vectors.addScaled(loads[i], 1, load(axis, rows.row(i))));
    }
    Matrix potentials = Matrix.zeros(fields, areas.length);
    Parallel.forEach(
        fields,
        progress.quiet(),
        i ->
            System.arraycopy(
                mean.times(stiffness.solve(loads[i])),
                0,
                potentials.data(),
                i * areas.length,
                areas.length));
    return potentials;
  }

  /** The share of a field along the surface, by its root mean square, that has no potential. */
  double circulation(Points field) {
    double[] load = new double[mean.columns()];
    for (Axis axis : Axis.values()) {
      Vectors.addScaled(load, 1, load(axis, field.along(axis.unit())));
    }
    double whole =
        IntStream.range(0, areas.length)
            .mapToDouble(
                face -> areas[face] * Math.pow(field.get(face).cross(normals.get(face)).norm(), 2))
            .sum();
    double fitted = Vectors.dot(load, stiffness.solve(load));
    return whole > 0 ? Math.sqrt(Math.max(0, 1 - fitted / whole)) : 0;
  }

  /** The potential on each face when flux spreads from one, in a sheet of unit permeance. */
  double[] spreadFrom(int face) {
    double[] source = new double[areas.length];
    source[face] = 1;
    return mean.times(stiffness.solve(mean.transposeTimes(source)));
  }

  private double[] load(Axis axis, double[] field) {
    double[] weighted = new double[areas.length];
    Arrays.setAll(weighted, face -> -areas[face] * field[face]);
    return gradient.get(axis.ordinal()).transposeTimes(weighted);
  }

  private static Vec3 slope(Mesh mesh, int halfEdge) {
    int face = halfEdge / 3;
    Vec3 edge = mesh.point(face, (halfEdge + 1) % 3).minus(mesh.point(face, halfEdge % 3));
    return edge.cross(mesh.normal(face)).times(1 / mesh.area(face));
  }

  /** Each half-edge's unknown, or -1 for the one edge of a piece that is held at zero. */
  private static int[] numberEdges(MeshTopology topology, int[] pieces) {
    int[] edges = new int[3 * pieces.length];
    Arrays.fill(pieces, -1);
    int count = 0;
    int piece = 0;
    for (int h = 0; h < edges.length; h++) {
      int twin = topology.twin(h);
      if (pieces[h / 3] < 0) {
        flood(topology, h / 3, piece++, pieces);
        edges[h] = -1;
      } else {
        edges[h] = twin >= 0 && twin < h ? edges[twin] : count++;
      }
    }
    return edges;
  }

  private static void flood(MeshTopology topology, int seed, int piece, int[] pieces) {
    Deque<Integer> open = new ArrayDeque<>(List.of(seed));
    pieces[seed] = piece;
    while (!open.isEmpty()) {
      int face = open.pop();
      for (int h = 3 * face; h < 3 * face + 3; h++) {
        int twin = topology.twin(h);
        if (twin >= 0 && pieces[twin / 3] < 0) {
          pieces[twin / 3] = piece;
          open.push(twin / 3);
        }
      }
    }
  }
}
