package org.coilsmith.engine.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * Spreads sites over one patch at a spacing that varies from place to place. The facets are halved
 * until they are smaller than the spacing, and their centres are then thinned, with sharp edges
 * served first. The sites keep any mirror planes of the patch and the spacing, since limits at
 * lopsided points give a lopsided coil.
 */
final class Scatter {
  /** Candidates are this much closer than sites, so that thinning leaves no wide hole. */
  private static final double CANDIDATE_SHARE = 0.6;

  /** The spacing changes slowly, so it is looked up again only after a move of so many spacings. */
  private static final double SAME_SPACING = 0.5;

  /** The cosine of the least angle between two facets that makes their edge a sharp one. */
  private static final double SHARP = Math.cos(Math.toRadians(25));

  /** How far a mirror image may lie off the facets, as a share of the patch's size. */
  private static final double MIRROR_MISS = 2e-3;

  /** The share by which the spacing at a mirror image may differ. */
  private static final double MIRROR_UNEVEN = 0.15;

  private static final int MIRROR_PROBES = 60;

  private final Ground.Boundary ground;
  private final Mesh mesh;
  private final ToDoubleFunction<Vec3> spacing;
  private final Vec3 centre;
  private final List<Axis> mirrors;
  private final int mostCandidates;
  private final List<Vec3> candidates = new ArrayList<>();
  private final List<Double> spacings = new ArrayList<>();
  private Vec3 lastPlace = Vec3.ZERO;
  private double lastSpacing;

  private Scatter(Continuum.Patch patch, ToDoubleFunction<Vec3> spacing, int most) {
    this.ground = new Ground.Boundary(patch);
    this.mesh = patch.mesh();
    this.spacing = spacing;
    this.centre = mesh.vertices().bounds().centre();
    this.mirrors = List.of(Axis.values()).stream().filter(this::isMirror).toList();
    this.mostCandidates = mesh.faceCount() * 4 + (40 * most >> mirrors.size());
  }

  /** The sites; empty if there would be far more than the most that are wanted. */
  static Optional<List<Site>> over(
      Continuum.Patch patch, ToDoubleFunction<Vec3> spacing, int most) {
    Scatter scatter = new Scatter(patch, spacing, most);
    scatter.offerSharpEdges();
    for (int face = 0; face < patch.mesh().faceCount(); face++) {
      Mesh facets = patch.mesh();
      scatter.offer(facets.point(face, 0), facets.point(face, 1), facets.point(face, 2));
    }
    return scatter.isFull() ? Optional.empty() : Optional.of(scatter.thinned());
  }

  private boolean isFull() {
    return candidates.size() > mostCandidates;
  }

  private boolean isMirror(Axis axis) {
    double miss = MIRROR_MISS * mesh.vertices().bounds().diagonal();
    return IntStream.range(0, MIRROR_PROBES)
        .mapToObj(k -> mesh.centroid((int) ((long) k * mesh.faceCount() / MIRROR_PROBES)))
        .allMatch(
            point -> {
              Vec3 image = reflected(point, axis);
              double uneven = spacing.applyAsDouble(image) / spacing.applyAsDouble(point) - 1;
              return mesh.locator().within(image, miss).isPresent()
                  && Math.abs(uneven) < MIRROR_UNEVEN;
            });
  }

  private double height(Vec3 point, Axis axis) {
    return point.get(axis.ordinal()) - centre.get(axis.ordinal());
  }

  private Vec3 reflected(Vec3 point, Axis axis) {
    return point.plus(-2 * height(point, axis), axis.unit());
  }

  /** Matches edges by their vertices, since an outline need not be a manifold. */
  private void offerSharpEdges() {
    Map<Long, Integer> unmatched = new HashMap<>();
    List<Integer> sharp = new ArrayList<>();
    for (int edge = 0; edge < 3 * mesh.faceCount(); edge++) {
      int from = mesh.corner(edge / 3, edge % 3);
      int to = mesh.corner(edge / 3, (edge + 1) % 3);
      long key = (long) Math.min(from, to) * mesh.vertexCount() + Math.max(from, to);
      Integer twin = unmatched.remove(key);
      if (twin == null) {
        unmatched.put(key, edge);
      } else if (mesh.normal(edge / 3).dot(mesh.normal(twin / 3)) < SHARP) {
        sharp.add(edge);
      }
    }
    sharp.addAll(unmatched.values());
    sharp.sort(Comparator.naturalOrder());
    for (int edge : sharp) {
      offer(mesh.point(edge / 3, edge % 3));
      offer(mesh.point(edge / 3, (edge + 1) % 3));
    }
    sharp.forEach(e -> offer(mesh.point(e / 3, e % 3), mesh.point(e / 3, (e + 1) % 3)));
  }

  private void offer(Vec3 point) {
    if (!isMirrored(point)) {
      candidates.add(point);
      spacings.add(spacingAt(point));
    }
  }

  private void offer(Vec3 a, Vec3 b) {
    Vec3 middle = a.towards(b, 0.5);
    if (!isMirrored(a, b) && !isFull() && 2 * a.distance(b) > CANDIDATE_SHARE * spacingAt(middle)) {
      offer(a, middle);
      offer(middle);
      offer(middle, b);
    }
  }

  /** Halves a triangle across its longest side until it is small enough. */
  private void offer(Vec3 a, Vec3 b, Vec3 c) {
    double ab = a.distance(b);
    double bc = b.distance(c);
    double ca = c.distance(a);
    if (isMirrored(a, b, c) || isFull()) {
      return;
    } else if (ab < bc || ab < ca) {
      offer(b, c, a);
      return;
    }
    Vec3 centroid = a.plus(b).plus(c).times(1.0 / 3);
    if (ab <= CANDIDATE_SHARE * spacingAt(centroid)) {
      offer(centroid);
    } else {
      Vec3 middle = a.towards(b, 0.5);
      offer(a, middle, c);
      offer(middle, b, c);
    }
  }

  /** Whether all these points lie on the side of a mirror that is filled by reflection. */
  private boolean isMirrored(Vec3... points) {
    for (Axis axis : mirrors) {
      boolean all = true;
      for (Vec3 point : points) {
        all &= height(point, axis) < -1e-9 * lastSpacing;
      }
      if (all) {
        return true;
      }
    }
    return false;
  }

  private double spacingAt(Vec3 point) {
    if (!(point.distance(lastPlace) < SAME_SPACING * lastSpacing)) {
      lastPlace = point;
      lastSpacing = spacing.applyAsDouble(point);
    }
    return lastSpacing;
  }

  private List<Site> thinned() {
    Points all = Points.of(candidates);
    BoxTree tree = BoxTree.spanning(all);
    boolean[] covered = new boolean[all.size()];
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < covered.length; i++) {
      if (!covered[i]) {
        double apart = spacings.get(i);
        List<Vec3> images = images(all.get(i), apart);
        tree.forEachNear(images.get(0), apart, near -> covered[near] = true);
        images.forEach(image -> ground.nearest(image, apart).ifPresent(sites::add));
      }
    }
    return sites;
  }

  /** A point and its reflections. One that is close to a mirror is put on it. */
  private List<Vec3> images(Vec3 point, double apart) {
    List<Vec3> images = new ArrayList<>(List.of(point));
    for (Axis axis : mirrors) {
      if (height(point, axis) < apart / 4) {
        images.replaceAll(image -> image.plus(-height(image, axis), axis.unit()));
      } else {
        images.addAll(images.stream().map(image -> reflected(image, axis)).toList());
      }
    }
    return images;
  }
}
