package org.coilsmith.spi;

import java.nio.file.Path;
import java.util.List;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.numerics.api.Progress;

/** Reads one mesh file format. */
public interface Importer extends Extension {
  /** The file name suffixes, in lower case and without the dot. */
  List<String> suffixes();

  /** Whether the format states its unit of length. If so, {@link #read} gives metres. */
  @Provisional
  default boolean statesUnit() {
    return false;
  }

  /** The triangles as the file has them: in its own unit, and neither welded nor oriented. */
  Mesh read(Path file, Progress progress);
}
