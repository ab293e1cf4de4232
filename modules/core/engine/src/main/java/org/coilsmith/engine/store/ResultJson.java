package org.coilsmith.engine.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.support.Stamp;

/** Writes result.json: the figures by block, the checks and the notes. */
public final class ResultJson {
  public static final String FILE = "result.json";
  private static final int FORMAT = 1;

  private ResultJson() {}

  public static void write(Run run, Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("name", run.name());
      json.writeStringField("version", Stamp.version());
      json.writeStringField("status", run.status());
      Vec3 direction = run.primaryTarget().direction();
      json.writeStringField(
          "component",
          Arrays.stream(Axis.values())
              .filter(axis -> axis.unit().equals(direction))
              .findFirst()
              .orElse(run.axis())
              .id());
      Map<String, List<Figure>> blocks =
          run.findings(Figure.class).stream()
              .collect(
                  Collectors.groupingBy(Figure::block, LinkedHashMap::new, Collectors.toList()));
      for (Map.Entry<String, List<Figure>> block : blocks.entrySet()) {
        if (block.getKey().isEmpty()) {
          writeFigures(block.getValue(), json);
        } else {
          json.writeObjectFieldStart(block.getKey());
          writeFigures(block.getValue(), json);
          json.writeEndObject();
        }
      }
      Json.writeList(
          json,
          "checks",
          run.findings(Check.class).stream().filter(check -> !check.isCaveat()).toList(),
          check -> {
            json.writeBooleanField("met", check.met());
            json.writeStringField("summary", check.summary());
            if (!check.met()) {
              json.writeStringField("advice", check.advice());
            }
          });
      if (!run.met()) {
        writeAdvice(run, json);
      }
      Json.writeList(json, "caveats", run.caveats(), text -> json.writeStringField("text", text));
      Json.writeList(
          json,
          "notes",
          run.findings(Note.class),
          note -> {
            json.writeBooleanField("warning", note.warning());
            json.writeStringField("text", note.text());
          });
      json.writeEndObject();
    }
    out.write('\n');
  }

  static void writeAdvice(Run run, JsonGenerator json) throws IOException {
    Json.writeList(
        json,
        "advice",
        run.advice(),
        advice -> {
          json.writeStringField("text", advice.text());
          Json.writeTexts(json, "set", advice.set());
        });
  }

  private static void writeFigures(List<Figure> figures, JsonGenerator json) throws IOException {
    for (Figure figure : figures) {
      if (Double.isFinite(figure.value())) {
        json.writeNumberField(figure.name(), figure.value());
      } else {
        json.writeNullField(figure.name());
      }
    }
  }
}
