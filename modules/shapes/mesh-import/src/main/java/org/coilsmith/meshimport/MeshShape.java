package org.coilsmith.meshimport;

import java.nio.file.Path;
import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Note;
import org.coilsmith.meshimport.formats.StepImporter;
import org.coilsmith.meshimport.formats.StepPart;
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
      Parameter.lengthUnit(
              "units",
              "The unit of the file's coordinates, such as \"mm\". It is needed for all but STEP, which states its own.")
          .withExample("mm")
          .optional();

  private static final Parameter<List<Integer>> FACES =
      Parameter.list(
          "faces",
          new ValueType.Whole(Range.between(1, Limits.FACES)),
          "Of a STEP file: the faces to keep, by the numbers that \"coilsmith mesh FILE\" lists. By default all.");

  /** The key of the modifier that remeshes. A CAD part is first meshed at least as finely. */
  private static final Parameter<Double> ELEMENT_SIZE = Parameter.length("element-size", "A side.");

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
    return List.of(file(), UNITS, ThinSolid.WALL, FACES);
  }

  @Override
  public Mesh build(Settings settings, Job job) {
    Path path = settings.get(file()).path();
    if (!StepImporter.takes(path) && !settings.get(FACES).isEmpty()) {
      throw settings.error(
          FACES, "only a STEP file has numbered faces; for a mesh, use wall or [[surface.cut]]");
    }
    MeshRepair.Repaired read =
        StepImporter.takes(path)
            ? readPart(path, settings, job)
            : MeshRepair.installed().read(settings, file(), UNITS, job.progress());
    read.findings().forEach(job::report);
    return read.mesh();
  }

  private static MeshRepair.Repaired readPart(Path path, Settings settings, Job job) {
    StepPart part =
        StepPart.mesh(
            path,
            settings.get(FACES),
            settings.place(FACES),
            settings.find(ELEMENT_SIZE),
            job.progress());
    job.report(
        Note.info(
            path.getFileName()
                + ": "
                + part.description()
                + (settings.isWritten(UNITS)
                    ? ". The file states its own unit, so the key units is not used"
                    : "")));
    part.warning().ifPresent(text -> job.report(Note.warning(path.getFileName() + ": " + text)));
    return MeshRepair.installed().repair(part.mesh(), Place.of(path), job.progress());
  }

  static Parameter<InputFile> file() {
    List<String> suffixes =
        Extensions.all(Importer.class).stream()
            .flatMap(importer -> importer.suffixes().stream())
            .toList();
    return Parameter.file(
        "file",
        suffixes,
        "The mesh: STL, OBJ, PLY, OFF or Gmsh MSH; or a CAD part as STEP, which needs the program Gmsh.");
  }
}
