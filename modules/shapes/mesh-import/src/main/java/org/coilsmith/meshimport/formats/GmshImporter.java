package org.coilsmith.meshimport.formats;

import java.nio.file.Path;
import java.util.List;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Importer;
import org.openide.util.lookup.ServiceProvider;

/** Reads the surface elements of Gmsh's MSH format. */
@ServiceProvider(service = Importer.class, position = 500)
public final class GmshImporter implements Importer {
  @Override
  public String id() {
    return "msh";
  }

  @Override
  public String description() {
    return "Gmsh MSH 2.2 and 4.1, text or binary: the corners of its triangles and quadrangles.";
  }

  @Override
  public List<String> suffixes() {
    return List.of("msh");
  }

  @Override
  public Mesh read(Path file, Progress progress) {
    return new GmshReader(MeshInput.open(file, progress)).read();
  }
}
