package org.coilsmith.measurements.probe;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.measurements.spi.MeasuredField;
import org.coilsmith.measurements.spi.MeasurementKind;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.support.Outliers;
import org.openide.util.lookup.ServiceProvider;

/** A table of positions and the field at each. */
@ServiceProvider(service = MeasurementKind.class, position = 100)
public final class ProbeMap implements MeasurementKind {
  private static final List<String> SUFFIXES = List.of("csv", "tsv", "txt");
  private static final Parameter<InputFile> FILE =
      Parameter.file("file", SUFFIXES, "A probe map: a table with the columns x, y, z and b.");
  private static final Parameter<Double> CURRENT =
      Parameter.physical(
              "current", "A", Range.ANY, "The current in the coil during the measurement.")
          .withExample("1 A");
  private static final Parameter<Double> UNITS =
      Parameter.lengthUnit("units", "The unit of the positions, unless the header gives it.")
          .optional();
  private static final Parameter<Double> FIELD_UNITS =
      Parameter.of(
              "field-units",
              new ValueType.UnitName(List.of("mT", "uT", "T", "G", "nT")),
              "The unit of the field, unless the header gives it.")
          .optional();
  private static final Parameter<String> COLUMN =
      Parameter.text(
              "column",
              "The field's column; by default the compared component, such as bz, or else b or field.")
          .optional();
  private static final Parameter<InputFile> BACKGROUND =
      Parameter.file("background", SUFFIXES, "The same points with the coil off, to subtract.")
          .optional();

  private static final Parameter<String> COMPONENT = Parameter.axis("component", "");

  /** How far the probe may miss a point on its second visit, as a share of the map's size. */
  private static final double SAME_POINT = 0.01;

  @Override
  public String id() {
    return "probe";
  }

  @Override
  public String description() {
    return "A map from a Hall, fluxgate or NMR probe, as CSV.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return TableFile.keys(FILE, CURRENT, UNITS, FIELD_UNITS, COLUMN, BACKGROUND, Outliers.KEY);
  }

  @Override
  public MeasuredField read(Settings settings, Progress progress) {
    return read(settings, Axis.of(settings.find(COMPONENT).orElse("z")).unit(), progress);
  }

  @Override
  public MeasuredField read(Settings settings, Vec3 compared, Progress progress) {
    if (settings.get(CURRENT) == 0) {
      throw settings.error(CURRENT, "the current may not be zero");
    }
    List<Note> notes = new ArrayList<>();
    CsvTable table = table(settings.get(FILE), settings, notes);
    Points points = table.positions(settings.find(UNITS));
    CsvTable.Column on = column(table, compared, settings);
    BitSet left = Outliers.of(table, points, List.of(on), settings, progress);
    Optional<CsvTable> off = settings.find(BACKGROUND).map(file -> table(file, settings, notes));
    if (off.isPresent()) {
      Points again = off.get().positions(settings.find(UNITS));
      if (again.size() != points.size()) {
        throw settings.error(
            BACKGROUND,
            "the background has "
                + again.size()
                + " points and the map has "
                + points.size()
                + "; they must be the same points");
      }
      double allowed = SAME_POINT * points.bounds().diagonal();
      for (int i = 0; i < points.size(); i++) {
        if (again.get(i).distance(points.get(i)) > allowed) {
          throw new InputException(
              off.get().place(i),
              "this point is not that of "
                  + table.place(i)
                  + "; the background needs the same points in the same order");
        }
      }
      left.or(
          Outliers.of(
              off.get(),
              again,
              List.of(column(off.get(), compared, settings)),
              settings,
              progress));
    }
    double[] field = field(table.without(left), compared, settings);
    if (off.isPresent()) {
      field = Vectors.plus(field, -1, field(off.get().without(left), compared, settings));
    }
    int[] kept = IntStream.range(0, points.size()).filter(row -> !left.get(row)).toArray();
    return new MeasuredField(
        points.select(kept), field, settings.get(CURRENT), 0, off.isPresent(), notes);
  }

  private static CsvTable table(InputFile file, Settings settings, List<Note> notes) {
    return CsvTable.read(
        TableFile.open(file.path(), settings, notes::add),
        columns ->
            columns.size() == 6
                ? List.of("x", "y", "z", "bx", "by", "bz")
                : List.of("x", "y", "z", "b"));
  }

  private static double[] field(CsvTable table, Vec3 compared, Settings settings) {
    return column(table, compared, settings).values(Dimension.FIELD, settings.find(FIELD_UNITS));
  }

  private static CsvTable.Column column(CsvTable table, Vec3 compared, Settings settings) {
    if (settings.isWritten(COLUMN)) {
      return table.required(settings.get(COLUMN));
    }
    Axis along =
        Stream.of(Axis.values())
            .max(Comparator.comparingDouble(axis -> Math.abs(axis.unit().dot(compared))))
            .orElseThrow();
    String component = "b" + along.id();
    // Beside the components, b is their magnitude. A lone one may be named by the probe's own axes.
    boolean lone =
        Stream.of("bx", "by", "bz").flatMap(name -> table.column(name).stream()).count() == 1;
    return table
        .column(component, "b", "field")
        .or(() -> table.column("b" + settings.find(COMPONENT).orElse("z")).filter(column -> lone))
        .orElseThrow(
            () ->
                settings.error(
                    COLUMN,
                    "the file has no column \""
                        + component
                        + "\" or \"b\"; name the field's, one of "
                        + table.columns().stream()
                            .filter(column -> !column.name().matches("[xyz]?"))
                            .map(column -> "\"" + column.heading() + "\"")
                            .limit(20)
                            .collect(Collectors.joining(", "))));
  }
}
