package org.coilsmith.ide.core.api;

import java.util.Optional;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;

/**
 * A surface, region, cut or body of a design, or the end of its leads, which can be picked in the
 * 3D view.
 *
 * @param key its table, such as "target.1.region"
 * @param points span it, in metres
 * @param outline its faces, if it has any
 */
public record Piece(String key, Points points, Optional<Mesh> outline) {
  /** The key of the end of the leads. */
  public static final String LEADS = "winding.lead-position";

  @Override
  public String toString() {
    return key.equals(LEADS) ? "Leads" : Labels.key(key);
  }
}
