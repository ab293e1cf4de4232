package org.coilsmith.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Finding;
import org.coilsmith.numerics.api.Progress;
import org.openide.util.Lookup;

/** Turns triangles as they come into an oriented manifold mesh. */
public interface MeshRepair {
  /** A sound mesh in metres, with a note and markers for each repair that was made. */
  record Repaired(Mesh mesh, List<Finding> findings) {}

  /** The installed service. */
  static MeshRepair installed() {
    return Objects.requireNonNull(
        Lookup.getDefault().lookup(MeshRepair.class), "No module provides mesh repair");
  }

  /**
   * Reads a file with the {@link Importer} for its suffix, and repairs it.
   *
   * @param unit the file's unit of length, in metres; not used if its format states one
   * @throws InputException if the file cannot be read or is beyond repair
   */
  Repaired read(Path file, double unit, Progress progress);

  /**
   * Reads the file that a table names. The key of its unit is needed unless its format states one.
   *
   * @throws InputException as above, or if that key is missing
   */
  @Provisional
  default Repaired read(
      Settings settings, Parameter<InputFile> file, Parameter<Double> units, Progress progress) {
    Path path = settings.get(file).path();
    String name = path.toString().toLowerCase(Locale.ROOT);
    boolean stated =
        Extensions.all(Importer.class).stream()
            .filter(Importer::statesUnit)
            .flatMap(importer -> importer.suffixes().stream())
            .anyMatch(suffix -> name.endsWith("." + suffix));
    if (!stated && settings.find(units).isEmpty()) {
      throw settings.error(
          "the key \""
              + units.key()
              + "\" is missing, and "
              + path.getFileName()
              + " does not state its unit; add "
              + units.key()
              + " = \"mm\", or whichever it is");
    }
    return read(path, settings.find(units).orElse(1.0), progress);
  }

  /**
   * Welds and orients triangles, in metres, and drops those that are doubled or have no area.
   *
   * @param source what an error or a note names
   * @throws InputException if they are beyond repair
   */
  Repaired repair(Mesh triangles, Place source, Progress progress);

  /**
   * Sews sound meshes together wherever their boundaries run within a fifth of an edge's length of
   * each other, whether or not their vertices agree there.
   *
   * @throws InputException if the result would not be an oriented manifold
   */
  Mesh join(List<Mesh> parts, Place source);
}
