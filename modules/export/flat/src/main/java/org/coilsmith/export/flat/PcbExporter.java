package org.coilsmith.export.flat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Fabrication;
import org.coilsmith.support.Stamp;
import org.openide.util.lookup.ServiceProvider;

/** A two-layer circuit board for each plate, cylinder or cone. */
@ServiceProvider(service = Exporter.class, position = 1070)
public final class PcbExporter implements Exporter {
  static final Parameter<Double> TRACK_WIDTH =
      Parameter.length(
              "track-width",
              "Of every track that has room for it; by default nearly the usual spacing of the turns.")
          .optional();
  static final Parameter<Double> MIN_TRACK_WIDTH =
      Parameter.length("min-track-width", "The narrowest track that the board house makes.")
          .withDefault("0.15 mm");
  static final Parameter<Double> GAP =
      Parameter.length("gap", "Least clear space between copper.").withDefault("0.2 mm");
  static final Parameter<Double> COPPER =
      Parameter.length("copper-thickness", "Of each layer, for the resistance.")
          .withDefault("0.035 mm");
  static final Parameter<Double> THICKNESS =
      Parameter.length(
              "board-thickness",
              "By default 1.6 mm for a plate, and 0.2 mm for a board that is rolled.")
          .optional();
  static final Parameter<Double> VIA_DRILL =
      Parameter.length("via-drill", "By default half the track's width, from 0.3 to 3 mm.")
          .optional();
  static final Parameter<Double> PAD_DRILL =
      Parameter.length("pad-drill", "Of the holes for the two leads.").withDefault("1.3 mm");
  static final Parameter<Double> RING =
      Parameter.length("annular-ring", "Least copper round a hole.").withDefault("0.15 mm");

  /** A track that is narrower than this share of the usual width gets hot enough to mention. */
  private static final double NECK = 0.5;

  @Override
  public String id() {
    return "pcb";
  }

  @Override
  public String title() {
    return "Circuit boards";
  }

  @Override
  public String description() {
    return "A two-layer circuit board with vias and pads: Gerber, a drill file and a KiCad board.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        TRACK_WIDTH, MIN_TRACK_WIDTH, GAP, COPPER, THICKNESS, VIA_DRILL, PAD_DRILL, RING);
  }

  @Override
  public Optional<String> objection(Run run) {
    return Panel.objectionToTracks(run);
  }

  @Override
  public List<String> files(Design design) {
    return List.of(
        "pcb.csv",
        "pcb/board-1-top-copper.gbr",
        "pcb/board-1-bottom-copper.gbr",
        "pcb/board-1-top-mask.gbr",
        "pcb/board-1-bottom-mask.gbr",
        "pcb/board-1-outline.gbr",
        "pcb/board-1.drl",
        "pcb/board-1.kicad_pcb");
  }

  @Override
  public Optional<Fabrication> fabrication(Run run, Settings settings, Progress progress) {
    return objection(run).isPresent()
        ? Optional.empty()
        : Optional.of(work(run, settings, progress));
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    FlatWork<PlacedBoard> work = work(run, settings, progress);
    List<PlacedBoard> boards = work.parts(id());
    List<Finding> findings = findings(work, boards, run, settings, progress);
    List<String> stamp = Stamp.comments(run);
    for (int k = 0; k < boards.size(); k++) {
      PlacedBoard placed = boards.get(k);
      String stem = "pcb/board-" + (k + 1);
      Gerber.write(placed.board(), stem, stamp, folder);
      if (KiCad.holds(placed.board())) {
        folder.writeText(
            stem + ".kicad_pcb",
            out -> KiCad.write(placed.board(), placed.thickness(), stamp, out));
      }
    }
    return findings;
  }

  @Override
  public Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    FlatWork<PlacedBoard> work = work(run, settings, progress);
    List<PlacedBoard> boards = work.parts(id());
    List<Finding> findings = findings(work, boards, run, settings, progress);
    for (PlacedBoard placed : boards) {
      BoardRules rules = placed.board().rules();
      findings.add(Figure.of("option." + TRACK_WIDTH.key(), "Track width", rules.usual(), "m"));
      findings.add(Figure.of("option." + VIA_DRILL.key(), "Via drill", rules.viaDrill(), "m"));
      findings.add(Figure.of("option." + THICKNESS.key(), "Thickness", placed.thickness(), "m"));
    }
    return Optional.of(
        Scene.of(Tracks.forPreview(findings, run, id()))
            .withArtwork(
                IntStream.range(0, boards.size())
                    .mapToObj(k -> Artworks.of(boards.get(k).board(), "Board " + (k + 1)))
                    .toList()));
  }

  private FlatWork<PlacedBoard> work(Run run, Settings settings, Progress progress) {
    if (settings
        .find(TRACK_WIDTH)
        .filter(width -> width < settings.get(MIN_TRACK_WIDTH))
        .isPresent()) {
      throw settings.error(
          TRACK_WIDTH,
          "it is less than min-track-width, which is "
              + Units.format(settings.get(MIN_TRACK_WIDTH), "m"));
    }
    return new FlatWork<>(
        id(),
        "the PCB",
        run,
        settings,
        settings.get(COPPER),
        new BoardPlanner(run, settings, progress));
  }

  private List<Finding> findings(
      FlatWork<PlacedBoard> work,
      List<PlacedBoard> boards,
      Run run,
      Settings settings,
      Progress progress) {
    List<Finding> findings = work.findings(id(), boards, "board", progress);
    double usual = Double.POSITIVE_INFINITY;
    double narrowest = Double.POSITIVE_INFINITY;
    int bridges = 0;
    for (int k = 0; k < boards.size(); k++) {
      Board board = boards.get(k).board();
      usual = Math.min(usual, board.rules().usual());
      narrowest = Math.min(narrowest, board.narrowest().width());
      bridges += board.lands(Board.Kind.SEAM).size() / 2;
      findings.addAll(neck(boards.get(k), k + 1, settings.isWritten(TRACK_WIDTH) ? 1 : NECK));
      if (!KiCad.holds(board)) {
        findings.add(
            Note.warning(
                "Board "
                    + (k + 1)
                    + " is more than 3 m across, which KiCad cannot hold, so it is written as Gerber only."));
      }
    }
    Target target = run.primaryTarget();
    Points circuit = work.conductor(boards).paths().get(0).points();
    double deviation =
        Tracks.deviation(
            circuit, run.wires().winding(), target.points(), target.direction(), progress);
    findings.add(Figure.of("pcb.track_width_m", "Track width", usual, "m"));
    findings.add(Figure.of("pcb.min_width_m", "Narrowest track", narrowest, "m").higherIsBetter());
    findings.add(
        Figure.of("pcb.field_deviation", "Field's departure from the loops'", deviation, "%")
            .lowerIsBetter());
    findings.add(
        Figure.of("pcb.seam_bridges", "Bridges over the seam", bridges, "").lowerIsBetter());
    if (bridges > 0) {
      findings.add(
          Note.info(
              "Once the board is rolled, solder "
                  + bridges
                  + (bridges == 1 ? " bridge" : " bridges")
                  + " between the bare pads along its seam."));
    }
    return findings;
  }

  /** Names the narrowest place of a board, if that has less than this share of the usual width. */
  private static List<Finding> neck(PlacedBoard placed, int number, double share) {
    Board.Track track = placed.board().narrowest();
    double usual = placed.board().rules().usual();
    Vec3 place = placed.inSpace(track.line().at(track.line().length() / 2));
    String width = Units.format(track.width(), "m");
    return track.width() >= share * usual
        ? List.of()
        : List.of(
            Note.warning(
                "The track of board "
                    + number
                    + " narrows from "
                    + Units.format(usual, "m")
                    + " to "
                    + width
                    + " in a neck near "
                    + Units.format(place)
                    + "."),
            new Marker("Neck in the track, " + width, place, false));
  }
}
