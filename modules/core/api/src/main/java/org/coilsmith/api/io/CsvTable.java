package org.coilsmith.api.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Provisional;

/**
 * A table of numbers as people really save it: in any encoding that {@link TextFiles} reads, with
 * commas, semicolons, tabs or spaces, decimal points or commas, a title, comments, empty rows, and
 * a header or none. Every fault is an {@link InputException} that names the line.
 */
public final class CsvTable {
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:,\\d{3}){1,9}(?:\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,9}(?:,\\d*)?");

  private final Path file;
  private final List<CsvLayout.Row> rows;
  private final List<CsvHeading> header;
  private final boolean hasHeader;
  private final char delimiter;

  private CsvTable(Path file, CsvLayout layout, List<String> usualOrder) {
    this.file = file;
    rows = layout.rows();
    delimiter = layout.delimiter();
    hasHeader = !layout.header().isEmpty();
    int width = hasHeader ? layout.header().size() : rows.get(0).cells().size();
    header =
        hasHeader
            ? layout.header()
            : usualOrder.stream().limit(width).map(CsvHeading::parse).toList();
    for (CsvLayout.Row row : rows) {
      if (row.cells().size() > header.size()) {
        throw new InputException(
            Place.of(file, row.line()),
            "this row has "
                + row.cells().size()
                + " values, but "
                + (hasHeader
                    ? "the header names " + width
                    : "there is no header, so the columns are taken as " + names())
                + "; name every column in a header row"
                + (delimiter == ','
                    ? ", and separate numbers that have decimal commas by semicolons"
                    : ""));
      }
    }
  }

  /**
   * Reads a file with at least one row.
   *
   * @param usualOrder the names of the columns, should the file have no header; it may have fewer
   */
  public static CsvTable read(Path file, String... usualOrder) {
    return read(TableFile.open(file, Optional.empty(), note -> {}), usualOrder);
  }

  /** As {@link #read(Path, String...)}, for a file that is opened with the keys of its format. */
  @Provisional
  public static CsvTable read(TableFile file, String... usualOrder) {
    return new CsvTable(file.path(), CsvLayout.of(file.path(), file.text()), List.of(usualOrder));
  }

  public int rowCount() {
    return rows.size();
  }

  /** Whether the file names its columns. */
  public boolean hasHeader() {
    return hasHeader;
  }

  /** Where a row, counted from 0, stands in the file. */
  public Place place(int row) {
    return Place.of(file, rows.get(row).line());
  }

  /** Every column, from the left. */
  public List<Column> columns() {
    return IntStream.range(0, header.size()).mapToObj(Column::new).toList();
  }

  /** The column with the first of these names that is there. Case, spaces and "_" do not count. */
  public Optional<Column> column(String... names) {
    for (String name : names) {
      List<Column> found =
          columns().stream()
              .filter(column -> column.name().equals(CsvHeading.plain(name)))
              .toList();
      if (found.size() > 1) {
        throw new InputException(
            Place.of(file), "two columns are named \"" + name + "\"; rename one");
      }
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /** As {@link #column}, for one that must be there. */
  public Column required(String... names) {
    return column(names)
        .orElseThrow(
            () ->
                new InputException(
                    Place.of(file),
                    "there is no column \""
                        + names[0]
                        + "\"; "
                        + (hasHeader
                            ? "the header has "
                            : "with no header, the columns are taken as ")
                        + names()));
  }

  /**
   * The columns x, y and z, in metres.
   *
   * @param unit in metres, as the design gives it; needed unless the header has one
   */
  public Points positions(Optional<Double> unit) {
    List<Column> axes = Stream.of("x", "y", "z").map(this::required).toList();
    // One unit in the header, as in "x, y, z (mm)", stands for all three.
    Optional<Double> shared =
        unit.or(
            () -> axes.stream().flatMap(axis -> axis.size(Dimension.LENGTH).stream()).findFirst());
    List<double[]> xyz =
        axes.stream()
            .map(
                axis ->
                    axis.values(
                        Dimension.LENGTH,
                        unit.isEmpty() && axis.unit().isPresent() ? unit : shared))
            .toList();
    return Points.generate(rowCount(), i -> new Vec3(xyz.get(0)[i], xyz.get(1)[i], xyz.get(2)[i]));
  }

  private String names() {
    return quoted(String.join(", ", header.stream().map(CsvHeading::name).toList()));
  }

  private static String quoted(String text) {
    return "\"" + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + "\"";
  }

  /** Whether some number can only be read with this decimal mark. */
  private boolean usesDecimal(char mark) {
    char other = mark == '.' ? ',' : '.';
    Pattern grouped = mark == '.' ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS;
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(
            cell ->
                cell.lastIndexOf(mark) > cell.lastIndexOf(other)
                    && CsvCells.isNumber(cell)
                    && !grouped.matcher(cell).matches());
  }

  /** One column of the table. */
  public final class Column {
    private final int index;

    private Column(int index) {
      this.index = index;
    }

    /** Its name in lower case, without its unit and with only letters and digits. */
    public String name() {
      return header.get(index).name();
    }

    /** The unit in its heading, such as "mT". */
    public Optional<String> unit() {
      return Optional.of(header.get(index).unit()).filter(unit -> !unit.isEmpty());
    }

    /** The cells as text; "" where one is empty. */
    public List<String> texts() {
      return rows.stream().map(row -> row.cell(index)).toList();
    }

    /** The cells as finite numbers, whatever the unit. */
    public double[] numbers() {
      boolean commas = usesDecimal(',');
      boolean points = usesDecimal('.');
      return IntStream.range(0, rowCount())
          .mapToDouble(row -> number(row, points, commas))
          .toArray();
    }

    /**
     * The cells in SI units.
     *
     * @param given the size of their unit, as the design gives it; needed unless the heading has
     *     one, and an error if that differs
     */
    public double[] values(Dimension dimension, Optional<Double> given) {
      Optional<Double> written = size(dimension);
      if (given.isPresent()
          && written.isPresent()
          && Math.abs(written.get() / given.get() - 1) > 1e-9) {
        throw new InputException(
            Place.of(file),
            "the header gives "
                + quoted(name())
                + " in "
                + header.get(index).unit()
                + ", but the design names another unit; correct one of them, or leave the design's out");
      }
      double size =
          given
              .or(() -> written)
              .orElseThrow(
                  () ->
                      new InputException(
                          Place.of(file),
                          "the unit of "
                              + quoted(name())
                              + " is not given; "
                              + (dimension.equals(Dimension.LENGTH)
                                  ? "add units = \"mm\" (or \"m\") to the design, or write the heading as \""
                                      + name()
                                      + " (mm)\""
                                  : "give it in the design, or in brackets after the heading")));
      double[] values = numbers();
      for (int row = 0; row < values.length; row++) {
        values[row] *= size;
      }
      return values;
    }

    private Optional<Double> size(Dimension dimension) {
      return unit()
          .map(
              unit -> {
                String heading = "the unit " + quoted(unit) + " of column " + quoted(name());
                Quantity size;
                try {
                  size = Units.parse(unit);
                } catch (IllegalArgumentException e) {
                  throw new InputException(
                      Place.of(file), heading + " is not known; write one like mm or uT");
                }
                if (!size.dimension().equals(dimension)) {
                  throw new InputException(Place.of(file), heading + " is the wrong kind of unit");
                }
                return size.value();
              });
    }

    /** The flags say which decimal marks the file is known to use. */
    private double number(int row, boolean points, boolean commas) {
      String cell = rows.get(row).cell(index);
      if (cell.isEmpty()) {
        throw error(row, "has no value; fill it in or remove the row");
      }
      if (!CsvCells.isNumber(cell)) {
        throw error(
            row,
            "has " + quoted(cell) + ", which is not a finite number; correct it or remove the row");
      }
      String plain = cell;
      if (cell.indexOf(',') >= 0 && GROUPED_BY_COMMAS.matcher(cell).matches() && !commas) {
        if (!points && delimiter == ',') {
          throw error(
              row,
              "has "
                  + quoted(cell)
                  + ", whose comma may mark decimals or thousands; save numbers with a decimal point");
        }
        plain = points ? cell.replace(",", "") : cell;
      } else if (commas && !points && GROUPED_BY_POINTS.matcher(cell).matches()) {
        if (cell.indexOf(',') < 0 && cell.indexOf('.') == cell.lastIndexOf('.')) {
          throw error(
              row,
              "has "
                  + quoted(cell)
                  + " in a file with decimal commas, so its point may mark decimals or thousands; save numbers without thousands separators");
        }
        plain = cell.replace(".", "");
      } else if (commas
          && points
          && GROUPED_BY_COMMAS.matcher(cell).matches()
          && cell.indexOf(',') >= 0) {
        throw error(
            row,
            "has "
                + quoted(cell)
                + " in a file with both decimal points and commas; use one of them throughout");
      }
      try {
        double value =
            Double.parseDouble(plain.replace(',', '.').replace('d', 'e').replace('D', 'e'));
        if (Math.abs(value) > 1e100) {
          throw error(row, "has " + quoted(cell) + ", which is too large");
        }
        return value;
      } catch (NumberFormatException e) {
        throw error(
            row,
            "has "
                + quoted(cell)
                + ", which is not a number; save numbers without thousands separators");
      }
    }

    private InputException error(int row, String cause) {
      return new InputException(place(row), "column " + quoted(name()) + " " + cause);
    }
  }
}
