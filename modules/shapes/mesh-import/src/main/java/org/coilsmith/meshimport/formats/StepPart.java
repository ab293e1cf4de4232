package org.coilsmith.meshimport.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.support.Gmsh;
import org.coilsmith.support.Programs;
import org.coilsmith.support.ScratchFolders;

/**
 * A STEP file as Gmsh has meshed it.
 *
 * @param mesh in metres, and not yet repaired
 * @param owners the number of the CAD face that each triangle lies on
 * @param count the CAD faces that Gmsh read, meshed or not
 * @param declared those that the file defines; a part that is placed twice has its own only once
 */
public record StepPart(Mesh mesh, int[] owners, int count, long declared) {
  /** Elements along the part's diagonal, if they are solved on: about 2,000 vertices for a wall. */
  private static final int COARSE = 40;

  /** The same if they are remeshed. A tube then lies within 0.03 % of its radius. */
  private static final int FINE = 80;

  /** The most, which keeps a slip in element-size from filling the disk. Remeshing goes further. */
  private static final int FINEST = 300;

  private static final Duration LONGEST = Duration.ofMinutes(30);
  private static final Pattern FACE = Pattern.compile("=\\s*(ADVANCED_FACE|FACE_SURFACE)\\s*\\(");
  private static final Pattern COUNT = Pattern.compile("coilsmith faces (\\d+)");
  private static final Pattern ERROR =
      Pattern.compile("(?m)Error\\s*: (?:'part.geo', line \\d+ ?: )?(.*)");

  /** Gmsh works in millimetres, for which the tolerances of its CAD kernel are meant. */
  private static final String SCRIPT =
      """
      SetFactory("OpenCASCADE");
      Geometry.OCCTargetUnit = "MM";
      Geometry.OCCScaling = 1;
      Merge "part.step";
      all() = Surface{:};
      Printf("coilsmith faces %.0f", #all());
      kept() = {@FACES@};
      If (#all() == 0 || #all() < @HIGHEST@)
        Abort;
      EndIf
      Hide {:}
      Recursive Show { Surface{kept()}; }
      Physical Surface(1) = {kept()};
      box() = BoundingBox Surface{kept()};
      diagonal = Sqrt((box(3) - box(0))^2 + (box(4) - box(1))^2 + (box(5) - box(2))^2);
      size = diagonal / @ALONG@;
      size = (size < @SIZE@) ? size : @SIZE@;
      size = (size > diagonal / @FINEST@) ? size : diagonal / @FINEST@;
      Mesh.MeshOnlyVisible = 1;
      Mesh.CharacteristicLengthFactor = 1;
      Mesh.CharacteristicLengthMax = size;
      Mesh.CharacteristicLengthMin = size / 4;
      Mesh.CharacteristicLengthFromPoints = 0;
      Mesh.CharacteristicLengthExtendFromBoundary = 0;
      Mesh.MeshSizeFromCurvature = 24;
      Mesh.MinimumCirclePoints = 12;
      Mesh.Algorithm = 6;
      Mesh.ElementOrder = 1;
      Mesh.RecombineAll = 0;
      Mesh.ScalingFactor = 1;
      Mesh.SaveAll = 0;
      """;

  /** One face of the part, with its area in m^2. */
  public record Face(int number, double area, Bounds bounds) {}

  /** All faces, at a size that can be solved on. */
  public static StepPart whole(Path file, Progress progress) {
    return mesh(file, List.of(), Place.of(file), Optional.empty(), progress);
  }

  /**
   * Meshes some faces, or all if none is named.
   *
   * @param naming where the faces are named
   * @param remeshed the size in metres to which the result will be remeshed, if it will
   */
  public static StepPart mesh(
      Path file, List<Integer> faces, Place naming, Optional<Double> remeshed, Progress progress) {
    byte[] content = checked(file);
    Path gmsh;
    try {
      gmsh = Gmsh.find();
    } catch (IOException missing) {
      throw new InputException(
          Place.of(file),
          "reading STEP needs the program Gmsh. "
              + missing.getMessage()
              + "; or export the part as STL");
    }
    progress.stage("Meshing " + file.getFileName() + " with Gmsh");
    int highest = faces.stream().max(Comparator.naturalOrder()).orElse(0);
    try {
      // Under our own names in an empty folder, no text of the user's reaches Gmsh's script, and
      // Gmsh runs no script that lies beside the file.
      Path folder = Files.createTempDirectory("coilsmith-step-");
      try {
        Files.write(folder.resolve("part.step"), content);
        Files.writeString(folder.resolve("part.geo"), script(faces, highest, remeshed));
        Programs.Ending ending =
            Programs.run(
                new ProcessBuilder(
                        gmsh.toString(),
                        "part.geo",
                        "-2",
                        "-nt",
                        "1",
                        "-v",
                        "3",
                        "-format",
                        "msh41",
                        "-o",
                        "part.msh")
                    .directory(folder.toFile()),
                LONGEST,
                progress);
        int count =
            COUNT
                .matcher(ending.printed())
                .results()
                .map(found -> Integer.parseInt(found.group(1)))
                .findFirst()
                .orElse(-1);
        if (count > 0 && highest > count) {
          throw new InputException(
              naming,
              file.getFileName()
                  + " has no face "
                  + highest
                  + ", only 1 to "
                  + count
                  + "; \"coilsmith mesh "
                  + file.getFileName()
                  + "\" lists them");
        }
        requireSuccess(file, ending, count);
        GmshReader reader =
            new GmshReader(
                new MeshInput(file, Limits.readBytes(folder.resolve("part.msh")), progress));
        StepPart part =
            new StepPart(
                reader.read().map(point -> point.times(1e-3)),
                reader.entities(),
                count,
                FACE.matcher(new String(content, StandardCharsets.ISO_8859_1)).results().count());
        part.requireMeshed(file, faces);
        return part;
      } finally {
        ScratchFolders.delete(folder);
      }
    } catch (IOException e) {
      throw new InputException(Place.of(file), gmsh + " could not be run: " + e.getMessage());
    }
  }

  /** The faces that were meshed, by number. */
  public List<Face> faces() {
    return IntStream.range(0, owners.length)
        .boxed()
        .collect(
            Collectors.groupingBy(triangle -> owners[triangle], TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            face ->
                new Face(
                    face.getKey(),
                    face.getValue().stream().mapToDouble(mesh::area).sum(),
                    Points.generate(
                            3 * face.getValue().size(),
                            k -> mesh.point(face.getValue().get(k / 3), k % 3))
                        .bounds()))
        .toList();
  }

  /** Gmsh passes over a damaged face in silence, and numbers the others without it. */
  public Optional<String> warning() {
    return count >= declared
        ? Optional.empty()
        : Optional.of(
            "Gmsh could read only "
                + count
                + " of the "
                + declared
                + " faces in the file; check the surface, or export the part again");
  }

  public String description() {
    Bounds bounds = mesh.vertices().bounds();
    return "Gmsh meshed "
        + IntStream.of(owners).distinct().count()
        + " of its "
        + count
        + " faces, which reach from "
        + Units.format(bounds.min())
        + " to "
        + Units.format(bounds.max());
  }

  /** The file's bytes from its first keyword on, which is where Gmsh needs it. */
  private static byte[] checked(Path file) {
    byte[] bytes = Limits.readBytes(file);
    boolean plain = bytes.length > 1 && bytes[0] == 'I' && bytes[1] == 'S';
    String text =
        plain
            ? new String(bytes, StandardCharsets.ISO_8859_1)
            : TextFiles.decode(file, bytes).stripLeading();
    if (!text.startsWith("ISO-10303-21")) {
      throw new InputException(
          Place.of(file, 1),
          "this is not STEP, which starts with ISO-10303-21; export the part again");
    }
    if (!text.contains("END-ISO-10303-21")) {
      throw new InputException(
          Place.of(file), "the file is cut off before END-ISO-10303-21; export or copy it again");
    }
    return plain ? bytes : text.getBytes(StandardCharsets.UTF_8);
  }

  private static String script(List<Integer> faces, int highest, Optional<Double> remeshed) {
    return SCRIPT
        .replace(
            "@FACES@",
            faces.isEmpty()
                ? "all()"
                : faces.stream().distinct().map(String::valueOf).collect(Collectors.joining(", ")))
        .replace("@HIGHEST@", String.valueOf(highest))
        .replace("@ALONG@", String.valueOf(remeshed.isPresent() ? FINE : COARSE))
        .replace("@FINEST@", String.valueOf(FINEST))
        .replace("@SIZE@", remeshed.map(metres -> String.valueOf(1e3 * metres)).orElse("diagonal"));
  }

  private static void requireSuccess(Path file, Programs.Ending ending, int count) {
    Optional<String> error =
        ERROR
            .matcher(ending.printed())
            .results()
            .map(found -> found.group(1).replaceAll("\\e\\[[\\d;]*m", "").strip())
            .findFirst();
    if (count == 0 && error.isEmpty()) {
      throw new InputException(
          Place.of(file),
          "the file has no faces; export the part as a solid or a surface, not as curves or facets");
    }
    if (count <= 0 || error.isPresent() || ending.code() != 0) {
      throw new InputException(
          Place.of(file),
          "Gmsh could not mesh it ("
              + error
                  .or(() -> ending.printed().strip().lines().reduce((first, last) -> last))
                  .orElse("exit code " + ending.code())
              + "). Gmsh 4.8 or later is needed; export the part again, keep fewer faces, or export it as STL");
    }
  }

  /** Gmsh only warns of a face that it gives up on, which would leave a hole in the surface. */
  private void requireMeshed(Path file, List<Integer> wanted) {
    Set<Integer> meshed = IntStream.of(owners).boxed().collect(Collectors.toSet());
    List<Integer> bare =
        (wanted.isEmpty() ? IntStream.rangeClosed(1, count).boxed() : wanted.stream())
            .filter(face -> !meshed.contains(face))
            .toList();
    if (!bare.isEmpty()) {
      throw new InputException(
          Place.of(file),
          "Gmsh left the faces "
              + bare
              + " without triangles; name the others with the key faces, or export the part as STL");
    }
  }
}
