package org.coilsmith.application.folders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces or removes a file that is not its own. */
class UsersFilesTest {
  private static final String FOREIGN = "no record of writing this";
  private static final String SWEEP = "sweep ./d.toml --vary winding.contours=4,6 --out ./";
  private static final String POINTS = "x,y,z\n30,20,10\n-30,5,0\n10,-25,30\n-15,10,-35\n40,0,5\n";

  private Desk desk;

  @BeforeEach
  void lay(@TempDir Path folder) {
    desk = new Desk(folder).with("d.toml", Desk.COIL);
  }

  @Test
  void aResultNeverReplacesAnInput() {
    desk.with("w.toml", Desk.WIRES).with("wires.csv", Desk.SQUARE);
    desk.refuses("design ./w.toml --out ./", "wires.csv", "this is an input");
    desk.refuses("map ./w.toml --out ./wires.csv", "wires.csv", "this is an input");

    desk.with("p/targets.csv", POINTS);
    desk.with("p/p.toml", withPoints("targets.csv"));
    desk.refuses("design ./p/p.toml --out ./p", "p/targets.csv", "this is an input");
  }

  @Test
  void anEarlierResultThatIsNowAnInputStays() {
    desk.with("w.toml", Desk.WIRES).with("wires.csv", Desk.SQUARE);
    desk.succeeds("design ./w.toml --out ./out");
    desk.refuses(
        "design ./w.toml --set coil.1.file=out/wires.csv --set coil.1.units=m --out ./out",
        "out/wires.csv",
        "this is an input");

    desk.succeeds("design ./d.toml --out ./coil");
    String reuse = " --set surface.1={shape='mesh',file='coil/surface.obj',units='m'}";
    desk.refuses("design ./d.toml --out ./coil" + reuse, "coil/surface.obj", "this is an input");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"surface.obj", "result.json", "coil.inp", "inputs/design.toml", "wires.vtk"})
  void aDesignLeavesAFileThatNoRunWrote(String name) {
    desk.with("out/" + name, "mine\n");
    desk.refuses(
        "design ./d.toml --set export.formats=['vtk'] --out ./out", "out/" + name, FOREIGN);
  }

  @Test
  void oneRefusalNamesAllThatIsInTheWay() {
    desk.with(Map.of("out/result.json", "a", "out/coil.inp", "b", "out/surface.obj", "c"));
    desk.refuses("design ./d.toml --out ./out", "out/result.json", "way: surface.obj, coil.inp");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lobes.csv | d.toml --set winding.join=true",
        "transient.csv | w.toml",
        "former/piece-017.stl | d.toml --set export={formats=['former-stl'],former-stl={bed=['1m','1m','1m']}}"
      })
  void aNameThatDependsOnTheResultIsRefusedBeforeSolving(String name, String design) {
    desk.with("w.toml", Desk.WIRES).with("wires.csv", Desk.SQUARE).with("out/" + name, "mine\n");
    desk.refuses("design ./" + design + " --out ./out", "out/" + name, FOREIGN);
  }

  @Test
  void theNamesOfOtherKindsOfDesignStayFree() {
    Map<String, String> mine = Map.of("loops.csv", "a", "lobes.csv", "b", "measurement.csv", "c");
    desk.with(mine).succeeds("design ./d.toml --out ./");
    assertThat(desk.files()).containsAllEntriesOf(mine);
  }

  @Test
  void aPictureOfAMapsSizeIsNotThereforeOurs() throws IOException {
    desk.succeeds("design ./d.toml --out ./out");
    ImageIO.write(
        new BufferedImage(1280, 1120, BufferedImage.TYPE_INT_ARGB),
        "png",
        desk.at("mine.png").toFile());
    desk.refuses("map ./out --points 3 --out ./mine.png", "mine.png", FOREIGN);
  }

  @Test
  void anotherToolsListIsNotTrusted() {
    desk.with("run.json", "{\"tool\":\"other\",\"files\":[\"data.csv\"]}").with("data.csv", "mine");
    desk.refuses("design ./d.toml --out ./", "run.json", FOREIGN);
  }

  @Test
  void aRealRunsListIsTrustedOnlyWithOurNames() {
    desk.succeeds("design ./d.toml --out ./out");
    Map<String, String> mine = Map.of("out/data.csv", "a", "out/inputs/a.csv", "b", "map.csv", "c");
    desk.with(mine)
        .with(
            "out/run.json",
            desk.files()
                .get("out/run.json")
                .replaceFirst("\\[ ", "[ \"data.csv\", \"inputs/a.csv\", \"../map.csv\", "));
    desk.succeeds("design ./d.toml --out ./out");
    desk.succeeds("design ./d.toml --out ./out");
    assertThat(desk.files()).containsAllEntriesOf(mine);
  }

  @Test
  void aResultThatWasEditedIsTheUsers() {
    desk.succeeds("design ./d.toml --set export.formats=['vtk'] --out ./out");
    desk.with("out/wires.vtk", "edited");
    desk.succeeds("design ./d.toml --out ./out");
    assertThat(desk.files())
        .containsEntry("out/wires.vtk", "edited")
        .doesNotContainKey("out/surface.vtk");

    // As version control leaves it on Windows.
    desk.with("out/coil.inp", desk.files().get("out/coil.inp").replace("\n", "\r\n"));
    desk.succeeds("design ./d.toml --out ./out");
    desk.with("out/coil.inp", desk.files().get("out/coil.inp") + "* mine\n");
    desk.refuses("design ./d.toml --out ./out", "out/coil.inp", "has been changed since");
  }

  @ParameterizedTest
  @ValueSource(strings = {"study.json", "sweep.csv", "chart-1.svg"})
  void aSweepLeavesAFileThatNoStudyWrote(String name) {
    desk.with(name, "mine\n").refuses(SWEEP, name, FOREIGN);
  }

  @Test
  void aSweepRemovesOnlyWhatAStudyWrote() {
    Map<String, String> mine = Map.of("best.json", "a", "chart-3.svg", "b", ".lock", "c");
    desk.with(mine);
    String chart = " --chart winding.contours,wires.length_m";
    desk.succeeds(SWEEP + chart + chart.replace("length_m", "loops"));
    assertThat(desk.files()).containsKey("chart-2.svg");
    desk.succeeds(SWEEP);
    assertThat(desk.files()).containsAllEntriesOf(mine).doesNotContainKey("chart-2.svg");
    desk.refuses(
        "sweep ./d.toml --vary target.1.tolerance=4%..8% --minimise wires.power_W --out ./",
        "best.json", FOREIGN);
  }

  @Test
  void aRunAndAStudyShareAFolder() {
    desk.succeeds(SWEEP);
    desk.succeeds("design ./d.toml --out ./");
    desk.succeeds(SWEEP);
    assertThat(desk.files()).containsKeys("sweep.csv", "chart-1.svg", "run.json", "wires.csv");
  }

  @Test
  void mapsReportsAndMeasurementsReplaceOnlyTheirOwn() {
    desk.succeeds("design ./d.toml --out ./out");
    desk.with("mine.csv", "a").with("mine.html", "b").with("fit/measurement.png", "c");
    desk.refuses("map ./out --points 3 --out ./new.csv --out ./mine.csv", "mine.csv", FOREIGN);
    desk.refuses("map ./out --points 3 --out ./out/wires.csv", "out/wires.csv", "part of the run");
    desk.refuses("report ./out --out ./mine.html", "mine.html", FOREIGN);

    desk.with("measurement.csv", InterruptedWritesTest.PROBE);
    String measure = "measure ./out --file ./measurement.csv --current 1A --out ";
    desk.refuses(measure + "./", "measurement.csv", "this is an input");
    desk.refuses(measure + "./fit", "fit/measurement.png", FOREIGN);

    desk.succeeds("map ./out --points 3 --out ./new.csv --out ./new.png");
    desk.succeeds("map ./out --points 4 --out ./new.csv --out ./new.png");
    assertThat(desk.files().get("new.csv")).hasLineCount(17);
  }

  @Test
  void aReportGoesWithItsRunUnlessTheUserNamedIt() {
    desk.succeeds("design ./d.toml --out ./out");
    desk.succeeds("report ./out --no-maps");
    desk.succeeds("report ./out --no-maps --out ./out/first.html");
    desk.succeeds("design ./d.toml --out ./out --set winding.contours=6");
    assertThat(desk.files()).containsKey("out/first.html").doesNotContainKey("out/report.html");
  }

  /** Release 1 kept no list, and its files are those of today. */
  @Test
  void resultsAreKnownWithoutTheList() throws IOException {
    desk.with("probe.csv", InterruptedWritesTest.PROBE);
    List<String> lines =
        List.of(
            "design ./d.toml --out ./out",
            "report ./out --no-maps",
            "report ./out --no-maps --out ./out/first.html",
            "map ./out --points 3 --out ./out/m.csv --out ./out/m.vtk --out ./out/m.png",
            "map ./out --points 3 --line z --out ./out/line.png",
            "map ./out --harmonics --order 2 --out ./out/h.csv",
            "measure ./out --file ./probe.csv --current 1A --out ./out");
    lines.forEach(desk::succeeds);
    Files.delete(desk.at("out/.coilsmith-files"));
    desk.succeeds(lines.get(0));
    assertThat(desk.at("out/report.html")).doesNotExist();
    lines.subList(2, lines.size()).forEach(desk::succeeds);
    // With other content, since a file that needs no change is never in the way.
    Files.delete(desk.at("out/.coilsmith-files"));
    desk.succeeds("map ./out --points 4 --out ./out/m.png --out ./out/line.png");
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({
    "design ./d.toml --out ./out, inputs, elsewhere",
    "design ./d.toml --out ./out, wires.csv, elsewhere/design.toml",
    "design ./d.toml --out ./out, run.json, nowhere",
    "design ./d.toml --set export.formats=['pcb'] --out ./out, pcb, elsewhere",
    "sweep ./d.toml --vary winding.contours=4 --out ./out, points, elsewhere",
    "sweep ./d.toml --vary winding.contours=4 --out ./out, sweep.csv, elsewhere/design.toml",
    "map ./d.toml --out ./out/m.csv, m.csv, elsewhere/design.toml"
  })
  void nothingIsWrittenThroughALink(String line, String link, String target) throws IOException {
    desk.with("elsewhere/design.toml", "mine").with("out/notes.txt", "mine");
    Files.createSymbolicLink(desk.at("out/" + link), desk.at(target));
    desk.refuses(line, "out/" + link, "this is a link");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void nothingIsRemovedThroughALinkButTheNamedFolderMayBeOne() throws IOException {
    desk.succeeds("design ./d.toml --set export.formats=['pcb'] --out ./out");
    Files.move(desk.at("out/pcb"), desk.at("kept"));
    Files.createSymbolicLink(desk.at("out/pcb"), desk.at("kept"));
    Files.createSymbolicLink(desk.at("linked"), desk.at("out"));
    Map<String, String> kept = new Desk(desk.at("kept")).files();
    desk.succeeds("design ./d.toml --set winding.contours=6 --out ./linked");
    assertThat(new Desk(desk.at("kept")).files()).isNotEmpty().isEqualTo(kept);
    assertThat(Runs.read(desk.at("out")).value("wires.contours")).isEqualTo(6);
  }

  @Test
  void storedInputsSolveAgainAsTheyAre() throws IOException {
    desk.with("p.toml", withPoints("data/my points.csv")).with("data/my points.csv", POINTS);
    desk.succeeds("design ./p.toml --set winding.contours=6 --set name=A\"b\"\\ --out ./out");
    Files.delete(desk.at("data/my points.csv"));
    desk.succeeds("design ./out/inputs/design.toml --out ./again");
    Map<String, String> files = desk.files();
    assertThat(files.get("again/wires.csv")).isEqualTo(files.get("out/wires.csv"));
    assertThat(files.get("again/result.json")).isEqualTo(files.get("out/result.json"));
    assertThat(Runs.read(desk.at("out")).design().text()).isEqualTo(files.get("p.toml"));

    String inPlace = "design ./out/inputs/design.toml --out ./out";
    desk.refuses(inPlace + " --set winding.contours=8", "out/inputs/design.toml", "is an input");
    desk.succeeds(inPlace);
    desk.succeeds(inPlace);
    assertThat(desk.files()).containsEntry("out/wires.csv", files.get("out/wires.csv"));
    assertThat(Runs.read(desk.at("out")).design().root().files()).hasSize(1);
  }

  @Test
  void anExportReplacesAUsersFileOnlyIfTheyAgreeAndNeverAnInput() {
    desk.with("w.toml", Desk.WIRES).with("wires.csv", Desk.SQUARE).with("to/wires.csv", "mine");
    Design design = Designs.read(desk.at("w.toml"));
    Run run = new Engine().solve(design, Progress.NONE);
    List<Configured<Exporter>> wires =
        List.of(design.configure(Extensions.find(Exporter.class, "wires").orElseThrow()));
    Map<String, String> before = desk.files();

    assertThatThrownBy(() -> Runs.export(run, wires, desk.at("to"), Progress.NONE))
        .hasMessageContaining(FOREIGN);
    assertThatThrownBy(() -> Runs.export(run, wires, desk.at("to"), names -> false, Progress.NONE))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> Runs.export(run, wires, desk.root(), names -> true, Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("this is an input");
    assertThat(desk.files()).isEqualTo(before);

    Runs.export(run, wires, desk.at("to"), List.of("wires.csv")::equals, Progress.NONE);
    assertThat(desk.files().get("to/wires.csv")).startsWith("path,x,y,z");
  }

  private static String withPoints(String file) {
    return Desk.COIL.replaceFirst(
        "region = .*", "region = { shape = \"points\", file = \"" + file + "\", units = \"mm\" }");
  }
}
