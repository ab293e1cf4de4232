package org.coilsmith.meshimport;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.meshimport.formats.StepImporter;
import org.coilsmith.meshimport.formats.StepPart;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Importer;
import org.coilsmith.spi.MeshRepair;
import org.coilsmith.support.ThinSolid;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coilsmith mesh}. */
@ServiceProvider(service = Subcommand.class)
public final class MeshCommand implements Subcommand {
  @Override
  public String name() {
    return "mesh";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(description = "Reads and repairs a mesh file, and says what it holds.")
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "An STL, OBJ, PLY, OFF, MSH or STEP file.")
    Path file = Path.of("");

    @Option(
        names = "--units",
        paramLabel = "UNIT",
        description =
            "The unit of its coordinates: mm, m, cm, um or in. A STEP file states its own.")
    String units = "";

    @Option(names = "--json", description = "Prints JSON, in SI units.")
    boolean json;

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      Progress progress = terminal.progress(false);
      Optional<StepPart> part =
          Optional.of(file).filter(StepImporter::takes).map(path -> StepPart.whole(path, progress));
      List<StepPart.Face> faces = part.map(StepPart::faces).orElse(List.of());
      part.flatMap(StepPart::warning).ifPresent(text -> terminal.err().println("warning: " + text));
      if (!json && part.isPresent()) {
        // First, since a part that is beyond repair as a whole may have faces that can be used.
        terminal.clearProgress();
        print(faces);
      }
      MeshRepair.Repaired read =
          part.isPresent()
              ? MeshRepair.installed().repair(part.get().mesh(), Place.of(file), progress)
              : MeshRepair.installed().read(file, unit(), progress);
      Optional<ThinSolid> solid = ThinSolid.of(read.mesh(), terminal.progress(false));
      terminal.clearProgress();
      List<String> repairs =
          read.findings().stream()
              .flatMap(
                  finding -> finding instanceof Note note ? Stream.of(note.text()) : Stream.empty())
              .toList();
      if (json) {
        terminal.out().println(json(read.mesh(), solid, repairs, faces).toPrettyString());
      } else {
        print(read.mesh());
        repairs.forEach(terminal.out()::println);
        solid.ifPresent(found -> terminal.out().println("This is " + WallChoice.advice(found)));
      }
      return Terminal.MET;
    }

    private double unit() {
      if (units.isEmpty()) {
        if (Extensions.all(Importer.class).stream()
            .anyMatch(
                importer ->
                    importer.statesUnit()
                        && importer.suffixes().contains(StepImporter.suffix(file)))) {
          return 1;
        }
        throw new InputException(
            Place.of(file),
            "this kind of file does not state its unit; add --units mm, or whichever it is");
      }
      return Settings.of(
              List.of(MeshShape.UNITS),
              Map.of("units", units),
              new Source(Path.of("--units"), Map.of()))
          .get(MeshShape.UNITS);
    }

    private static JsonNode json(
        Mesh mesh, Optional<ThinSolid> solid, List<String> repairs, List<StepPart.Face> faces) {
      ObjectNode node =
          JsonNodeFactory.instance
              .objectNode()
              .put("vertices", mesh.vertexCount())
              .put("faces", mesh.faceCount())
              .put("components", mesh.topology().componentCount())
              .put("boundary_loops", mesh.topology().boundaryLoops().size())
              .put("handles", mesh.topology().genus())
              .put("area_m2", mesh.area());
      solid.ifPresent(found -> node.put("wall_thickness_m", found.thickness()));
      Bounds bounds = mesh.vertices().bounds();
      add(node.putArray("min_m"), bounds.min());
      add(node.putArray("max_m"), bounds.max());
      repairs.forEach(node.putArray("repairs")::add);
      for (StepPart.Face face : faces) {
        ObjectNode entry =
            node.withArrayProperty("cad_faces")
                .addObject()
                .put("number", face.number())
                .put("area_m2", face.area());
        add(entry.putArray("min_m"), face.bounds().min());
        add(entry.putArray("max_m"), face.bounds().max());
      }
      return node;
    }

    private static void add(ArrayNode array, Vec3 point) {
      array.add(point.x()).add(point.y()).add(point.z());
    }

    private void print(Mesh mesh) {
      Bounds bounds = mesh.vertices().bounds();
      row("Vertices", mesh.vertexCount());
      row("Faces", mesh.faceCount());
      row("Components", mesh.topology().componentCount());
      row("Boundary loops", mesh.topology().boundaryLoops().size());
      row("Handles", mesh.topology().genus());
      row("Area", Units.number(mesh.area(), 5) + " m^2");
      row("Extent", Units.format(bounds.min()) + " to " + Units.format(bounds.max()));
    }

    private void print(List<StepPart.Face> faces) {
      for (StepPart.Face face : faces) {
        row(
            "CAD face " + face.number(),
            Units.number(face.area(), 4)
                + " m^2, "
                + Units.format(face.bounds().min())
                + " to "
                + Units.format(face.bounds().max()));
      }
    }

    private void row(String label, Object value) {
      terminal.out().printf(Locale.ROOT, "%-16s%s%n", label, value);
    }
  }
}
