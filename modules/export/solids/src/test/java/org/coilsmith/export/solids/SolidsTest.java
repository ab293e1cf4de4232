package org.coilsmith.export.solids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.FinishedRun;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.support.Stamp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolidsTest {
  private static final String TUBE =
      "shape = 'cylinder'\ndiameter = '120 mm'\nlength = '160 mm'\nelement-size = '14 mm'\n";
  private static final String PLATES =
      "shape = 'biplanar'\ngap = '80 mm'\nwidth = '160 mm'\nelement-size = '16 mm'\n";
  private static final String ROUND = "join = true\nwire-diameter = '2 mm'\n";
  private static final Engine ENGINE = new Engine();

  @TempDir Path folder;

  private Run export(String surface, String winding, String export) {
    String text =
        "[[surface]]\n"
            + surface
            + "[[target]]\nregion = { shape = 'sphere', diameter = '40 mm', points = 40 }\nfield = 'x'\nstrength = '10 mT/m'\ntolerance = '8 %'\n"
            + "[solver]\nmethod = 'least-squares'\n[winding]\ncorrect = false\ncontours = 6\n"
            + winding
            + "[export]\n"
            + export;
    return Runs.write(
        ENGINE.solve(Designs.parse(text, folder.resolve("coil.toml"), Map.of()), Progress.NONE),
        folder,
        Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ROUND,
        "wire-diameter = '2 mm'\n",
        "join = true\nwire-width = '3 mm'\nwire-height = '1 mm'\n"
      })
  void theConductorHasTheVolumeOfItsWire(String winding) throws Exception {
    Winding wire =
        export(TUBE, winding, "formats = ['conductor-stl', 'conductor-3mf']").built().winding();
    // A regular polygon of twelve sides has three times the square of its radius.
    double section = wire.wire().round() ? 3 * 1 * 1 : 3 * 1;
    for (Mesh solid :
        List.of(
            Solids.readStl(folder.resolve("conductor.stl")),
            Solids.read3mf(folder.resolve("conductor.3mf")))) {
      assertThat(Solids.closedVolume(solid))
          .isCloseTo(section * 1e3 * wire.length(), withinPercentage(0.7));
      assertThat(solid.topology().componentCount()).isEqualTo(wire.paths().size());
    }
  }

  @Test
  void aStripLiesFlatOnItsSurface() throws IOException {
    export(PLATES, "wire-width = '3 mm'\nwire-height = '1 mm'\n", "formats = ['conductor-stl']");
    Vec3 size = Solids.readStl(folder.resolve("conductor.stl")).vertices().bounds().size();
    assertThat(Math.min(size.x(), Math.min(size.y(), size.z())))
        .isCloseTo(81, withinPercentage(0.01));
  }

  @Test
  void platesLoseTheVolumeOfTheirGrooves() throws Exception {
    Run run =
        export(
            PLATES,
            "wire-diameter = '2 mm'\n",
            "formats = ['former-3mf']\n[export.former-3mf]\nthickness = '6 mm'\ngroove-depth = '3 mm'\nclearance = '0.05 mm'");
    double lost =
        2 * 160 * 160 * 6 - Solids.closedVolume(Solids.read3mf(folder.resolve("former.3mf")));
    assertThat(lost).isCloseTo(2.1 * 3 * 1e3 * run.wires().winding().length(), withinPercentage(1));
    assertThat(run.findings(Note.class)).anyMatch(note -> note.text().contains("separate loops"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TUBE + "closed = true\n",
        "shape = 'dome'\ndiameter = '130 mm'\nskirt = '60 mm'\nelement-size = '14 mm'\n"
      })
  void theWireLiesInItsGroove(String surface) throws IOException {
    Run run = export(surface, ROUND, "formats = ['former-stl']");
    Mesh former = Solids.readStl(folder.resolve("former.stl"));
    assertThat(Math.abs(Solids.closedVolume(former)))
        .isBetween(
            2e6 * run.sheet().orElseThrow().mesh().area(),
            1e7 * run.sheet().orElseThrow().mesh().area());
    assertThat(Solids.closedVolume(former)).isPositive();
    double[] room =
        Polyline.of(run.built().winding().paths().get(0).points()).divided(2e-3).points().stream()
            .mapToDouble(point -> former.locator().nearest(point.times(1e3)).distance())
            .sorted()
            .toArray();
    assertThat(room[0]).as("least room for a radius of 1 mm").isGreaterThan(0.8);
    assertThat(room[room.length / 2]).as("most of it rests on the floor").isBetween(0.97, 1.1);
  }

  @Test
  void groovesInAClosedSurfaceAreOutsideOrElseWarnedOf() throws IOException {
    String ring =
        "shape = 'revolve'\nunits = 'mm'\nclosed = true\nelement-size = '25 mm'\nprofile = [[50, -50], [80, -50], [80, 50], [50, 50]]\n";
    String loops = "wire-diameter = '2 mm'\n";
    export(ring, loops, "formats = ['former-stl']");
    Mesh former = Solids.readStl(folder.resolve("former.stl"));
    // The shell that holds the grooves has most of the faces.
    Mesh grooved =
        Collections.max(Splitting.components(former), Comparator.comparingInt(Mesh::faceCount));
    assertThat(Solids.closedVolume(grooved)).isPositive();
    assertThat(
            export(ring, loops + "crossover-side = 'inside'\n", "formats = ['former-stl']")
                .findings(Note.class))
        .anyMatch(note -> note.warning() && note.text().contains("sealed"));
  }

  @Test
  void thePiecesFitTheBedAndAddUpToTheWhole() throws IOException {
    Run run =
        export(
            TUBE,
            ROUND,
            "formats = ['former-stl']\n[export.former-stl]\nbed = ['100 mm', '90 mm', '50 mm']");
    double volume = 0;
    for (int k = 1; k <= run.value("former.pieces"); k++) {
      Mesh piece =
          Solids.readStl(folder.resolve(String.format(Locale.ROOT, "former/piece-%03d.stl", k)));
      Vec3 size = piece.vertices().bounds().size();
      double[] sides = DoubleStream.of(size.x(), size.y(), size.z()).sorted().toArray();
      assertThat(sides[0] <= 50 && sides[1] <= 90 && sides[2] <= 100).as("fits: " + size).isTrue();
      assertThat(piece.topology().componentCount()).isEqualTo(1);
      volume += Solids.closedVolume(piece);
    }
    assertThat(run.value("former.pieces")).isBetween(6.0, 16.0);
    assertThat(volume)
        .isCloseTo(
            Solids.closedVolume(Solids.readStl(folder.resolve("former.stl"))),
            withinPercentage(0.3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "thickness = '1 mm'|thicker than its groove",
        "bed = ['2 mm', '2 mm', '2 mm']|check its units"
      })
  void impossibleOptionsAreRefusedAndNothingIsWritten(String option, String cause) {
    assertThatThrownBy(
            () -> export(TUBE, ROUND, "formats = ['former-stl']\n[export.former-stl]\n" + option))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(option.substring(0, 3))
        .hasMessageContaining(cause);
    assertThat(folder.resolve("result.json")).doesNotExist();
  }

  @Test
  void aSolidSaysWhichRunItIsOf() throws IOException {
    Run run = export(TUBE, "wire-diameter = '2 mm'\n", "formats = ['conductor-stl']");
    String folderName = String.valueOf(folder.getFileName());
    assertThat(header(folder))
        .startsWith("Coilsmith " + Stamp.version() + ": coil")
        .contains(folderName.substring(folderName.length() - 8))
        .containsPattern(
            " \\p{XDigit}{8} " + (run.met() ? "met" : "MISSED") + " \\d{4}-\\d\\d-\\d\\d mm");

    Run missed =
        FinishedRun.withFindings(run, List.of(new Check(false, "It is too hot", "Cool it.")));
    Stamp stamp =
        new Stamp(
            Optional.of("Spüle COLOR=" + "long ".repeat(30) + "#12"),
            Optional.of("it is wider"),
            LocalDate.of(2001, 2, 3));
    Exporter exporter = new ConductorExporter.AsStl();
    Runs.export(
        stamp.on(missed),
        List.of(run.design().configure(exporter)),
        folder.resolve("later"),
        Progress.NONE);
    assertThat(header(folder.resolve("later")))
        .matches("Coilsmith [ -<>-~]*, Spule.*#12 \\w{8} STALE MISSED 2001-02-03 mm\0?");
    assertThat(Solids.readStl(folder.resolve("later/conductor.stl")))
        .isEqualTo(Solids.readStl(folder.resolve("conductor.stl")));
  }

  private static String header(Path folder) throws IOException {
    return new String(
        Files.readAllBytes(folder.resolve("conductor.stl")), 0, 80, StandardCharsets.ISO_8859_1);
  }
}
