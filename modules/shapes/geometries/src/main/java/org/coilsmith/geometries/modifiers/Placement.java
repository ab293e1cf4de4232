package org.coilsmith.geometries.modifiers;

import java.util.List;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.SurfaceModifier;
import org.openide.util.lookup.ServiceProvider;

/** Scales, mirrors, rotates and moves a surface, in that order. */
@ServiceProvider(service = SurfaceModifier.class, position = 100)
public final class Placement implements SurfaceModifier {
  private static final Range FACTOR = Range.between(1e-6, 1e6);
  private static final Parameter<Double> SCALE =
      Parameter.real("scale", FACTOR, "A factor for all sizes, about the origin.").optional();
  private static final Parameter<Vec3> STRETCH =
      Parameter.of(
              "stretch",
              new ValueType.Triple(new ValueType.Real(FACTOR)),
              "Factors along x, y and z.")
          .optional();
  private static final Parameter<String> MIRROR =
      Parameter.axis("mirror", "Reverse this coordinate.").optional();
  private static final Parameter<Vec3> ROTATE = Turn.parameter();
  private static final Parameter<Vec3> MOVE =
      Parameter.of(
              "move",
              new ValueType.Triple(new ValueType.Physical("mm", Range.between(-1e3, 1e3))),
              "A shift along x, y and z, made after scaling, mirroring and rotating.")
          .optional();
  private static final Parameter<Boolean> FLIP =
      Parameter.flag(
          "flip-normals", false, "Reverse the normals, and so the sign of the stream function.");

  @Override
  public String id() {
    return "placement";
  }

  @Override
  public String description() {
    return "Scales, mirrors, rotates and moves a surface about the origin, in that order.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SCALE, STRETCH, MIRROR, ROTATE, MOVE, FLIP);
  }

  @Override
  public Mesh apply(Mesh mesh, Configured<Geometry> surface, Job job) {
    Settings settings = surface.settings();
    if (parameters().stream().noneMatch(settings::isWritten)) {
      return mesh;
    }
    Vec3 factors =
        settings.find(STRETCH).orElse(new Vec3(1, 1, 1)).times(settings.find(SCALE).orElse(1.0));
    Vec3 mirror = settings.find(MIRROR).map(axis -> Axis.of(axis).unit()).orElse(Vec3.ZERO);
    Turn turn = new Turn(settings.find(ROTATE).orElse(Vec3.ZERO));
    Vec3 shift = settings.find(MOVE).orElse(Vec3.ZERO);
    Mesh placed =
        mesh.map(
            p -> {
              Vec3 scaled = new Vec3(p.x() * factors.x(), p.y() * factors.y(), p.z() * factors.z());
              return turn.apply(scaled.plus(-2 * scaled.dot(mirror), mirror)).plus(shift);
            });
    // A reflection turns the faces inside out, which is undone here.
    return settings.isWritten(MIRROR) != settings.get(FLIP) ? placed.flipped() : placed;
  }
}
