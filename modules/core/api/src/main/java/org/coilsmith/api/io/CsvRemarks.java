package org.coilsmith.api.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.coilsmith.api.result.Note;

/** Words what was assumed or left out in reading one table. */
record CsvRemarks(Path file, Consumer<Note> notes) {
  private static final int MOST_NAMED = 40;

  void note(String text) {
    notes.accept(Note.info(file.getFileName() + ": " + text + "."));
  }

  /** Says nothing if there are no lines. */
  void note(List<Integer> lines, String text) {
    if (!lines.isEmpty()) {
      notes.accept(Note.info(where(lines) + ": " + text + "."));
    }
  }

  /** Says nothing if there are no lines. */
  void warn(List<Integer> lines, String text) {
    if (!lines.isEmpty()) {
      notes.accept(Note.warning(where(lines) + ": " + text + "."));
    }
  }

  private String where(List<Integer> lines) {
    return file.getFileName()
        + (lines.size() == 1 ? ", line " : ", lines ")
        + lines.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
        + (lines.size() > MOST_NAMED ? " and " + (lines.size() - MOST_NAMED) + " more" : "");
  }
}
