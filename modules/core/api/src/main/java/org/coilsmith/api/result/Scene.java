package org.coilsmith.api.result;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.spi.Provisional;

/**
 * What a design looks like before it is solved, or what an exporter would write.
 *
 * @param lines polylines, such as the tracks of a flat drawing, in metres
 * @param artwork flat parts, which are shown in place of the rest
 */
public record Scene(
    Optional<Mesh> surface,
    List<Target> targets,
    List<Points> lines,
    List<Finding> findings,
    List<Artwork> artwork) {
  /** With no flat parts. */
  public Scene(
      Optional<Mesh> surface, List<Target> targets, List<Points> lines, List<Finding> findings) {
    this(surface, targets, lines, findings, List.of());
  }

  @Provisional
  @Override
  public List<Artwork> artwork() {
    return artwork;
  }

  /** The same with these flat parts. */
  @Provisional
  public Scene withArtwork(List<Artwork> parts) {
    return new Scene(surface, targets, lines, findings, List.copyOf(parts));
  }

  /** Only bodies, markers and notes. */
  public static Scene of(List<? extends Finding> findings) {
    return new Scene(Optional.empty(), List.of(), List.of(), List.copyOf(findings));
  }
}
