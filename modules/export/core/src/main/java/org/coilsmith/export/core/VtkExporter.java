package org.coilsmith.export.core;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.support.Stamp;
import org.openide.util.lookup.ServiceProvider;

/** surface.vtk and wires.vtk, as unstructured grids, which every reader of legacy VTK takes. */
@ServiceProvider(service = Exporter.class, position = 190)
public final class VtkExporter implements Exporter {
  private static final int LINE = 3;
  private static final int TRIANGLE = 5;

  @Override
  public String id() {
    return "vtk";
  }

  @Override
  public String title() {
    return "Coil for ParaView (VTK)";
  }

  @Override
  public String description() {
    return "The surface with its stream function and current density, and the wires, for ParaView.";
  }

  @Override
  public List<String> files(Design design) {
    return design.surfaces().isEmpty() ? List.of("wires.vtk") : List.of("wires.vtk", "surface.vtk");
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    Optional<Sheet> sheet = run.sheet();
    String stamp = Stamp.brief(run, Stamp.IN_A_TITLE);
    if (sheet.isPresent()) {
      folder.writeText("surface.vtk", out -> surface(sheet.get(), stamp, out));
    }
    folder.writeText("wires.vtk", out -> wires(run.built().winding().paths(), stamp, out));
    return List.of();
  }

  private static void surface(Sheet sheet, String stamp, Writer out) throws IOException {
    Mesh mesh = sheet.mesh();
    grid(
        "surface in m, psi in A, current_density in A/m; " + stamp,
        mesh.vertices(),
        mesh.corners(),
        TRIANGLE,
        out);
    out.write(
        "POINT_DATA " + mesh.vertexCount() + "\nSCALARS psi double 1\nLOOKUP_TABLE default\n");
    for (double psi : sheet.psi()) {
      out.write(psi + "\n");
    }
    out.write("CELL_DATA " + mesh.faceCount() + "\nVECTORS current_density double\n");
    vectors(Points.generate(mesh.faceCount(), sheet::density), out);
  }

  private static void wires(List<WirePath> paths, String stamp, Writer out) throws IOException {
    Points points = Points.concat(paths.stream().map(WirePath::points).toList());
    int[] pathOf =
        IntStream.range(0, paths.size())
            .flatMap(path -> IntStream.range(0, paths.get(path).points().size()).map(point -> path))
            .toArray();
    int[] starts =
        IntStream.range(0, pathOf.length - 1).filter(k -> pathOf[k] == pathOf[k + 1]).toArray();
    grid(
        "wires in m, each segment along its current; " + stamp,
        points,
        IntStream.of(starts).flatMap(k -> IntStream.of(k, k + 1)).toArray(),
        LINE,
        out);
    out.write("CELL_DATA " + starts.length + "\nSCALARS path int 1\nLOOKUP_TABLE default\n");
    for (int start : starts) {
      out.write(pathOf[start] + "\n");
    }
  }

  private static void grid(String title, Points points, int[] corners, int type, Writer out)
      throws IOException {
    int each = type == LINE ? 2 : 3;
    int cells = corners.length / each;
    out.write(
        "# vtk DataFile Version 3.0\nCoilsmith "
            + title
            + "\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS "
            + points.size()
            + " double\n");
    vectors(points, out);
    out.write("CELLS " + cells + " " + (corners.length + cells));
    for (int k = 0; k < corners.length; k++) {
      out.write((k % each == 0 ? "\n" + each : "") + " " + corners[k]);
    }
    out.write("\nCELL_TYPES " + cells + "\n" + (type + "\n").repeat(cells));
  }

  private static void vectors(Points vectors, Writer out) throws IOException {
    for (int k = 0; k < vectors.size(); k++) {
      out.write(vectors.get(k, 0) + " " + vectors.get(k, 1) + " " + vectors.get(k, 2) + "\n");
    }
  }
}
