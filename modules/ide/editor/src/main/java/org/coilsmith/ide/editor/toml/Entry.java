package org.coilsmith.ide.editor.toml;

/**
 * Where a table, a key or an item of an array stands in the text.
 *
 * @param owner the table or array in whose header or brackets it is written; with a dotted key this
 *     is not its parent
 * @param start the offset of the header, the key or the item
 * @param valueStart the offset of the value, or -1 for a header and for a key with no equals sign
 * @param end the offset after the header or the value
 */
public record Entry(Style style, KeyPath path, KeyPath owner, int start, int valueStart, int end) {
  /** How an entry is written. */
  public enum Style {
    /** {@code [table]} or {@code [[table]]}. */
    HEADER,
    /** {@code key = value} on a line of its own. */
    LINE,
    /** {@code key = value} inside braces. */
    INLINE,
    /** A value inside square brackets. */
    ITEM
  }

  public boolean hasValue() {
    return valueStart >= 0;
  }
}
