package org.coilsmith.ide.editor.form;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.ide.editor.schema.Edits;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;
import org.coilsmith.spi.Extension;

/** The text behind a form. */
public interface FormDocument {
  TomlText toml();

  /** Changes the text as one step that can be undone. */
  void edit(UnaryOperator<TomlText> change);

  /** Adds an item to an array, or a table that is absent, of a kind or else of the first. */
  default void add(KeyPath path, ValueType<?> type, Optional<Extension> kind) {
    edit(toml -> Edits.add(toml, path, type, kind));
  }

  /** The folder that the names of files are relative to. */
  Path folder();

  /**
   * Starts or ends a series of edits, such as the keystrokes in one field, that is undone as one.
   */
  default void group(boolean open) {}
}
