package org.coilsmith.api.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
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
  private final Path file;
  private final CsvRemarks remarks;
  private final List<CsvLayout.Row> rows;
  private final List<CsvHeading> header;
  private final boolean hasHeader;
  private final char delimiter;

  private CsvTable(
      CsvRemarks remarks,
      List<CsvLayout.Row> rows,
      List<CsvHeading> header,
      boolean hasHeader,
      char delimiter) {
    this.file = remarks.file();
    this.remarks = remarks;
    this.rows = rows;
    this.header = header;
    this.hasHeader = hasHeader;
    this.delimiter = delimiter;
  }

  private void requireNamedColumns() {
    for (CsvLayout.Row row : rows) {
      if (row.cells().size() > header.size()) {
        throw new InputException(
            Place.of(file, row.line()),
            "this row has "
                + row.cells().size()
                + " values, but "
                + (hasHeader
                    ? "the header names " + header.size()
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
    return read(file, columns -> List.of(usualOrder));
  }

  /**
   * Reads a file with at least one row. Its notes are told of whatever is assumed or passed over.
   *
   * @param naming names the columns of a file that has no header, by their number and contents
   */
  @Provisional
  public static CsvTable read(TableFile file, Function<List<Column>, List<String>> naming) {
    CsvRemarks remarks = file.remarks();
    CsvLayout layout = new CsvLayout(file.text(), remarks);
    boolean hasHeader = !layout.header().isEmpty();
    Function<List<CsvHeading>, CsvTable> headed =
        header -> new CsvTable(remarks, layout.rows(), header, hasHeader, layout.delimiter());
    List<CsvHeading> header = layout.header();
    if (!hasHeader) {
      int width = layout.rows().get(0).cells().size();
      CsvTable unnamed = headed.apply(Collections.nCopies(width, CsvHeading.parse("")));
      header =
          naming.apply(unnamed.columns()).stream().limit(width).map(CsvHeading::parse).toList();
    }
    CsvTable table = headed.apply(layout.withUnits(header));
    table.requireNamedColumns();
    if (!hasHeader && !table.names().equals("\"x, y, z\"")) {
      remarks.note(
          "with no header, the columns are taken as "
              + table.names()
              + "; name them in a header row if they are others");
    }
    return table;
  }

  /** The table less some rows, counted from 0, each of which leaves a break. */
  @Provisional
  public CsvTable without(BitSet left) {
    List<CsvLayout.Row> kept = new ArrayList<>();
    for (int k = left.nextClearBit(0); k < rows.size(); k = left.nextClearBit(k + 1)) {
      CsvLayout.Row row = rows.get(k);
      boolean parted = !kept.isEmpty() && left.get(k - 1);
      kept.add(parted ? new CsvLayout.Row(row.line(), row.cells(), true) : row);
    }
    return new CsvTable(remarks, kept, header, hasHeader, delimiter);
  }

  /** Whether an empty line, a comment or the header again parts a row from the one before. */
  @Provisional
  public boolean followsBreak(int row) {
    return rows.get(row).afterBreak();
  }

  /** Tells the file's notes something about the whole table. */
  @Provisional
  public void note(String text) {
    remarks.note(text);
  }

  /** Tells the file's notes what was made of some rows, if there are any, naming their lines. */
  @Provisional
  public void note(BitSet about, String text) {
    remarks.note(lines(about), text);
  }

  /** As {@link #note(BitSet, String)}, for what may well be wrong. */
  @Provisional
  public void warn(BitSet about, String text) {
    remarks.warn(lines(about), text);
  }

  private List<Integer> lines(BitSet about) {
    return about.stream().mapToObj(row -> rows.get(row).line()).toList();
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

  /**
   * The column with the first of these names that is there. Case, spaces and "_" do not count, and
   * "bz" also finds mf.Bz, B0_z and the like.
   */
  public Optional<Column> column(String... names) {
    for (String name : names) {
      String plain = CsvHeading.plain(name);
      List<Column> found =
          Stream.<Predicate<CsvHeading>>of(
                  heading -> heading.name().equals(plain),
                  heading -> heading.written().equals(name),
                  heading -> heading.alsoMeans(plain))
              .map(test -> columns().stream().filter(c -> test.test(header.get(c.index))).toList())
              .filter(matches -> !matches.isEmpty())
              .findFirst()
              .orElse(List.of());
      if (found.size() > 1) {
        return Optional.of(onlyOneWritten(name, found));
      }
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /** Headings such as "Bz @ I=1" and "Bz @ I=-1" differ only in what plain names leave out. */
  private Column onlyOneWritten(String name, List<Column> alike) {
    List<String> written = alike.stream().map(Column::heading).toList();
    if (Collections.frequency(written, name) == 1 && !name.equals(CsvHeading.plain(name))) {
      return alike.get(written.indexOf(name));
    }
    throw new InputException(
        Place.of(file),
        written.get(0).equalsIgnoreCase(written.get(1))
            ? "two columns are named \"" + name + "\"; rename one"
            : "two columns could be \""
                + name
                + "\": "
                + quoted(written.get(0))
                + " and "
                + quoted(written.get(1))
                + "; keep one, or give a field's whole heading as its column");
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
    return quoted(String.join(", ", header.stream().map(CsvHeading::written).toList()));
  }

  static String quoted(String text) {
    return "\"" + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + "\"";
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

    /** Its place among {@link #columns}. */
    @Provisional
    public int index() {
      return index;
    }

    /** Its heading as the file has it. */
    @Provisional
    public String heading() {
      return header.get(index).written();
    }

    /** The rows whose cell is empty, or is NaN, #N/A or the like. */
    @Provisional
    public BitSet gaps() {
      BitSet gaps = new BitSet();
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row).cell(index);
        gaps.set(row, cell.isEmpty() || cell.equals("-") || CsvCells.isPlaceholder(cell));
      }
      return gaps;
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
      CsvNumbers reader = new CsvNumbers(rows, delimiter);
      double[] numbers = new double[rowCount()];
      for (int row = 0; row < numbers.length; row++) {
        try {
          numbers[row] = reader.parse(rows.get(row).cell(index));
        } catch (IllegalArgumentException e) {
          throw new InputException(place(row), "column " + quoted(name()) + " " + e.getMessage());
        }
      }
      return numbers;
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
                + ", but another unit is given for the file; correct one of them, or leave that one out");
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
  }
}
