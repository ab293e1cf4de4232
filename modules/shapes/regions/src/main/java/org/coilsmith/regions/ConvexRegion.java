package org.coilsmith.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Limits;

/** A convex region, which half-spaces can be cut from. */
abstract class ConvexRegion extends SampledRegion {
  private static final int MOST_CLIPS = 50;

  /** How far a curved patch's facets reach past a cut, as a share of the region's size. */
  private static final double OVERLAP = 2e-3;

  /** A point past a cut comes back to the rim by going to the plane and the surface in turn. */
  private static final int RIM_STEPS = 8;

  private static final Parameter<Vec3> AT =
      Parameter.position("at", "A point of the plane, in the design's coordinates.")
          .withDefault(List.of("0 mm", "0 mm", "0 mm"));
  private static final Parameter<Vec3> NORMAL =
      Parameter.of(
              "normal",
              new ValueType.Triple(new ValueType.Real(Range.between(-1e9, 1e9))),
              "Points to the side that is removed.")
          .withExample(List.of(0, 0, 1));
  private static final Parameter<List<Settings>> CLIP =
      Parameter.list(
          "clip",
          new ValueType.Table(List.of(AT, NORMAL)),
          "A half-space that is cut from the region.");

  @Override
  public final List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(super.parameters());
    all.add(CLIP);
    return all;
  }

  @Override
  final Extent placed(Extent moved, Settings settings) {
    Limits.check(
        settings.place(CLIP),
        settings.get(CLIP).size(),
        MOST_CLIPS,
        "planes",
        "bring such a region as a mesh file");
    Extent extent = moved;
    for (Settings clip : settings.get(CLIP)) {
      Vec3 normal = clip.get(NORMAL).unit();
      Vec3 at = clip.get(AT);
      if (normal.norm() == 0) {
        throw clip.error(NORMAL, "a direction cannot be all zeros");
      }
      Mesh rest = Outlines.clipped(extent.outline(), p -> p.minus(at).dot(normal), extent.solid());
      if (!(rest.area() > 1e-6 * extent.outline().area())) {
        throw clip.error(
            "this removes the whole region; the normal points to the side that is removed");
      }
      extent =
          Extent.of(rest, extent.solid(), extent.contains().and(p -> p.minus(at).dot(normal) <= 0))
              .bounded(clipped(extent, rest, at, normal));
    }
    return extent;
  }

  /** What is left of each patch, which keeps its curvature, and the flat face of the cut. */
  private static List<Continuum.Patch> clipped(Extent before, Mesh rest, Vec3 at, Vec3 normal) {
    ToDoubleFunction<Vec3> height = p -> p.minus(at).dot(normal);
    List<Continuum.Patch> patches = new ArrayList<>();
    for (Continuum.Patch patch : before.boundary()) {
      UnaryOperator<Vec3> exact =
          p -> {
            Vec3 curved = patch.exact().apply(p);
            for (int k = 0; k < RIM_STEPS && height.applyAsDouble(curved) > 0; k++) {
              curved = patch.exact().apply(curved.plus(-height.applyAsDouble(curved), normal));
            }
            return curved.plus(-Math.max(0, height.applyAsDouble(curved)), normal);
          };
      // Facets lie inside a curved surface, so they must go on a little for it to reach the plane.
      double beyond = isFlat(patch) ? 0 : OVERLAP * rest.vertices().bounds().diagonal();
      patches.add(
          new Continuum.Patch(
              Outlines.clipped(patch.mesh(), p -> height.applyAsDouble(p) - beyond, false),
              exact,
              patch.exposed()));
    }
    // The faces that close the opening come last.
    int open = Outlines.clipped(before.outline(), height, false).faceCount();
    int[] cut = Arrays.copyOfRange(rest.corners(), 3 * open, 3 * rest.faceCount());
    patches.add(
        Continuum.Patch.of(
            new Mesh(rest.vertices().select(cut), IntStream.range(0, cut.length).toArray())));
    return patches.stream().filter(patch -> patch.mesh().area() > 1e-12 * rest.area()).toList();
  }

  private static boolean isFlat(Continuum.Patch patch) {
    Mesh mesh = patch.mesh();
    return IntStream.range(0, mesh.faceCount())
        .mapToObj(mesh::centroid)
        .allMatch(p -> patch.exact().apply(p).distance(p) < 1e-9);
  }
}
