package org.coilsmith.wireimport;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.loops.api.Channel;

/**
 * Edges or contours in COMSOL's Sectionwise layout: points, line elements in any order, and data.
 */
final class ComsolCurves {
  private static final Pattern SECTION =
      Pattern.compile("(?m)^\\h*+%\\h*+(Coordinates|Elements ?\\(|Data\\b)");
  private static final Pattern LENGTH_UNIT =
      Pattern.compile("(?i)%\\h*+Length unit[:,;\\h]++(\\p{L}++)[,;\\h]*+");
  private static final Pattern BETWEEN = Pattern.compile("[,;\\h]++");

  private record Row(int line, double[] values) {}

  private final Path file;
  private final List<Row> coordinates = new ArrayList<>();
  private final List<Row> elements = new ArrayList<>();
  private final List<List<Row>> data = new ArrayList<>();
  private String unit = "";

  ComsolCurves(TableFile opened) {
    file = opened.path();
    List<String> lines = opened.text().lines().toList();
    Limits.check(Place.of(file), lines.size(), Limits.POINTS, "rows", "export fewer points");
    List<Row> section = coordinates;
    for (int k = 0; k < lines.size(); k++) {
      String line = lines.get(k).strip();
      Matcher heading = SECTION.matcher(line);
      Matcher length = LENGTH_UNIT.matcher(line);
      if (length.matches()) {
        unit = length.group(1);
      } else if (heading.lookingAt() && heading.group(1).equals("Data")) {
        section = new ArrayList<>();
        data.add(section);
      } else if (heading.lookingAt()) {
        section = heading.group(1).equals("Coordinates") ? coordinates : elements;
      } else if (!line.isEmpty() && !line.startsWith("%")) {
        section.add(new Row(k + 1, numbers(line, k + 1)));
      }
    }
  }

  static boolean isIn(TableFile file) {
    return SECTION
        .matcher(file.text())
        .results()
        .anyMatch(found -> found.group(1).startsWith("Elements"));
  }

  /** A piece for each chain of elements. */
  List<Piece> pieces(Optional<Double> given, boolean close, Consumer<Note> notes) {
    double metres = metres(given);
    List<Vec3> points = coordinates.stream().map(row -> vector(row).times(metres)).toList();
    if (elements.isEmpty()) {
      throw new InputException(Place.of(file), "there are no elements; the file may be cut off");
    }
    Optional<List<Vec3>> flow = flow();
    List<Chains.Link> links = elements.stream().map(row -> link(row, points.size())).toList();
    List<Piece> pieces = new ArrayList<>();
    for (List<Chains.Link> chain : Chains.of(points, links)) {
      List<Vec3> path = new ArrayList<>(List.of(points.get(chain.get(0).from())));
      double along = 0;
      for (Chains.Link link : chain) {
        path.add(points.get(link.to()));
        Vec3 step = points.get(link.to()).minus(points.get(link.from()));
        along +=
            flow.map(at -> step.dot(at.get(link.from()).plus(at.get(link.to()))))
                .orElse(link.reversed() ? -1.0 : 1.0);
      }
      Place place = chain.get(0).place();
      if (flow.isPresent() && !(Math.abs(along) > 0)) {
        throw new InputException(
            place,
            "the exported vector has no part along this wire, so it gives the current no direction");
      }
      if (along < 0) {
        Collections.reverse(path);
      }
      WirePath wire = Polylines.of(path, Collections.nCopies(path.size(), Vec3.ZERO), close, place);
      pieces.add(new Piece(Channel.ofPaths(List.of(wire)), "", place));
    }
    String name = String.valueOf(file.getFileName());
    notes.accept(
        flow.isPresent()
            ? Note.info(
                name + ": the current is taken to run along the vector of the three data sections.")
            : Note.warning(
                name
                    + ": nothing says which way the current runs, so it follows most of each wire's elements. To settle it, export the current's x, y and z components too."));
    return pieces;
  }

  private Optional<List<Vec3>> flow() {
    if (data.size() != 3) {
      return Optional.empty();
    }
    if (!data.stream().allMatch(rows -> rows.size() == coordinates.size())) {
      throw new InputException(
          Place.of(file),
          "a data section has not one row for each of the "
              + coordinates.size()
              + " points; the file may be cut off");
    }
    return Optional.of(
        IntStream.range(0, coordinates.size())
            .mapToObj(
                k ->
                    new Vec3(
                        data.get(0).get(k).values[0],
                        data.get(1).get(k).values[0],
                        data.get(2).get(k).values[0]))
            .toList());
  }

  private Chains.Link link(Row row, int count) {
    Place place = Place.of(file, row.line);
    if (row.values.length != 2) {
      throw new InputException(
          place,
          "this element is not a line between two points; export edges or contours, not faces or domains");
    }
    if (!DoubleStream.of(row.values).allMatch(n -> n >= 1 && n <= count && n == Math.rint(n))) {
      throw new InputException(
          place, "this element names a point that does not exist; the file has " + count);
    }
    return new Chains.Link((int) row.values[0] - 1, (int) row.values[1] - 1, false, place);
  }

  private Vec3 vector(Row row) {
    if (row.values.length != 3 || !DoubleStream.of(row.values).allMatch(Double::isFinite)) {
      throw new InputException(
          Place.of(file, row.line), "a point needs x, y and z; export from a 3D data set");
    }
    return new Vec3(row.values[0], row.values[1], row.values[2]);
  }

  private double[] numbers(String line, int number) {
    try {
      double[] values = BETWEEN.splitAsStream(line).mapToDouble(Double::parseDouble).toArray();
      if (values.length > 0) {
        return values;
      }
    } catch (NumberFormatException e) {
      // Refused below, as a row of nothing but delimiters is.
    }
    throw new InputException(Place.of(file, number), "expected a row of numbers");
  }

  private double metres(Optional<Double> given) {
    if (unit.isEmpty()) {
      return given.orElseThrow(
          () ->
              new InputException(
                  Place.of(file),
                  "the unit of length is not given; add units = \"mm\" (or \"m\") to the design"));
    }
    Quantity size;
    try {
      size = Units.parse(unit);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Place.of(file), "the length unit \"" + unit + "\" is not known; write one like mm");
    }
    if (!size.dimension().equals(Dimension.LENGTH)) {
      throw new InputException(Place.of(file), "\"" + unit + "\" is not a unit of length");
    }
    if (given.filter(other -> Math.abs(other / size.value() - 1) > 1e-9).isPresent()) {
      throw new InputException(
          Place.of(file),
          "the file gives its lengths in "
              + unit
              + ", but another unit is given for it; correct one of them, or leave that one out");
    }
    return size.value();
  }
}
