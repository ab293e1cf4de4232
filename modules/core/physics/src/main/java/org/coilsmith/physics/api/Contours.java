package org.coilsmith.physics.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Provisional;

/**
 * Closed contours of a stream function, which are the wires.
 *
 * <p>With N levels, level k is at min ψ + (k + ½)(max ψ − min ψ) / N, as in Poole and Bowtell
 * (2007). ψ has one value a vertex and is linear on each face, so a contour is straight there. It
 * is followed from face to face through their shared edges, never by matching coordinates.
 */
public final class Contours {
  /** A level nearer than this many steps to a boundary's value would run along the edge. */
  private static final double BOUNDARY_MARGIN = 0.02;

  /**
   * Shifts tried within one step. Even, so that half a step is among them; more only place the
   * levels more finely.
   */
  private static final int SHIFTS = 40;

  /**
   * If a loop's axis has less than this along its mean normal, that normal is too weak to give a
   * sense.
   */
  private static final double ROUND_A_TUBE = 0.2;

  /**
   * Crossings within this share of an element's size are one: the level passes through a vertex.
   */
  private static final double SAME_POINT = 1e-6;

  private Contours() {}

  /** The current in each wire: the range of the stream function over the number of levels, in A. */
  public static double step(double[] psi, int levels) {
    return (Arrays.stream(psi).max().orElse(0) - Arrays.stream(psi).min().orElse(0)) / levels;
  }

  /**
   * The loops at the middles of equal steps over the whole range, in the direction of the current.
   * On a part where a level would run along a boundary, all levels are shifted clear of it.
   *
   * @param shortest loops shorter than this, in metres, are left out
   */
  public static List<WirePath> of(Sheet sheet, int levels, double shortest) {
    double step = step(sheet.psi(), levels);
    if (!(step > 0)) {
      return List.of();
    }
    Mesh mesh = sheet.mesh();
    double least = Arrays.stream(sheet.psi()).min().orElse(0);
    double[] heights = Arrays.stream(sheet.psi()).map(psi -> (psi - least) / step - 0.5).toArray();
    double[] shifts = shifts(mesh.topology(), heights);
    Arrays.setAll(heights, v -> heights[v] - shifts[Math.max(0, mesh.topology().componentOf(v))]);
    Sheet scaled = new Sheet(mesh, heights);
    return IntStream.range(0, levels)
        .boxed()
        .flatMap(level -> at(scaled, level).stream())
        .filter(loop -> loop.length() > shortest)
        .toList();
  }

  /** The loops at one level, which must differ from the value on every boundary. */
  public static List<WirePath> at(Sheet sheet, double level) {
    MeshTopology topology = sheet.mesh().topology();
    double[] psi = sheet.psi();
    BitSet seen = new BitSet();
    List<WirePath> loops = new ArrayList<>();
    for (int h = 0; h < 3 * sheet.mesh().faceCount(); h++) {
      // Current keeps the high side on its left, so it enters a face where the edge falls.
      if (psi[topology.from(h)] >= level && psi[topology.to(h)] < level && !seen.get(h)) {
        trace(sheet, level, h, seen).ifPresent(loops::add);
      }
    }
    return loops;
  }

  /** A loop through points on a surface, the last repeating the first, with a contour's sense. */
  @Provisional
  public static WirePath through(Points points, Mesh mesh) {
    Vec3 normal = points.map(point -> mesh.normal(mesh.locator().nearest(point).face())).centroid();
    return new WirePath(points, 0, sense(points.stream().toList(), normal));
  }

  private static Optional<WirePath> trace(Sheet sheet, double level, int first, BitSet seen) {
    Mesh mesh = sheet.mesh();
    MeshTopology topology = mesh.topology();
    double[] psi = sheet.psi();
    List<Vec3> points = new ArrayList<>();
    Vec3 normals = Vec3.ZERO;
    double tiny = SAME_POINT * Math.sqrt(mesh.area(first / 3));
    int h = first;
    while (!seen.get(h)) {
      seen.set(h);
      int high = topology.from(h);
      int low = topology.to(h);
      Vec3 point =
          mesh.vertices()
              .get(high)
              .towards(mesh.vertices().get(low), (psi[high] - level) / (psi[high] - psi[low]));
      if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > tiny) {
        points.add(point);
        normals = normals.plus(mesh.normal(h / 3));
      }
      int next = topology.next(h);
      h = topology.twin(psi[topology.to(next)] >= level ? next : topology.next(next));
      if (h < 0) {
        throw new IllegalArgumentException(
            "The stream function varies along a boundary, at " + Units.format(point));
      }
    }
    if (points.get(0).distance(points.get(points.size() - 1)) <= tiny) {
      points.remove(points.size() - 1);
    }
    if (points.size() < 3) {
      return Optional.empty();
    }
    points.add(points.get(0));
    return Optional.of(
        new WirePath(Points.of(points), 0, sense(points, normals.times(1.0 / points.size()))));
  }

  /** About the surface's normal; or about the nearest axis, for a loop that goes round a tube. */
  private static int sense(List<Vec3> loop, Vec3 meanNormal) {
    Vec3 area = Vec3.ZERO;
    for (int i = 1; i < loop.size(); i++) {
      area = area.plus(loop.get(i - 1).cross(loop.get(i)));
    }
    double turn = area.unit().dot(meanNormal);
    if (Math.abs(turn) < ROUND_A_TUBE) {
      turn =
          DoubleStream.of(area.x(), area.y(), area.z())
              .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    }
    return turn >= 0 ? 1 : -1;
  }

  /** For each part, the shift of the levels, in steps. */
  private static double[] shifts(MeshTopology topology, double[] heights) {
    List<int[]> boundaries = topology.boundaryLoops();
    double[] shifts = new double[topology.componentCount()];
    for (int index = 0; index < shifts.length; index++) {
      int part = index;
      double[] values =
          boundaries.stream()
              .filter(loop -> topology.componentOf(loop[0]) == part)
              .mapToDouble(loop -> heights[loop[0]])
              .toArray();
      if (margin(values, 0) < BOUNDARY_MARGIN) {
        for (int k = -SHIFTS / 2; k < SHIFTS / 2; k++) {
          double shift = (double) k / SHIFTS;
          shifts[part] =
              margin(values, shift) > margin(values, shifts[part]) ? shift : shifts[part];
        }
      }
    }
    return shifts;
  }

  private static double margin(double[] values, double shift) {
    return Arrays.stream(values)
        .map(value -> Math.abs(value - shift - Math.rint(value - shift)))
        .min()
        .orElse(1);
  }
}
