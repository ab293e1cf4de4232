package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.SheetBasis;

/**
 * A few thousand smooth stream functions on a mesh with far more vertices. Centres are spread over
 * it, closer along its edges where a least-energy current piles up. Each inner vertex takes the
 * moving least-squares plane through the centres round it, and each boundary keeps its own value.
 */
final class SmoothFunctions {
  /** Centres that are a spacing apart have about this many to a square of that side. */
  private static final double PACKING = 0.7;

  /** In spacings: how far a function reaches. */
  private static final double REACH = 2.3;

  /**
   * The share of the spacing that is kept on an edge. It grows to the whole within two spacings.
   */
  private static final double AT_EDGES = 0.6;

  /** A way along the mesh's edges may be so many times the straight one. */
  private static final double DETOUR = 1.5;

  /** Settles the slope across the surface, about which the centres say nothing. */
  private static final double RIDGE = 1e-3;

  private final Mesh mesh;
  private final SparseMatrix edges;

  private record Step(int vertex, double distance) {}

  private SmoothFunctions(Mesh mesh) {
    this.mesh = mesh;
    SparseMatrix.Builder neighbours = SparseMatrix.builder(mesh.vertexCount(), mesh.vertexCount());
    for (int corner = 0; corner < 3 * mesh.faceCount(); corner++) {
      int from = mesh.topology().from(corner);
      int to = mesh.topology().to(corner);
      neighbours.add(from, to, 1);
      neighbours.add(to, from, 1);
    }
    this.edges = neighbours.build();
  }

  /** A row for each of the basis's unknowns, and a column for each of about so many functions. */
  static SparseMatrix of(SheetBasis basis, int count, Progress progress) {
    progress.stage("Smooth basis");
    return new SmoothFunctions(basis.mesh()).functions(basis, count, progress);
  }

  private SparseMatrix functions(SheetBasis basis, int count, Progress progress) {
    int[] rim = mesh.topology().boundaryLoops().stream().flatMapToInt(IntStream::of).toArray();
    double spacing = Math.sqrt(PACKING * mesh.area() / count);
    double[] local = Vectors.filled(mesh.vertexCount(), spacing);
    within(rim, 2 * spacing)
        .forEach((v, away) -> local[v] = AT_EDGES * spacing + (1 - AT_EDGES) * away / 2);
    BitSet onRim = new BitSet();
    IntStream.of(rim).forEach(onRim::set);
    List<Integer> centres = centres(local, onRim);
    List<List<Integer>> around =
        Stream.<List<Integer>>generate(ArrayList::new).limit(local.length).toList();
    for (int c = 0; c < centres.size(); c++) {
      progress.checkCancelled();
      int column = c;
      int centre = centres.get(c);
      within(new int[] {centre}, DETOUR * REACH * local[centre]).keySet().stream()
          .filter(v -> distance(v, centre) < REACH * local[centre])
          .forEach(v -> around.get(v).add(column));
    }
    int[] shared = IntStream.of(rim).map(basis::unknownOf).filter(u -> u >= 0).distinct().toArray();
    SparseMatrix.Builder functions =
        SparseMatrix.builder(basis.size(), centres.size() + shared.length);
    IntStream.range(0, shared.length).forEach(k -> functions.add(shared[k], centres.size() + k, 1));
    for (int v = 0; v < local.length; v++) {
      if (!onRim.get(v) && basis.unknownOf(v) >= 0) {
        List<Integer> near = around.get(v);
        double[] values = shares(v, near.stream().map(centres::get).toList(), local);
        for (int k = 0; k < values.length; k++) {
          functions.add(basis.unknownOf(v), near.get(k), values[k]);
        }
      }
    }
    return functions.build();
  }

  /** Inner vertices, those nearest to an edge first, each clear of the ones before it. */
  private List<Integer> centres(double[] local, BitSet onRim) {
    BitSet covered = (BitSet) onRim.clone();
    List<Integer> centres = new ArrayList<>();
    List<Integer> order =
        IntStream.range(0, local.length)
            .boxed()
            .sorted(Comparator.comparingDouble(v -> local[v]))
            .toList();
    for (int vertex : order) {
      if (!covered.get(vertex)) {
        centres.add(vertex);
        within(new int[] {vertex}, DETOUR * local[vertex]).keySet().stream()
            .filter(v -> distance(v, vertex) < local[vertex])
            .forEach(covered::set);
      }
    }
    return centres;
  }

  /** What the value at each centre adds to the plane that fits them best about a vertex. */
  private double[] shares(int vertex, List<Integer> centres, double[] local) {
    Matrix terms = Matrix.zeros(centres.size(), 4);
    double[] weights = new double[centres.size()];
    for (int k = 0; k < weights.length; k++) {
      int centre = centres.get(k);
      Vec3 offset =
          mesh.vertices().get(centre).minus(mesh.vertices().get(vertex)).times(1 / local[vertex]);
      System.arraycopy(
          new double[] {1, offset.x(), offset.y(), offset.z()}, 0, terms.data(), 4 * k, 4);
      double out = distance(vertex, centre) / (REACH * local[centre]);
      weights[k] = Math.pow(1 - out * out, 4);
    }
    Matrix weighted = terms.scaledRows(weights);
    Matrix normal = weighted.transposeTimes(terms);
    for (int k = 1; k < 4; k++) {
      normal.data()[5 * k] += RIDGE * normal.get(0, 0);
    }
    return weighted.times(normal.solve(Matrix.wrap(4, 1, new double[] {1, 0, 0, 0})).data());
  }

  private double distance(int one, int other) {
    return mesh.vertices().get(one).distance(mesh.vertices().get(other));
  }

  /** The vertices within a way along the edges, so that nothing reaches across a slit. */
  private Map<Integer, Double> within(int[] starts, double limit) {
    Map<Integer, Double> reached = new HashMap<>();
    PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::distance));
    IntStream.of(starts).forEach(start -> queue.add(new Step(start, 0)));
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      if (reached.putIfAbsent(step.vertex(), step.distance()) == null) {
        for (int k = edges.start(step.vertex()); k < edges.start(step.vertex() + 1); k++) {
          int next = edges.column(k);
          double way = step.distance() + distance(step.vertex(), next);
          if (way < limit && !reached.containsKey(next)) {
            queue.add(new Step(next, way));
          }
        }
      }
    }
    return reached;
  }
}
