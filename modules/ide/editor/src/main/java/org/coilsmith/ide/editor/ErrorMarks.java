package org.coilsmith.ide.editor;

import java.util.ArrayList;
import java.util.List;
import javax.swing.text.BadLocationException;
import javax.swing.text.StyledDocument;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.Place;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.editor.toml.Entry;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;
import org.jspecify.annotations.Nullable;
import org.openide.text.Annotation;
import org.openide.text.NbDocument;

/** The marks in the Source tab's margin, with the wavy lines and tool tips that go with them. */
final class ErrorMarks {
  private final List<Runnable> removals = new ArrayList<>();

  void show(@Nullable StyledDocument document, TomlText toml, List<InputError> errors) {
    removals.forEach(Runnable::run);
    removals.clear();
    if (document == null) {
      return;
    }
    for (InputError error : errors) {
      Annotation mark = new Mark(error.cause());
      try {
        NbDocument.addAnnotation(
            document, document.createPosition(offset(toml, error.place())), -1, mark);
        removals.add(() -> NbDocument.removeAnnotation(document, mark));
      } catch (BadLocationException outdated) {
        // The text has become shorter, and the next check marks it afresh.
      }
    }
  }

  /** Where an error stands in the text. One in another file, such as a mesh, stands at its key. */
  static int offset(TomlText toml, Place place) {
    if (place.line() > 0 && place.file().endsWith(".toml")) {
      int offset =
          toml.text().lines().limit(place.line() - 1L).mapToInt(line -> line.length() + 1).sum();
      return Math.min(offset, toml.text().length());
    }
    return toml.find(KeyPath.of(place.key())).map(Entry::start).orElse(0);
  }

  private static final class Mark extends Annotation {
    private final String message;

    Mark(String message) {
      this.message = message;
    }

    @Override
    public String getAnnotationType() {
      return "coilsmith-error";
    }

    @Override
    public String getShortDescription() {
      return Labels.plain(message);
    }
  }
}
