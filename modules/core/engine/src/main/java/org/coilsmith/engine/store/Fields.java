package org.coilsmith.engine.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * The fields of a JSON object, each only as the type that was written. A fault is an
 * IllegalArgumentException that names the field.
 */
final class Fields {
  /** JSON has no such numbers, so they are written as text. */
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  private Fields() {}

  static void require(boolean holds, String name, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException("\"" + name + "\" " + otherwise);
    }
  }

  static JsonNode object(JsonNode node, String name) {
    return field(node, name, JsonNode::isObject, "an object");
  }

  /** An object that may be left out. */
  static Optional<JsonNode> optional(JsonNode node, String name) {
    return node.has(name) ? Optional.of(object(node, name)) : Optional.empty();
  }

  static <T> List<T> list(JsonNode node, String name, Function<JsonNode, T> item) {
    return field(node, name, JsonNode::isArray, "a list").valueStream().map(item).toList();
  }

  static String text(JsonNode node, String name) {
    return field(node, name, JsonNode::isTextual, "text").asText();
  }

  static Map<String, String> texts(JsonNode node, String name) {
    JsonNode object = object(node, name);
    Map<String, String> texts = new LinkedHashMap<>();
    object.fieldNames().forEachRemaining(key -> texts.put(key, text(object, key)));
    return Collections.unmodifiableMap(texts);
  }

  static <E extends Enum<E>> E choice(JsonNode node, String name, E[] choices) {
    String text = text(node, name);
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equals(text))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("\"" + name + "\" cannot be " + text));
  }

  static boolean flag(JsonNode node, String name) {
    return field(node, name, JsonNode::isBoolean, "true or false").asBoolean();
  }

  static int whole(JsonNode node, String name) {
    return field(node, name, Fields::isWhole, "a whole number").asInt();
  }

  static double number(JsonNode node, String name) {
    return field(node, name, Fields::isNumber, "a number").asDouble();
  }

  static double positive(JsonNode node, String name) {
    double value = number(node, name);
    require(value > 0 && Double.isFinite(value), name, "is not a positive number");
    return value;
  }

  static double[] numbers(JsonNode node, String name) {
    return array(node, name, Fields::isNumber, "a list of numbers")
        .valueStream()
        .mapToDouble(JsonNode::asDouble)
        .toArray();
  }

  /** Numbers that go one to each of some things. */
  static double[] numbers(JsonNode node, String name, int count) {
    double[] values = numbers(node, name);
    require(values.length == count, name, "has " + values.length + " numbers, not " + count);
    return values;
  }

  static Points points(JsonNode node, String name) {
    double[] coordinates = numbers(node, name);
    require(
        coordinates.length % 3 == 0 && Arrays.stream(coordinates).allMatch(Double::isFinite),
        name,
        "is not a list of points");
    return Points.ofCoordinates(coordinates);
  }

  static Vec3 vector(JsonNode node, String name) {
    double[] parts = numbers(node, name, 3);
    return new Vec3(parts[0], parts[1], parts[2]);
  }

  static Mesh mesh(JsonNode node) {
    Points vertices = points(node, "vertices");
    JsonNode corners =
        array(
            node,
            "corners",
            corner -> isWhole(corner) && corner.asInt() >= 0 && corner.asInt() < vertices.size(),
            "a list of its vertices");
    require(corners.size() % 3 == 0, "corners", "is not a list of triangles");
    return new Mesh(vertices, corners.valueStream().mapToInt(JsonNode::asInt).toArray());
  }

  private static JsonNode array(JsonNode node, String name, Predicate<JsonNode> each, String kind) {
    return field(node, name, list -> list.isArray() && list.valueStream().allMatch(each), kind);
  }

  private static JsonNode field(JsonNode node, String name, Predicate<JsonNode> fits, String kind) {
    require(node.has(name), name, "is missing");
    require(fits.test(node.path(name)), name, "is not " + kind);
    return node.path(name);
  }

  private static boolean isWhole(JsonNode value) {
    return value.canConvertToExactIntegral() && value.canConvertToInt();
  }

  private static boolean isNumber(JsonNode value) {
    return value.isNumber() || NOT_FINITE.contains(value.asText());
  }
}
