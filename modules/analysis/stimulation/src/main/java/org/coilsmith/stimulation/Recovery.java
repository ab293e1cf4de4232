package org.coilsmith.stimulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Cholesky;
import org.coilsmith.numerics.api.Matrix;

/**
 * A face's own field is good only to the first order of its size, and scatters with its shape. A
 * quadratic that is fitted through its neighbours' is good to the second, anywhere on it.
 */
final class Recovery {
  /** The cosine of the angle beyond which a face is round a corner. */
  private static final double SAME_SIDE = 0.7;

  /** Keeps the fit finite where the neighbours lie in a row. */
  private static final double DAMPING = 1e-4;

  private final Mesh mesh;
  private final List<List<Integer>> fans;

  Recovery(Mesh mesh) {
    this.mesh = mesh;
    fans = Stream.<List<Integer>>generate(ArrayList::new).limit(mesh.vertexCount()).toList();
    IntStream.range(0, 3 * mesh.faceCount())
        .forEach(h -> fans.get(mesh.corner(h / 3, h % 3)).add(h / 3));
  }

  /** The weight of each face near this one in the value at a point on it. */
  Map<Integer, Double> weights(int face, Vec3 point) {
    Vec3 normal = mesh.normal(face);
    int[] near =
        IntStream.range(3 * face, 3 * face + 3)
            .map(h -> mesh.topology().twin(h) / 3)
            .flatMap(beside -> IntStream.range(0, 3).map(k -> mesh.corner(beside, k)))
            .flatMap(vertex -> fans.get(vertex).stream().mapToInt(Integer::intValue))
            .distinct()
            .filter(other -> mesh.normal(other).dot(normal) > SAME_SIDE)
            .toArray();
    double size = Math.sqrt(IntStream.of(near).mapToDouble(mesh::area).sum() / Math.PI);
    Vec3 first = normal.perpendicular();
    Vec3 second = normal.cross(first);
    double[] trust = new double[near.length];
    double[][] terms = new double[near.length][];
    for (int k = 0; k < near.length; k++) {
      Vec3 way = mesh.centroid(near[k]).minus(point).times(1 / size);
      double u = way.dot(first);
      double v = way.dot(second);
      terms[k] = new double[] {1, u, v, u * u, u * v, v * v};
      trust[k] = mesh.area(near[k]) / (size * size) * Math.exp(-way.dot(way));
    }
    Matrix weighted = Matrix.ofRows(terms).scaledRows(trust);
    Matrix products = weighted.transposeTimes(Matrix.ofRows(terms));
    IntStream.range(1, 6).forEach(k -> products.data()[7 * k] += DAMPING);
    double[] shares = weighted.times(Cholesky.of(products).solve(new double[] {1, 0, 0, 0, 0, 0}));
    Map<Integer, Double> weights = new TreeMap<>();
    IntStream.range(0, near.length).forEach(k -> weights.put(near[k], shares[k]));
    return weights;
  }
}
