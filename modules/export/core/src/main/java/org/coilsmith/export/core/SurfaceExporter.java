package org.coilsmith.export.core;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** surface.obj and stream.csv. */
@ServiceProvider(service = Exporter.class, position = 120)
public final class SurfaceExporter implements Exporter {
  @Override
  public String id() {
    return "surface";
  }

  @Override
  public String title() {
    return "Surface and stream function";
  }

  @Override
  public String description() {
    return "The mesh as OBJ in metres, and its stream function as CSV.";
  }

  @Override
  public boolean always() {
    return true;
  }

  @Override
  public Optional<String> objection(Run run) {
    return run.sheet().isPresent() ? Optional.empty() : Optional.of("this coil has no surface");
  }

  @Override
  public List<String> files(Design design) {
    return design.surfaces().isEmpty() ? List.of() : List.of("surface.obj", "stream.csv");
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    Sheet sheet = run.sheet().orElseThrow();
    folder.writeText("surface.obj", out -> writeObj(sheet.mesh(), out));
    folder.writeText(
        "stream.csv",
        out -> {
          CsvWriter csv = new CsvWriter(out, List.of("psi"));
          for (double psi : sheet.psi()) {
            csv.row(psi);
          }
        });
    return List.of();
  }

  private static void writeObj(Mesh mesh, Writer out) throws IOException {
    out.write("# units: metres\n");
    for (int v = 0; v < mesh.vertexCount(); v++) {
      Vec3 p = mesh.vertices().get(v);
      out.write("v " + p.x() + " " + p.y() + " " + p.z() + "\n");
    }
    for (int f = 0; f < mesh.faceCount(); f++) {
      out.write(
          "f "
              + (mesh.corner(f, 0) + 1)
              + " "
              + (mesh.corner(f, 1) + 1)
              + " "
              + (mesh.corner(f, 2) + 1)
              + "\n");
    }
  }
}
