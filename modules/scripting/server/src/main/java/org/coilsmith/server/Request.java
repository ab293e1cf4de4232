package org.coilsmith.server;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.engine.api.Designs;

/** One message from the client, which has checked the types of its fields. */
record Request(Map<?, ?> fields, double[] numbers) {
  boolean has(String key) {
    return fields.containsKey(key);
  }

  String text(String key) {
    return field(key).toString();
  }

  int whole(String key) {
    return ((Number) field(key)).intValue();
  }

  boolean flag(String key) {
    return fields.get(key) instanceof Boolean flag && flag;
  }

  Path path(String key) {
    try {
      return Path.of(text(key));
    } catch (java.nio.file.InvalidPathException e) {
      throw new InputException(new Place(text(key), 0, 0, ""), "this cannot be the name of a file");
    }
  }

  List<?> list(String key) {
    return has(key) ? (List<?>) field(key) : List.of();
  }

  Vec3 vector(String key) {
    return Points.ofCoordinates(
            list(key).stream().mapToDouble(part -> ((Number) part).doubleValue()).toArray())
        .get(0);
  }

  Points points() {
    return Points.ofCoordinates(numbers);
  }

  /** The client's own TOML, or else what is in the file. */
  String source() {
    return has("text") ? text("text") : TextFiles.read(path("file"));
  }

  Map<String, String> overrides() {
    Map<String, String> overrides = new LinkedHashMap<>();
    if (fields.get("set") instanceof Map<?, ?> pairs) {
      pairs.forEach((key, value) -> overrides.put(key.toString(), value.toString()));
    }
    return overrides;
  }

  Design design() {
    return Designs.parse(source(), path("file"), overrides());
  }

  private Object field(String key) {
    return Objects.requireNonNull(fields.get(key), () -> "The request has no \"" + key + "\"");
  }
}
