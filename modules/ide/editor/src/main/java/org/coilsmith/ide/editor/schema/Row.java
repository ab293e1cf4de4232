package org.coilsmith.ide.editor.schema;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.ide.editor.toml.KeyPath;

/**
 * One line of the form.
 *
 * @param depth how far it is indented; a top-level section has 0
 * @param removable whether it has a button that deletes it from the file
 * @param chooses for the key that chooses an extension, the table's type
 * @param folded for a heading, the number of its keys that are not shown
 */
public record Row(
    Kind kind,
    KeyPath path,
    String title,
    Parameter<?> parameter,
    int depth,
    boolean removable,
    Optional<ValueType.Choosing<?>> chooses,
    int folded) {
  /** What a row is for. */
  public enum Kind {
    /** The title of a table. */
    HEADING,
    /** A button that adds an item to an array, or a table that is absent. */
    ADD,
    /** A value. */
    FIELD,
    /** A key that no installed extension declares; it is shown as it is written, and kept. */
    UNKNOWN
  }

  /** Equal for two rows when the same controls can show both. */
  public String signature() {
    return List.of(kind, path, title, depth, removable, folded, parameter.help()).toString();
  }
}
