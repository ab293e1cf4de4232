package org.coilsmith.wireimport;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.coilsmith.api.result.Note;

/** Files that were saved alike get the same notes, which are then given once. */
final class MergedNotes {
  /** The files' names, by the note that follows each. */
  private final Map<Note, List<String>> names = new LinkedHashMap<>();

  Consumer<Note> about(Path file) {
    String name = String.valueOf(file.getFileName());
    return note -> {
      String start = note.text().startsWith(name) ? name : "";
      names
          .computeIfAbsent(
              new Note(note.warning(), note.text().substring(start.length())),
              unused -> new ArrayList<>())
          .add(start);
    };
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    names.forEach(
        (rest, files) -> {
          boolean several = files.size() > 1 && !files.get(0).isEmpty();
          String others = several ? " and " + (files.size() - 1) + " more" : "";
          notes.add(new Note(rest.warning(), files.get(0) + others + rest.text()));
        });
    return notes;
  }
}
