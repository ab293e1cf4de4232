package org.coilsmith.geometries.shapes;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;

/** A shape that is meshed about the z axis at the origin, and then turned to the chosen axis. */
abstract class Generator implements Geometry {
  private static final Parameter<String> AXIS =
      Parameter.axis("axis", "The axis of the shape; for a flat one, its normal.").withDefault("z");

  /** The keys beside axis and element-size. */
  abstract List<Parameter<?>> ownParameters();

  /** The shape about the z axis. */
  abstract Mesh aboutZ(Settings settings);

  @Override
  public final List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(ownParameters());
    all.addAll(List.of(AXIS, ElementSize.KEY));
    return all;
  }

  @Override
  public final Mesh build(Settings settings, Job job) {
    Mesh mesh = aboutZ(settings);
    // The first two directions stay in alphabetical order, which for y is a reflection.
    return switch (Axis.of(settings.get(AXIS))) {
      case X -> mesh.map(p -> new Vec3(p.z(), p.x(), p.y()));
      case Y -> mesh.map(p -> new Vec3(p.x(), p.z(), p.y())).flipped();
      case Z -> mesh;
    };
  }

  /** The mesh of a profile at the element size of the settings. */
  static Mesh mesh(Profile profile, Settings settings) {
    return mesh(profile, settings, 1);
  }

  /** As above, for a shape that holds so many copies of it. */
  static Mesh mesh(Profile profile, Settings settings, int copies) {
    double size = ElementSize.of(settings, copies * profile.area());
    ElementSize.checkFaces(settings, 2 * copies * profile.vertexEstimate(size));
    return profile.mesh(size);
  }
}
