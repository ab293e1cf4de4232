package org.coilsmith.ide.editor.toml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.ide.editor.toml.Entry.Style;

/** A TOML text and its entries. An edit gives a new one that differs only where it must. */
public final class TomlText {
  private final String text;
  private final List<Entry> entries;
  private final Map<KeyPath, Entry> byPath = new HashMap<>();

  public TomlText(String text) {
    this.text = text;
    this.entries = TomlScanner.scan(text);
    entries.forEach(entry -> byPath.putIfAbsent(entry.path(), entry));
  }

  public String text() {
    return text;
  }

  public List<Entry> entries() {
    return entries;
  }

  /** The first entry at or under a path. */
  public Optional<Entry> find(KeyPath path) {
    return Optional.ofNullable(byPath.get(path)).or(() -> under(path).findFirst());
  }

  public boolean has(KeyPath path) {
    return find(path).isPresent();
  }

  /** The value at a path as it is written; empty for a table with a header. */
  public Optional<String> literal(KeyPath path) {
    return Optional.ofNullable(byPath.get(path))
        .filter(Entry::hasValue)
        .map(entry -> text.substring(entry.valueStart(), entry.end()));
  }

  /** The value at a path, without its quotes; the empty string if there is none. */
  public String value(KeyPath path) {
    return literal(path).map(Literals::unquote).orElse("");
  }

  /** The keys of a table, or the numbers of an array's items, in order. */
  public List<String> keys(KeyPath path) {
    return under(path)
        .filter(entry -> entry.path().size() > path.size())
        .map(entry -> entry.path().parts().get(path.size()))
        .distinct()
        .toList();
  }

  /** Gives a path a value, adding the tables above it as needed. */
  public TomlText set(KeyPath path, String literal) {
    Entry existing = byPath.get(path);
    if (existing != null && existing.hasValue()) {
      return replace(existing.valueStart(), existing.end(), literal);
    }
    if (has(path)) {
      return remove(path).set(path, literal);
    }
    KeyPath owner = path.parent();
    while (owner.size() > 0 && !byPath.containsKey(owner)) {
      owner = owner.parent();
    }
    KeyPath parent = path.parent();
    if (!parent.equals(owner) && !hasDottedKeys(owner, path.first(owner.size() + 1))) {
      return owner.size() == 0
          // Its header may follow those of the tables within it.
          ? addHeader(text.length(), "[" + path.first(1).header() + "]", Map.of())
              .set(path, literal)
          : set(parent, TomlLiterals.table(Map.of(path.last(), literal)));
    }
    String pair =
        path.parts().stream()
                .skip(owner.size())
                .map(TomlLiterals::key)
                .collect(Collectors.joining("."))
            + " = "
            + literal;
    Entry table = byPath.get(owner);
    if (table == null || table.style() == Style.HEADER) {
      return addLine(bodyEnd(owner), pair);
    }
    return literal(owner).orElse("").startsWith("{") && !keys(owner).isEmpty()
        ? addAfterLast(owner, pair)
        : set(owner, "{ " + pair + " }");
  }

  /** Adds a table, given as keys and literals, at the end of an array of tables. */
  public TomlText append(KeyPath array, Map<String, String> pairs) {
    Entry first = byPath.get(array.item(1));
    if (first != null && first.style() == Style.ITEM) {
      return addAfterLast(array, TomlLiterals.table(pairs));
    }
    boolean headerFits =
        !has(array)
            && entries.stream()
                .noneMatch(
                    e -> e.hasValue() && array.startsWith(e.path().first(e.owner().size() + 1)))
            && array.size() <= 2;
    if (first == null && !headerFits) {
      return set(array, "[" + TomlLiterals.table(pairs) + "]");
    }
    KeyPath neighbour = first != null || array.size() == 1 ? array : array.parent();
    int end = under(neighbour).mapToInt(e -> lineEnd(e.end())).max().orElse(text.length());
    return addHeader(end, "[[" + array.header() + "]]", pairs);
  }

  /** Adds a value at the end of an array that is written in square brackets. */
  public TomlText appendValue(KeyPath array, String literal) {
    return keys(array).isEmpty() ? set(array, "[" + literal + "]") : addAfterLast(array, literal);
  }

  /** Adds a table that is not there yet, with a header if it belongs to the top level. */
  public TomlText addTable(KeyPath path, Map<String, String> pairs) {
    return path.size() == 1 && !has(path)
        ? addHeader(text.length(), "[" + path.header() + "]", pairs)
        : set(path, TomlLiterals.table(pairs));
  }

  /** Removes a key, an item, or a table with all that it holds. */
  public TomlText remove(KeyPath path) {
    TomlText result = this;
    // From the back, so that an array's other items keep their numbers until the last step.
    List<Entry> outermost =
        under(path)
            .filter(entry -> entry.style() == Style.HEADER || !entry.owner().startsWith(path))
            .toList();
    for (int i = outermost.size() - 1; i >= 0; i--) {
      result = result.cut(outermost.get(i));
    }
    return result;
  }

  private TomlText cut(Entry entry) {
    int lineStart = text.lastIndexOf('\n', entry.start()) + 1;
    if (entry.style() == Style.HEADER) {
      int end = Math.min(bodyEnd(entry.path()) + 1, text.length());
      return replace(text.startsWith("\n\n", lineStart - 2) ? lineStart - 1 : lineStart, end, "");
    }
    if (entry.style() == Style.LINE) {
      int end = lineEnd(entry.end());
      String comment = text.substring(entry.end(), end).strip();
      return comment.isEmpty()
          ? replace(lineStart, Math.min(end + 1, text.length()), "")
          : replace(entry.start(), end, comment);
    }
    Matcher comma =
        Pattern.compile("\\s*,[ \\t]*").matcher(text).region(entry.end(), text.length());
    if (comma.lookingAt()) {
      return replace(entry.start(), comma.end(), "");
    }
    String before = text.substring(0, entry.start()).replaceFirst(",?[ \\t]*\\z", "");
    return new TomlText(before + text.substring(entry.end()));
  }

  private Stream<Entry> under(KeyPath path) {
    return entries.stream().filter(entry -> entry.path().startsWith(path));
  }

  private Stream<Entry> writtenIn(KeyPath owner) {
    return entries.stream().filter(e -> e.style() != Style.HEADER && e.owner().equals(owner));
  }

  private boolean hasDottedKeys(KeyPath owner, KeyPath table) {
    return writtenIn(owner).anyMatch(entry -> entry.path().startsWith(table));
  }

  /** The end of a table's last line, or -1 for a top level with no keys. */
  private int bodyEnd(KeyPath table) {
    return Stream.concat(Stream.ofNullable(byPath.get(table)), writtenIn(table))
        .mapToInt(entry -> lineEnd(entry.end()))
        .max()
        .orElse(-1);
  }

  private int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  private TomlText addLine(int after, String line) {
    return after < 0 ? replace(0, 0, line + "\n") : replace(after, after, "\n" + line);
  }

  private TomlText addAfterLast(KeyPath owner, String addition) {
    int end = writtenIn(owner).mapToInt(Entry::end).max().orElseThrow();
    return replace(end, end, ", " + addition);
  }

  private TomlText addHeader(int after, String header, Map<String, String> pairs) {
    String block =
        Stream.concat(Stream.of(header), TomlLiterals.pairs(pairs).stream())
            .collect(Collectors.joining("\n"));
    if (after < text.length()) {
      return replace(after, after, "\n\n" + block);
    }
    String gap = text.isEmpty() || text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    return replace(after, after, gap + block + "\n");
  }

  private TomlText replace(int start, int end, String replacement) {
    return new TomlText(text.substring(0, start) + replacement + text.substring(end));
  }
}
