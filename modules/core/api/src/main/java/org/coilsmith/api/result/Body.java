package org.coilsmith.api.result;

import java.util.Optional;
import org.coilsmith.api.geometry.Mesh;

/** Something to draw beside the coil, such as iron, or a quantity mapped on a surface. */
public record Body(String label, Mesh mesh, Optional<DataTable.Column> faceValues)
    implements Finding {
  public static Body of(String label, Mesh mesh) {
    return new Body(label, mesh, Optional.empty());
  }
}
