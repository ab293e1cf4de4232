package org.coilsmith.export.core;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Metric;
import org.coilsmith.spi.Solver;
import org.coilsmith.spi.WireJoiner;
import org.coilsmith.support.TableCsv;
import org.openide.util.lookup.ServiceProvider;

/** Each of the run's tables as ID.csv. */
@ServiceProvider(service = Exporter.class, position = 140)
public final class TablesExporter implements Exporter {
  @Override
  public String id() {
    return "tables";
  }

  @Override
  public String title() {
    return "Tables of the run (CSV)";
  }

  @Override
  public String description() {
    return "The numbers behind the run's own charts and tables, as CSV in SI units.";
  }

  @Override
  public boolean always() {
    return true;
  }

  @Override
  public List<String> files(Design design) {
    return Stream.<Class<? extends Extension>>of(
            CurrentKind.class, Solver.class, WireJoiner.class, Metric.class)
        .<Extension>flatMap(point -> Extensions.all(point).stream())
        .flatMap(extension -> extension.tables(design).stream())
        .map(id -> id + ".csv")
        .toList();
  }

  @Override
  public Optional<String> objection(Run run) {
    return run.findings(DataTable.class).isEmpty()
        ? Optional.of("this run has no tables")
        : Optional.empty();
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    for (DataTable table : run.findings(DataTable.class)) {
      folder.writeText(table.id() + ".csv", out -> TableCsv.write(table, out));
    }
    return List.of();
  }
}
