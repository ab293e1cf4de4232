package org.coilsmith.geometries.modifiers;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.units.Units;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.geometries.editing.Cutter;
import org.coilsmith.geometries.editing.Remesher;
import org.coilsmith.geometries.editing.Solid;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.SurfaceModifier;
import org.openide.util.lookup.ServiceProvider;

/** Cuts slots and windows into a placed surface. */
@ServiceProvider(service = SurfaceModifier.class, position = 300)
public final class Cuts implements SurfaceModifier {
  private static final int MOST_CUTS = 500;
  private static final Parameter<String> SHAPE =
      Parameter.choice(
              "shape", List.of("box", "cylinder", "sphere", "half-space"), "The solid that cuts.")
          .withExample("box");
  private static final Parameter<Vec3> SIZE =
      Parameter.of(
              "size",
              new ValueType.Triple(ElementSize.LENGTH),
              "Of a box: its sides along x, y and z.")
          .optional()
          .withExample(List.of("500 mm", "100 mm", "100 mm"));
  private static final Parameter<Double> DIAMETER =
      ElementSize.length("diameter", "Of a cylinder or sphere.").optional();
  private static final Parameter<Double> LENGTH =
      ElementSize.length("length", "Of a cylinder; by default it has no end.").optional();
  private static final Parameter<String> AXIS = Parameter.axis("axis", "Of a cylinder.").optional();
  private static final Parameter<Vec3> NORMAL =
      Parameter.of(
              "normal",
              new ValueType.Triple(new ValueType.Real(Range.between(-1e9, 1e9))),
              "Of a half-space: the direction from centre into it.")
          .optional();
  private static final Parameter<Vec3> CENTRE =
      Parameter.position("centre", "Where the solid is, in the design's coordinates.")
          .withDefault(List.of("0 mm", "0 mm", "0 mm"));
  private static final Parameter<Vec3> ROTATE = Turn.parameter();
  private static final Parameter<String> KEEP =
      Parameter.choice("keep", List.of("outside", "inside"), "The part of the surface that stays.")
          .withDefault("outside");
  private static final Parameter<List<Settings>> CUT =
      Parameter.list(
          "cut",
          new ValueType.Table(
              List.of(SHAPE, SIZE, DIAMETER, LENGTH, AXIS, NORMAL, CENTRE, ROTATE, KEEP)),
          "A solid that is cut out of the surface once that is in place.");

  @Override
  public String id() {
    return "cuts";
  }

  @Override
  public String description() {
    return "Cuts slots and windows to clean edges.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CUT);
  }

  @Override
  public Mesh apply(Mesh mesh, Configured<Geometry> surface, Job job) {
    List<Settings> cuts = surface.settings().get(CUT);
    if (cuts.isEmpty()) {
      return mesh;
    }
    Limits.check(
        surface.settings().place(CUT),
        cuts.size(),
        MOST_CUTS,
        "cuts",
        "bring such a surface as a mesh file");
    job.progress().stage("Cutting");
    // Long thin CAD triangles say little about the size that is wanted along a cut.
    double size =
        Math.min(Remesher.typicalEdge(mesh), 1.2 * Math.sqrt(2 * mesh.area() / mesh.faceCount()));
    Mesh result = mesh;
    for (Settings cut : cuts) {
      Solid solid = solid(cut);
      if (solid.detail() < size / 200) {
        throw cut.error(
            DIAMETER,
            "the hole is far smaller than the elements of "
                + Units.format(size, "m")
                + "; check its unit, or leave it out");
      }
      Mesh rest = Cutter.cut(result, solid, cut.get(KEEP).equals("inside"), size);
      if (rest.faceCount() == 0) {
        throw cut.error("this cut leaves nothing of the surface; check its size, centre and keep");
      }
      if (rest.area() > (1 - 1e-9) * result.area()) {
        throw new InputException(
            cut.place(),
            "this cut removes nothing from the surface, which spans "
                + Units.format(result.vertices().bounds().min())
                + " to "
                + Units.format(result.vertices().bounds().max())
                + "; check its size and centre",
            Points.of(cut.get(CENTRE)),
            result);
      }
      requireNoPinch(rest, cut);
      result = Cutter.tidy(rest, solid, size, job.progress().quiet());
    }
    return result;
  }

  private static void requireNoPinch(Mesh mesh, Settings cut) {
    Set<Integer> seen = new HashSet<>();
    for (int vertex :
        mesh.topology().boundaryLoops().stream().flatMapToInt(IntStream::of).toArray()) {
      if (!seen.add(vertex)) {
        throw new InputException(
            cut.place(),
            "this cut just touches another edge at "
                + Units.format(mesh.vertices().get(vertex))
                + ", and leaves the surface hanging by a point; make it a little larger or smaller",
            mesh.vertices().select(vertex),
            mesh);
      }
    }
  }

  private static Solid solid(Settings cut) {
    Solid solid =
        switch (cut.get(SHAPE)) {
          case "box" -> Solid.box(only(cut, SIZE).get(SIZE));
          case "cylinder" ->
              Solid.cylinder(
                  Axis.of(only(cut, DIAMETER, LENGTH, AXIS).get(AXIS)),
                  cut.get(DIAMETER),
                  cut.find(LENGTH).orElse(Double.POSITIVE_INFINITY));
          case "sphere" -> Solid.ball(only(cut, DIAMETER).get(DIAMETER));
          default -> {
            if (only(cut, NORMAL).get(NORMAL).norm() == 0) {
              throw cut.error(NORMAL, "a direction cannot be all zeros");
            }
            yield Solid.halfSpace(cut.get(NORMAL));
          }
        };
    Turn turn = new Turn(cut.find(ROTATE).orElse(Vec3.ZERO));
    Vec3 centre = cut.get(CENTRE);
    return solid.seenThrough(point -> turn.undo(point.minus(centre)));
  }

  /** Refuses the dimensions of other shapes, which would silently do nothing. */
  private static Settings only(Settings cut, Parameter<?>... own) {
    for (Parameter<?> key : List.of(SIZE, DIAMETER, LENGTH, AXIS, NORMAL)) {
      if (cut.isWritten(key) && !List.of(own).contains(key)) {
        throw cut.error(
            key, "a " + cut.get(SHAPE) + " has no " + key.key() + "; it takes " + List.of(own));
      }
    }
    return cut;
  }
}
