package org.coilsmith.export.flat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** A two-layer circuit board for each plate, cylinder or cone. */
@ServiceProvider(service = Exporter.class, position = 1070)
public final class PcbExporter implements Exporter {
  private static final Parameter<Double> TRACK_WIDTH =
      Parameter.length("track-width", "By default the widest that fits between the turns.")
          .optional();
  private static final Parameter<Double> MIN_TRACK_WIDTH =
      Parameter.length("min-track-width", "The narrowest track that the board house makes.")
          .withDefault("0.15 mm");
  private static final Parameter<Double> GAP =
      Parameter.length("gap", "Least clear space between copper.").withDefault("0.2 mm");
  private static final Parameter<Double> COPPER =
      Parameter.length("copper-thickness", "Of each layer, for the resistance.")
          .withDefault("0.035 mm");
  private static final Parameter<Double> THICKNESS =
      Parameter.length(
              "board-thickness",
              "By default 1.6 mm for a plate, and 0.2 mm for a board that is rolled.")
          .optional();
  private static final Parameter<Double> VIA_DRILL =
      Parameter.length("via-drill", "By default half the track's width, from 0.3 to 3 mm.")
          .optional();
  private static final Parameter<Double> PAD_DRILL =
      Parameter.length("pad-drill", "Of the holes for the two leads.").withDefault("1.3 mm");
  private static final Parameter<Double> RING =
      Parameter.length("annular-ring", "Least copper round a hole.").withDefault("0.15 mm");

  /** The copper in a plated hole, in metres. */
  private static final double PLATING = 20e-6;

  /** The shares of the usual pitch that are tried when the width is left to us. */
  private static final double[] NARROWING = {1, 0.85, 0.7, 0.55, 0.4, 0.25};

  /** A board, and how it lies in space. */
  private record Placed(
      Board board, Unrolling unrolling, double thickness, Optional<Note> omissions) {}

  @Override
  public String id() {
    return "pcb";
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
    return List.of("pcb/board-1-top-copper.gbr", "pcb/board-1-outline.gbr", "pcb/board-1.drl");
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    List<Placed> boards = boards(run, settings, progress);
    for (int k = 0; k < boards.size(); k++) {
      Placed placed = boards.get(k);
      String stem = "pcb/board-" + (k + 1);
      Gerber.write(placed.board(), stem, folder);
      if (KiCad.holds(placed.board())) {
        folder.writeText(
            stem + ".kicad_pcb", out -> KiCad.write(placed.board(), placed.thickness(), out));
      }
    }
    return findings(boards, run, settings, progress);
  }

  @Override
  public Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    List<Placed> boards = boards(run, settings, progress);
    List<Drawing> drawings = new ArrayList<>();
    for (Placed placed : boards) {
      Board board = placed.board();
      List<Polyline> lines = new ArrayList<>(Plane.rings(board.outline()));
      board
          .tracks()
          .forEach(
              track ->
                  lines.addAll(
                      Plane.rings(
                          Plane.line(track.line().points()).buffer(board.rules().width() / 2))));
      board
          .lands()
          .forEach(
              land ->
                  lines.addAll(
                      Plane.rings(
                          Plane.point(land.centre())
                              .buffer((land.drill() > 0 ? land.drill() : land.diameter()) / 2))));
      drawings.add(new Drawing(Drawing.strokes(Drawing.Layer.WIRE, lines), List.of()));
    }
    return Optional.of(
        Drawing.sideBySide(drawings)
            .scene(Tracks.withFiguresAsNote(findings(boards, run, settings, progress))));
  }

  private static List<Placed> boards(Run run, Settings settings, Progress progress) {
    if (settings
        .find(TRACK_WIDTH)
        .filter(width -> width < settings.get(MIN_TRACK_WIDTH))
        .isPresent()) {
      throw settings.error(
          TRACK_WIDTH,
          "it is less than min-track-width, which is "
              + Units.format(settings.get(MIN_TRACK_WIDTH), "m"));
    }
    Carrier carrier = Carrier.of(run).orElseThrow();
    return Panel.of(run, carrier).stream()
        .map(panel -> widest(panel, carrier, run, settings, progress))
        .toList();
  }

  private static Placed widest(
      Panel panel, Carrier carrier, Run run, Settings settings, Progress progress) {
    WireSection wire = run.wires().winding().wire();
    double gap = settings.get(GAP);
    double usual = panel.usualPitch(wire);
    double[] widths =
        settings
            .find(TRACK_WIDTH)
            .map(DoubleStream::of)
            .orElseGet(
                () ->
                    Arrays.stream(NARROWING)
                        .map(
                            share ->
                                Math.max(
                                    settings.get(MIN_TRACK_WIDTH),
                                    Math.floor((share * usual - gap) * 1e5) / 1e5))
                        .distinct())
            .toArray();
    Optional<Vec3> leads = run.joined().map(coil -> coil.winding().paths().get(0).points().get(0));
    String trouble = "between turns that are " + Units.format(panel.spacing(wire), "m") + " apart";
    for (double width : widths) {
      progress.checkCancelled();
      BoardRules rules =
          new BoardRules(
              width,
              gap,
              settings
                  .find(VIA_DRILL)
                  .orElse(Math.max(3, Math.min(30, Math.floor(width * 5e3))) / 1e4),
              settings.get(PAD_DRILL),
              settings.get(RING));
      List<Lobe> lobes =
          rules.pitch() < panel.spacing(wire)
              ? Lobe.of(carrier, panel.loops(), rules.pitch() + (rules.via() - width) / 2, progress)
              : List.of();
      if (lobes.isEmpty()) {
        continue;
      }
      Panel seamed = panel.seamedFor(lobes);
      try {
        double thickness =
            settings.find(THICKNESS).orElse(panel.unrolling() instanceof Plate ? 1.6e-3 : 0.2e-3);
        Target target = run.primaryTarget();
        Winding loops = run.wires().winding().withPaths(panel.loops());
        TreeMap<Double, Placed> byDeviation = new TreeMap<>();
        for (Board board : Routing.of(seamed, lobes, rules, leads, target.points().bounds())) {
          if (board.outline().getEnvelopeInternal().maxExtent() > Gerber.LARGEST) {
            throw settings.error(
                "the board would be more than 10 m across; check the surface's units");
          }
          Placed placed = new Placed(board, seamed.unrolling(), thickness, panel.omissions(lobes));
          byDeviation.putIfAbsent(
              Tracks.deviation(List.of(circuit(placed, carrier)), loops, target, progress), placed);
        }
        return byDeviation.values().iterator().next();
      } catch (Routing.Blocked blocked) {
        trouble = String.valueOf(blocked.getMessage());
      }
    }
    throw settings.error(
        settings.isWritten(TRACK_WIDTH) ? TRACK_WIDTH : GAP,
        "there is no room for tracks of "
            + Units.format(widths[widths.length - 1], "m")
            + " and their vias with gaps of "
            + Units.format(gap, "m")
            + " "
            + trouble
            + "; use narrower tracks, gaps or vias, or fewer winding.contours");
  }

  private static List<Finding> findings(
      List<Placed> boards, Run run, Settings settings, Progress progress) {
    List<Finding> findings = new ArrayList<>();
    double length = 0;
    double lengthOverArea = 0;
    int bridges = 0;
    for (Placed placed : boards) {
      Board board = placed.board();
      double own = board.tracks().stream().mapToDouble(track -> track.line().length()).sum();
      length += own;
      lengthOverArea +=
          own / (board.rules().width() * settings.get(COPPER))
              + board.lands(Board.Kind.VIA).size()
                  * placed.thickness()
                  / (Math.PI * board.rules().viaDrill() * PLATING);
      bridges += board.lands(Board.Kind.SEAM).size() / 2;
      placed.omissions().ifPresent(findings::add);
      if (!KiCad.holds(board)) {
        findings.add(
            Note.warning(
                "Board "
                    + (boards.indexOf(placed) + 1)
                    + " is more than 3 m across, which KiCad cannot hold, so it is written as Gerber only."));
      }
    }
    Carrier carrier = Carrier.of(run).orElseThrow();
    findings.add(
        Figure.of(
                "pcb.resistance_ohm",
                "Resistance",
                lengthOverArea / run.wires().winding().wire().conductivity(),
                "Ω")
            .lowerIsBetter());
    findings.add(
        Figure.of(
            "pcb.track_width_m",
            "Narrowest track",
            boards.stream()
                .mapToDouble(placed -> placed.board().rules().width())
                .min()
                .orElseThrow(),
            "m"));
    findings.add(Figure.of("pcb.length_m", "Length of track", length, "m").lowerIsBetter());
    findings.add(
        Figure.of(
                "pcb.field_deviation",
                "Field's departure from the loops'",
                Tracks.deviation(
                    boards.stream().map(placed -> circuit(placed, carrier)).toList(),
                    run.wires().winding(),
                    run.primaryTarget(),
                    progress),
                "%")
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
    if (boards.size() > 1) {
      findings.add(
          Note.info("Connect the " + boards.size() + " boards in series by twisted pairs."));
    }
    return findings;
  }

  /** The current's way through a board in space, closed across the pads. */
  private static Points circuit(Placed placed, Carrier carrier) {
    List<Vec3> points = new ArrayList<>();
    double step = placed.board().outline().getEnvelopeInternal().maxExtent() / 200;
    for (Board.Track track : placed.board().tracks()) {
      for (Vec3 flat : track.line().divided(step).points()) {
        Vec3 point = placed.unrolling().lifted(flat);
        points.add(track.top() ? point : point.plus(-placed.thickness(), carrier.normalAt(point)));
      }
    }
    points.add(points.get(0));
    return Points.of(Polyline.of(points).points());
  }
}
