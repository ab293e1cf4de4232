package org.coilsmith.wireimport;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;

/** The nodes, segments and ports of a FastHenry input file, in SI units. */
final class FastHenryDeck {
  private static final Map<String, Double> UNITS =
      Map.of(
          "km", 1e3, "m", 1.0, "cm", 1e-2, "mm", 1e-3, "um", 1e-6, "in", 0.0254, "mil", 25.4e-6,
          "mils", 25.4e-6);
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[-+]?\\d++)?");

  /** FastHenry's copper, in S/m. */
  private static final double COPPER = 5.8e7;

  /**
   * @param width the direction of its width; zero for a square bar that gives none, which usually
   *     stands for round wire
   */
  record Segment(int from, int to, WireSection section, Vec3 width, Place place) {}

  record Port(int from, int to, Place place) {}

  /** One line with its continuations, in lower case. */
  private record Statement(List<String> words, Place place) {
    InputException error(String cause) {
      return new InputException(place, cause);
    }
  }

  final List<Vec3> nodes = new ArrayList<>();
  final List<Segment> segments = new ArrayList<>();
  final List<Port> ports = new ArrayList<>();

  /** Pairs of nodes that an ideal short connects. */
  final List<int[]> shorts = new ArrayList<>();

  private final Map<String, Integer> nodeByName = new HashMap<>();
  private final Map<String, Double> defaults = new HashMap<>(Map.of("sigma", COPPER));
  private double unit = 1;

  FastHenryDeck(Path file) {
    for (Statement statement : statements(file)) {
      String word = statement.words().get(0);
      if (word.startsWith(".end")) {
        return;
      }
      // FastHenry knows a keyword by its first three letters.
      switch (word.substring(0, Math.min(word.length(), word.startsWith(".") ? 4 : 1))) {
        case "n" -> node(statement);
        case "e" -> segment(statement);
        case ".uni" -> units(statement);
        case ".def" -> defaults.putAll(values(statement, 1));
        case ".equ" -> equivalence(statement);
        case ".ext" ->
            ports.add(new Port(known(statement, 1), known(statement, 2), statement.place()));
        case ".fre" -> {}
        case "g" ->
            throw statement.error(
                "this is a ground plane, and only wires can be analysed; remove it");
        default ->
            throw statement.error(
                quoted(word)
                    + " is not FastHenry input; a line starts with N, E, *, + or a keyword such as .units");
      }
    }
    throw new InputException(
        Place.of(file), "there is no .end line, so the file may have been cut short");
  }

  /** The first line that is not blank is the title, whatever it holds. */
  private static List<Statement> statements(Path file) {
    List<Statement> statements = new ArrayList<>();
    boolean titled = false;
    int number = 0;
    for (String raw : TextFiles.read(file).lines().toList()) {
      String line =
          raw.replaceAll("\\h++", " ").strip().toLowerCase(Locale.ROOT).replaceAll(" ?= ?", "=");
      Place place = Place.of(file, ++number);
      if (!titled && line.startsWith(".uni")) {
        throw new InputException(
            place,
            "FastHenry takes the first line as a title and would ignore these units; put a line \"* title\" above it");
      }
      if (titled && line.startsWith("+") && !statements.isEmpty()) {
        statements.get(statements.size() - 1).words().addAll(words(line.substring(1)));
      } else if (titled && !line.isEmpty() && !line.startsWith("*")) {
        statements.add(new Statement(new ArrayList<>(words(line)), place));
      }
      titled |= !line.isEmpty();
    }
    return statements;
  }

  private static List<String> words(String line) {
    return Pattern.compile(" ").splitAsStream(line).filter(word -> !word.isEmpty()).toList();
  }

  private void units(Statement statement) {
    String name = statement.words().size() == 2 ? statement.words().get(1) : "";
    Double size =
        UNITS.get(name.replaceFirst("^met(er|re)s?$", "m").replaceFirst("^inch(es)?$", "in"));
    if (size == null) {
      throw statement.error(
          "expected one of km, m, cm, mm, um, in and mils after .units"
              + (name.startsWith("milli")
                  ? "; FastHenry would take " + quoted(name) + " as mils"
                  : ""));
    }
    unit = size;
  }

  private void node(Statement statement) {
    Map<String, Double> values = values(statement, 1);
    if (nodeByName.putIfAbsent(statement.words().get(0), nodes.size()) != null) {
      throw statement.error(
          "the node " + quoted(statement.words().get(0)) + " is defined twice; rename one");
    }
    nodes.add(
        new Vec3(
            value("x", values, statement),
            value("y", values, statement),
            value("z", values, statement)));
  }

  private void segment(Statement statement) {
    int from = known(statement, 1);
    int to = known(statement, 2);
    Map<String, Double> values = values(statement, 3);
    WireSection section =
        new WireSection(
            false,
            value("w", values, statement),
            value("h", values, statement),
            value("sigma", values, statement));
    if (!(Math.min(section.width(), section.height()) >= 1e-9
        && section.area() < 1e6
        && section.conductivity() > 0
        && section.conductivity() < 1e30)) {
      throw statement.error(
          "the width, height and conductivity must be positive and of a conductor's size");
    }
    Vec3 width =
        new Vec3(
            values.getOrDefault("wx", 0.0),
            values.getOrDefault("wy", 0.0),
            values.getOrDefault("wz", 0.0));
    if (width.norm() == 0 && section.width() != section.height()) {
      width = usualWidth(nodes.get(to).minus(nodes.get(from)).unit());
    }
    segments.add(new Segment(from, to, section, width, statement.place()));
  }

  /** FastHenry lays a width in the xy plane, and along x for a segment that runs along z. */
  private static Vec3 usualWidth(Vec3 along) {
    return Math.hypot(along.x(), along.y()) < 1e-9
        ? new Vec3(1, 0, 0)
        : new Vec3(-along.y(), along.x(), 0);
  }

  /** A name that is not yet a node becomes another name for one that is. */
  private void equivalence(Statement statement) {
    List<String> names = statement.words().subList(1, statement.words().size());
    int first =
        names.stream()
            .map(nodeByName::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow(() -> statement.error("none of these nodes is defined above"));
    names.forEach(
        name -> shorts.add(new int[] {first, nodeByName.computeIfAbsent(name, unused -> first)}));
  }

  private int known(Statement statement, int index) {
    if (index >= statement.words().size() || statement.words().get(index).contains("=")) {
      throw statement.error("expected the names of two nodes");
    }
    Integer node = nodeByName.get(statement.words().get(index));
    if (node == null) {
      throw statement.error(
          "the node " + quoted(statement.words().get(index)) + " is not defined above");
    }
    return node;
  }

  /** The key=value pairs from a word on, in SI units, with a resistivity turned into sigma. */
  private Map<String, Double> values(Statement statement, int from) {
    Map<String, Double> values = new HashMap<>();
    for (String word : statement.words().subList(from, statement.words().size())) {
      String[] sides = word.split("=", 2);
      if (sides.length < 2
          || !NUMBER.matcher(sides[1]).matches()
          || !Double.isFinite(Double.parseDouble(sides[1]))) {
        throw statement.error("expected key=number with a decimal point, not " + quoted(word));
      }
      double value = Double.parseDouble(sides[1]);
      switch (sides[0]) {
        case "x", "y", "z", "w", "h" -> values.put(sides[0], value * unit);
        case "sigma" -> values.put("sigma", value / unit);
        case "rho" -> values.put("sigma", 1 / (value * unit));
        case "wx", "wy", "wz" -> values.put(sides[0], value);
        case "nwinc", "nhinc", "rw", "rh" -> {}
        default ->
            throw statement.error(
                quoted(sides[0]) + " is not a key of FastHenry's nodes and segments");
      }
    }
    return values;
  }

  private double value(String key, Map<String, Double> values, Statement statement) {
    Double value = values.containsKey(key) ? values.get(key) : defaults.get(key);
    if (value == null) {
      throw statement.error(key + " is given neither here nor in a .default line above");
    }
    return value;
  }

  private static String quoted(String word) {
    return "\"" + (word.length() > 40 ? word.substring(0, 40) + "..." : word) + "\"";
  }
}
