package org.coilsmith.application;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.coilsmith.api.design.Expression;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.MeshRepair;

/**
 * Damaged input to every parser gives a sound result or an error for the user: no crash, no hang.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class MutatedInputTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e[-+]?\\d+)?");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-1",
          "1",
          "2",
          "3",
          "7",
          "0.5",
          "1e-9",
          "1e-320",
          "1e12",
          "1e308",
          "1e999",
          "nan",
          "-0.0",
          "2147483647",
          "99999999999",
          "1,5",
          "");
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          "\0",
          ",",
          ";",
          "\"",
          "'",
          "#",
          "\\",
          "/",
          "^",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "=",
          ".",
          "-",
          "\u00b5",
          "(".repeat(3000),
          "[".repeat(3000));

  private static final List<String> DESIGNS =
      List.of(
          design(
              "shape='cylinder', diameters=['4 m', '5 m'], length='6 m', element-size='1 m', rotate=['0 deg','10 deg','0 deg'], cut=[{shape='box', size=['9 m','1 m','2 m'], centre=['0 m','0 m','3 m']}, {shape='cylinder', axis='y', diameter='2 m'}]",
              "field='x*y + 2 sin(z)', strength='1 mT', region={shape='superellipsoid', size=['1 m','1 m','2 m'], exponent=3, points=20, clip=[{normal=[0,1,1]}]}"),
          design(
              "shape='revolve', units='m', profile=[[2,-3],[3,-2],[3,2],[2,3]], closed=true, smooth=true, element-size='1 m', scale=2",
              "kind='shim', term='Z2', strength='1 mT/m^2', region={shape='union', regions=[{shape='box', size=['1 m','1 m','1 m'], points=20}, {shape='cylinder', diameter='1 m', length='2 m', points=30, sampling='volume'}]}"),
          design(
              "shape='joined', part=[{shape='dome', diameter='4 m', skirt='1 m', element-size='0.7 m'}, {shape='annulus', diameter='8 m', inner-diameter='4 m', move=['0 m','0 m','-1 m'], element-size='1 m'}]",
              "kind='steps', count=[2,2,1], pitch=['1 m','1 m','0 m'], first='1 mT', step='2 mT', region={shape='grid', size=['0.5 m','0.5 m','0 m'], count=[2,3,1]}"),
          design(
              "shape='mesh', file='gmsh.stl', units='m', element-size='0.5 m'",
              "kind='vector', field-x='1', strength='1 uT', region={shape='surface', points=20, surface={shape='cone', diameter='0.5 m', length='0.5 m', element-size='0.2 m'}}"));

  private static final List<Path> MESHES = new ArrayList<>();
  private static final List<Path> DATA = new ArrayList<>();
  private static Path folder;

  private static String design(String surface, String target) {
    return "format = 1\nsurface = [{"
        + surface
        + "}]\ntarget = [{"
        + target
        + "}]\n[winding]\ncontours = 12\n";
  }

  @BeforeContainer
  static void collectSamples() throws IOException {
    folder = Files.createTempDirectory("mutated");
    Path samples =
        Invoked.ROOT.resolve("modules/shapes/mesh-import/src/test/resources/written-by-others");
    try (Stream<Path> files = Files.list(samples)) {
      files
          .filter(file -> file.getFileName().toString().matches("(gmsh|meshio).*"))
          .sorted()
          .forEach(MESHES::add);
    }
    try (Stream<Path> files = Files.list(DataFilesTest.SAMPLES)) {
      files
          .filter(file -> file.toString().matches(".*\\.(np.|mat|nii|gz|xlsx)"))
          .sorted()
          .forEach(DATA::add);
    }
    Files.copy(samples.resolve("gmsh.stl"), folder.resolve("gmsh.stl"));
    Path polygons = folder.resolve("polygons.obj");
    MESHES.add(
        Files.writeString(
            polygons,
            "v 0 0 0\nv 1 0 0\nv 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 2 2 0\nf 4 5 6 7 1 2 3\nf 5/1 4/1 -1 6\n"));
    DESIGNS.forEach(MutatedInputTest::preview);
  }

  @AfterContainer
  static void removeFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  @Property(tries = 400, seed = "1")
  void meshFiles(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path sample = MESHES.get(random.nextInt(MESHES.size()));
    String content = mutated(Files.readString(sample, ISO_8859_1), random);
    Path file =
        Files.writeString(folder.resolve("mutated-" + sample.getFileName()), content, ISO_8859_1);
    survives(
        content,
        InputException.class,
        () -> assertSound(MeshRepair.installed().read(file, 1, Progress.NONE).mesh()));
  }

  @Property(tries = 400, seed = "2")
  void tables(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String clean = "Probe\nx (mm),y (mm),z (mm)\n1.5,-2,30\n\n\"0.25\",4,1e3\n7,8,9\n";
    String content =
        mutated(
            List.of(clean, clean.replace(',', ';').replace('.', ','), clean.replace(',', ' '))
                .get(random.nextInt(3)),
            random);
    Path file =
        Files.write(
            folder.resolve("mutated.csv"),
            content.getBytes(random.nextBoolean() ? ISO_8859_1 : StandardCharsets.UTF_16));
    survives(
        content,
        InputException.class,
        () -> assertFinite(CsvTable.read(file, "x", "y", "z").positions(Optional.of(1e-3))));
  }

  @Property(tries = 150, seed = "12")
  void exportedMaps(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder rows = new StringBuilder();
    for (int k = 0; k < 27; k++) {
      rows.append(k % 3 + " " + k / 3 % 3 + " " + k / 9 + " 0 0 " + (k == 5 ? 0 : 500 + k) + "\n");
    }
    String header =
        List.of(
                "% Version: COMSOL 6\n% Nodes: 27\n% Length unit: mm\n% x y z mf.Bx (T) @ I=1 mf.By (T) @ I=1 mf.Bz (T) @ I=1\n",
                "Grid Output Min: [0mm 0mm 0mm] Unit: \"mm\"\nX, Y, Z, Vector data \"<Bx,By,Bz>\"\n")
            .get(random.nextInt(2));
    String content =
        random.nextBoolean() ? mutated(header, random) + rows : mutated(header + rows, random);
    Files.writeString(folder.resolve("map.fld"), content, ISO_8859_1);
    survives(
        content,
        InputException.class,
        () ->
            preview(
                """
                format = 1
                surface = [{shape = 'cylinder', diameter = '50 mm', length = '50 mm', element-size = '25 mm'}]
                target = [{kind = 'map', file = 'map.fld', outliers = 'drop'}]
                """));
  }

  @Property(tries = 1000, seed = "3")
  void quantities(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        mutated(
            List.of("10 mT/m^2", "5.998e7 S/m", "2.5%", "3 N m/A").get(random.nextInt(4)), random);
    survives(
        text,
        IllegalArgumentException.class,
        () -> assertThat(Quantity.parse(text).value()).isFinite());
  }

  @Property(tries = 1000, seed = "4")
  void formulas(@ForAll long seed) {
    String text = mutated("2 z^2 - max(x, 1.5e-3)*(y + sin(r)/3)", new Random(seed));
    survives(
        text, IllegalArgumentException.class, () -> Expression.parse(text).at(new Vec3(1, 2, 3)));
  }

  @Property(tries = 200, seed = "5")
  void designFiles(@ForAll long seed) {
    Random random = new Random(seed);
    String text = mutated(DESIGNS.get(random.nextInt(DESIGNS.size())), random);
    survives(text, InputException.class, () -> preview(text));
  }

  @Property(tries = 150, seed = "6")
  void wireFiles(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String name =
        List.of("imported-golay.csv", "multi-coil-shim.csv", "mutual-pickup.inp")
            .get(random.nextInt(3));
    String content =
        mutated(Files.readString(Invoked.ROOT.resolve("docs/examples").resolve(name)), random);
    Files.writeString(folder.resolve(name), content, ISO_8859_1);
    survives(
        content,
        InputException.class,
        () ->
            preview(
                "format = 1\ncoil = [{file = '"
                    + name
                    + "'}]\nwinding = {wire-diameter = '1 mm'}\n"));
  }

  @Property(tries = 150, seed = "13")
  void exportedWires(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String corners = "0 0 0\n90 0 0\n90 70 0\n0 70 0\n";
    String content =
        mutated(
            List.of(
                    "% Length unit: mm\n% Coordinates\n"
                        + corners
                        + "% Elements (lines)\n1 2\n4 3\n2 3\n4 1\n"
                        + "% Data (J)\n1\n2\n3\n4\n".repeat(3),
                    "% Length unit: mm\n% x y z Streamline\n" + corners.replace("\n", " 0\n"),
                    "Unit=mm\n" + corners)
                .get(random.nextInt(3)),
            random);
    Files.writeString(folder.resolve("wires.txt"), content, ISO_8859_1);
    survives(
        content,
        InputException.class,
        () -> preview("coil = [{file = 'wires.txt'}]\nwinding = {wire-diameter = '1 mm'}\n"));
  }

  @Property(tries = 200, seed = "7")
  void workbooksArraysAndImages(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path sample = DATA.get(random.nextInt(DATA.size()));
    Path file =
        Files.write(
            folder.resolve("mutated-" + sample.getFileName()),
            Damage.inside(sample, bytes -> mutated(bytes, random), random));
    survives(
        sample.getFileName() + " with seed " + seed,
        InputException.class,
        () -> assertFinite(CsvTable.read(file, "x", "y", "z", "b").positions(Optional.of(1e-3))));
  }

  private static void preview(String text) {
    Scene scene =
        new Engine()
            .preview(Designs.parse(text, folder.resolve("design.toml"), Map.of()), Progress.NONE);
    scene.surface().ifPresent(MutatedInputTest::assertSound);
    scene.lines().forEach(MutatedInputTest::assertFinite);
    scene.targets().forEach(target -> assertFinite(target.points()));
  }

  private static void assertSound(Mesh mesh) {
    assertFinite(mesh.vertices());
    assertThat(
            IntStream.range(0, mesh.vertexCount())
                .allMatch(v -> mesh.topology().componentOf(v) >= 0))
        .isTrue();
    assertThat(IntStream.range(0, mesh.faceCount()).allMatch(face -> mesh.area(face) > 0)).isTrue();
  }

  private static void assertFinite(Points points) {
    assertThat(points.size()).isPositive();
    assertThat(DoubleStream.of(points.coordinates()).allMatch(Double::isFinite)).isTrue();
  }

  private static void survives(
      String input, Class<? extends RuntimeException> forTheUser, Runnable parse) {
    String shown = input.substring(0, Math.min(input.length(), 700));
    assertTimeoutPreemptively(
        PATIENCE,
        () -> {
          try {
            parse.run();
          } catch (RuntimeException | AssertionError | StackOverflowError e) {
            if (e.getClass() != forTheUser || e.getMessage().contains("Exception")) {
              throw new AssertionError("Not a clear error for: " + shown, e);
            }
          }
        },
        shown);
  }

  private static String mutated(String clean, Random random) {
    StringBuilder text = new StringBuilder(clean);
    for (int left = 1 + random.nextInt(2); left > 0 && !text.isEmpty(); left--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(30));
      Matcher number = NUMBER.matcher(text);
      switch (random.nextInt(9)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(at, text.substring(at, end));
        case 3 -> text.setCharAt(at, (char) random.nextInt(256));
        case 4 -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
        default -> {
          if (number.find(at)) {
            text.replace(number.start(), number.end(), NUMBERS.get(random.nextInt(NUMBERS.size())));
          }
        }
      }
    }
    return text.toString();
  }
}
