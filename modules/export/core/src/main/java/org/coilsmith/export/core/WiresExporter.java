package org.coilsmith.export.core;

import java.io.IOException;
import java.util.List;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.support.PathsCsv;
import org.openide.util.lookup.ServiceProvider;

/** wires.csv, and winding.csv for a joined coil. */
@ServiceProvider(service = Exporter.class, position = 100)
public final class WiresExporter implements Exporter {
  @Override
  public String id() {
    return "wires";
  }

  @Override
  public String title() {
    return "Wire paths (CSV)";
  }

  @Override
  public String description() {
    return "The wires' centre lines as CSV, in metres.";
  }

  @Override
  public boolean always() {
    return true;
  }

  @Override
  public List<String> files(Design design) {
    return design.winding().get(Keys.JOIN)
        ? List.of("wires.csv", "winding.csv")
        : List.of("wires.csv");
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    folder.writeText("wires.csv", out -> PathsCsv.write(run.wires().winding(), out));
    if (run.joined().isPresent()) {
      folder.writeText("winding.csv", out -> PathsCsv.write(run.built().winding(), out));
    }
    return List.of();
  }
}
