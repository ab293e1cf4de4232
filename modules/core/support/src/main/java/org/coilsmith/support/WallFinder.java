package org.coilsmith.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.DisjointSets;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Tells the two walls of a solid from each other and from its rims. Sharp edges alone cannot, since
 * a duct has them within a wall and a rounded rim has none. So the solid is divided into smooth
 * patches that have a parallel face behind them. A patch that is broader than the material behind
 * it is deep belongs to a wall, and the patch behind it to the other.
 */
final class WallFinder {
  /** The same as in remeshing. */
  private static final double SHARP = Math.toRadians(35);

  private static final double PARALLEL = Math.cos(Math.toRadians(28));

  /** In thicknesses: a bend of a smaller radius is the rounding of an edge. */
  private static final double GENTLE = 1.5;

  /** The greatest thickness, as a share of the root of a wall's area. */
  private static final double THIN = 0.2;

  /** A patch that does not touch its wall needs this share of the chief patch's area. */
  private static final double SIZEABLE = 0.1;

  /** A step or a rounded corner has this share of its outline in one wall; a rim has half. */
  private static final double ENCLOSED = 0.75;

  private static final int NONE = -1;

  private static final class Patch {
    private int part;
    private double area;
    private double outline;
    private double backedArea;
    private double areaOverDepth;
    private final Map<Integer, Double> areaBefore = new HashMap<>();
    private final Set<Patch> neighbours = new HashSet<>();
    private @Nullable Patch behind;

    /** Walls 2 k and 2 k + 1 are those of body k. */
    private int wall = NONE;

    double depth() {
      return backedArea / areaOverDepth;
    }

    boolean touches(int other) {
      return neighbours.stream().anyMatch(neighbour -> neighbour.wall == other);
    }
  }

  private final Mesh mesh;
  private final MeshTopology topology;
  private final double typical;
  private final Progress progress;
  private final Vec3[] normals;

  WallFinder(Mesh mesh, double typical, Progress progress) {
    this.mesh = mesh;
    this.topology = mesh.topology();
    this.typical = typical;
    this.progress = progress;
    this.normals = faces().mapToObj(mesh::normal).toArray(Vec3[]::new);
  }

  Optional<ThinSolid> find() {
    progress.stage("Finding the walls");
    int[] patchOf = new int[mesh.faceCount()];
    Map<Integer, Patch> patches = patches(patchOf);
    List<Patch> chiefs =
        assign(
            patches.values().stream()
                .sorted(Comparator.comparingDouble(patch -> -patch.areaOverDepth))
                .toList());
    int[] wallOf =
        Arrays.stream(patchOf).map(key -> key == NONE ? NONE : patch(patches, key).wall).toArray();
    spread(wallOf);
    enclose(wallOf);
    BitSet outer = new BitSet();
    BitSet inner = new BitSet();
    double thickness = 0;
    for (Patch chief : chiefs) {
      int[] first = faces().filter(face -> wallOf[face] == chief.wall).toArray();
      int[] second = faces().filter(face -> wallOf[face] == chief.wall + 1).toArray();
      if (chief.depth() < THIN * Math.sqrt(Math.max(area(first), area(second)))) {
        boolean outermost = isOuter(first, second, chief.depth());
        Arrays.stream(outermost ? first : second).forEach(outer::set);
        Arrays.stream(outermost ? second : first).forEach(inner::set);
        thickness = thickness == 0 ? chief.depth() : thickness;
      }
    }
    return outer.isEmpty()
        ? Optional.empty()
        : Optional.of(new ThinSolid(mesh, outer, inner, thickness));
  }

  /** Also fills in the key of each face's patch. */
  private Map<Integer, Patch> patches(int[] patchOf) {
    Depths depths = new Depths(mesh, typical);
    Map<Integer, Depths.Exit> exits = new HashMap<>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      progress.checkCancelled();
      Optional<Depths.Exit> exit = depths.behind(mesh.centroid(face), normals[face]);
      if (exit.isPresent() && normals[exit.get().face()].dot(normals[face]) < -PARALLEL) {
        exits.put(face, exit.get());
      }
    }
    DisjointSets smooth = smoothRegions(exits::containsKey);
    Arrays.setAll(patchOf, face -> exits.containsKey(face) ? smooth.leader(face) : NONE);
    spread(patchOf);
    Map<Integer, Patch> patches = new HashMap<>();
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      if (patchOf[h / 3] != NONE) {
        Patch patch = patch(patches, patchOf[h / 3]);
        int beyond = patchOf[across(h)];
        patch.part = ThinSolid.partOf(mesh, h / 3);
        patch.area += mesh.area(h / 3) / 3;
        if (beyond != patchOf[h / 3]) {
          patch.outline += length(h);
          if (beyond != NONE) {
            patch.neighbours.add(patch(patches, beyond));
          }
        }
      }
    }
    exits.forEach(
        (face, exit) -> {
          Patch patch = patch(patches, patchOf[face]);
          patch.backedArea += mesh.area(face);
          patch.areaOverDepth += mesh.area(face) / exit.depth();
          patch.areaBefore.merge(patchOf[exit.face()], mesh.area(face), Double::sum);
        });
    for (Patch patch : patches.values()) {
      patch.behind =
          patch.areaBefore.entrySet().stream()
              .max(Map.Entry.comparingByValue())
              .map(most -> patches.get(most.getKey()))
              .orElse(null);
    }
    return patches;
  }

  private static Patch patch(Map<Integer, Patch> patches, int key) {
    return patches.computeIfAbsent(key, unused -> new Patch());
  }

  /** Gives patches their walls, and returns the chief patch of each body. */
  private List<Patch> assign(List<Patch> chiefFirst) {
    List<Patch> chiefs = new ArrayList<>();
    BitSet seen = new BitSet();
    for (Patch chief : chiefFirst) {
      Patch behind = chief.behind;
      if (!seen.get(chief.part) && behind != null && !behind.equals(chief) && behind.wall == NONE) {
        chief.wall = 2 * chiefs.size();
        behind.wall = chief.wall + 1;
        chiefs.add(chief);
        seen.set(behind.part);
        List<Patch> broad =
            chiefFirst.stream()
                .filter(patch -> patch.part == chief.part || patch.part == behind.part)
                .filter(patch -> 2 * patch.area > patch.depth() * patch.outline)
                .toList();
        while (broad.stream().anyMatch(patch -> joinsOpposite(patch, chief))
            || broad.stream().anyMatch(WallFinder::joinsNeighbour)) {
          progress.checkCancelled();
        }
      }
      seen.set(chief.part);
    }
    return chiefs;
  }

  /** What has one wall behind it belongs to the other, unless it is a mere boss or collar. */
  private static boolean joinsOpposite(Patch patch, Patch chief) {
    Patch behind = patch.behind;
    if (patch.wall != NONE || behind == null || behind.wall == NONE) {
      return false;
    }
    if (patch.touches(behind.wall ^ 1) || patch.area > SIZEABLE * chief.area) {
      patch.wall = behind.wall ^ 1;
    }
    return patch.wall != NONE;
  }

  /** A wall goes on round a corner, but not up a fin, which stands on it with both sides. */
  private static boolean joinsNeighbour(Patch patch) {
    Patch behind = patch.behind;
    if (patch.wall != NONE || behind == null || behind.wall != NONE) {
      return false;
    }
    patch.wall =
        patch.neighbours.stream()
            .mapToInt(neighbour -> neighbour.wall)
            .filter(wall -> wall != NONE && !behind.touches(wall) && !patch.touches(wall ^ 1))
            .min()
            .orElse(NONE);
    return patch.wall != NONE;
  }

  /** Hands labels on to the faces that have none, wherever the surface runs on gently. */
  private void spread(int[] labels) {
    Deque<Integer> front = new ArrayDeque<>();
    faces().filter(face -> labels[face] != NONE).forEach(front::add);
    while (!front.isEmpty()) {
      int face = front.remove();
      for (int h = 3 * face; h < 3 * face + 3; h++) {
        int next = across(h);
        if (labels[next] == NONE) {
          double breadth = 2 * Math.min(mesh.area(face), mesh.area(next)) / length(h);
          if (bend(h) < Math.min(SHARP, Math.max(1e-3, breadth / (GENTLE * typical)))) {
            labels[next] = labels[face];
            front.add(next);
          }
        }
      }
    }
  }

  /** Gives a wall the smooth regions that it all but surrounds. */
  private void enclose(int[] wallOf) {
    DisjointSets regions = smoothRegions(face -> wallOf[face] == NONE);
    Map<Integer, Map<Integer, Double>> outlines = new HashMap<>();
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      if (wallOf[h / 3] == NONE && regions.leader(h / 3) != regions.leader(across(h))) {
        outlines
            .computeIfAbsent(regions.leader(h / 3), unused -> new HashMap<>())
            .merge(wallOf[across(h)], length(h), Double::sum);
      }
    }
    Map<Integer, Integer> taken = new HashMap<>();
    outlines.forEach(
        (region, beside) -> {
          double whole = beside.values().stream().mapToDouble(Double::doubleValue).sum();
          beside.forEach(
              (wall, length) -> {
                if (length > ENCLOSED * whole && !beside.containsKey(wall ^ 1)) {
                  taken.put(region, wall);
                }
              });
        });
    Arrays.setAll(wallOf, face -> taken.getOrDefault(regions.leader(face), wallOf[face]));
  }

  private DisjointSets smoothRegions(IntPredicate member) {
    DisjointSets regions = new DisjointSets(mesh.faceCount());
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      if (member.test(h / 3) && member.test(across(h)) && bend(h) < SHARP) {
        regions.unite(h / 3, across(h));
      }
    }
    return regions;
  }

  /**
   * The wall that looks away from the part's middle, or from the origin, or else along the axes.
   */
  private boolean isOuter(int[] first, int[] second, double thickness) {
    Vec3 sum = Vec3.ZERO;
    for (int face : IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray()) {
      sum = sum.plus(mesh.area(face), mesh.centroid(face));
    }
    Vec3 middle = sum.times(1 / (area(first) + area(second)));
    double lead = 0;
    for (Vec3 from : List.of(middle, Vec3.ZERO, new Vec3(-1, -2, -4).times(1e3 * thickness))) {
      lead = height(first, from) - height(second, from);
      if (Math.abs(lead) > thickness) {
        break;
      }
    }
    return lead > 0;
  }

  /** How far the planes of some faces are in front of a point, on average. */
  private double height(int[] faces, Vec3 point) {
    return Arrays.stream(faces)
            .mapToDouble(f -> mesh.area(f) * normals[f].dot(mesh.centroid(f).minus(point)))
            .sum()
        / area(faces);
  }

  private double area(int[] faces) {
    return Arrays.stream(faces).mapToDouble(mesh::area).sum();
  }

  private IntStream faces() {
    return IntStream.range(0, mesh.faceCount());
  }

  private int across(int halfEdge) {
    return topology.twin(halfEdge) / 3;
  }

  private double bend(int halfEdge) {
    return Math.acos(
        Math.max(-1, Math.min(1, normals[halfEdge / 3].dot(normals[across(halfEdge)]))));
  }

  private double length(int halfEdge) {
    return mesh.vertices()
        .get(topology.from(halfEdge))
        .distance(mesh.vertices().get(topology.to(halfEdge)));
  }
}
