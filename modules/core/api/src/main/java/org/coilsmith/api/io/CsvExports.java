package org.coilsmith.api.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilsmith.api.io.CsvLines.Line;

/** What COMSOL and Ansys Maxwell say about their numbers in the lines above them. */
final class CsvExports {
  private static final int PREAMBLE = 20;

  private static final Pattern ANSYS_DATA =
      Pattern.compile("\\h*+([\\w, ]*?)(Complex )?(Vector |Scalar )?data \"(.*)\"\\h*");
  private static final Pattern ANSYS_GRID =
      Pattern.compile("\\h*+Grid Output Min: *+\\[([^\\]]*+)].*?(?:Unit: *+\"(\\w++)\".*)?");
  private static final Pattern ANSYS_FLUX =
      Pattern.compile("<B\\w++,(?:B\\w++|0),(?:B\\w++|0)>|B_Vector");
  private static final Pattern ANSYS_PART =
      Pattern.compile("Scalar([XYZ])\\((.*)\\)|Mag\\((.*)\\)");

  private static final Pattern LENGTH_UNIT =
      Pattern.compile("(?i)\\h*+Length units?[:,;\\h]++\"?(\\p{L}++)[\",;\\h]*+");
  private static final Pattern ANSYS_POINTS =
      Pattern.compile("(?i)\\h*+Unit\\h*+=\\h*+(\\p{L}++)\\h*+");
  private static final Pattern NODES = Pattern.compile("\\h*+Nodes[:,;\\h]++(\\d{1,9})[,;\\h]*+");
  private static final Pattern SECTION = Pattern.compile("\\h*+(Grid|Coordinates)[,;\\h]*+");

  private CsvExports() {}

  /** The lines, with the preamble of Ansys's field calculator turned into an ordinary header. */
  static List<Line> withPlainHeader(Path file, List<Line> lines) {
    for (int k = 0; k < Math.min(lines.size(), 3); k++) {
      Line line = lines.get(k);
      Matcher data = ANSYS_DATA.matcher(spaced(line));
      if (line.text().length() > 500 || !data.matches()) {
        continue;
      }
      if (data.group(2) != null) {
        throw new InputException(
            Place.of(file, line.number()),
            "this field is complex; in the field calculator, take its Real part or AtPhase before exporting");
      }
      if (data.group(3) == null) {
        continue;
      }
      String header =
          ansysAxes(file, lines.get(0), data.group(1))
              + ansysField(data.group(3).equals("Vector "), data.group(4));
      List<Line> plain = new ArrayList<>(List.of(new Line(line.number(), "", header, false)));
      lines.stream()
          .skip(k + 1)
          .filter(row -> !row.text().startsWith("NumElems"))
          .forEach(plain::add);
      return plain;
    }
    return lines;
  }

  private static String spaced(Line line) {
    return line.text().replaceAll("\\h", " ");
  }

  /** On a grid, positions are in metres whatever unit the corners have, unless "Unit" follows. */
  private static String ansysAxes(Path file, Line first, String names) {
    Matcher grid = ANSYS_GRID.matcher(spaced(first));
    boolean onGrid = first.text().length() < 500 && grid.matches();
    if (!names.matches("(?i)(?:X, *Y, *Z, *)?")
        || (onGrid && grid.group(1).matches(".*(deg|rad).*"))) {
      throw new InputException(
          Place.of(file, first.number()),
          "this grid is not Cartesian; export the field on one that is");
    }
    String unit = !onGrid ? "" : grid.group(2) == null ? "(m)" : "(" + grid.group(2) + ")";
    return "x" + unit + " y" + unit + " z" + unit;
  }

  /** Fields are in SI units, but only an expression that is plainly B is known to be in tesla. */
  private static String ansysField(boolean vector, String written) {
    String expression = written.replace(" ", "").replaceAll("Smooth\\(([^()]*+)\\)", "$1");
    expression = expression.replaceFirst("^Smooth\\((.*)\\)$", "$1");
    String name = expression.replaceAll("[^\\p{L}\\d]", "");
    if (vector) {
      String stem = ANSYS_FLUX.matcher(expression).matches() ? " B%(T)" : " " + name + "_%";
      return stem.replace('%', 'x') + stem.replace('%', 'y') + stem.replace('%', 'z');
    }
    Matcher part = ANSYS_PART.matcher(expression);
    if (part.matches() && ANSYS_FLUX.matcher(part.group(part.group(1) == null ? 3 : 2)).matches()) {
      return " B" + (part.group(1) == null ? "" : part.group(1)) + "(T)";
    }
    // A field strength H must not pass for B.
    return expression.equals("Mag_B")
        ? " B(T)"
        : " " + name + (expression.matches(".*(<H|H_Vector|Mag_H).*") ? "(A/m)" : "");
  }

  /** Refuses COMSOL's two other layouts, whose numbers would pass for points. */
  static void requireRows(Path file, List<Line> lines) {
    if (comments(lines).anyMatch(line -> line.text().contains("COMSOL"))) {
      comments(lines)
          .filter(line -> SECTION.matcher(line.text()).matches())
          .findFirst()
          .ifPresent(
              line -> {
                throw new InputException(
                    Place.of(file, line.number()),
                    "this export has no row for each point; in COMSOL, set Data format to Spreadsheet");
              });
    }
  }

  /**
   * The header, with the unit of "% Length unit: mm" or "Unit=mm" on each coordinate that has none.
   */
  static List<CsvHeading> withLengthUnit(List<Line> lines, List<CsvHeading> header) {
    Matcher points = ANSYS_POINTS.matcher(lines.isEmpty() ? "" : lines.get(0).text());
    String unit =
        points.matches()
            ? points.group(1)
            : comment(lines, LENGTH_UNIT).map(found -> found.group(1)).orElse("");
    return header.stream()
        .map(
            heading ->
                heading.name().matches("[xyzr]") && heading.unit().isEmpty()
                    ? heading.withUnit(unit)
                    : heading)
        .toList();
  }

  /** The number of rows that COMSOL announces. */
  static Optional<Integer> announcedRows(List<Line> lines) {
    return comment(lines, NODES).map(found -> Integer.valueOf(found.group(1)));
  }

  private static Optional<MatchResult> comment(List<Line> lines, Pattern pattern) {
    return comments(lines)
        .map(line -> pattern.matcher(line.text()))
        .filter(Matcher::matches)
        .map(Matcher::toMatchResult)
        .findFirst();
  }

  private static Stream<Line> comments(List<Line> lines) {
    return lines.stream().limit(PREAMBLE).filter(Line::comment);
  }
}
