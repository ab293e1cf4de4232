package org.coilsmith.ide.editor.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coilsmith.ide.editor.toml.Entry.Style;
import org.coilsmith.ide.editor.toml.TomlTokens.Span;

/**
 * Finds the entries of a text. It passes over what it cannot read, because completion and the
 * outline must work on half-typed lines; judging the text is the design reader's job.
 */
final class TomlScanner {
  private static final int MAX_DEPTH = 64;

  private final String text;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<KeyPath, Integer> itemCounts = new HashMap<>();
  private int position;

  private TomlScanner(String text) {
    this.text = text;
  }

  /** The entries in the order in which they start. */
  static List<Entry> scan(String text) {
    TomlScanner scanner = new TomlScanner(text);
    scanner.lines();
    return scanner.entries.stream().sorted(Comparator.comparingInt(Entry::start)).toList();
  }

  private void lines() {
    KeyPath table = KeyPath.ROOT;
    for (skip(true); position < text.length(); skip(true)) {
      if (peek() == '[') {
        table = header();
      } else {
        pair(table, Style.LINE);
      }
      while (peek() != '\n') {
        position = token().end();
      }
    }
  }

  private KeyPath header() {
    int start = position++;
    boolean repeated = accept('[');
    List<String> keys = keys();
    KeyPath path = KeyPath.ROOT;
    for (int i = 0; i < keys.size(); i++) {
      path = path.child(keys.get(i));
      if (repeated && i == keys.size() - 1) {
        itemCounts.merge(path, 1, Integer::sum);
      }
      Integer count = itemCounts.get(path);
      path = count == null ? path : path.item(count);
    }
    if (accept(']') && repeated) {
      accept(']');
    }
    if (!keys.isEmpty()) {
      entries.add(new Entry(Style.HEADER, path, KeyPath.ROOT, start, -1, position));
    }
    return path;
  }

  private void pair(KeyPath owner, Style style) {
    int start = position;
    KeyPath path = owner;
    for (String key : keys()) {
      path = path.child(key);
    }
    if (path.equals(owner)) {
      return;
    }
    int valueStart = -1;
    if (accept('=')) {
      skip(false);
      valueStart = position;
      value(path);
    }
    entries.add(new Entry(style, path, owner, start, valueStart, position));
  }

  private List<String> keys() {
    List<String> keys = new ArrayList<>();
    do {
      skip(false);
      if (!atWord()) {
        break;
      }
      Span key = token();
      keys.add(Literals.unquote(text.substring(key.start(), key.end())));
      position = key.end();
      skip(false);
    } while (accept('.'));
    return keys;
  }

  private void value(KeyPath path) {
    if (path.size() < MAX_DEPTH && accept('{')) {
      do {
        skip(true);
        pair(path, Style.INLINE);
        skip(true);
      } while (accept(','));
      accept('}');
    } else if (path.size() < MAX_DEPTH && accept('[')) {
      items(path);
    } else {
      while (atWord() || peek() == '.') {
        position = token().end();
      }
    }
  }

  private void items(KeyPath array) {
    int count = 0;
    do {
      skip(true);
      int start = position;
      value(array.item(count + 1));
      if (position > start) {
        entries.add(new Entry(Style.ITEM, array.item(++count), array, start, start, position));
      }
      skip(true);
    } while (accept(','));
    accept(']');
  }

  private void skip(boolean acrossLines) {
    while (position < text.length()) {
      Span next = token();
      boolean endsLine =
          next.type() == TomlTokens.Type.NEWLINE || next.type() == TomlTokens.Type.COMMENT;
      if (next.type() != TomlTokens.Type.SPACE && !(acrossLines && endsLine)) {
        return;
      }
      position = next.end();
    }
  }

  private boolean atWord() {
    return position < text.length()
        && (token().type() == TomlTokens.Type.WORD || token().type() == TomlTokens.Type.STRING);
  }

  private Span token() {
    return TomlTokens.at(text, position);
  }

  private char peek() {
    return position < text.length() ? text.charAt(position) : '\n';
  }

  private boolean accept(char expected) {
    boolean found = peek() == expected;
    position += found ? 1 : 0;
    return found;
  }
}
