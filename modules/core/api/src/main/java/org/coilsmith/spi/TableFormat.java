package org.coilsmith.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Note;

/**
 * Turns a kind of file into a table, wherever points, maps or wires are read. Its {@link
 * #parameters} are keys of the {@code read} table beside the file's key, so none may be required.
 */
@Provisional
public interface TableFormat extends Extension {
  /** The file name suffixes, in lower case and without the dot. */
  List<String> suffixes();

  /**
   * The table as a text file would hold it, so that one set of rules finds its headings and units.
   *
   * @param keys the values of {@link #parameters}
   * @param notes takes word of whatever is assumed or left out
   */
  String text(Path file, Settings keys, Consumer<Note> notes);
}
