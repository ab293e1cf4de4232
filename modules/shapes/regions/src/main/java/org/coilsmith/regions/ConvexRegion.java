package org.coilsmith.regions;

import java.util.ArrayList;
import java.util.List;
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
          Extent.of(rest, extent.solid(), extent.contains().and(p -> p.minus(at).dot(normal) <= 0));
    }
    return extent;
  }
}
