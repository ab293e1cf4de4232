package org.coilsmith.measurements;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.measurements.api.Comparison;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.Images;
import org.coilsmith.pictures.api.Palette;
import org.coilsmith.pictures.api.Picture;
import org.coilsmith.pictures.api.PicturePainter;

/** Writes a comparison's figures and points. */
public final class ComparisonFiles {
  private static final int TILE = 380;

  private ComparisonFiles() {}

  /** As {@link Comparison#writeTo}. */
  public static void write(Comparison comparison, OutputFolder folder) throws IOException {
    folder.writeText("measurement.csv", out -> points(comparison.table(), out));
    folder.write("measurement.png", out -> Images.writePng(picture(comparison), out));
    folder.writeText("measurement.json", out -> figures(comparison.findings(), out));
  }

  /** The three maps side by side, or the profile if the points lie on a line. */
  private static java.awt.image.BufferedImage picture(Comparison comparison) {
    Optional<Axis> normal = comparison.bestPlane();
    if (normal.isEmpty()) {
      return Images.of(Chart.of(comparison.profile()), 2 * TILE, TILE);
    }
    List<Picture> maps =
        comparison.pictures(normal.get(), comparison.points().centroid().dot(normal.get().unit()));
    return Images.paint(
        maps.size() * TILE,
        TILE,
        graphics -> {
          for (int index = 0; index < maps.size(); index++) {
            var tile = (java.awt.Graphics2D) graphics.create(index * TILE, 0, TILE, TILE);
            new PicturePainter(maps.get(index), Palette.LIGHT).paint(tile, TILE, TILE);
            tile.dispose();
          }
        });
  }

  private static void points(DataTable table, Writer out) throws IOException {
    CsvWriter csv =
        new CsvWriter(
            out,
            table.columns().stream()
                .map(column -> column.label() + " [" + column.unit() + "]")
                .toList());
    for (int index = 0; index < table.rowCount(); index++) {
      int row = index;
      csv.row(table.columns().stream().map(column -> column.values()[row]).toArray());
    }
  }

  private static void figures(List<Finding> findings, Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    json.writeStartObject();
    json.writeNumberField("format", 1);
    json.writeStringField(
        "status",
        findings.stream().anyMatch(finding -> finding instanceof Check check && !check.met())
            ? "missed"
            : "met");
    for (Finding finding : findings) {
      if (finding instanceof Figure figure && Double.isFinite(figure.value())) {
        json.writeNumberField(figure.name(), figure.value());
      }
    }
    json.writeArrayFieldStart("notes");
    for (Finding finding : findings) {
      if (finding instanceof Note note) {
        json.writeString(note.text());
      }
    }
    json.writeEndArray();
    json.writeEndObject();
    json.flush();
    out.write('\n');
  }
}
