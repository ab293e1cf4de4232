package org.coilsmith.engine.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.engine.Cache;
import org.coilsmith.engine.FinishedRun;
import org.coilsmith.engine.Setup;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.WireBasis;
import org.jspecify.annotations.Nullable;

/** Reads what {@link RunWriter} wrote. Only iron and formulas need the design, and only on use. */
public final class RunReader {
  private final JsonNode root;
  private final Lazy<Design> design;
  private final Lazy<List<Target>> liveTargets;

  private RunReader(JsonNode root, Path folder) {
    this.root = root;
    Map<String, String> overrides = texts(root.required("overrides"));
    Lazy<Design> stored = Lazy.of(() -> Designs.read(folder.resolve(RunWriter.DESIGN), overrides));
    this.design = stored;
    this.liveTargets = Lazy.of(() -> setup(stored.get(), Progress.NONE).targets());
  }

  public static Run read(Path folder) {
    Path file = folder.resolve(RunWriter.FILE);
    try (InputStream in = Files.newInputStream(file)) {
      JsonNode root = new ObjectMapper().readTree(in);
      int format = root.required("format").asInt();
      if (format > RunWriter.FORMAT) {
        throw new InputException(
            Place.of(file),
            "format "
                + format
                + " is from a newer Coilsmith; this one reads up to format "
                + RunWriter.FORMAT);
      }
      return new RunReader(root, folder).run();
    } catch (JsonProcessingException e) {
      throw damaged(
          Place.of(file, e.getLocation() == null ? 0 : e.getLocation().getLineNr()),
          e.getOriginalMessage());
    } catch (IOException e) {
      throw InputException.of(file, e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged(Place.of(file), e.getMessage());
    }
  }

  /** The files that an earlier run wrote in a folder; none if that cannot be told. */
  public static List<String> filesOf(Path folder) {
    List<String> files = new ArrayList<>();
    try (JsonParser json =
        new JsonFactory().createParser(folder.resolve(RunWriter.FILE).toFile())) {
      while (json.nextToken() != null && json.currentToken() != JsonToken.END_ARRAY) {
        if (json.currentToken() == JsonToken.VALUE_STRING
            && "files".equals(json.getParsingContext().getParent().getCurrentName())) {
          files.add(json.getText());
        }
      }
      return files;
    } catch (IOException e) {
      return List.of();
    }
  }

  private static InputException damaged(Place place, @Nullable String detail) {
    return new InputException(
        place, "the stored run is damaged (" + detail + "); solve its design again");
  }

  private static Setup setup(Design design, Progress progress) {
    return new Setup(new Cache(1).job(design, progress));
  }

  private Run run() {
    List<JsonNode> targets = list(root.required("targets"), node -> node);
    return new FinishedRun(
        text(root, "name"),
        design,
        texts(root.required("inputs")),
        Axis.of(text(root, "axis")),
        optional(root, "sheet").map(node -> new Sheet(mesh(node), numbers(node, "psi"))),
        IntStream.range(0, targets.size())
            .mapToObj(k -> target(targets.get(k), liveTargets, k))
            .toList(),
        coil(root.required("wires"), design),
        optional(root, "joined").map(node -> coil(node, design)),
        list(root.required("findings"), RunReader::finding));
  }

  private static Target target(JsonNode node, Lazy<List<Target>> live, int index) {
    Sample sample =
        new Sample(
            points(node, "points"),
            numbers(node, "weights"),
            optional(node, "outline").map(RunReader::mesh),
            point -> live.get().get(index).sample().contains().test(point));
    ToDoubleFunction<Vec3> field =
        point -> live.get().get(index).field().orElseThrow().applyAsDouble(point);
    return new Target(
        text(node, "key"),
        flag(node, "shield"),
        sample,
        points(node, "direction").get(0),
        numbers(node, "wanted"),
        optional(node, "tolerance").stream().mapToDouble(JsonNode::asDouble).findFirst(),
        optional(node, "strength")
            .map(
                s ->
                    new Quantity(
                        number(s, "value"),
                        Dimension.FIELD.per(Dimension.LENGTH.power(s.required("order").asInt())))),
        number(node, "peak"),
        flag(node, "freeOffset"),
        flag(node, "knownEverywhere") ? Optional.of(field) : Optional.empty());
  }

  private static Coil coil(JsonNode node, Lazy<Design> design) {
    Winding winding =
        new Winding(
            list(
                node.required("paths"),
                path ->
                    new WirePath(
                        points(path, "points"),
                        path.required("channel").asInt(),
                        path.required("sense").asInt())),
            new WireSection(
                flag(node, "round"),
                number(node, "width"),
                number(node, "height"),
                number(node, "conductivity")),
            list(node.required("shares"), JsonNode::asDouble));
    WireBasis bare = new WireBasis(winding);
    return new Coil(
        winding,
        new LateBasis(
            bare,
            Lazy.reporting(progress -> setup(design.get(), progress).surroundings().apply(bare))),
        new Drive(number(node, "current"), number(node, "offset"), number(node, "efficiency")));
  }

  private static Finding finding(JsonNode node) {
    return switch (text(node, "kind")) {
      case "figure" ->
          new Figure(
              text(node, "key"),
              text(node, "label"),
              number(node, "value"),
              text(node, "unit"),
              Figure.Better.valueOf(text(node, "better")));
      case "check" -> new Check(flag(node, "met"), text(node, "summary"), text(node, "advice"));
      case "note" -> new Note(flag(node, "warning"), text(node, "text"));
      case "table" ->
          new DataTable(
              text(node, "id"),
              text(node, "title"),
              DataTable.Style.valueOf(text(node, "style")),
              list(node.required("columns"), RunReader::column));
      case "body" ->
          new Body(
              text(node, "label"), mesh(node), optional(node, "faceValues").map(RunReader::column));
      case "marker" ->
          new Marker(text(node, "label"), points(node, "position").get(0), flag(node, "fault"));
      default ->
          throw new IllegalArgumentException("unknown finding \"" + text(node, "kind") + "\"");
    };
  }

  private static DataTable.Column column(JsonNode node) {
    return new DataTable.Column(text(node, "label"), text(node, "unit"), numbers(node, "values"));
  }

  private static Mesh mesh(JsonNode node) {
    return new Mesh(
        points(node, "vertices"),
        node.required("corners").valueStream().mapToInt(JsonNode::asInt).toArray());
  }

  private static Points points(JsonNode node, String name) {
    return Points.ofCoordinates(numbers(node, name));
  }

  private static double[] numbers(JsonNode node, String name) {
    return node.required(name).valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  private static <T> List<T> list(JsonNode array, Function<JsonNode, T> item) {
    return array.valueStream().map(item).toList();
  }

  private static Map<String, String> texts(JsonNode object) {
    Map<String, String> texts = new LinkedHashMap<>();
    object.properties().forEach(entry -> texts.put(entry.getKey(), entry.getValue().asText()));
    return Collections.unmodifiableMap(texts);
  }

  private static Optional<JsonNode> optional(JsonNode node, String name) {
    return Optional.ofNullable(node.get(name));
  }

  private static String text(JsonNode node, String name) {
    return node.required(name).asText();
  }

  private static double number(JsonNode node, String name) {
    return node.required(name).asDouble();
  }

  private static boolean flag(JsonNode node, String name) {
    return node.required(name).asBoolean();
  }
}
