package org.coilsmith.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/**
 * Where an exporter writes. Files appear under their names only once every exporter of the run has
 * succeeded.
 */
public interface OutputFolder {
  /** Writes a file; the name may hold folders, as in "pcb/top.gbr". */
  void write(String name, AtomicFiles.Content<OutputStream> content) throws IOException;

  /** Writes a file as UTF-8. */
  default void writeText(String name, AtomicFiles.Content<Writer> content) throws IOException {
    write(name, AtomicFiles.utf8(content));
  }
}
