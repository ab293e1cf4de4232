package org.coilsmith.arrays;

import java.io.IOException;
import java.util.List;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** coil.npz. */
@ServiceProvider(service = Exporter.class, position = 210)
public final class NpzExporter implements Exporter {
  private static final String FILE = "coil.npz";

  @Override
  public String id() {
    return "npz";
  }

  @Override
  public String title() {
    return "NumPy arrays";
  }

  @Override
  public String description() {
    return "The wires, surface, targets and figures as coil.npz, for NumPy, in SI units.";
  }

  @Override
  public List<String> files(Design design) {
    return List.of(FILE);
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    folder.write(FILE, out -> NpzWriter.write(RunArrays.of(run), out));
    return List.of();
  }
}
