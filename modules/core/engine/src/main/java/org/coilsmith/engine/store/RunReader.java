package org.coilsmith.engine.store;

import static org.coilsmith.engine.store.Fields.choice;
import static org.coilsmith.engine.store.Fields.flag;
import static org.coilsmith.engine.store.Fields.list;
import static org.coilsmith.engine.store.Fields.mesh;
import static org.coilsmith.engine.store.Fields.number;
import static org.coilsmith.engine.store.Fields.numbers;
import static org.coilsmith.engine.store.Fields.object;
import static org.coilsmith.engine.store.Fields.optional;
import static org.coilsmith.engine.store.Fields.points;
import static org.coilsmith.engine.store.Fields.positive;
import static org.coilsmith.engine.store.Fields.require;
import static org.coilsmith.engine.store.Fields.text;
import static org.coilsmith.engine.store.Fields.texts;
import static org.coilsmith.engine.store.Fields.vector;
import static org.coilsmith.engine.store.Fields.whole;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Fabricated;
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
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.api.result.Advice;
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
    Map<String, String> overrides = texts(root, "overrides");
    String text =
        list(root, "files", JsonNode::asText).contains(StoredInputs.WRITTEN)
            ? StoredInputs.WRITTEN
            : StoredInputs.DESIGN;
    Lazy<Design> stored =
        Lazy.of(
            () ->
                Designs.parse(
                    TextFiles.read(folder.resolve(text)),
                    folder.resolve(StoredInputs.DESIGN),
                    overrides));
    this.design = stored;
    this.liveTargets = Lazy.of(() -> setup(stored.get(), Progress.NONE).targets());
  }

  public static Run read(Path folder) {
    return read(folder.resolve(RunWriter.FILE), root -> new RunReader(root, folder).run());
  }

  public static List<Finding> readFindings(Path file) {
    return read(file, root -> list(root, "findings", RunReader::finding));
  }

  private static <T> T read(Path file, Function<JsonNode, T> content) {
    try (InputStream in = Files.newInputStream(file)) {
      JsonNode root =
          new ObjectMapper()
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
              .readTree(in);
      int format = whole(root, "format");
      require(format > 0, "format", "is not positive");
      if (format > RunWriter.FORMAT) {
        throw new InputException(
            Place.of(file),
            "format "
                + format
                + " is from a newer Coilsmith; this one reads up to format "
                + RunWriter.FORMAT);
      }
      return content.apply(root);
    } catch (JsonProcessingException e) {
      throw damaged(
          Place.of(file, e.getLocation() == null ? 0 : e.getLocation().getLineNr()),
          e instanceof JsonEOFException
              ? "it ends too soon"
              : "this is not the JSON that was written");
    } catch (CharConversionException e) {
      throw damaged(Place.of(file), "it is not text");
    } catch (IOException e) {
      throw InputException.of(file, e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged(Place.of(file), e.getMessage());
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
    List<JsonNode> targets = list(root, "targets", node -> node);
    return new FinishedRun(
        text(root, "name"),
        design,
        texts(root, "inputs"),
        Axis.of(text(root, "axis")),
        optional(root, "sheet").map(RunReader::sheet),
        IntStream.range(0, targets.size())
            .mapToObj(k -> target(targets.get(k), liveTargets, k))
            .toList(),
        coil(object(root, "wires"), design),
        optional(root, "joined").map(node -> coil(node, design)),
        root.has("fabricated") ? list(root, "fabricated", this::fabricated) : List.of(),
        list(root, "findings", RunReader::finding),
        root.has("advice")
            ? list(root, "advice", node -> new Advice(text(node, "text"), texts(node, "set")))
            : List.of());
  }

  private Fabricated fabricated(JsonNode node) {
    return new Fabricated(
        text(node, "format"),
        text(node, "name"),
        whole(node, "layout"),
        coil(object(node, "loops"), design).winding(),
        coil(node, design));
  }

  private static Target target(JsonNode node, Lazy<List<Target>> live, int index) {
    Points points = points(node, "points");
    require(points.size() > 0, "points", "is empty");
    Sample sample =
        new Sample(
            points,
            numbers(node, "weights", points.size()),
            optional(node, "outline").map(Fields::mesh),
            point -> live.get().get(index).sample().contains().test(point));
    ToDoubleFunction<Vec3> field =
        point -> live.get().get(index).field().orElseThrow().applyAsDouble(point);
    return new Target(
        text(node, "key"),
        flag(node, "shield"),
        sample,
        vector(node, "direction"),
        numbers(node, "wanted", points.size()),
        node.has("tolerance")
            ? OptionalDouble.of(number(node, "tolerance"))
            : OptionalDouble.empty(),
        optional(node, "strength")
            .map(
                s ->
                    new Quantity(
                        number(s, "value"),
                        Dimension.FIELD.per(Dimension.LENGTH.power(whole(s, "order"))))),
        number(node, "peak"),
        flag(node, "freeOffset"),
        flag(node, "knownEverywhere") ? Optional.of(field) : Optional.empty());
  }

  private static Coil coil(JsonNode node, Lazy<Design> design) {
    List<Double> shares = Arrays.stream(numbers(node, "shares")).boxed().toList();
    List<WirePath> paths = list(node, "paths", path -> path(path, shares.size()));
    require(!paths.isEmpty(), "paths", "is empty");
    Winding winding =
        new Winding(
            paths,
            new WireSection(
                flag(node, "round"),
                positive(node, "width"),
                positive(node, "height"),
                positive(node, "conductivity")),
            shares);
    WireBasis bare = new WireBasis(winding);
    return new Coil(
        winding,
        new LateBasis(
            bare,
            Lazy.reporting(progress -> setup(design.get(), progress).surroundings().apply(bare))),
        new Drive(number(node, "current"), number(node, "offset"), number(node, "efficiency")));
  }

  private static WirePath path(JsonNode node, int channels) {
    WirePath path =
        new WirePath(points(node, "points"), whole(node, "channel"), whole(node, "sense"));
    require(path.points().size() > 1, "points", "has too few for a wire");
    require(
        path.channel() >= 0 && path.channel() < channels, "channel", "is not one of \"shares\"");
    if (node.has("breadths")) {
      double[] breadths = numbers(node, "breadths", path.points().size() - 1);
      require(Arrays.stream(breadths).allMatch(one -> one > 0), "breadths", "are not all positive");
      path = path.withPoints(path.points().withBreadths(breadths));
    }
    if (!node.has("widths")) {
      return path;
    }
    Points widths = points(node, "widths");
    require(widths.size() == path.points().size() - 1, "widths", "does not fit \"points\"");
    return path.withPoints(path.points().withDirections(widths));
  }

  private static Sheet sheet(JsonNode node) {
    Mesh mesh = mesh(node);
    require(mesh.faceCount() > 0, "corners", "is empty");
    return new Sheet(mesh, numbers(node, "psi", mesh.vertexCount()));
  }

  private static Finding finding(JsonNode node) {
    return switch (text(node, "kind")) {
      case "figure" ->
          new Figure(
              text(node, "key"),
              text(node, "label"),
              number(node, "value"),
              text(node, "unit"),
              choice(node, "better", Figure.Better.values()));
      case "check" -> new Check(flag(node, "met"), text(node, "summary"), text(node, "advice"));
      case "note" -> new Note(flag(node, "warning"), text(node, "text"));
      case "table" ->
          new DataTable(
              text(node, "id"),
              text(node, "title"),
              choice(node, "style", DataTable.Style.values()),
              columns(node));
      case "body" -> body(node);
      case "marker" ->
          new Marker(text(node, "label"), vector(node, "position"), flag(node, "fault"));
      default ->
          throw new IllegalArgumentException("unknown finding \"" + text(node, "kind") + "\"");
    };
  }

  private static Body body(JsonNode node) {
    Mesh mesh = mesh(node);
    Optional<DataTable.Column> values = optional(node, "faceValues").map(RunReader::column);
    require(
        values.stream().allMatch(column -> column.values().length >= mesh.faceCount()),
        "faceValues",
        "has too few numbers");
    return new Body(text(node, "label"), mesh, values);
  }

  private static List<DataTable.Column> columns(JsonNode node) {
    List<DataTable.Column> columns = list(node, "columns", RunReader::column);
    require(
        !columns.isEmpty()
            && columns.stream()
                .allMatch(column -> column.values().length >= columns.get(0).values().length),
        "columns",
        "lacks some numbers");
    return columns;
  }

  private static DataTable.Column column(JsonNode node) {
    return new DataTable.Column(text(node, "label"), text(node, "unit"), numbers(node, "values"));
  }
}
