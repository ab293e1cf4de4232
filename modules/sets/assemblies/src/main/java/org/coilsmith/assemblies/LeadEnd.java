package org.coilsmith.assemblies;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.engine.api.Designs;

/**
 * The table [leads]: every member is joined, and its leads end in one plane beyond the formers.
 *
 * @param end the unit vector towards that plane
 * @param reach the plane's distance from the origin, in metres
 */
record LeadEnd(Vec3 end, double reach, double angle) {
  private static final Parameter<String> END =
      Parameter.choice("end", AssemblyKeys.DIRECTIONS, "The direction in which the leads come out.")
          .withDefault("-z");
  private static final Parameter<Double> LENGTH =
      Parameter.length("length", "How far they reach beyond the longest former.")
          .withDefault("60 mm");
  private static final Parameter<Double> ANGLE =
      Parameter.physical(
              "angle",
              "deg",
              Range.ANY,
              "Where the first member's leads are, about that direction; each further member's are 30 deg on.")
          .withDefault("45 deg");
  static final Parameter<Settings> KEY =
      Parameter.table(
              "leads",
              List.of(END, LENGTH, ANGLE),
              "Joins every member, and brings the leads out at one end.")
          .optional();

  /** From 45 degrees, these steps never land on an axis, where lobes are cut and linked. */
  private static final double STEP = Math.PI / 6;

  /** Where the leads are tried next if they meet another member, in steps from their own place. */
  private static final double[] TRIALS = {0, 6, 3, 9};

  private static final String POSITION = "winding.lead-position";

  static LeadEnd of(Settings table, List<Mesh> surfaces) {
    Vec3 end = AssemblyKeys.direction(table.get(END));
    double furthest =
        surfaces.stream()
            .flatMap(mesh -> mesh.vertices().stream())
            .mapToDouble(end::dot)
            .max()
            .orElse(0);
    return new LeadEnd(end, furthest + table.get(LENGTH), table.get(ANGLE));
  }

  /** Overrides of a member's design, in the order in which to try them. */
  List<Map<String, String>> choices(Design design, Mesh surface, int slot) {
    if (Designs.inputs(design).containsKey(POSITION)) {
      return List.of(Map.of("winding.join", "true"));
    }
    return Arrays.stream(TRIALS)
        .mapToObj(trial -> position(surface, angle + STEP * (slot + trial)))
        .map(
            at ->
                (Map<String, String>)
                    new TreeMap<>(
                        Map.of(
                            "winding.join",
                            "true",
                            POSITION,
                            Stream.of(at.x(), at.y(), at.z())
                                .map(AssemblyKeys::literal)
                                .collect(Collectors.joining(", ", "[", "]")))))
        .distinct()
        .toList();
  }

  /** Straight out from the point of the surface's far edge that lies at this angle. */
  private Vec3 position(Mesh surface, double about) {
    Vec3 first = Math.abs(end.x()) > 0 ? Axis.Y.unit() : Axis.X.unit();
    Vec3 second = Math.abs(end.z()) > 0 ? Axis.Y.unit() : Axis.Z.unit();
    double far = surface.vertices().stream().mapToDouble(end::dot).max().orElseThrow();
    int[] edge = surface.topology().boundaryLoops().stream().flatMapToInt(IntStream::of).toArray();
    double radius =
        (edge.length > 0 ? surface.vertices().select(edge) : surface.vertices())
            .stream().mapToDouble(point -> point.cross(end).norm()).min().orElseThrow();
    Vec3 aim =
        end.times(far).plus(radius * Math.cos(about), first).plus(radius * Math.sin(about), second);
    Vec3 foot = surface.locator().nearest(aim).point();
    return foot.plus(reach - foot.dot(end), end);
  }
}
