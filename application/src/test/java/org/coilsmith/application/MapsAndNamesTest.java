package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coilsmith.application.Invoked.coilsmith;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maps, typed values and names as users have them, through whole commands. */
class MapsAndNamesTest {
  private static final String SHIM =
      """
      [[surface]]
      shape = "Cylinder"
      diameter = "240 MM"
      length = "36 centimetres"
      element-size = "60 mm"
      [[target]]
      kind = "Map"
      file = "map.txt"
      tolerance = "5 percent"
      [winding]
      contours = 6
      correct = false
      [solver]
      method = "Least-Squares"
      judge = "sheet"
      """;

  /** A square loop about x, of side 200 mm, in a magnet along x. */
  private static final String SQUARE =
      "[magnet]\naxis = 'x'\n[winding]\nwire-diameter = '1 mm'\n[[coil]]\nfile = 'square.csv'\n";

  private static final List<Vec3> CORNERS =
      List.of(
          new Vec3(0, -0.1, -0.1),
          new Vec3(0, 0.1, -0.1),
          new Vec3(0, 0.1, 0.1),
          new Vec3(0, -0.1, 0.1));

  @TempDir Path folder;

  /** A grid of 5 by 5 by 5 points, in mm. */
  private static Vec3 point(int index) {
    return new Vec3(index % 5 - 2, index / 5 % 5 - 2, Math.floorDiv(index, 25) - 2).times(20);
  }

  private static String row(Vec3 point, Object... field) {
    StringBuilder row = new StringBuilder(point.x() + " " + point.y() + " " + point.z());
    List.of(field).forEach(value -> row.append(' ').append(value));
    return row.toString();
  }

  private Run shim(List<String> map, String... overrides) throws IOException {
    Files.write(folder.resolve("map.txt"), map);
    Map<String, String> changes = new HashMap<>();
    for (String override : overrides) {
      changes.put("target.1." + override.split("=", 2)[0], override.split("=", 2)[1]);
    }
    return new Engine()
        .solve(Designs.parse(SHIM, folder.resolve("d.toml"), changes), Progress.NONE);
  }

  private static String notes(Run run) {
    return String.join("\n", run.findings(Note.class).stream().map(Note::text).toList());
  }

  @Test
  void aDropoutIsNamedAndCanBeLeftOut() throws IOException {
    List<String> map = new ArrayList<>(List.of("x(mm) y(mm) z(mm) B0_z(mT)"));
    for (int i = 0; i < 125; i++) {
      map.add(row(point(i), i == 36 ? 0 : 50 + point(i).x() / 600));
    }
    Run spoilt = shim(map, "remove-mean=true", "free-offset=true");
    assertThat(notes(spoilt))
        .contains("map.txt, line 38: 1 dropout among 125", "outliers = \"drop\"");
    assertThat(spoilt.findings(Check.class))
        .noneMatch(check -> !check.met() && check.advice().contains("raise"));
    assertThat(notes(shim(map, "remove-mean=true", "free-offset=true", "tolerance=51 %")))
        .contains("no current at all meets it");

    map.set(9, row(point(8), -50));
    map.set(10, row(point(9), "NaN"));
    Run mended = shim(map, "remove-mean=true", "free-offset=true", "outliers=drop");
    assertThat(mended.met()).isTrue();
    assertThat(mended.targets().get(0).points().size()).isEqualTo(122);
    assertThat(notes(mended))
        .contains("line 38: left out 1 dropout", "line 10: left out 1 flipped", "line 11: left out")
        .doesNotContain("no current at all");
  }

  @Test
  void aVectorIsReadFromComsol() throws IOException {
    List<String> map =
        new ArrayList<>(List.of("% Length unit: mm", "% x y z mf.Bx (uT) mf.By (uT) mf.Bz (uT)"));
    for (int i = 0; i < 125; i++) {
      map.add(row(point(i), point(i).z(), 0, point(i).x()));
    }
    for (Target target : shim(map, "component=vector").targets()) {
      Vec3 at = target.points().get(1);
      assertThat(target.wanted()[1])
          .isCloseTo(1e-3 * new Vec3(at.z(), 0, at.x()).dot(target.direction()), within(1e-15));
    }
  }

  /** By Biot and Savart's law for straight wires, in T at 1 A. */
  private static Vec3 fieldOfSquare(Vec3 point) {
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < 4; k++) {
      Vec3 a = CORNERS.get(k).minus(point);
      Vec3 b = CORNERS.get((k + 1) % 4).minus(point);
      double both = a.norm() * b.norm();
      sum = sum.plus(1e-7 * (a.norm() + b.norm()) / (both * (both + a.dot(b))), a.cross(b));
    }
    return sum;
  }

  private Path square() throws IOException {
    List<String> rows = new ArrayList<>(List.of("x(m) y(m) z(m)"));
    for (int k = 0; k <= 4; k++) {
      rows.add(row(CORNERS.get(k % 4)));
    }
    Files.write(folder.resolve("square.csv"), rows);
    return Files.writeString(folder.resolve("square.toml"), SQUARE);
  }

  @Test
  void aMeasurementTakesTheDesignedComponentAndDropsBadReadings() throws IOException {
    Path run = folder.resolve("run");
    assertThat(coilsmith("design", square(), "--out", run).exit()).isZero();
    List<String> map =
        new ArrayList<>(
            List.of(
                "% Length unit: mm",
                "% x y z mf.normB (T) @ I=1 mf.Bx (T) @ I=1 mf.By (T) @ I=1 mf.Bz (T) @ I=1"));
    for (int i = 0; i < 125; i++) {
      Vec3 field = fieldOfSquare(point(i).times(1e-3));
      map.add(row(point(i), field.norm(), i == 60 ? -field.x() : field.x(), field.y(), field.z()));
    }
    Path file = Files.write(folder.resolve("comsol.txt"), map);
    Path out = folder.resolve("check");
    Invoked measured =
        coilsmith(
            "measure",
            run,
            "--file",
            file,
            "--current",
            "1 A",
            "--outliers",
            "drop",
            "--tolerance",
            "0.01 %",
            "--out",
            out);
    assertThat(measured.exit()).as(measured.err()).isZero();
    assertThat(measured.out().toLowerCase(Locale.ROOT)).containsPattern("simulated +1\\b(?!\\.)");
    assertThat(measured.err()).contains("line 63: left out 1 flipped sign");
    assertThat(
            coilsmith(
                    "measure",
                    run,
                    "--file",
                    file,
                    "--current",
                    "1 A",
                    "--units",
                    "cm",
                    "--out",
                    out)
                .err())
        .contains("in mm, but another unit");
  }

  @Test
  void aMistypedRangeIsCalledWhatItIs() throws IOException {
    Path design = square();
    Map.of(
            "1mm..9mm:1000000000", "count: the value must be at least 2 and at most 10000",
            "1mm..9mm:2.5", "expected a whole number",
            "1mm...9mm:3", "write 1mm..9mm:3",
            "1Mm..9mm:3", "did you mean \"1mm\"?")
        .forEach(
            (range, cause) -> {
              Invoked sweep =
                  coilsmith(
                      "sweep",
                      design,
                      "--vary",
                      "winding.wire-diameter=" + range,
                      "--out",
                      folder.resolve("study"));
              assertThat(sweep.exit()).isEqualTo(2);
              assertThat(sweep.err()).contains(cause);
            });
  }

  @Test
  void aSolidThatIsInsideOutIsCalledSo() throws IOException {
    Path mesh =
        Files.writeString(
            folder.resolve("solid.obj"),
            "v\u00a00 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nf 1 4 2\nf 1 3 4\nf 2 4 3\n");
    Invoked read = coilsmith("mesh", mesh, "--units", "m");
    assertThat(read.out() + read.err())
        .contains("1 solid that the file has inside out")
        .doesNotContain("agree");
  }

  @Test
  void theLauncherTakesAnyNameInTheCLocale() throws IOException, InterruptedException {
    square();
    // The script is UTF-8 whatever the locale of this test.
    Path script =
        Files.writeString(
            folder.resolve("names.sh"),
            """
            set -e
            mkdir Spule_ü
            trap 'rm -r Spule_ü' EXIT
            cp square.csv Spule_ü/线圈.csv
            sed s/square/线圈/ square.toml >Spule_ü/Maß.toml
            LC_ALL=C bash "$1" design Spule_ü/Maß.toml --out Spule_ü/é
            test -f Spule_ü/é/run.json
            """);
    assertThat(Shell.in(folder).run(0, "bash", script, Shell.ASSEMBLED.resolve("bin/coilsmith")))
        .contains("Spule_ü/é");
  }
}
