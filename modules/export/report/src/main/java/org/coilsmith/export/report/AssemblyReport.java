package org.coilsmith.export.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.spi.AssemblyExporter;
import org.coilsmith.numerics.api.Progress;
import org.openide.util.lookup.ServiceProvider;

/** The report of an assembly. */
@ServiceProvider(service = AssemblyExporter.class, position = 10)
public final class AssemblyReport implements AssemblyExporter {
  @Override
  public String id() {
    return "report";
  }

  @Override
  public String description() {
    return "Report (HTML)";
  }

  @Override
  public String file() {
    return Report.FILE;
  }

  @Override
  public void write(AssemblyRun run, OutputStream out, Progress progress) throws IOException {
    out.write(Report.of(run, progress).getBytes(StandardCharsets.UTF_8));
  }
}
