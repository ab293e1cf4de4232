package org.coilsmith.engine.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.io.AtomicFiles;

/** Streaming JSON, which starts far quicker than data binding. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private Json() {}

  static JsonGenerator generator(Writer out) throws IOException {
    return FACTORY
        .createGenerator(out)
        .setPrettyPrinter(
            new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  /** An array with an object for each item. */
  static <T> void writeList(
      JsonGenerator json, String name, List<T> items, AtomicFiles.Content<T> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.writeTo(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** An object, if there is an item. */
  static <T> void writeOptional(
      JsonGenerator json, String name, Optional<T> item, AtomicFiles.Content<T> fields)
      throws IOException {
    if (item.isPresent()) {
      json.writeObjectFieldStart(name);
      fields.writeTo(item.get());
      json.writeEndObject();
    }
  }

  static void writeNumbers(JsonGenerator json, String name, double... values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  static void writeTexts(JsonGenerator json, String name, Map<String, String> texts)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }
}
