package org.coilsmith.api.result;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;

/**
 * What a design looks like before it is solved, or what an exporter would write.
 *
 * @param lines polylines, such as the tracks of a flat drawing, in metres
 */
public record Scene(
    Optional<Mesh> surface, List<Target> targets, List<Points> lines, List<Finding> findings) {
  /** Only bodies, markers and notes. */
  public static Scene of(List<? extends Finding> findings) {
    return new Scene(Optional.empty(), List.of(), List.of(), List.copyOf(findings));
  }
}
