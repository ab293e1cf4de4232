package org.coilsmith.export.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coilsmith.fixtures.Coils.loop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Artwork;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.FinishedRun;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.spi.Exporter;
import org.coilsmith.support.Stamp;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The status and the figures are those of the copper in the files. */
@Tag("slow")
class JudgedCopperTest {
  /** Uncorrected, its boards have far more than their tolerance. */
  private static final String DISCS =
      """
      surface = [{ shape = "biplanar", diameter = "200 mm", gap = "100 mm", element-size = "20 mm" }]
      target = [{ region = { shape = "sphere", diameter = "60 mm", points = 60 }, field = "z", strength = "10 mT/m", tolerance = "3 %" }]
      winding = { contours = 14, wire-diameter = "1 mm" }
      """;

  private static final String TUBE =
      """
      magnet = { axis = "x" }
      surface = [{ shape = "cylinder", diameter = "60 mm", length = "110 mm", element-size = "7 mm" }]
      target = [{ region = { shape = "sphere", diameter = "30 mm", points = 60 }, field = "x", strength = "20 mT/m", tolerance = "5 %" }]
      winding = { contours = 12, wire-diameter = "0.5 mm" }
      """;

  private static final String SHIELDED =
      """
      surface = [{ shape = "cylinder", diameter = "100 mm", length = "200 mm", element-size = "14 mm" }, { shape = "cylinder", diameter = "140 mm", length = "240 mm", element-size = "18 mm" }]
      target = [{ region = { shape = "sphere", diameter = "50 mm", points = 100 }, field = "z", strength = "10 mT/m", tolerance = "2 %" }]
      shield = [{ region = { shape = "cylinder", diameter = "200 mm", length = "300 mm", points = 200 }, tolerance = "5 %" }]
      winding = { contours = 18, wire-diameter = "1 mm" }
      """;

  private static final String UNCORRECTED =
      DISCS.replace("\"1 mm\"", "\"2 mm\", correct = false").replace("3 %", "10 %");

  private static final String BOARD = "export = { formats = ['pcb'] }\n";

  /** With what would end a comment in one format or another. */
  private static final Stamp STAMP =
      new Stamp(
          Optional.of("a*b\n\"c\" <d> (e) #3"),
          Optional.of("tolerance is now 5 %"),
          LocalDate.of(2001, 2, 3));

  private static final Engine ENGINE = new Engine();

  @TempDir Path folder;
  @TempDir Path later;

  private Run written(String design) {
    Run run =
        ENGINE.solve(Designs.parse(design, folder.resolve("coil.toml"), Map.of()), Progress.NONE);
    return Runs.write(STAMP.on(run), folder, Progress.NONE);
  }

  private List<Finding> exportLater(Run run, Exporter exporter, Map<String, ?> options) {
    var chosen = new Configured<>(exporter, Settings.of(exporter.parameters(), options));
    return Runs.export(STAMP.on(run), List.of(chosen), later, Progress.NONE);
  }

  /** Loops are cut on their mirror planes, which would take a neck there away. */
  private static Segments.Gap tightestOffThePlanes(Winding loops) {
    List<Polyline> lines = loops.paths().stream().map(path -> Polyline.of(path.points())).toList();
    List<Segments.Gap> gaps = new ArrayList<>();
    for (Polyline one : lines) {
      for (Vec3 from : one.points()) {
        if (Math.min(from.x(), Math.min(from.y(), from.z())) > 0.01) {
          lines.stream()
              .filter(other -> !other.equals(one))
              .forEach(other -> gaps.add(new Segments.Gap(from, other.at(other.nearest(from)))));
        }
      }
    }
    return Collections.min(gaps, Comparator.comparingDouble(Segments.Gap::length));
  }

  private static Run withLoops(Run run, List<WirePath> paths) {
    Winding loops = run.wires().winding().withPaths(paths);
    return new FinishedRun(
        run.name(),
        run::design,
        run.inputs(),
        run.axis(),
        run.sheet(),
        run.targets(),
        new Coil(loops, new WireBasis(loops), run.wires().drive()),
        run.joined(),
        List.of(),
        List.of(),
        List.of());
  }

  private static <T> List<T> only(Class<T> kind, List<Finding> findings) {
    return findings.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static double value(List<Finding> findings, String key) {
    return only(Figure.class, findings).stream()
        .filter(f -> f.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void eachConductorIsCorrectedOnItsOwnAndExportedAgainAsItWasJudged() throws IOException {
    Run run = written(DISCS + "export = { formats = ['pcb', 'copper-sheet'] }");

    assertThat(run.met()).isTrue();
    assertThat(
            EtchedCoil.ofBoards(run, folder, false)
                .error(2, 0.01, 0.03, run.value("pcb.current_A")))
        .isCloseTo(run.value("pcb.max_error"), within(2e-4));
    for (String format : List.of("pcb", "copper-sheet")) {
      String block = format.replace('-', '_');
      double current = run.value(block + ".current_A");
      assertThat(
              EtchedCoil.ofCentreLine(folder.resolve(format + ".csv"))
                  .error(2, 0.01, 0.03, current))
          .isCloseTo(run.value(block + ".max_error"), within(1e-4))
          .isLessThan(0.03);
      assertThat(run.value(block + ".power_W"))
          .isCloseTo(
              current * current * run.value(block + ".resistance_ohm"), withinPercentage(1e-6));
    }

    Run stored = Runs.read(folder);
    List<Finding> again = exportLater(stored, new PcbExporter(), Map.of());
    exportLater(stored, new CopperSheetExporter(), Map.of());
    assertThat(only(Check.class, again)).isNotEmpty().isSubsetOf(run.findings(Check.class));
    try (Stream<Path> files = Files.walk(later)) {
      assertThat(
              files.filter(file -> file.toString().matches(".*\\.(gbr|drl|kicad_pcb|dxf|svg|csv)")))
          .hasSize(18)
          .allSatisfy(
              file ->
                  assertThat(file).hasSameBinaryContentAs(folder.resolve(later.relativize(file))));
    }

    for (String file :
        List.of(
            "pcb/board-1-top-copper.gbr",
            "pcb/board-2-outline.gbr",
            "pcb/board-1.drl",
            "pcb/board-1.kicad_pcb",
            "copper-sheet.svg",
            "copper-sheet.dxf")) {
      assertThat(folder.resolve(file))
          .content()
          .contains(
              "Design: coil",
              "Run: a_b__c_ _d_ (e) #3",
              "Written: 2001-02-03, by Coilsmith " + Stamp.version(),
              "Specification: met",
              "STALE",
              "now 5 per cent");
    }
    theArtworkIsThatOfTheGerberFiles(stored);

    // A thicker board is another conductor, so it is measured anew.
    List<Finding> thicker =
        exportLater(stored, new PcbExporter(), Map.of("board-thickness", "8 mm"));
    double error =
        EtchedCoil.ofCentreLine(later.resolve("pcb.csv"))
            .error(2, 0.01, 0.03, value(thicker, "pcb.current_A"));
    assertThat(value(thicker, "pcb.max_error")).isCloseTo(error, within(2e-4)).isGreaterThan(0.03);
    assertThat(only(Check.class, thicker)).anyMatch(check -> !check.met());
  }

  @Test
  void aBoardThatTheRunDidNotAskForIsMeasuredAndSaidToMiss() throws IOException {
    assertThat(written(DISCS).met()).isTrue();

    List<Finding> found = exportLater(Runs.read(folder), new PcbExporter(), Map.of());

    double error =
        EtchedCoil.ofCentreLine(later.resolve("pcb.csv"))
            .error(2, 0.01, 0.03, value(found, "pcb.current_A"));
    assertThat(value(found, "pcb.max_error")).isCloseTo(error, within(2e-4)).isGreaterThan(0.033);
    assertThat(value(found, "pcb.power_W")).isPositive();
    assertThat(only(Check.class, found))
        .filteredOn(check -> !check.met())
        .singleElement()
        .satisfies(
            check -> {
              assertThat(check.summary()).startsWith("For the PCB, the field error at target.1");
              assertThat(check.advice()).contains("export.formats");
            });
  }

  @Test
  void aBoardThatBreaksALimitMissesTheRunThoughTheWiresKeepIt() {
    // The wire is fatter than the track, and so has less inductance.
    String design =
        UNCORRECTED + "export = { formats = ['pcb'], pcb = { track-width = '0.2 mm' } }\n";
    Run free = written(design);
    double between = (free.value("wires.inductance_H") + free.value("pcb.inductance_H")) / 2;

    Run run = written(design + "constraint = [{ kind = 'inductance', max = '" + between + " H' }]");

    assertThat(run.met()).isFalse();
    assertThat(run.findings(Check.class))
        .filteredOn(check -> check.summary().contains("inductance"))
        .extracting(check -> check.summary().substring(0, 11) + check.met())
        .containsExactly("For the wirtrue", "For the PCBfalse");
  }

  @Test
  void theAmplifierMustDriveEachConductor() {
    String design = UNCORRECTED + "amplifier = { voltage = '2 V', current = '50 A' }\n";
    Run run = written(design + "export = { formats = ['copper-sheet', 'pcb'] }");

    assertThat(run.value("amplifier.steady_voltage_V"))
        .isCloseTo(
            run.value("copper_sheet.current_A") * run.value("copper_sheet.resistance_ohm"),
            withinPercentage(1e-6));
    assertThat(run.value("pcb.current_A") * run.value("pcb.resistance_ohm")).isGreaterThan(2);
    assertThat(run.findings(Check.class))
        .filteredOn(check -> !check.met() && check.summary().contains("amplifier"))
        .extracting(Check::summary)
        .singleElement()
        .asString()
        .startsWith("For the PCB, the amplifier's steady voltage");
    assertThat(run.conductor("pcb")).get().asString().contains("the PCB", "35 µm");
  }

  @Test
  void aLaterExportHasTheFiguresOfTheSameConductorInARun() {
    Run run = written(UNCORRECTED + "export = { formats = ['copper-sheet'] }");
    List<Finding> found = exportLater(written(UNCORRECTED), new CopperSheetExporter(), Map.of());

    for (String name : List.of("inductance_H", "power_W", "max_error", "width_effect")) {
      assertThat(value(found, "copper_sheet." + name))
          .as(name)
          .isCloseTo(run.value("copper_sheet." + name), withinPercentage(0.1));
    }
    assertThat(only(Check.class, found))
        .extracting(Check::summary)
        .singleElement()
        .asString()
        .startsWith("For the copper sheet, the field error");
  }

  @Test
  void aShieldsWideTracksAreLaidOutMoreFinelyUntilTheLeakageIsMet() throws IOException {
    Run run = written(SHIELDED + BOARD);

    assertThat(run.met()).isTrue();
    EtchedCoil boards = EtchedCoil.ofCentreLine(folder.resolve("pcb.csv"));
    double leak = 0;
    for (int k = 0; k < 36 * 61; k++) {
      double angle = k * Math.PI / 18;
      Vec3 point =
          new Vec3(
              0.1 * Math.cos(angle), 0.1 * Math.sin(angle), 0.005 * Math.floorDiv(k, 36) - 0.15);
      leak = Math.max(leak, Math.abs(boards.field(point).z()));
    }
    assertThat(leak * run.value("pcb.current_A") / (0.01 * 0.025))
        .isBetween(0.95 * run.value("pcb.leakage"), run.value("pcb.leakage"));

    exportLater(Runs.read(folder), new PcbExporter(), Map.of());
    assertThat(later.resolve("pcb.csv")).hasSameBinaryContentAs(folder.resolve("pcb.csv"));
  }

  @Test
  void aSmallLoopIsKeptIfTheFieldNeedsIt() {
    List<WirePath> rings =
        DoubleStream.of(0.095, 0.06, 0.012).mapToObj(radius -> loop(radius, 0.05, 1)).toList();
    Run run = withLoops(written(UNCORRECTED), rings);

    for (Exporter exporter : List.of(new PcbExporter(), new CopperSheetExporter())) {
      assertThat(only(Note.class, exportLater(run, exporter, Map.of())))
          .noneMatch(note -> note.text().contains("leave out"));
    }
  }

  @Test
  void aRolledBoardMeetsItsToleranceWithWideTracks() throws IOException {
    Run run = written(TUBE + BOARD);

    assertThat(run.met()).isTrue();
    assertThat(
            EtchedCoil.ofBoards(run, folder, true)
                .error(0, 0.02, 0.015, run.value("pcb.current_A")))
        .isCloseTo(run.value("pcb.max_error"), within(3e-4));
    assertThat(run.value("pcb.track_width_m")).isBetween(1.7e-3, 2.5e-3);
    assertThat(run.value("pcb.resistance_ohm")).isBetween(0.8, 1.2);
  }

  @Test
  void aNeckNarrowsOnlyItsOwnStretchAndIsNamed() throws IOException {
    Run sound = written(TUBE);
    double before = value(exportLater(sound, new PcbExporter(), Map.of()), "pcb.resistance_ohm");
    Winding loops = sound.wires().winding();
    Segments.Gap gap = tightestOffThePlanes(loops);
    Vec3 push = gap.to().minus(gap.from()).times(1 - 0.55e-3 / gap.length());
    List<WirePath> paths = new ArrayList<>();
    for (WirePath path : loops.paths()) {
      Polyline line = Polyline.of(path.points()).divided(0.5e-3);
      paths.add(
          Tracks.distance(line, gap.from()) > 1e-9
              ? path
              : path.withPoints(
                  Points.of(line.points())
                      .map(
                          p ->
                              p.plus(
                                  Math.exp(-Math.pow(p.distance(gap.from()) / 4e-3, 2)), push))));
    }
    Run run = withLoops(sound, paths);

    for (Map<String, String> options :
        List.of(Map.of("track-width", "0.5 mm"), Map.<String, String>of())) {
      List<Finding> found = exportLater(run, new PcbExporter(), options);
      assertThat(value(found, "pcb.min_width_m")).isLessThan(0.5e-3);
      assertThat(only(Note.class, found))
          .anyMatch(note -> note.warning() && note.text().contains("neck near"));
      assertThat(only(Marker.class, found))
          .anyMatch(
              marker ->
                  marker.label().startsWith("Neck") && marker.position().distance(gap.to()) < 6e-3);
    }
    List<EtchedCoil.Segment> segments = EtchedCoil.segments(later, 1);
    double squares =
        segments.stream().mapToDouble(s -> s.from().distance(s.to()) / s.width()).sum();
    assertThat(squares / (5.998e7 * 35e-6)).isCloseTo(before, withinPercentage(10));
    // No copper of the neck's two turns comes nearer than the gap.
    double[] along = new double[segments.size() + 1];
    for (int i = 0; i < segments.size(); i++) {
      EtchedCoil.Segment a = segments.get(i);
      along[i + 1] = along[i] + a.from().distance(a.to());
      for (int j = 0; j < i && along[i] - along[j + 1] > 0.01; j++) {
        EtchedCoil.Segment b = segments.get(j);
        double clear =
            Segments.gap(a.from(), a.to(), b.from(), b.to()).length() - (a.width() + b.width()) / 2;
        if (a.top() && b.top() && clear < 0.199e-3) {
          throw new AssertionError("only " + clear + " m is clear near " + a.from());
        }
      }
    }
  }

  /** Every layer has the widths of its file's apertures, and its discs where the file flashes. */
  private void theArtworkIsThatOfTheGerberFiles(Run run) throws IOException {
    Exporter exporter = new PcbExporter();
    List<Artwork> boards =
        exporter
            .preview(run, run.design().configure(exporter).settings(), Progress.NONE)
            .orElseThrow()
            .artwork();
    assertThat(boards).hasSize(2);
    assertThat(boards.get(1).layers())
        .extracting(Artwork.Layer::name)
        .containsExactly("Board", "Bottom copper", "Top copper", "Vias", "Lead pads", "Holes");
    for (String side : List.of("Top", "Bottom")) {
      String gerber =
          Files.readString(
              folder.resolve("pcb/board-2-" + side.toLowerCase(Locale.ROOT) + "-copper.gbr"));
      List<Artwork.Track> drawn =
          boards.get(1).layers().stream()
              .filter(layer -> layer.name().matches(side + " copper|Vias|Lead pads"))
              .flatMap(layer -> layer.tracks().stream())
              .toList();
      assertThat(
              Pattern.compile("%ADD\\d+C,([\\d.]+)")
                  .matcher(gerber)
                  .results()
                  .map(found -> found.group(1)))
          .containsExactlyInAnyOrderElementsOf(
              drawn.stream().map(track -> Plane.millimetres(track.width())).distinct().toList());
      for (Artwork.Track track : drawn) {
        Vec3 start = track.line().get(0).times(1e9);
        assertThat(gerber)
            .contains(
                "X"
                    + Math.round(start.x())
                    + "Y"
                    + Math.round(start.y())
                    + (track.line().size() == 1 ? "D03" : "D02"));
      }
    }
  }
}
