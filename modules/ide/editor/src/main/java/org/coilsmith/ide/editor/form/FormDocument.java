package org.coilsmith.ide.editor.form;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.coilsmith.ide.editor.toml.TomlText;

/** The text behind a form. */
public interface FormDocument {
  TomlText toml();

  /** Changes the text as one step that can be undone. */
  void edit(UnaryOperator<TomlText> change);

  /** The folder that the names of files are relative to. */
  Path folder();

  /**
   * Starts or ends a series of edits, such as the keystrokes in one field, that is undone as one.
   */
  default void group(boolean open) {}
}
