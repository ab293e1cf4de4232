package org.coilsmith.meshimport.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Importer;
import org.openide.util.lookup.ServiceProvider;

/** Reads the faces of a CAD part. */
@ServiceProvider(service = Importer.class, position = 600)
public final class StepImporter implements Importer {
  private static final List<String> SUFFIXES = List.of("step", "stp");

  public static boolean takes(Path file) {
    return SUFFIXES.contains(suffix(file));
  }

  /** In lower case, and without its dot. */
  public static String suffix(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  @Override
  public String id() {
    return "step";
  }

  @Override
  public String description() {
    return "A CAD part as STEP, in the file's own unit. The program Gmsh meshes its faces.";
  }

  @Override
  public List<String> suffixes() {
    return SUFFIXES;
  }

  @Override
  public boolean statesUnit() {
    return true;
  }

  @Override
  public Mesh read(Path file, Progress progress) {
    return StepPart.whole(file, progress).mesh();
  }
}
