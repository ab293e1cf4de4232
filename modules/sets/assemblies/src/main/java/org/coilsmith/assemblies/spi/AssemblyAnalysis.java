package org.coilsmith.assemblies.spi;

import java.io.IOException;
import java.util.List;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Provisional;

/**
 * Analyses every finished assembly. Its {@link #parameters}, none of them required, are top-level
 * keys of the assembly file. Analyses run in the order of their positions.
 */
@Provisional
public interface AssemblyAnalysis extends Extension {
  /**
   * The files that it may write, with ID.csv for each table. If one of the user's has such a name,
   * the assembly is refused before it is solved; for any other name, only afterwards.
   */
  default List<String> files(Assembly assembly) {
    return List.of();
  }

  /** Reports its findings to the job; nothing if the assembly is not of its kind. */
  void analyse(AssemblyJob job) throws IOException;
}
