package org.coilsmith.geometries.editing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;

/**
 * Makes the triangles of a surface even, by splitting long edges, collapsing short ones, flipping
 * and relaxing (the scheme of Botsch and Kobbelt). Vertices stay on the original surface;
 * boundaries, sharp edges, their corners and the topology are kept.
 */
public final class Remesher {
  private static final double LONG = 1.3;
  private static final double SHORT = 0.75;
  private static final int ROUNDS = 8;

  /** No edit turns a face by more than this. */
  private static final double TURN = Math.cos(Math.toRadians(40));

  private final EditableMesh mesh;
  private final SurfaceLocator locator;
  private final Mesh original;
  private final Creases creases;
  private final Progress progress;
  private final double size;
  private final BitSet frozen = new BitSet();

  private record Edge(int a, int b, double length) {}

  private Remesher(Mesh original, double size, Predicate<Vec3> editable, Progress progress) {
    this.original = original;
    this.size = size;
    this.progress = progress;
    mesh = new EditableMesh(original);
    locator = original.locator();
    creases = new Creases(mesh, size);
    for (int v = 0; v < mesh.vertexCount(); v++) {
      frozen.set(v, !editable.test(mesh.position(v)));
    }
  }

  /** The surface with edges of about this length, in metres. */
  public static Mesh remesh(Mesh surface, double size, Progress progress) {
    return remeshWhere(surface, size, point -> true, progress);
  }

  /** Remeshes only among the vertices that pass the test. */
  public static Mesh remeshWhere(
      Mesh surface, double size, Predicate<Vec3> editable, Progress progress) {
    // Part by part, so that no vertex is drawn on to a neighbouring sheet.
    List<Mesh> parts = new ArrayList<>();
    for (Mesh part : Parts.of(surface)) {
      parts.add(new Remesher(part, size, editable, progress).run());
    }
    return Mesh.concat(parts);
  }

  /** The median length of the edges, in metres. */
  public static double typicalEdge(Mesh surface) {
    double[] lengths =
        IntStream.range(0, 3 * surface.faceCount())
            .mapToDouble(
                h -> surface.point(h / 3, h % 3).distance(surface.point(h / 3, (h + 1) % 3)))
            .sorted()
            .toArray();
    return lengths[lengths.length / 2];
  }

  private Mesh run() {
    // A fine mesh is thinned evenly, or single vertices would swallow whole neighbourhoods.
    for (double below = typicalEdge(original); below < SHORT * size; below *= 1.3) {
      collapseShort(below / size);
      flipEdges(false);
    }
    // The longest edges go first, or long slivers would shatter into countless small ones.
    for (double above = longestEdge() / 2; above > LONG * size; above /= 1.5) {
      splitLong(above / size);
      flipEdges(false);
      collapseShort(SHORT / 2);
      collapseShort(SHORT / 2);
    }
    for (int round = 0; round < ROUNDS; round++) {
      splitLong(LONG);
      collapseShort(SHORT);
      flipEdges(round < ROUNDS - 2);
      relax();
      relax();
      progress.fraction((round + 1.0) / ROUNDS);
    }
    flipEdges(false);
    return mesh.toMesh();
  }

  private double longestEdge() {
    double[] longest = {0};
    mesh.forEachEdge((a, b) -> longest[0] = Math.max(longest[0], mesh.length(a, b)));
    return longest[0];
  }

  private double wanted(int a, int b) {
    Creases.Curve curve = creases.of(a, b);
    double local = creases.sizeAt(mesh.position(a).towards(mesh.position(b), 0.5));
    return curve == null ? local : Math.min(local, curve.size());
  }

  private void splitLong(double ratio) {
    progress.checkCancelled();
    List<Edge> edges = new ArrayList<>();
    mesh.forEachEdge(
        (a, b) -> {
          if (!frozen.get(a) && !frozen.get(b) && mesh.length(a, b) > ratio * wanted(a, b)) {
            edges.add(new Edge(a, b, mesh.length(a, b)));
          }
        });
    edges.sort(Comparator.comparingDouble(edge -> -edge.length()));
    for (Edge edge : edges) {
      Creases.Curve curve = creases.of(edge.a(), edge.b());
      Vec3 middle = mesh.position(edge.a()).towards(mesh.position(edge.b()), 0.5);
      int vertex = mesh.split(edge.a(), edge.b(), middle);
      creases.split(edge.a(), edge.b(), vertex);
      tryMove(vertex, curve == null ? onSurface(vertex, middle) : curve.nearest(middle));
    }
  }

  private void collapseShort(double ratio) {
    progress.checkCancelled();
    // Each vertex takes part once in a pass, or one of them could swallow a whole row.
    BitSet done = (BitSet) frozen.clone();
    mesh.forEachEdge(
        (a, b) -> {
          if (!done.get(a) && !done.get(b) && mesh.length(a, b) < ratio * wanted(a, b)) {
            double longest = Math.min(LONG, 2.5 * ratio) * creases.sizeAt(mesh.position(a));
            if (tryCollapse(a, b, longest) || tryCollapse(b, a, longest)) {
              done.set(a);
              done.set(b);
            }
          }
        });
  }

  private boolean tryCollapse(int gone, int kept, double longest) {
    if (creases.isCorner(gone) || (creases.holds(gone) && creases.of(gone, kept) == null)) {
      return false;
    }
    // Where both ends are free to move, they meet in the middle.
    boolean meet = !creases.isCorner(kept) && creases.holds(kept) == creases.holds(gone);
    Vec3 meeting =
        meet ? mesh.position(kept).towards(mesh.position(gone), 0.5) : mesh.position(kept);
    for (int other : mesh.neighbours(gone)) {
      // A needle must go even where its sides are too long already.
      boolean needle = mesh.length(gone, kept) < 0.3 * mesh.length(gone, other);
      if (meeting.distance(mesh.position(other)) > longest && !needle) {
        return false;
      }
      if (other != kept && creases.of(gone, other) != null && mesh.hasEdge(kept, other)) {
        return false;
      }
    }
    if (!mesh.canCollapse(gone, kept) || folds(gone, mesh.position(kept), kept)) {
      return false;
    }
    Creases.Curve curve = creases.of(gone, kept);
    creases.collapse(gone, kept);
    mesh.collapse(gone, kept);
    // Early in thinning a fine mesh, finding the surface again would take most of the time.
    if (meet && longest > 0.5 * size) {
      tryMove(kept, curve == null ? onSurface(kept, meeting) : curve.nearest(meeting));
    }
    return true;
  }

  /** Whether moving a vertex would turn or flatten a face, other than those that also use one. */
  private boolean folds(int vertex, Vec3 to, int except) {
    Vec3 mean = mesh.normal(vertex);
    for (int face : mesh.fan(vertex)) {
      if (mesh.uses(face, except)) {
        continue;
      }
      Vec3 b = mesh.position(mesh.after(face, vertex));
      Vec3 c = mesh.position(mesh.before(face, vertex));
      Vec3 normal = EditableMesh.areaVector(to, b, c).unit();
      double before = quality(mesh.position(vertex), b, c);
      if (quality(to, b, c) < Math.min(0.05, before / 2)) {
        return true;
      }
      // The mean normal overrules a face's own on a rough surface, and for a sliver.
      boolean sliver = before < 1e-3;
      boolean likeMean = (sliver || !creases.holds(vertex)) && normal.dot(mean) > TURN;
      if (!likeMean && (sliver || normal.dot(mesh.areaVector(face).unit()) < TURN)) {
        return true;
      }
    }
    return false;
  }

  /** 1 for an equilateral triangle, 0 for a flat one. */
  private static double quality(Vec3 a, Vec3 b, Vec3 c) {
    double squares =
        a.minus(b).dot(a.minus(b)) + b.minus(c).dot(b.minus(c)) + c.minus(a).dot(c.minus(a));
    return 2 * Math.sqrt(3) * EditableMesh.areaVector(a, b, c).norm() / squares;
  }

  /** Flips towards six edges at each vertex, or else towards better triangles. */
  private void flipEdges(boolean byValence) {
    progress.checkCancelled();
    mesh.forEachEdge(
        (a, b) -> {
          if (frozen.get(a) || frozen.get(b) || creases.of(a, b) != null) {
            return;
          }
          int c = mesh.before(mesh.face(a, b), a);
          int d = mesh.before(mesh.face(b, a), b);
          double before = Math.min(quality(a, b, c), quality(b, a, d));
          double after = Math.min(quality(a, d, c), quality(b, c, d));
          boolean better =
              byValence && before > 0.3
                  ? after > 0.3 && excess(a) + excess(b) - excess(c) - excess(d) > 2
                  : after > before * 1.001;
          if (better && c != d && !mesh.hasEdge(c, d) && keepsShape(a, b, c, d)) {
            mesh.flip(a, b);
          }
        });
  }

  private double quality(int a, int b, int c) {
    return quality(mesh.position(a), mesh.position(b), mesh.position(c));
  }

  private boolean keepsShape(int a, int b, int c, int d) {
    Vec3 mean = mesh.areaVector(a, b, c).plus(mesh.areaVector(b, a, d)).unit();
    double lift =
        Math.abs(
                mesh.position(c)
                    .plus(mesh.position(d))
                    .minus(mesh.position(a))
                    .minus(mesh.position(b))
                    .dot(mean))
            / 2;
    return lift < 0.15 * size
        && mesh.areaVector(a, d, c).unit().dot(mean) > TURN
        && mesh.areaVector(b, c, d).unit().dot(mean) > TURN;
  }

  /** How many more faces a vertex has than equilateral ones would fit around it. */
  private double excess(int vertex) {
    int[] fan = mesh.fan(vertex);
    if (!creases.holds(vertex)) {
      return fan.length - 6;
    }
    double angle = 0;
    for (int face : fan) {
      Vec3 u = mesh.position(mesh.after(face, vertex)).minus(mesh.position(vertex));
      Vec3 v = mesh.position(mesh.before(face, vertex)).minus(mesh.position(vertex));
      angle += Math.atan2(u.cross(v).norm(), u.dot(v));
    }
    return fan.length - Math.rint(angle / (Math.PI / 3));
  }

  private void relax() {
    progress.checkCancelled();
    for (int v = 0; v < mesh.vertexCount(); v++) {
      if (frozen.get(v) || creases.isCorner(v) || mesh.fan(v).length == 0) {
        continue;
      }
      if (creases.holds(v)) {
        slideAlongCurve(v);
        continue;
      }
      Vec3 sum = Vec3.ZERO;
      double weight = 0;
      for (int face : mesh.fan(v)) {
        Vec3 centroid = mesh.centroid(face);
        double area = mesh.areaVector(face).norm() / Math.pow(creases.sizeAt(centroid), 2);
        sum = sum.plus(area, centroid);
        weight += area;
      }
      if (weight > 0) {
        Vec3 step = sum.times(1 / weight).minus(mesh.position(v));
        Vec3 normal = mesh.normal(v);
        tryMove(v, onSurface(v, mesh.position(v).plus(step.plus(-step.dot(normal), normal))));
      }
    }
  }

  private void slideAlongCurve(int vertex) {
    int[] ends = creases.along(vertex);
    Creases.Curve curve = creases.of(vertex, ends[0]);
    if (curve != null) {
      Vec3 chord = mesh.position(ends[1]).minus(mesh.position(ends[0])).unit();
      double step = (mesh.length(vertex, ends[1]) - mesh.length(vertex, ends[0])) / 2;
      tryMove(vertex, curve.nearest(mesh.position(vertex).plus(step, chord)));
    }
  }

  /** The nearest point of the original, unless that is on the far side of a thin wall. */
  private Vec3 onSurface(int vertex, Vec3 point) {
    SurfaceLocator.Hit hit = locator.nearest(point);
    return original.normal(hit.face()).dot(mesh.normal(vertex)) < -0.2
        ? mesh.position(vertex)
        : hit.point();
  }

  private void tryMove(int vertex, Vec3 to) {
    if (!folds(vertex, to, -1)) {
      mesh.move(vertex, to);
    }
  }
}
