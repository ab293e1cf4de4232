package org.coilsmith.engine.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.support.folder.Stage;

/** Writes run.json, which alone holds a whole run, and copies of the run's inputs. */
public final class RunWriter {
  public static final String FILE = "run.json";
  static final int FORMAT = 1;

  private final JsonGenerator json;

  private RunWriter(JsonGenerator json) {
    this.json = json;
  }

  public static void write(Run run, Stage folder) throws IOException {
    StoredInputs inputs = new StoredInputs(run.design());
    inputs.write(folder);
    folder.writeText(
        FILE,
        out -> {
          try (JsonGenerator json = Json.generator(out)) {
            new RunWriter(json).run(run, inputs.overrides(), folder.names());
          }
        });
  }

  public static void writeFindings(List<Finding> findings, Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      Json.writeList(json, "findings", findings, new RunWriter(json)::finding);
      json.writeEndObject();
    }
  }

  private void run(Run run, Map<String, String> overrides, List<String> files) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeFieldName("files");
    json.writeArray(files.toArray(String[]::new), 0, files.size());
    json.writeStringField("name", run.name());
    json.writeStringField("axis", run.axis().id());
    Json.writeTexts(json, "inputs", run.inputs());
    Json.writeTexts(json, "overrides", overrides);
    Json.writeList(json, "findings", run.findings(), this::finding);
    ResultJson.writeAdvice(run, json);
    Json.writeList(json, "targets", run.targets(), this::target);
    Json.writeOptional(json, "wires", Optional.of(run.wires()), this::coil);
    Json.writeOptional(json, "joined", run.joined(), this::coil);
    Json.writeList(json, "fabricated", run.fabricated(), this::fabricated);
    Json.writeOptional(
        json,
        "sheet",
        run.sheet(),
        sheet -> {
          mesh(sheet.mesh());
          Json.writeNumbers(json, "psi", sheet.psi());
        });
    json.writeEndObject();
  }

  private void mesh(Mesh mesh) throws IOException {
    Json.writeNumbers(json, "vertices", mesh.vertices().coordinates());
    json.writeFieldName("corners");
    json.writeArray(mesh.corners(), 0, 3 * mesh.faceCount());
  }

  private void target(Target target) throws IOException {
    json.writeStringField("key", target.key());
    json.writeBooleanField("shield", target.shield());
    json.writeBooleanField("freeOffset", target.freeOffset());
    json.writeBooleanField("knownEverywhere", target.field().isPresent());
    json.writeNumberField("peak", target.peak());
    if (target.tolerance().isPresent()) {
      json.writeNumberField("tolerance", target.tolerance().getAsDouble());
    }
    Json.writeOptional(
        json,
        "strength",
        target.strength(),
        strength -> {
          json.writeNumberField("value", strength.value());
          json.writeNumberField("order", -strength.dimension().metre());
        });
    Json.writeNumbers(json, "direction", Points.of(target.direction()).coordinates());
    Json.writeNumbers(json, "points", target.points().coordinates());
    Json.writeNumbers(json, "weights", target.sample().weights());
    Json.writeNumbers(json, "wanted", target.wanted());
    Json.writeOptional(json, "outline", target.sample().outline(), this::mesh);
  }

  private void fabricated(Fabricated one) throws IOException {
    texts("format", one.format(), "name", one.name());
    json.writeNumberField("layout", one.layout());
    coil(one.coil());
    Coil loops = new Coil(one.loops(), new WireBasis(one.loops()), one.coil().drive());
    Json.writeOptional(json, "loops", Optional.of(loops), this::coil);
  }

  private void coil(Coil coil) throws IOException {
    WireSection wire = coil.winding().wire();
    json.writeNumberField("current", coil.drive().current());
    json.writeNumberField("offset", coil.drive().offset());
    json.writeNumberField("efficiency", coil.drive().efficiency());
    json.writeBooleanField("round", wire.round());
    json.writeNumberField("width", wire.width());
    json.writeNumberField("height", wire.height());
    json.writeNumberField("conductivity", wire.conductivity());
    Json.writeNumbers(json, "shares", coil.winding().currents(1));
    Json.writeList(
        json,
        "paths",
        coil.winding().paths(),
        path -> {
          json.writeNumberField("channel", path.channel());
          json.writeNumberField("sense", path.sense());
          Json.writeNumbers(json, "points", path.points().coordinates());
          if (path.widths().isPresent()) {
            Json.writeNumbers(json, "widths", path.widths().get().coordinates());
          }
          if (path.points().breadths().isPresent()) {
            Json.writeNumbers(json, "breadths", path.points().breadths().get());
          }
        });
  }

  private void finding(Finding finding) throws IOException {
    if (finding instanceof Figure figure) {
      texts(
          "kind",
          "figure",
          "key",
          figure.key(),
          "label",
          figure.label(),
          "unit",
          figure.unit(),
          "better",
          figure.better().name());
      json.writeNumberField("value", figure.value());
    } else if (finding instanceof Check check) {
      texts("kind", "check", "summary", check.summary(), "advice", check.advice());
      json.writeBooleanField("met", check.met());
    } else if (finding instanceof Note note) {
      texts("kind", "note", "text", note.text());
      json.writeBooleanField("warning", note.warning());
    } else if (finding instanceof DataTable table) {
      texts(
          "kind", "table", "id", table.id(), "title", table.title(), "style", table.style().name());
      Json.writeList(json, "columns", table.columns(), this::column);
    } else if (finding instanceof Body body) {
      texts("kind", "body", "label", body.label());
      mesh(body.mesh());
      Json.writeOptional(json, "faceValues", body.faceValues(), this::column);
    } else if (finding instanceof Marker marker) {
      texts("kind", "marker", "label", marker.label());
      json.writeBooleanField("fault", marker.fault());
      Json.writeNumbers(json, "position", Points.of(marker.position()).coordinates());
    }
  }

  private void column(DataTable.Column column) throws IOException {
    texts("label", column.label(), "unit", column.unit());
    Json.writeNumbers(json, "values", column.values());
  }

  private void texts(String... namesAndValues) throws IOException {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      json.writeStringField(namesAndValues[i], namesAndValues[i + 1]);
    }
  }
}
