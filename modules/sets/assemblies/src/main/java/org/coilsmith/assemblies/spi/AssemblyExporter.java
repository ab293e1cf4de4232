package org.coilsmith.assemblies.spi;

import java.io.IOException;
import java.io.OutputStream;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Provisional;

/** Writes a file from a stored assembly when the user asks, as the report is. */
@Provisional
public interface AssemblyExporter extends Extension {
  /** The usual name of its file. */
  String file();

  void write(AssemblyRun run, OutputStream out, Progress progress) throws IOException;
}
