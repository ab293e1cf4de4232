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

/** coil.mat. */
@ServiceProvider(service = Exporter.class, position = 200)
public final class MatExporter implements Exporter {
  private static final String FILE = "coil.mat";

  @Override
  public String id() {
    return "mat";
  }

  @Override
  public String title() {
    return "MATLAB file";
  }

  @Override
  public String description() {
    return "The wires, surface, targets and figures as coil.mat, for MATLAB and Octave, in SI units.";
  }

  @Override
  public List<String> files(Design design) {
    return List.of(FILE);
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    folder.write(FILE, out -> MatWriter.write(RunArrays.of(run), out));
    return List.of();
  }
}
