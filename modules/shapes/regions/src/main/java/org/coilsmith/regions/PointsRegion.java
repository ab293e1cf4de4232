package org.coilsmith.regions;

import java.util.List;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Region;
import org.coilsmith.support.PointTables;
import org.openide.util.lookup.ServiceProvider;

/** Points from a table. */
@ServiceProvider(service = Region.class, position = 700)
public final class PointsRegion implements Region {
  private static final Parameter<InputFile> FILE =
      Parameter.file("file", List.of("csv", "tsv", "txt"), "The table of points.");
  private static final Parameter<Double> UNITS =
      Parameter.lengthUnit(
              "units", "The unit of the coordinates, unless the file's header gives it.")
          .optional()
          .withExample("mm");

  @Override
  public String id() {
    return "points";
  }

  @Override
  public String description() {
    return "The points of a table with columns x, y and z, and optionally weight.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return TableFile.keys(FILE, UNITS);
  }

  @Override
  public Sample sample(Settings settings, Sampling usual, Job job) {
    return PointTables.sample(
        CsvTable.read(
            TableFile.open(settings.get(FILE).path(), settings, job::report), "x", "y", "z"),
        settings,
        UNITS);
  }
}
