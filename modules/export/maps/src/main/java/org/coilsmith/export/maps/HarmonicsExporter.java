package org.coilsmith.export.maps;

import java.io.IOException;
import java.util.List;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** harmonics.csv. */
@ServiceProvider(service = Exporter.class, position = 820)
public final class HarmonicsExporter implements Exporter {
  @Override
  public String id() {
    return "harmonics";
  }

  @Override
  public String title() {
    return "Spherical harmonics";
  }

  @Override
  public String description() {
    return "The spherical-harmonic coefficients of the field per ampere, as CSV.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MapOptions.OF_HARMONICS;
  }

  @Override
  public List<String> files(Design design) {
    return List.of("harmonics.csv");
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    folder.writeText("harmonics.csv", new MapOptions(run, settings).harmonics(progress)::writeCsv);
    return List.of();
  }
}
