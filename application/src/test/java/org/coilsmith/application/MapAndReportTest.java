package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.coilsmith.engine.api.Runs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code coilsmith map} and {@code coilsmith report}, on one stored run. */
class MapAndReportTest {
  private static final String NAME = "<script>alert(1)</script> & co";

  @TempDir static Path run;
  @TempDir Path out;

  @BeforeAll
  static void solve() {
    Invoked solved =
        Invoked.coilsmith(
            "design",
            Invoked.ROOT.resolve("modules/core/fixtures/data/coarse-gradient.toml"),
            "--out",
            run,
            "--set",
            "name=" + NAME);
    assertThat(solved.exit()).as(solved.err()).isZero();
  }

  @Test
  void aLineHasTheWantedGradient() throws IOException {
    Path csv = out.resolve("line.csv");
    assertThat(
            Invoked.coilsmith(
                    "map",
                    run,
                    "--from",
                    "-20,0,0 mm",
                    "--to",
                    "20,0,0 mm",
                    "--points",
                    3,
                    "--out",
                    csv)
                .exit())
        .isZero();
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines).hasSize(4);
    assertThat(lines.get(0))
        .isEqualTo("x,y,z,field_T,Bx_T,By_T,Bz_T,magnitude_T,gradient_T_per_m,error,uniformity");
    assertThat(Double.parseDouble(lines.get(3).split(",", -1)[3]))
        .isCloseTo(0.02 * 0.01, withinPercentage(8));
  }

  @Test
  void aPlaneIsBlueOnTheLeftAndRedOnTheRight() throws IOException {
    Path png = out.resolve("map.png");
    assertThat(Invoked.coilsmith("map", run, "--points", 21, "--out", png).out())
        .contains("Bz at 441 points, y = 0 mm");
    BufferedImage image = ImageIO.read(png.toFile());
    IntUnaryOperator redness =
        x ->
            IntStream.range(400, 600)
                    .map(y -> image.getRGB(x, y))
                    .map(rgb -> ((rgb >> 16) & 255) - (rgb & 255))
                    .sum()
                / 200;
    assertThat(redness.applyAsInt(image.getWidth() / 4)).isLessThan(-30);
    assertThat(redness.applyAsInt(image.getWidth() * 7 / 10)).isGreaterThan(30);
  }

  @Test
  void theLeadingHarmonicIsTheEfficiency() throws IOException {
    Path csv = out.resolve("harmonics.csv");
    Invoked.coilsmith("map", run, "--harmonics", "--order", 1, "--radius", "50 mm", "--out", csv);
    String[] last = Files.readAllLines(csv).get(4).split(",", -1);
    assertThat(last[2]).isEqualTo("X");
    assertThat(Double.parseDouble(last[3]) / 0.05)
        .isCloseTo(Runs.read(run).value("wires.efficiency_T_per_m_per_A"), withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "--plane=xy --line=x, not both",
    "--harmonics --radius=1m, must hold no wire",
    "--order=3, needs --harmonics",
    "--target=shield.1, it has target.1",
    "--grid --points=500, at most 158",
    "--size=3kg, --size"
  })
  void badFlagsAreNamedAndNothingIsWritten(String flags, String message) {
    Invoked refused =
        Invoked.coilsmith(
            Stream.concat(
                    Stream.of("map", run, "--out", out.resolve("map.csv")),
                    Stream.of(flags.split(" ")))
                .toArray());
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void theReportStandsAloneAndKeepsTextAsText() throws Exception {
    Path file = out.resolve("report.html");
    assertThat(Invoked.coilsmith("report", run, "--out", file).exit()).isZero();
    org.w3c.dom.Document page =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile());
    assertThat(page.getElementsByTagName("h1").item(0).getTextContent()).isEqualTo(NAME);
    assertThat(page.getDocumentElement().getTextContent())
        .contains(
            "The specification is met.",
            "Run: " + run.getFileName(),
            ", by Coilsmith ",
            Runs.read(run).figure("wires.inductance_H").orElseThrow().text(),
            "Leading spherical harmonics",
            "winding.contours = 8");
    String text = Files.readString(file);
    assertThat(text).doesNotContain("<script", "href=");
    assertThat(
            Pattern.compile("src=\"([^,]*),")
                .matcher(text)
                .results()
                .map(source -> source.group(1)))
        .hasSize(6)
        .containsOnly("data:image/png;base64");
  }

  @Test
  void aReportNeedsARun() {
    Invoked refused = Invoked.coilsmith("report", out);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("not the folder of a run");
  }

  @Test
  void aReportAndAMapOfAProjectsRunSayWhenTheDesignHasChanged() throws IOException {
    Path design =
        Files.copy(
            Invoked.ROOT.resolve("modules/core/fixtures/data/coarse-gradient.toml"),
            out.resolve("coil.toml"));
    Path stored = out.resolve("runs/coil/001");
    Invoked.coilsmith("design", design, "--out", stored);
    assertThat(Invoked.coilsmith("report", stored, "--no-maps").err()).doesNotContain("stale");
    Files.writeString(design, Files.readString(design).replace("400 mm", "350 mm"));
    assertThat(Invoked.coilsmith("report", stored, "--no-maps").err()).contains("stale");
    assertThat(stored.resolve("report.html"))
        .content()
        .contains("Run: 001", "surface.1.diameter is now 350 mm");
    Path map = out.resolve("map.vtk");
    assertThat(Invoked.coilsmith("map", stored, "--points", 3, "--out", map).err())
        .contains("stale");
    assertThat(Files.readAllLines(map, StandardCharsets.ISO_8859_1).get(1))
        .contains("coil, 001", "STALE met");
  }
}
