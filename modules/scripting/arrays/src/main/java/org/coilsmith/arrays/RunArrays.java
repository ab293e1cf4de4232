package org.coilsmith.arrays;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Runs;

/**
 * A run as a tree of maps, lists, strings, numbers, booleans and {@link NumberArray}s, in SI units.
 * The .mat file, the .npz file and Python's run all come from it, and so have the same names.
 */
public final class RunArrays {
  private static final JsonFactory JSON = new JsonFactory();

  private RunArrays() {}

  public static Map<String, Object> of(Run run) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("name", run.name());
    tree.put("status", run.status());
    tree.put("figures", parse(Runs.result(run)));
    Winding loops = run.wires().winding();
    tree.put("wires", paths(loops));
    tree.put(
        "channels",
        NumberArray.ofIndices(
            List.of(loops.paths().size()), loops.paths().stream().mapToInt(WirePath::channel)));
    tree.put("currents", NumberArray.of(run.wires().currents()));
    run.joined().ifPresent(joined -> tree.put("winding", paths(joined.winding())));
    Map<String, Object> fabricated = new LinkedHashMap<>();
    run.fabricated().forEach(one -> fabricated.put(one.block(), paths(one.coil().winding())));
    tree.put("fabricated", fabricated);
    run.sheet()
        .ifPresent(
            sheet -> {
              tree.putAll(mesh(sheet.mesh()));
              tree.put("psi", NumberArray.of(sheet.psi()));
            });
    tree.put("targets", targets(run.targets()));
    Map<String, Object> tables = new LinkedHashMap<>();
    run.findings(DataTable.class).forEach(table -> tables.put(table.id(), columns(table)));
    tree.put("tables", tables);
    return tree;
  }

  public static List<NumberArray> paths(Winding winding) {
    return winding.paths().stream().map(path -> NumberArray.of(path.points())).toList();
  }

  /** The keys "vertices" and "faces". */
  public static Map<String, Object> mesh(Mesh mesh) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("vertices", NumberArray.of(mesh.vertices()));
    tree.put(
        "faces", NumberArray.ofIndices(List.of(mesh.faceCount(), 3), IntStream.of(mesh.corners())));
    return tree;
  }

  public static List<Map<String, Object>> targets(List<Target> targets) {
    return targets.stream().map(RunArrays::target).toList();
  }

  /** JSON that Coilsmith wrote, as such a tree. A null, which stands for no number, becomes NaN. */
  public static Object parse(String json) {
    try (JsonParser parser = JSON.createParser(json)) {
      parser.nextToken();
      return value(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, Object> members = new LinkedHashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          parser.nextToken();
          members.put(name, value(parser));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> Double.NaN;
      default -> parser.getText();
    };
  }

  private static Map<String, Object> target(Target target) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("key", target.key());
    tree.put("role", target.shield() ? "shield" : "target");
    tree.put("points", NumberArray.of(target.points()));
    tree.put("direction", NumberArray.of(Points.of(target.direction()).coordinates()));
    tree.put("wanted", NumberArray.of(target.wanted()));
    return tree;
  }

  private static List<Map<String, Object>> columns(DataTable table) {
    return table.columns().stream()
        .map(
            column -> {
              Map<String, Object> tree = new LinkedHashMap<>();
              tree.put("label", column.label());
              // A column's unit is the one to show it in; its values are fractions and radians.
              tree.put(
                  "unit", Map.of("%", "", "deg", "rad").getOrDefault(column.unit(), column.unit()));
              tree.put("values", NumberArray.of(column.values()));
              return tree;
            })
        .toList();
  }
}
