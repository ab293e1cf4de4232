package org.coilsmith.export.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.api.AssemblyTables;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.FieldMap;
import org.coilsmith.mapping.api.Grid;
import org.coilsmith.mapping.api.Harmonics;
import org.coilsmith.mapping.api.LocalEfficiency;
import org.coilsmith.mapping.api.MapQuantity;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.FigureGroup;
import org.coilsmith.pictures.api.Images;
import org.coilsmith.pictures.api.Layouts;
import org.coilsmith.pictures.api.Picture;
import org.coilsmith.pictures.api.TextTable;
import org.coilsmith.support.Stamp;

/** The sections of the report. */
final class Report {
  static final String FILE = "report.html";

  private static final int WIDTH = 520;
  private static final int HEIGHT = 420;
  private static final int CHART_HEIGHT = 340;
  private static final int MAP_POINTS = 81;
  private static final int MOST_ROWS = 300;
  private static final int MOST_HARMONICS = 12;

  private final Run run;
  private final Progress progress;
  private final Html html;

  private Report(Run run, Progress progress) {
    this.run = run;
    this.progress = progress;
    this.html = new Html(run.name());
  }

  /** The whole page, with or without the section on the field. */
  static String of(Run run, boolean maps, Progress progress) {
    Report report = new Report(run, progress);
    report.verdict();
    report.pictures();
    report.figures();
    report.tables();
    if (maps) {
      report.field();
    }
    report.inputs();
    return report.html.finish();
  }

  /** An assembly's page. Each member's own run has the report on its field. */
  static String of(AssemblyRun set, Progress progress) {
    Report report = new Report(set.overview(member -> true), progress);
    report.verdict();
    report.html.element("h2", "", "Members");
    report.html.image(Sketch.of(report.run), "All members", false);
    for (Member member : set.members()) {
      report.html.image(
          Sketch.of(set.overview(one -> one.name().equals(member.name())), member.name()),
          member.name(),
          false);
    }
    report.html.element("h2", "", "Build sheet");
    report.html.table(AssemblyTables.buildSheet(set), true);
    report.html.element("h2", "", "Inductances");
    report.html.element(
        "p",
        "muted",
        "Self inductances are on the diagonal, mutual ones above it, and M / sqrt(L1 L2) below.");
    report.html.table(AssemblyTables.matrix(set), true);
    report.figures();
    report.tables();
    report.inputs();
    return report.html.finish();
  }

  private void verdict() {
    html.element("h1", "", run.name());
    Stamp stamp = Stamp.of(run);
    html.element("p", "muted", String.join(". ", stamp.lines(run)) + ".");
    stamp.warning().ifPresent(warning -> html.element("p", "missed", warning));
    html.element(
        "p",
        run.status(),
        run.met() ? "The specification is met." : "The specification is missed.");
    html.within(
        "ul",
        () -> {
          run.caveats().forEach(caveat -> html.element("li", "warning", "But: " + caveat));
          run.misses().forEach(miss -> html.element("li", "missed", "Missed: " + miss));
          run.advice()
              .forEach(advice -> html.element("li", "", "Tried, and met: " + advice.text()));
          run.findings(Check.class).stream()
              .filter(check -> check.met() && !check.isCaveat())
              .forEach(check -> html.element("li", "met", "Met: " + check.summary() + "."));
          run.findings(Note.class)
              .forEach(
                  note ->
                      html.element(
                          "li",
                          note.warning() ? "warning" : "",
                          (note.warning() ? "Warning: " : "") + note.text()));
        });
  }

  private void pictures() {
    progress.stage("Drawing the coil");
    html.element("h2", "", "Layout");
    html.image(Sketch.of(run), "The coil", false);
    Picture.onOneScale(Layouts.of(run)).forEach(this::picture);
    run.findings(Body.class)
        .forEach(
            body ->
                body.faceValues()
                    .ifPresent(values -> html.image(Sketch.of(body, values), body.label(), false)));
    List<List<String>> places =
        run.findings(Marker.class).stream()
            .map(
                marker ->
                    List.of(
                        (marker.fault() ? "Fault: " : "") + marker.label(),
                        Units.format(marker.position())))
            .toList();
    if (!places.isEmpty()) {
      table(new TextTable(List.of("Ringed in the pictures", "Position"), places), true, "run.json");
    }
  }

  private void figures() {
    List<FigureGroup> groups = FigureGroup.of(run.findings(Figure.class));
    for (FigureGroup group : groups) {
      html.element("h2", "", group.title());
      if (group.equals(groups.get(0))) {
        html.element("p", "muted", String.join(" ", FigureGroup.conductors(run)));
      }
      html.table(
          new TextTable(
              Stream.concat(Stream.of("Figure"), group.columns().stream()).toList(),
              group.rows().stream()
                  .map(
                      row ->
                          Stream.concat(
                                  Stream.of(row.label()),
                                  row.figures().stream()
                                      .map(figure -> figure.map(FigureGroup::text).orElse("")))
                              .toList())
                  .toList()),
          true);
    }
  }

  private void tables() {
    for (DataTable table : run.findings(DataTable.class)) {
      if (table.columns().isEmpty()) {
        continue;
      }
      html.element("h3", "", table.title());
      List<Picture> maps = table.style() == DataTable.Style.MAP ? Picture.of(table) : List.of();
      boolean charted =
          table.style() != DataTable.Style.TABLE
              && table.style() != DataTable.Style.MAP
              && table.columns().size() > 1
              && table.rowCount() > 0;
      maps.forEach(this::picture);
      if (charted) {
        html.image(Images.of(Chart.of(table), 2 * WIDTH, CHART_HEIGHT), table.title(), true);
      } else if (maps.isEmpty()) {
        table(TextTable.of(table), false, table.id() + ".csv");
      }
    }
  }

  private void field() {
    html.element("h2", "", "Field");
    try {
      for (Target target : run.targets()) {
        CoilField field = new CoilField(run.driven(), target);
        html.element(
            "h3", "", target.key() + ": " + field.measure(MapQuantity.FIELD, false).label());
        maps(field);
        if (!target.shield()) {
          charts(field);
        }
      }
      harmonics(CoilField.of(run));
    } catch (InputException e) {
      // A stored run whose design needs a missing plug-in still has its figures and wires.
      html.element("p", "muted", "The field cannot be mapped: " + e.getMessage());
    }
  }

  private void maps(CoilField field) {
    FieldMap map =
        FieldMap.of(
            field,
            Grid.plane(field.centre(), field.usualNormal().unit(), field.usualSide(), MAP_POINTS),
            false,
            progress);
    double boundary = field.target().tolerance().orElse(FieldMap.BOUNDARY);
    MapQuantity second =
        field.objection(MapQuantity.ERROR).isEmpty() ? MapQuantity.ERROR : MapQuantity.GRADIENT;
    for (MapQuantity quantity : List.of(MapQuantity.FIELD, second)) {
      picture(map.picture(quantity, map.scale(quantity, boundary), boundary));
    }
  }

  private void charts(CoilField field) {
    Vec3 half = field.usualLine().unit().times(field.usualSide() / 2);
    chart(
        FieldMap.of(
                field,
                Grid.line(field.centre().minus(half), field.centre().plus(half), 201),
                false,
                progress)
            .profile(MapQuantity.FIELD));
    if (field.objection(MapQuantity.UNIFORMITY).isEmpty()) {
      chart(
          LocalEfficiency.histogram(
              "Local efficiency",
              List.of("Region"),
              List.of(LocalEfficiency.of(field, progress).values())));
    }
  }

  private void harmonics(CoilField field) {
    Harmonics harmonics = Harmonics.of(field, progress);
    html.element("h3", "", "Leading spherical harmonics");
    html.element("p", "muted", "Schmidt semi-normalised, " + harmonics.place() + ".");
    html.table(
        new TextTable(
            List.of("Harmonic", "n", "m", "Coefficient", "Share"),
            harmonics.leading().stream()
                .limit(MOST_HARMONICS)
                .map(
                    term ->
                        List.of(
                            term.name(),
                            Integer.toString(term.n()),
                            Integer.toString(term.m()),
                            Units.format(term.coefficient(), "T/A"),
                            Units.format(harmonics.share(term), "%")))
                .toList()),
        true);
  }

  private void inputs() {
    html.element("h2", "", "Inputs");
    html.element(
        "pre",
        "",
        run.inputs().entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(Collectors.joining("\n")));
  }

  private void picture(Picture picture) {
    progress.checkCancelled();
    html.image(Images.of(picture, WIDTH, HEIGHT), picture.title(), false);
  }

  private void chart(Chart chart) {
    html.image(Images.of(chart, WIDTH, CHART_HEIGHT), chart.title(), false);
  }

  private void table(TextTable table, boolean named, String whole) {
    html.table(
        new TextTable(
            table.headings(), table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size()))),
        named);
    if (table.rows().size() > MOST_ROWS) {
      html.element(
          "p",
          "muted",
          "The first "
              + MOST_ROWS
              + " of "
              + table.rows().size()
              + " rows; all are in the run's "
              + whole
              + ".");
    }
  }
}
