package org.coilsmith.measurements.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Points;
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
      Parameter.text("column", "The field's column; by default b, bz or field.").optional();
  private static final Parameter<InputFile> BACKGROUND =
      Parameter.file("background", SUFFIXES, "The same points with the coil off, to subtract.")
          .optional();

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
    return TableFile.keys(FILE, CURRENT, UNITS, FIELD_UNITS, COLUMN, BACKGROUND);
  }

  @Override
  public MeasuredField read(Settings settings, Progress progress) {
    if (settings.get(CURRENT) == 0) {
      throw settings.error(CURRENT, "the current may not be zero");
    }
    List<Note> notes = new ArrayList<>();
    CsvTable table = table(settings.get(FILE), settings, notes);
    Points points = table.positions(settings.find(UNITS));
    double[] field = field(table, settings);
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
      field = Vectors.plus(field, -1, field(off.get(), settings));
    }
    return new MeasuredField(points, field, settings.get(CURRENT), 0, off.isPresent(), notes);
  }

  private static CsvTable table(InputFile file, Settings settings, List<Note> notes) {
    return CsvTable.read(TableFile.open(file.path(), settings, notes::add), "x", "y", "z", "b");
  }

  private static double[] field(CsvTable table, Settings settings) {
    // A table of all three components must not silently give z where another was asked for.
    String component = "b" + settings.find(Parameter.axis("component", "")).orElse("z");
    CsvTable.Column column =
        settings
            .find(COLUMN)
            .map(table::required)
            .orElseGet(() -> table.required("b", component, "field"));
    return column.values(Dimension.FIELD, settings.find(FIELD_UNITS));
  }
}
