package org.coilsmith.export.report;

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

/** report.html. */
@ServiceProvider(service = Exporter.class, position = 10)
public final class ReportExporter implements Exporter {
  private static final Parameter<Boolean> MAPS =
      Parameter.flag("maps", true, "Include field maps, profiles and harmonics.");

  @Override
  public String id() {
    return "report";
  }

  @Override
  public String title() {
    return "Report (HTML)";
  }

  @Override
  public String description() {
    return "One HTML file with the run's checks, pictures, figures, tables, field maps and inputs.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAPS);
  }

  @Override
  public List<String> files(Design design) {
    return List.of(Report.FILE);
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    String page = Report.of(run, settings.get(MAPS), progress);
    folder.writeText(Report.FILE, out -> out.write(page));
    return List.of();
  }
}
