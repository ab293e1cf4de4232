package org.coilsmith.studies.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;

/** Small JSON files as maps, lists and texts. It streams, since data binding is slow to start. */
final class StudyJson {
  static final int FORMAT = 1;

  private static final JsonFactory FACTORY = new JsonFactory();

  private final Object value;

  private StudyJson(Object value) {
    this.value = value;
  }

  /** An object of these names and values in turn. */
  static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
    }
    return object;
  }

  /** The content of a file that holds an object. */
  static AtomicFiles.Content<OutputStream> file(Map<String, Object> object) {
    return AtomicFiles.utf8(
        out -> {
          JsonGenerator json = FACTORY.createGenerator(out).useDefaultPrettyPrinter();
          write(object, json);
          json.flush();
          out.write('\n');
        });
  }

  /**
   * What a file holds; empty if it is missing, of another format, or damaged so that the reader
   * fails.
   */
  static <T> Optional<T> read(Path file, Function<StudyJson, T> reader) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (JsonParser parser = FACTORY.createParser(Limits.readBytes(file))) {
      parser.nextToken();
      return Optional.of(new StudyJson(parse(parser)))
          .filter(json -> json.whole("format") == FORMAT)
          .map(reader);
    } catch (JsonProcessingException | CharConversionException | IllegalArgumentException damaged) {
      return Optional.empty();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  Optional<StudyJson> find(String name) {
    return Optional.ofNullable(fields().get(name));
  }

  StudyJson get(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException(name + " is missing"));
  }

  String text() {
    if (!(value instanceof String text)) {
      throw new IllegalArgumentException("not a single value");
    }
    return text;
  }

  String text(String name) {
    return get(name).text();
  }

  int whole(String name) {
    double number = Double.parseDouble(text(name));
    if (number != (int) number) {
      throw new IllegalArgumentException(name + " is not a whole number");
    }
    return (int) number;
  }

  boolean flag(String name) {
    if (!text(name).matches("true|false")) {
      throw new IllegalArgumentException(name + " is not true or false");
    }
    return Boolean.parseBoolean(text(name));
  }

  <T> List<T> items(Function<StudyJson, T> reader) {
    if (!(value instanceof List<?> items)) {
      throw new IllegalArgumentException("not an array");
    }
    return items.stream().map(StudyJson::new).map(reader).toList();
  }

  <T> Map<String, T> fields(Function<StudyJson, T> reader) {
    Map<String, T> read = new LinkedHashMap<>();
    fields().forEach((name, field) -> read.put(name, reader.apply(field)));
    return Collections.unmodifiableMap(read);
  }

  private Map<String, StudyJson> fields() {
    if (!(value instanceof Map<?, ?> object)) {
      throw new IllegalArgumentException("not an object");
    }
    Map<String, StudyJson> fields = new LinkedHashMap<>();
    object.forEach((name, field) -> fields.put(name.toString(), new StudyJson(field)));
    return fields;
  }

  private static Object parse(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> object = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        object.put(name, parse(parser));
      }
      return object;
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(parse(parser));
      }
      return items;
    }
    if (parser.currentToken() == JsonToken.VALUE_NULL) {
      throw new IllegalArgumentException("null is never written");
    }
    return String.valueOf(parser.getText());
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(
          value instanceof Number || value instanceof Boolean ? value : value.toString());
    }
  }
}
