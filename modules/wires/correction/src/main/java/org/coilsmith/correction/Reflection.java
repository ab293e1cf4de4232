package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.physics.api.Contours;

/**
 * Makes loops exactly symmetric: what lies on the positive side of a plane is kept, and mirrored
 * into the other. No loop has to be matched with its image, so a mesh that is not symmetric does no
 * harm.
 */
final class Reflection {
  /** A point nearer to the plane than this share of its piece gives way to the crossing. */
  private static final double CROWDED = 0.4;

  private static final int FEWEST_POINTS = 4;

  /** Loops within so many pitches of a plane that none crosses would touch their images. */
  private static final double IN_PLANE = 0.5;

  private static final double ON_PLANE = 1e-9;

  private final Mirror mirror;
  private final List<Mirror> others;
  private final Mesh mesh;
  private final double pitch;
  private final List<WirePath> kept = new ArrayList<>();
  private final List<WirePath> images = new ArrayList<>();

  private Reflection(Mirror mirror, List<Mirror> all, Mesh mesh, double pitch) {
    this.others = all.stream().filter(other -> !other.equals(mirror)).toList();
    this.mirror = mirror;
    this.mesh = mesh;
    this.pitch = pitch;
  }

  /** The loops with each of the planes that they nearly have. */
  static Winding of(Winding loops, List<Mirror> mirrors, Mesh mesh, double pitch) {
    List<WirePath> paths = loops.paths();
    for (Mirror mirror : mirrors) {
      Reflection reflection = new Reflection(mirror, mirrors, mesh, pitch);
      if (paths.stream().allMatch(reflection::take) && !reflection.kept.isEmpty()) {
        paths = Stream.concat(reflection.kept.stream(), reflection.images.stream()).toList();
      }
    }
    return loops.withPaths(paths);
  }

  /** False for a loop that crosses a plane which none may cross. */
  private boolean take(WirePath loop) {
    DoubleSummaryStatistics heights =
        loop.points().stream().mapToDouble(mirror::height).summaryStatistics();
    if (!mirror.crossed() && Math.max(heights.getMax(), -heights.getMin()) < IN_PLANE * pitch) {
      kept.add(loop.withPoints(loop.points().map(point -> seated(point, 0))));
    } else if (heights.getMin() > 0) {
      kept.add(loop);
      images.add(Contours.through(Points.of(imageOf(loop.points().stream().toList())), mesh));
    } else if (heights.getMax() > 0 && mirror.crossed()) {
      addArcs(loop.points());
    } else if (heights.getMax() > 0) {
      return false;
    }
    return true;
  }

  /** Each stretch on the positive side is closed by its own image. */
  private void addArcs(Points points) {
    int count = points.size() - 1;
    int start =
        IntStream.range(0, count).filter(i -> !isAbove(points.get(i))).findFirst().orElse(0);
    List<Vec3> arc = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Vec3 from = points.get((start + k) % count);
      Vec3 to = points.get((start + k + 1) % count);
      if (isAbove(from) && isAbove(to)) {
        arc.add(to);
      } else if (isAbove(from) || isAbove(to)) {
        double share = mirror.height(from) / (mirror.height(from) - mirror.height(to));
        Vec3 crossing = seated(from.towards(to, share), 0);
        if (isAbove(to)) {
          arc.add(crossing);
          if (1 - share > CROWDED) {
            arc.add(to);
          }
        } else {
          if (share < CROWDED && arc.size() > 1) {
            arc.remove(arc.size() - 1);
          }
          arc.add(crossing);
          close(arc);
          arc.clear();
        }
      }
    }
  }

  private void close(List<Vec3> arc) {
    List<Vec3> whole = new ArrayList<>(arc);
    whole.addAll(imageOf(arc).subList(1, arc.size() - 1));
    whole.add(arc.get(0));
    if (arc.size() >= FEWEST_POINTS) {
      kept.add(Contours.through(Points.of(whole), mesh));
    }
  }

  /**
   * On the plane and the surface. Only the mesh on the positive side of the other planes counts,
   * since its other sides may differ.
   */
  private Vec3 seated(Vec3 point, int from) {
    if (from == others.size()) {
      return SurfaceWalk.seated(mesh, point, mirror::foot);
    }
    Mirror other = others.get(from);
    Vec3 seated =
        other.height(point) < 0
            ? other.image(seated(other.image(point), from + 1))
            : seated(point, from + 1);
    return Math.abs(other.height(point)) < ON_PLANE * pitch ? other.foot(seated) : seated;
  }

  private boolean isAbove(Vec3 point) {
    return mirror.height(point) > 0;
  }

  private List<Vec3> imageOf(List<Vec3> points) {
    List<Vec3> image = new ArrayList<>(points.stream().map(mirror::image).toList());
    if (mirror.crossed()) {
      Collections.reverse(image);
    }
    return image;
  }
}
