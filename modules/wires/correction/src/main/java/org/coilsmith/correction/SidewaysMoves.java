package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;

/**
 * The ways that the loops can move on the surface, and how far their neighbours and its edges let
 * them.
 */
final class SidewaysMoves {
  /** The longest move in one step, as a share of the surface's size. */
  private static final double LONGEST = 0.015;

  private static final double SPARE_PITCH = 1.035;

  /** How little a limit of geometry gives, as a share of the pitch. */
  private static final double FIRM = 1e-3;

  private static final double YIELDING = 0.02;

  /** A neighbour straight above is on another layer, and no move closes on it. */
  private static final double LEAST_LEVEL = 0.01;

  /**
   * The least radius that a move may make, in pitches and as a share of the room beside the wire.
   */
  private static final double BEND_PITCHES = 3;

  private static final double BEND_ROOM = 0.5;

  /** A bend is measured over so many vertices to either side. */
  private static final int BEND_VERTICES = 2;

  private final Winding loops;
  private final Mesh mesh;
  private final double pitch;
  private final Progress progress;
  private final Ring ring;
  private final Orbits orbits;
  private final int[] leaders;
  private final SparseMatrix splines;
  private final double longest;
  private final int[] faces;
  private final Vec3[] normals;
  private final Vec3[] sideways;
  private final List<List<Neighbours.Near>> neighbours;
  private final double[] scales;

  /** Those that keep any of these planes that the loops have. */
  SidewaysMoves(Winding loops, List<Mirror> mirrors, Mesh mesh, double pitch, Progress progress) {
    this.loops = loops;
    this.mesh = mesh;
    this.pitch = pitch;
    this.progress = progress;
    ring = new Ring(loops);
    orbits = new Orbits(ring, mirrors);
    leaders = orbits.leaders();
    splines = Splines.of(ring, orbits);
    longest = LONGEST * mesh.vertices().bounds().diagonal();
    faces = new int[ring.size()];
    normals = new Vec3[ring.size()];
    sideways = new Vec3[ring.size()];
    neighbours = new ArrayList<>(Collections.nCopies(ring.size(), List.of()));
    Neighbours finder = new Neighbours(ring);
    SurfaceLocator locator = mesh.locator();
    double reach = 2 * longest + 2 * pitch;
    Parallel.forEach(
        leaders.length,
        progress.quiet(),
        k -> {
          int i = leaders[k];
          faces[i] = nearest(locator, ring.at(i, 0), 1e-3 * pitch).face();
          normals[i] = orbits.direction(i, mesh.normal(faces[i]));
          Vec3 side =
              orbits.direction(i, ring.at(i, 2).minus(ring.at(i, -2)).cross(normals[i]).unit());
          sideways[i] = side;
          neighbours.set(
              i,
              Stream.of(side, side.times(-1))
                  .flatMap(way -> finder.nearest(i, way, reach).stream())
                  .toList());
        });
    for (int i = 0; i < ring.size(); i++) {
      if (!orbits.leads(i)) {
        normals[i] = orbits.direction(i, normals[orbits.leader(i)]);
        sideways[i] = orbits.direction(i, sideways[orbits.leader(i)]);
      }
    }
    scales = scalesFor(reach);
  }

  /** The planes that every move keeps. */
  List<Mirror> mirrors() {
    return orbits.mirrors();
  }

  /** The nearest point of the surface, which is found sooner if it is as near as expected. */
  static SurfaceLocator.Hit nearest(SurfaceLocator locator, Vec3 point, double expected) {
    return locator.within(point, expected).orElseGet(() -> locator.nearest(point));
  }

  Displacements displacements() {
    return new Displacements(ring, sideways, splines);
  }

  /** Metres for each unit of the program's unknowns. */
  double[] scales() {
    return scales;
  }

  /**
   * The change of the inductance with each spline coefficient, in H/m: twice the flux through the
   * area swept, and the wire's own share for any length gained.
   */
  double[] inductanceSlopes(CurrentBasis wires) {
    Points field = wires.fieldOf(new double[] {1}, ring.points().select(leaders), progress.quiet());
    double[] slopes = new double[ring.size()];
    for (int k = 0; k < leaders.length; k++) {
      int i = leaders[k];
      Vec3 bend =
          ring.at(i, 0)
              .minus(ring.at(i, -1))
              .unit()
              .minus(ring.at(i, 1).minus(ring.at(i, 0)).unit());
      // The two segments at a vertex make no field there, so their part is added in closed form.
      double own =
          Math.log(Math.max(1, ring.stretch(i).norm() / (2 * loops.wire().meanDistance())));
      slopes[i] =
          2
              * (field.get(k).dot(sideways[i].cross(ring.stretch(i)))
                  + Constants.MU0_OVER_4PI * own * bend.dot(sideways[i]));
    }
    Arrays.setAll(slopes, i -> slopes[orbits.leader(i)]);
    return splines.transposeTimes(slopes);
  }

  /** The loops moved by a solution of the program. */
  Winding moved(double[] solution) {
    double[] coefficients = new double[scales.length];
    Arrays.setAll(coefficients, k -> scales[k] * solution[k]);
    double[] moves = splines.times(coefficients);
    Vec3[] walked = new Vec3[ring.size()];
    for (int i : leaders) {
      Vec3 end = SurfaceWalk.from(mesh, faces[i], ring.at(i, 0), sideways[i].times(moves[i]));
      walked[i] =
          orbits.place(i, end).equals(end)
              ? end
              : SurfaceWalk.seated(mesh, end, point -> orbits.place(i, point));
    }
    Vec3[] points = new Vec3[ring.size()];
    Arrays.setAll(points, i -> orbits.place(i, walked[orbits.leader(i)]));
    return ring.through(loops, points);
  }

  /**
   * Adds spacing, edges and reach. Overlaps that cannot be undone share the excess unknown.
   *
   * @param kept wires nearer than this are not pushed apart, but may come no nearer
   */
  void addLimits(MoveProgram program, double trust, double kept, int excess) {
    for (int i : leaders) {
      for (Neighbours.Near near : neighbours.get(i)) {
        addSpacing(i, near, kept, program, excess);
      }
    }
    addEdges(program, excess);
    addBends(program);
    addReach(program, trust);
  }

  /**
   * Scales at which the program's cost is the mean square of move over spacing, by area. That is
   * the change in the stream function, so crowded wires move least.
   */
  private double[] scalesFor(double reach) {
    double[] costs = new double[ring.size()];
    double area = 0;
    for (int i = 0; i < costs.length; i++) {
      double room = Math.max(pitch, room(i, reach));
      costs[i] = ring.stretch(i).norm() / room;
      area += ring.stretch(i).norm() * room;
    }
    double total = area;
    return Arrays.stream(splines.transposeTimes(costs))
        .map(cost -> cost > 0 ? Math.sqrt(total / cost) : 0)
        .toArray();
  }

  private void addSpacing(
      int vertex, Neighbours.Near near, double kept, MoveProgram program, int excess) {
    Vec3 gap = near.point().minus(ring.at(vertex, 0));
    Vec3 towards = gap.unit();
    int next = ring.ahead(near.vertex(), 1);
    // Within one bend of a loop, the wire need only come no nearer than it is.
    double open = near.wireFrom(vertex, ring) / Neighbours.DOUBLED_BACK;
    double needed = Math.min(SPARE_PITCH * pitch, Math.max(gap.norm(), open));
    needed = Math.max(needed, Math.min(kept, gap.norm()));
    // No step closes more than half of a wide gap, within which the linear model holds.
    needed = Math.max(needed, gap.norm() / 2);
    addClosing(
        program,
        new int[] {vertex, near.vertex(), next},
        new double[] {1, near.fraction() - 1, -near.fraction()},
        towards,
        gap.norm() - needed,
        excess);
  }

  /**
   * No move makes a bend tighter than the conductor, or the room beside it, calls for. That keeps
   * loops from being pinched.
   */
  private void addBends(MoveProgram program) {
    for (int i : leaders) {
      if (i % BEND_VERTICES == 0) {
        int[] three = {ring.ahead(i, -BEND_VERTICES), i, ring.ahead(i, BEND_VERTICES)};
        Vec3 before = ring.at(three[0], 0);
        Vec3 after = ring.at(three[2], 0);
        Vec3 here = ring.at(i, 0);
        double bulge = before.towards(after, 0.5).minus(here).dot(sideways[i]);
        double radius = Math.max(BEND_PITCHES * pitch, BEND_ROOM * room(i, 2 * longest));
        double allowed =
            Math.max(Math.abs(bulge), here.distance(before) * here.distance(after) / (2 * radius));
        for (int way = -1; way <= 1; way += 2) {
          int[] columns = new int[4 * three.length];
          double[] values = new double[columns.length];
          fill(
              three,
              new double[] {way / (2 * allowed), -way / allowed, way / (2 * allowed)},
              columns,
              values);
          program.addSparse(columns, values, 1 - way * bulge / allowed, YIELDING);
        }
      }
    }
  }

  /** The distance to the nearest neighbour, or the given one if there is none. */
  private double room(int vertex, double otherwise) {
    int leader = orbits.leader(vertex);
    return neighbours.get(leader).stream()
        .mapToDouble(near -> near.point().distance(ring.at(leader, 0)))
        .min()
        .orElse(otherwise);
  }

  /**
   * Writes a weighted sum of some vertices' moves as entries of a row, and returns their number.
   */
  private int fill(int[] vertices, double[] factors, int[] columns, double[] values) {
    int count = 0;
    for (int v = 0; v < vertices.length; v++) {
      for (int k = splines.start(vertices[v]); k < splines.start(vertices[v] + 1); k++) {
        columns[count] = splines.column(k);
        values[count++] = factors[v] * splines.value(k) * scales[splines.column(k)];
      }
    }
    return count;
  }

  /** Keeps the conductor on the surface, or at least no further off it than it is. */
  private void addEdges(MoveProgram program, int excess) {
    MeshTopology topology = mesh.topology();
    int[] edges =
        IntStream.range(0, 3 * mesh.faceCount()).filter(h -> topology.twin(h) < 0).toArray();
    Points from = mesh.vertices().select(Arrays.stream(edges).map(topology::from).toArray());
    Points to = mesh.vertices().select(Arrays.stream(edges).map(topology::to).toArray());
    BoxTree tree = BoxTree.spanning(from, to);
    for (int i : edges.length > 0 ? leaders : new int[0]) {
      Vec3 point = ring.at(i, 0);
      IntFunction<Vec3> gapTo =
          e ->
              from.get(e)
                  .towards(to.get(e), Segments.nearestFraction(from.get(e), to.get(e), point))
                  .minus(point);
      int edge = tree.nearest(point, longest + pitch, e -> gapTo.apply(e).norm());
      if (edge >= 0) {
        Vec3 gap = gapTo.apply(edge);

        addClosing(
            program,
            new int[] {i},
            new double[] {1},
            gap.norm() > 1e-3 * pitch ? gap.unit() : SurfaceWalk.outward(mesh, edges[edge]),
            Math.max(0, gap.norm() - pitch / 2),
            excess);
      }
    }
  }

  /** How fast a vertex's move goes along a direction, which is bent to follow the surface. */
  private double closing(int vertex, Vec3 direction) {
    double rise = direction.dot(normals[vertex]);
    return direction.dot(sideways[vertex]) / Math.sqrt(Math.max(LEAST_LEVEL, 1 - rise * rise));
  }

  /** Bounds a weighted sum of some vertices' moves along a direction. */
  private void addClosing(
      MoveProgram program,
      int[] vertices,
      double[] factors,
      Vec3 direction,
      double most,
      int excess) {
    int[] columns = new int[4 * vertices.length + 1];
    double[] values = new double[columns.length];
    double[] rates = new double[vertices.length];
    Arrays.setAll(rates, v -> factors[v] * closing(vertices[v], direction) / pitch);
    int count = fill(vertices, rates, columns, values);
    // What holds now is firm. What is broken may stay so, if it must, but get no worse.
    program.addSparse(columns, values, Math.max(0, most / pitch), FIRM);
    if (most < 0) {
      double[] yielding = values.clone();
      columns[count] = excess;
      yielding[count] = -YIELDING;
      program.addSparse(columns, yielding, most / pitch, FIRM);
    }
  }

  /** A wire moved further than the radius of its bend would fold over. */
  private void addReach(MoveProgram program, double trust) {
    double[] reach = Vectors.filled(scales.length, longest);
    for (int i : leaders) {
      double turn =
          sideways[ring.ahead(i, 1)].minus(sideways[ring.ahead(i, -1)]).dot(ring.stretch(i).unit());
      double radius = 2 * ring.stretch(i).norm() / Math.abs(turn);
      for (int k = splines.start(i); k < splines.start(i + 1); k++) {
        if (splines.value(k) > 0.1 && radius / 3 < reach[splines.column(k)]) {
          reach[splines.column(k)] = radius / 3;
        }
      }
    }
    for (int k = 0; k < reach.length; k++) {
      double value = scales[k] / Math.max(1e-6 * pitch, trust * reach[k]);
      program.addSparse(new int[] {k}, new double[] {value}, 1, FIRM);
      program.addSparse(new int[] {k}, new double[] {-value}, 1, FIRM);
    }
  }
}
