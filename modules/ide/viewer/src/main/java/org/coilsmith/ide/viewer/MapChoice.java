package org.coilsmith.ide.viewer;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.FieldMap;
import org.coilsmith.mapping.api.Grid;
import org.coilsmith.mapping.api.MapQuantity;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.pictures.api.ColourScale;

/**
 * Which map the user wants.
 *
 * @param target an index into a run's targets
 * @param normal of the plane; empty for the usual one
 * @param offset of the plane from the region's centre along the normal, in metres
 * @param boundary the fraction at which the error's contour is drawn
 */
public record MapChoice(
    MapQuantity quantity,
    int target,
    Optional<Vec3> normal,
    double offset,
    Extent extent,
    int points,
    boolean perAmpere,
    double boundary) {
  /** How much a map covers. */
  public enum Extent {
    REGION("The region"),
    WIDER("Twice as wide"),
    COIL("The whole coil");

    final String label;

    Extent(String label) {
      this.label = label;
    }
  }

  /** A run's field against the chosen target, or against its first if it has fewer. */
  public CoilField field(Run run) {
    return new CoilField(
        run.driven(), run.targets().get(target < run.targets().size() ? target : 0));
  }

  /** The maps of some runs, all on the plane that the first one's region sets. */
  public List<FieldMap> maps(List<Run> runs, Progress progress) {
    CoilField first = field(runs.get(0));
    Vec3 across = normal.orElse(first.usualNormal().unit()).unit();
    double side =
        switch (extent) {
          case REGION -> first.usualSide();
          case WIDER -> 2 * first.usualSide();
          case COIL ->
              2.4
                  * Vectors.maxAbs(
                      first.wires().map(point -> point.minus(first.centre())).coordinates());
        };
    Grid grid = Grid.plane(first.centre().plus(offset, across), across, side, points);
    return runs.stream().map(run -> FieldMap.of(field(run), grid, perAmpere, progress)).toList();
  }

  /** One scale for all of the maps that have the quantity; at least one must. */
  public ColourScale scale(List<FieldMap> maps) {
    return maps.stream()
        .filter(this::shows)
        .map(map -> map.scale(quantity, boundary))
        .reduce(ColourScale::union)
        .orElseThrow();
  }

  /** Whether a map has the chosen quantity. */
  public boolean shows(FieldMap map) {
    return map.values().containsKey(quantity);
  }

  /** Whether the maps of another choice hold the same numbers. */
  public boolean sameMaps(MapChoice other) {
    return equals(
        new MapChoice(
            quantity,
            other.target,
            other.normal,
            other.offset,
            other.extent,
            other.points,
            other.perAmpere,
            boundary));
  }
}
