package org.coilsmith.export.flat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.openide.util.lookup.ServiceProvider;

/** The outlines of spiral tracks that are as wide as their neighbours allow. */
@ServiceProvider(service = Exporter.class, position = 1060)
public final class CopperSheetExporter implements Exporter {
  private static final Parameter<Double> GAP =
      Parameter.length("gap", "Least width of the cut between tracks.").withDefault("1 mm");
  private static final Parameter<Double> MAX_WIDTH =
      Parameter.length(
              "max-width",
              "Greatest width of a track; by default three times the least spacing of the turns.")
          .optional();
  private static final Parameter<Double> THICKNESS =
      Parameter.length(
              "thickness", "Of the sheet, for its resistance; by default conductor.thickness.")
          .optional();

  /** The drawings of the parts, and what is found on the way. */
  private static final class Work {
    private final List<Drawing> drawings = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final DoubleSummaryStatistics widths = new DoubleSummaryStatistics();

    /** The tracks' length over their width. */
    private double squares;

    private int tracks;
  }

  @Override
  public String id() {
    return "copper-sheet";
  }

  @Override
  public String description() {
    return "The cuts in a copper sheet that leave spiral tracks of varying width: SVG and DXF, at true scale.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GAP, MAX_WIDTH, THICKNESS);
  }

  @Override
  public Optional<String> objection(Run run) {
    return Panel.objectionToTracks(run);
  }

  @Override
  public List<String> files(Design design) {
    return Drawing.files(id());
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    Work work = work(run, settings, progress);
    Drawing.sideBySide(work.drawings).write(id(), folder);
    return work.findings;
  }

  @Override
  public Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    Work work = work(run, settings, progress);
    return Optional.of(
        Drawing.sideBySide(work.drawings).scene(Tracks.withFiguresAsNote(work.findings)));
  }

  private static Work work(Run run, Settings settings, Progress progress) {
    Carrier carrier = Carrier.of(run).orElseThrow();
    WireSection wire = run.wires().winding().wire();
    Work work = new Work();
    for (Panel panel : Panel.of(run, carrier)) {
      List<Lobe> lobes = Lobe.of(carrier, panel.loops(), panel.usualPitch(wire), progress);
      panel.omissions(lobes).ifPresent(work.findings::add);
      if (!lobes.isEmpty()) {
        work.drawings.add(
            draw(panel.seamedFor(lobes), lobes, panel.spacing(wire), settings, work, progress));
      }
    }
    if (work.drawings.isEmpty()) {
      throw settings.error("every loop is too small to become a track");
    }
    double thickness =
        settings.find(THICKNESS).orElseGet(() -> run.design().conductor().get(Keys.THICKNESS));
    work.findings.add(
        Figure.of(
                "copper_sheet.resistance_ohm",
                "Resistance of the tracks",
                work.squares / (wire.conductivity() * thickness),
                "Ω")
            .lowerIsBetter());
    work.findings.add(
        Figure.of("copper_sheet.min_width_m", "Narrowest track", work.widths.getMin(), "m")
            .higherIsBetter());
    work.findings.add(
        Figure.of("copper_sheet.max_width_m", "Widest track", work.widths.getMax(), "m"));
    return work;
  }

  private static Drawing draw(
      Panel panel,
      List<Lobe> unordered,
      double spacing,
      Settings settings,
      Work work,
      Progress progress) {
    Unrolling unrolling = panel.unrolling();
    Geometry sheet = panel.outline();
    List<Lobe> lobes = Chain.of(unordered, unrolling, Plane.rings(sheet).get(0).point(0));
    double widest = settings.find(MAX_WIDTH).orElse(3 * spacing);
    double step =
        Math.max(
            spacing / 3, lobes.stream().mapToDouble(lobe -> lobe.spiral().length()).sum() / 30_000);
    // On the ideal surface, distances in space are never more than those in the drawing.
    List<Polyline> lines =
        lobes.stream()
            .map(
                lobe ->
                    Polyline.of(
                        lobe.spiral().divided(step).points().stream()
                            .map(p -> unrolling.lifted(unrolling.flat(p)))
                            .toList()))
            .toList();
    Widths widths = new Widths(lines, spacing);
    List<Polyline> edges = edges(panel.mesh());
    ToDoubleFunction<Vec3> most =
        point ->
            Math.min(
                widest / 2,
                Math.max(
                    spacing / 2,
                    edges.stream()
                        .mapToDouble(edge -> edge.at(edge.nearest(point)).distance(point))
                        .min()
                        .orElse(widest)));
    List<Drawing.Stroke> strokes =
        new ArrayList<>(Drawing.strokes(Drawing.Layer.OUTLINE, Plane.rings(sheet)));
    List<Drawing.Label> labels = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      progress.checkCancelled();
      Polyline line = lines.get(k);
      double[] halves = widths.halves(k, settings.get(GAP), most);
      measure(line, halves, settings, work);
      List<Geometry> copper = new ArrayList<>();
      for (Polyline piece : unrolling.pieces(line, -widest)) {
        Geometry band = band(piece, point -> halfAt(line, halves, unrolling.lifted(point)));
        copper.add(
            Plane.intersection(
                DouglasPeuckerSimplifier.simplify(band, 2e-3 * settings.get(GAP)),
                unrolling.panel()));
      }
      copper.forEach(
          area -> strokes.addAll(Drawing.strokes(Drawing.Layer.CUTS, Plane.rings(area))));
      strokes.addAll(
          Drawing.strokes(
              Drawing.Layer.LINKS, unrolling.pieces(Polyline.of(lobes.get(k).cut()), 0)));
      work.tracks++;
      labels.add(
          new Drawing.Label(work.tracks + " in", unrolling.flat(line.point(0)), spacing / 2));
      labels.add(
          new Drawing.Label(
              work.tracks + " out", unrolling.flat(line.at(line.length())), spacing / 2));
    }
    return new Drawing(strokes, labels);
  }

  private static List<Polyline> edges(Mesh mesh) {
    return mesh.topology().boundaryLoops().stream()
        .map(
            loop ->
                Polyline.of(
                    IntStream.rangeClosed(0, loop.length)
                        .mapToObj(k -> mesh.vertices().get(loop[k % loop.length]))
                        .toList()))
        .toList();
  }

  private static void measure(Polyline line, double[] halves, Settings settings, Work work) {
    for (int i = 0; i < halves.length; i++) {
      if (halves[i] < 0.05 * settings.get(GAP)) {
        throw settings.error(
            GAP,
            "a cut of "
                + Units.format(settings.get(GAP), "m")
                + " leaves no track near "
                + Units.format(line.point(i))
                + "; use a smaller gap or fewer winding.contours");
      }
      work.widths.accept(2 * halves[i]);
      work.squares +=
          i == 0 ? 0 : (line.along(i) - line.along(i - 1)) / (halves[i - 1] + halves[i]);
    }
  }

  private static double halfAt(Polyline line, double[] halves, Vec3 point) {
    double along = line.nearest(point);
    int i = line.pieceAt(along);
    return halves[i]
        + (halves[i + 1] - halves[i])
            * (along - line.along(i))
            / (line.along(i + 1) - line.along(i));
  }

  /** The area within a varying distance of a line, with square ends. */
  private static Geometry band(Polyline line, ToDoubleFunction<Vec3> half) {
    Deque<Vec3> ring = new ArrayDeque<>();
    for (int i = 0; i < line.size(); i++) {
      double reach = half.applyAsDouble(line.point(i));
      // The direction is taken over the track's width, or its inner edge would fold at every kink.
      Vec3 left = Axis.Z.unit().cross(line.direction(line.along(i), reach));
      ring.addFirst(line.point(i).plus(reach, left));
      ring.addLast(line.point(i).plus(-reach, left));
    }
    return Plane.polygon(List.copyOf(ring)).buffer(0);
  }
}
