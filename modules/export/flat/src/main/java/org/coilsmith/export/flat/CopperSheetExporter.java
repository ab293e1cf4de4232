package org.coilsmith.export.flat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Fabrication;
import org.locationtech.jts.geom.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** The outlines of spiral tracks that are as wide as their neighbours allow. */
@ServiceProvider(service = Exporter.class, position = 1060)
public final class CopperSheetExporter implements Exporter {
  private static final Parameter<Double> GAP =
      Parameter.length("gap", "Least width of the cut between tracks.").withDefault("1 mm");
  private static final Parameter<Double> MAX_WIDTH =
      Parameter.length(
              "max-width",
              "Greatest width of a track; by default three times the usual spacing of the turns.")
          .optional();
  private static final Parameter<Double> THICKNESS =
      Parameter.length("thickness", "Of the sheet and its straps; by default conductor.thickness.")
          .optional();

  @Override
  public String id() {
    return "copper-sheet";
  }

  @Override
  public String title() {
    return "Cut copper sheet";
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
    return Stream.concat(Drawing.files(id()).stream(), Stream.of(id() + ".csv")).toList();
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
    FlatWork<CutSheet> work = work(run, settings, progress);
    List<CutSheet> sheets = work.parts(id());
    drawing(sheets, progress).write(id(), run, folder);
    return findings(work, sheets, progress);
  }

  @Override
  public Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    FlatWork<CutSheet> work = work(run, settings, progress);
    List<CutSheet> sheets = work.parts(id());
    List<Finding> findings = findings(work, sheets, progress);
    for (CutSheet sheet : sheets) {
      findings.add(Figure.of("option." + MAX_WIDTH.key(), "Widest", sheet.plan().widest(), "m"));
      findings.add(
          Figure.of("option." + THICKNESS.key(), "Thickness", sheet.plan().thickness(), "m"));
    }
    return Optional.of(
        Scene.of(Tracks.forPreview(findings, run, id()))
            .withArtwork(
                IntStream.range(0, sheets.size())
                    .mapToObj(
                        k ->
                            Artworks.ofSheet(
                                sheets.get(k).drawing(0, progress),
                                sheets.get(k).meanWidth(),
                                "Sheet " + (k + 1)))
                    .toList()));
  }

  private FlatWork<CutSheet> work(Run run, Settings settings, Progress progress) {
    double thickness =
        settings.find(THICKNESS).orElseGet(() -> run.design().conductor().get(Keys.THICKNESS));
    return new FlatWork<>(
        id(),
        "the copper sheet",
        run,
        settings,
        thickness,
        (panel, carrier, leads, coarsest) ->
            layout(panel, carrier, leads, coarsest, thickness, run, settings, progress));
  }

  private static Optional<FlatWork.Layout<CutSheet>> layout(
      Panel whole,
      Carrier carrier,
      Optional<Vec3> leads,
      double coarsest,
      double thickness,
      Run run,
      Settings settings,
      Progress progress) {
    double spacing = whole.usualSpacing();
    double finest = 2 * settings.get(GAP);
    double wanted = Math.min(whole.usualPitch(spacing), Math.max(finest, coarsest));
    double pitch = Tracks.sparing(wanted, finest, whole, run, progress);
    List<Lobe> lobes = Lobe.of(carrier, whole.loops(), pitch, progress);
    if (lobes.isEmpty()) {
      return Optional.empty();
    }
    Panel panel = whole.seamedFor(lobes);
    Geometry sheet = panel.outline();
    double widest = settings.find(MAX_WIDTH).orElse(3 * spacing);
    Vec3 terminal =
        Rim.of(panel.unrolling(), sheet, Math.min(widest, spacing) / 2, pitch, leads, lobes)
            .map(Rim::point)
            .orElseGet(() -> Plane.rings(sheet).get(0).point(0));
    var plan =
        new CutSheet.Plan(panel, sheet, terminal, spacing, widest, settings.get(GAP), thickness);
    Spirals spirals =
        Spirals.of(carrier, panel, Chain.of(lobes, panel.unrolling(), terminal), pitch);
    return Optional.of(
        new FlatWork.Layout<>(spirals, moved -> checked(CutSheet.of(plan, moved), settings)));
  }

  private static CutSheet checked(CutSheet sheet, Settings settings) {
    Optional<Vec3> severed = sheet.narrowerThan(0.1 * settings.get(GAP));
    if (severed.isPresent()) {
      throw settings.error(
          GAP,
          "a cut of "
              + Units.format(settings.get(GAP), "m")
              + " leaves no track near "
              + Units.format(severed.get())
              + "; use a smaller gap or fewer winding.contours");
    }
    return sheet;
  }

  private static Drawing drawing(List<CutSheet> sheets, Progress progress) {
    List<Drawing> drawings = new ArrayList<>();
    int tracks = 0;
    for (CutSheet sheet : sheets) {
      drawings.add(sheet.drawing(tracks, progress));
      tracks += sheet.spirals().size();
    }
    return Drawing.sideBySide(drawings);
  }

  private List<Finding> findings(
      FlatWork<CutSheet> work, List<CutSheet> sheets, Progress progress) {
    List<Finding> findings = work.findings(id(), sheets, "sheet", progress);
    DoubleSummaryStatistics widths =
        sheets.stream().flatMapToDouble(CutSheet::widths).summaryStatistics();
    double strap = sheets.stream().mapToDouble(CutSheet::meanWidth).max().orElseThrow();
    findings.add(
        Figure.of("copper_sheet.min_width_m", "Narrowest track", widths.getMin(), "m")
            .higherIsBetter());
    findings.add(Figure.of("copper_sheet.max_width_m", "Widest track", widths.getMax(), "m"));
    findings.add(Figure.of("copper_sheet.strap_width_m", "Width of the straps", strap, "m"));
    return findings;
  }
}
