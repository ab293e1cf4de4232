package org.coilsmith.impedance;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** impedance.csv, for a design that has the table [impedance]. */
@ServiceProvider(service = Exporter.class, position = 150)
public final class ImpedanceExporter implements Exporter {
  private static final String FILE = "impedance.csv";

  @Override
  public String id() {
    return "impedance";
  }

  @Override
  public String title() {
    return "Impedance against frequency (CSV)";
  }

  @Override
  public String description() {
    return "The resistance and inductance at each frequency of [impedance].";
  }

  @Override
  public boolean always() {
    return true;
  }

  @Override
  public List<String> files(Design design) {
    return ImpedanceMetric.isIn(design) ? List.of(FILE) : List.of();
  }

  @Override
  public Optional<String> objection(Run run) {
    return table(run, Curve.RESISTANCE).isPresent()
        ? Optional.empty()
        : Optional.of("the design has no table [impedance]");
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    List<DataTable.Column> ohms = table(run, Curve.RESISTANCE).orElseThrow().columns();
    double[] henries = table(run, Curve.INDUCTANCE).orElseThrow().columns().get(1).values();
    folder.writeText(
        FILE,
        out -> {
          CsvWriter csv =
              new CsvWriter(out, List.of("frequency_Hz", "resistance_ohm", "inductance_H"));
          for (int k = 0; k < henries.length; k++) {
            csv.row(ohms.get(0).values()[k], ohms.get(1).values()[k], henries[k]);
          }
        });
    return List.of();
  }

  private static Optional<DataTable> table(Run run, String id) {
    return run.findings(DataTable.class).stream()
        .filter(table -> table.id().equals(id))
        .findFirst();
  }
}
