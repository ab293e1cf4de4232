package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

/**
 * What needs no other program. The scripts in .ci read the same files with SciPy, Octave and Gmsh.
 */
class OtherProgramsTest {
  private static final String FIRST =
      Invoked.ROOT.resolve("docs/examples/first-coil.toml").toString();

  @TempDir Path folder;

  @Test
  void exportAddsToTheFormatsOfTheDesign() throws IOException {
    Invoked.coilsmith(
        "design",
        FIRST,
        "--out",
        folder.toString(),
        "--set",
        "surface.1.element-size=80 mm",
        "--set",
        "solver.judge=sheet",
        "--set",
        "export.formats=['npz']",
        "--export",
        "mat,step");
    Run run = Runs.read(folder);
    assertThat(folder.resolve("coil.npz")).isNotEmptyFile();
    assertThat(folder.resolve("wires.step"))
        .content()
        .contains("B_SPLINE_CURVE_WITH_KNOTS('path " + run.wires().winding().paths().size() + "'");
    assertThat(run.value("step.length_m") / run.value("wires.length_m"))
        .isCloseTo(1, within(0.005));
    try (MatFile file = Mat5.readFromFile(folder.resolve("coil.mat").toFile())) {
      assertThat(
              file.getStruct("figures").getStruct("wires").getMatrix("inductance_H").getDouble(0))
          .isEqualTo(run.value("wires.inductance_H"));
      assertThat(file.getCell("wires").getMatrix(1).getDouble(4, 2))
          .isEqualTo(run.wires().winding().paths().get(1).points().get(4).z());
      assertThat(file.getMatrix("faces").getInt(7, 1))
          .isEqualTo(run.sheet().orElseThrow().mesh().corner(7, 1) + 1);
    }
  }

  @Test
  void anUnknownFormatIsRefusedWithTheNearest() {
    assertThat(
            Invoked.coilsmith("design", FIRST, "--out", folder.toString(), "--export", "stp").err())
        .contains("--export: there is no format \"stp\"", "step");
  }

  @Test
  void onlyStepDoesWithoutUnitsAndOnlyStepHasFaces() {
    String mesh = Invoked.ROOT.resolve("docs/examples/cad-former.obj").toString();
    assertThat(Invoked.coilsmith("mesh", mesh).err())
        .contains("does not state its unit; add --units");
    assertThat(
            Invoked.coilsmith(
                    "design",
                    FIRST,
                    "--out",
                    folder.toString(),
                    "--set",
                    "surface.1={shape='mesh',file='cad-former.obj'}")
                .err())
        .contains("surface.1: the key \"units\" is missing");
    assertThat(
            Invoked.coilsmith(
                    "design",
                    FIRST,
                    "--out",
                    folder.toString(),
                    "--set",
                    "surface.1={shape='mesh',file='cad-former.obj',units='mm',faces=[1]}")
                .err())
        .contains("only a STEP file has numbered faces");
  }

  @Test
  void aDamagedStepFileIsRefusedBeforeGmshSeesIt() throws IOException {
    Path file = folder.resolve("part.STP");
    assertThat(Invoked.coilsmith("mesh", Files.writeString(file, "solid part\n").toString()).err())
        .contains("part.STP:1: this is not STEP");
    assertThat(
            Invoked.coilsmith(
                    "mesh", Files.writeString(file, "\uFEFFISO-10303-21;\nHEADER;").toString())
                .err())
        .contains("part.STP: the file is cut off");
  }
}
