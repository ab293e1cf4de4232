package org.coilsmith.meshimport;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.Importer;
import org.coilsmith.spi.MeshRepair;
import org.coilsmith.support.ThinSolid;
import org.openide.util.lookup.ServiceProvider;

/** A surface read from a file. */
@ServiceProvider(service = Geometry.class, position = 2000)
public final class MeshShape implements Geometry {
  static final Parameter<Double> UNITS =
      Parameter.lengthUnit("units", "The unit of the file's coordinates, such as \"mm\".")
          .withExample("mm");

  @Override
  public String id() {
    return "mesh";
  }

  @Override
  public String description() {
    return "A mesh file, welded and repaired. Its triangles are used as they are unless element-size is given.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(file(), UNITS, ThinSolid.WALL);
  }

  @Override
  public Mesh build(Settings settings, Job job) {
    MeshRepair.Repaired read =
        MeshRepair.installed()
            .read(settings.get(file()).path(), settings.get(UNITS), job.progress());
    read.findings().forEach(job::report);
    return read.mesh();
  }

  static Parameter<InputFile> file() {
    List<String> suffixes =
        Extensions.all(Importer.class).stream()
            .flatMap(importer -> importer.suffixes().stream())
            .toList();
    return Parameter.file("file", suffixes, "The mesh: STL, OBJ, PLY, OFF or Gmsh MSH.");
  }
}
