package org.coilsmith.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.TargetKind;
import org.coilsmith.support.Outliers;
import org.coilsmith.support.PointTables;
import org.openide.util.lookup.ServiceProvider;

/** A field given at points, to reproduce or to cancel. */
@ServiceProvider(service = TargetKind.class, position = 1400)
public final class MapTarget implements TargetKind {
  /** The proton's gyromagnetic ratio over 2 pi, in Hz/T. */
  private static final double PROTON = 42.577478e6;

  private static final List<String> USUAL_UNITS =
      List.of("T", "mT", "uT", "nT", "G", "mG", "Hz", "kHz", "ppm");
  private static final Parameter<InputFile> FILE =
      Parameter.file(
          "file",
          List.of("csv", "tsv", "txt"),
          "A table of x, y, z and the field: one column, or bx, by and bz.");
  private static final Parameter<Double> UNITS =
      Parameter.lengthUnit("units", "The unit of the coordinates, unless the header gives it.")
          .optional()
          .withExample("mm");
  private static final Parameter<String> FIELD_UNITS =
      Parameter.text(
              "field-units",
              "The unit of the field, unless the header gives it: one like uT, or Hz of proton frequency, or ppm of b0.")
          .optional()
          .withExample("uT");
  private static final Parameter<String> COMPONENT =
      Parameter.choice(
              "component",
              List.of("x", "y", "z", "vector"),
              "The component to design, or all three; by default that along B0.")
          .optional();
  private static final Parameter<String> COLUMN =
      Parameter.text("column", "The heading of the field's column, where that is not plain.")
          .optional();
  private static final Parameter<Boolean> CANCEL =
      Parameter.flag("cancel", false, "Make the opposite of the map, to shim it away.");
  private static final Parameter<Boolean> REMOVE_MEAN =
      Parameter.flag(
          "remove-mean",
          false,
          "Take the map's mean off first, as for a map that includes the main field.");

  @Override
  public String id() {
    return "map";
  }

  @Override
  public String description() {
    return "A measured or computed field map from a file, to reproduce or to cancel.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return TableFile.keys(
        FILE,
        UNITS,
        FIELD_UNITS,
        COMPONENT,
        COLUMN,
        CANCEL,
        REMOVE_MEAN,
        Outliers.KEY,
        TOLERANCE,
        WEIGHT,
        FREE_OFFSET);
  }

  @Override
  public List<Target> targets(Settings settings, Job job) {
    CsvTable whole =
        CsvTable.read(
            TableFile.open(settings.get(FILE).path(), settings, job::report),
            columns ->
                columns.size() == 4
                    ? List.of("x", "y", "z", "b")
                    : List.of("x", "y", "z", "bx", "by", "bz"));
    Sample everyPoint = PointTables.sample(whole, settings, UNITS);
    String component = settings.find(COMPONENT).orElse(job.design().axis().id());
    boolean vector = component.equals("vector");
    if (vector && (settings.isWritten(COLUMN) || settings.get(FREE_OFFSET))) {
      throw settings.error(
          COMPONENT,
          "a vector is read from the columns bx, by and bz, and takes neither column nor free-offset");
    }
    List<Axis> axes = vector ? List.of(Axis.values()) : List.of(Axis.of(component));
    List<CsvTable.Column> fields =
        axes.stream()
            .map(axis -> vector ? whole.required("b" + axis.id()) : column(whole, axis, settings))
            .toList();
    BitSet left = Outliers.of(whole, everyPoint.points(), fields, settings, job.progress());
    CsvTable table = whole.without(left);
    Sample sample = left.isEmpty() ? everyPoint : PointTables.sample(table, settings, UNITS);
    List<Target> components = new ArrayList<>();
    for (Axis axis : axes) {
      CsvTable.Column column = table.columns().get(fields.get(axes.indexOf(axis)).index());
      double[] field =
          Vectors.scaled(
              column.numbers(), (settings.get(CANCEL) ? -1 : 1) * teslas(column, settings, job));
      double mean = settings.get(REMOVE_MEAN) ? Arrays.stream(field).average().orElseThrow() : 0;
      components.add(
          Target.of(
              settings.place().key(),
              sample,
              axis.unit(),
              Arrays.stream(field).map(value -> value - mean).toArray()));
    }
    components.sort(Comparator.comparingDouble(target -> -target.peak()));
    return Wanted.judged(settings, components);
  }

  private static CsvTable.Column column(CsvTable table, Axis axis, Settings settings) {
    List<CsvTable.Column> others =
        table.columns().stream().filter(column -> !column.name().matches("[xyz]?|weight")).toList();
    if (settings.isWritten(COLUMN)) {
      return table.required(settings.get(COLUMN));
    }
    // A lone column is the field whatever it is called, unless it names another component.
    if (others.size() == 1 && table.column("bx", "by", "bz", "br").isEmpty()) {
      return others.get(0);
    }
    return table
        .column("b" + axis.id(), "b", "field", "b0", "db0", "target")
        .orElseThrow(
            () ->
                settings.error(
                    COLUMN,
                    "the file has no column \"b"
                        + axis.id()
                        + "\"; say which holds the field with column = \"...\""
                        + (others.isEmpty()
                            ? ""
                            : ", one of "
                                + others.stream()
                                    .map(CsvTable.Column::heading)
                                    .limit(20)
                                    .toList())));
  }

  /** The size of the column's unit. */
  private static double teslas(CsvTable.Column column, Settings settings, Job job) {
    double[] sizes =
        Stream.concat(
                settings.find(FIELD_UNITS).map(unit -> teslas(unit, "", settings, job)).stream(),
                column
                    .unit()
                    .map(
                        unit ->
                            teslas(
                                unit,
                                " in the heading \"" + column.heading() + "\"",
                                settings,
                                job))
                    .stream())
            .mapToDouble(size -> size)
            .toArray();
    if (sizes.length == 0) {
      throw settings.error(
          FIELD_UNITS,
          "the unit of the field is missing; add field-units = \"uT\" or another, or write the heading as \""
              + column.name()
              + " (uT)\"");
    }
    if (Math.abs(sizes[0] / sizes[sizes.length - 1] - 1) > 1e-9) {
      throw settings.error(
          FIELD_UNITS,
          "the file's header gives the field in "
              + column.unit().orElseThrow()
              + "; correct one of them, or leave this key out");
    }
    return sizes[0];
  }

  private static double teslas(String unit, String where, Settings settings, Job job) {
    String advice =
        "\""
            + unit
            + "\""
            + where
            + " is not a unit of field; use one of "
            + String.join(", ", USUAL_UNITS);
    Quantity size;
    try {
      size = Units.parse(unit);
    } catch (IllegalArgumentException e) {
      throw settings.error(FIELD_UNITS, advice);
    }
    if (size.dimension().equals(Dimension.TIME.power(-1))) {
      return size.value() / PROTON;
    }
    if (size.dimension().equals(Dimension.RATIO)) {
      if (!job.design().magnet().isWritten(Keys.B0)) {
        throw settings.error(FIELD_UNITS, "a map in " + unit + " needs b0 under [magnet]");
      }
      return size.value() * job.design().magnet().get(Keys.B0);
    }
    if (!size.dimension().equals(Dimension.FIELD)) {
      throw settings.error(FIELD_UNITS, advice);
    }
    return size.value();
  }
}
