package org.coilsmith.ide.editor.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.ide.editor.toml.Entry;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.Literals;
import org.coilsmith.ide.editor.toml.TomlText;

/** The keys, tables and values that can stand at a place in a text. */
public final class Completions {
  /** Typed at the caret, so that the scanner finds an entry there even on an empty line. */
  private static final String MARK = "\u0001";

  /** One offer; {@code text} replaces what stands from {@code start} to {@code end}. */
  public record Offer(String label, String help, int start, int end, String text) {}

  private final List<Parameter<?>> schema;
  private final String text;
  private final TomlText marked;
  private final int start;
  private final int caret;
  private final int end;

  private Completions(List<Parameter<?>> schema, String text, int caret) {
    this.schema = schema;
    this.text = text;
    this.caret = caret;
    int from = caret;
    while (from > 0 && inWord(text.charAt(from - 1))) {
      from--;
    }
    int to = caret;
    while (to < text.length() && inWord(text.charAt(to))) {
      to++;
    }
    start = from;
    end = to;
    marked = new TomlText(text.substring(0, caret) + MARK + text.substring(caret));
  }

  public static List<Offer> at(List<Parameter<?>> schema, String text, int caret) {
    Completions place = new Completions(schema, text, caret);
    String typed = text.substring(place.start, caret).toLowerCase(Locale.ROOT);
    return place.offers().stream()
        .filter(offer -> offer.label().toLowerCase(Locale.ROOT).startsWith(typed))
        .toList();
  }

  private static boolean inWord(char c) {
    return Character.isLetterOrDigit(c) || c == '-' || c == '_';
  }

  private List<Offer> offers() {
    Optional<Entry> innermost =
        marked.entries().stream()
            .filter(entry -> entry.start() <= caret && caret < entry.end())
            .reduce((outer, inner) -> inner);
    if (innermost.isEmpty()) {
      return List.of();
    }
    Entry entry = innermost.get();
    int markAt =
        IntStream.range(0, entry.path().size())
            .filter(i -> entry.path().parts().get(i).contains(MARK))
            .findFirst()
            .orElse(-1);
    if (markAt < 0) {
      return values(entry);
    }
    KeyPath table = entry.path().first(markAt);
    List<Parameter<?>> keys =
        Shapes.at(schema, table, marked)
            .map(found -> Shapes.keys(found.type(), table, marked))
            .orElse(List.of());
    List<Offer> offers = new ArrayList<>();
    for (Parameter<?> key : keys) {
      boolean repeats =
          key.type() instanceof ValueType.ListOf<?> list && Shapes.isTable(list.element());
      boolean isNew = !marked.has(table.child(key.key()));
      if (entry.style() == Entry.Style.HEADER) {
        if (repeats || (isNew && Shapes.isTable(key.type()))) {
          offers.add(header(entry, key, repeats));
        }
      } else if (isNew) {
        offers.add(
            new Offer(
                key.key(),
                Shapes.help(key),
                start,
                end,
                key.key() + (entry.hasValue() ? "" : " = ")));
      }
    }
    return offers;
  }

  /** Rewrites the whole header, since only the schema knows whether it needs double brackets. */
  private Offer header(Entry entry, Parameter<?> key, boolean repeats) {
    String name = text.substring(entry.start(), start).replace("[", "") + key.key();
    return new Offer(
        key.key(),
        key.help(),
        entry.start(),
        entry.end() - MARK.length(),
        repeats ? "[[" + name + "]]" : "[" + name + "]");
  }

  private List<Offer> values(Entry entry) {
    Optional<Parameter<?>> found = Shapes.at(schema, entry.path(), marked);
    if (!entry.hasValue() || found.isEmpty()) {
      return List.of();
    }
    Parameter<?> parameter = found.get();
    Map<String, String> helpByLiteral = new LinkedHashMap<>();
    if (Shapes.at(schema, entry.path().parent(), marked).map(Parameter::type).orElse(null)
            instanceof ValueType.Choosing<?> table
        && table.selector().equals(entry.path().last())) {
      Shapes.choices(table)
          .forEach(kind -> helpByLiteral.put(TomlLiterals.quote(kind.id()), kind.description()));
    } else {
      Stream.of(
              words(parameter.type()).stream(),
              parameter.defaultValue().stream(),
              parameter.example().stream())
          .<Object>flatMap(values -> values)
          .forEach(value -> helpByLiteral.put(TomlLiterals.of(value), Shapes.help(parameter)));
    }
    String written = marked.literal(entry.path()).orElse("");
    if (written.startsWith("{") || written.startsWith("[")) {
      return List.of();
    }
    // An unclosed string runs to the end of the line, but only the word at the caret is the value.
    int valueEnd = written.matches("([\"']).*\\1") ? entry.end() - MARK.length() : end;
    return helpByLiteral.entrySet().stream()
        .map(
            value ->
                new Offer(
                    Literals.unquote(value.getKey()),
                    value.getValue(),
                    entry.valueStart(),
                    valueEnd,
                    value.getKey()))
        .toList();
  }

  private static List<?> words(ValueType<?> type) {
    if (type instanceof ValueType.Choice choice) {
      return choice.choices();
    }
    if (type instanceof ValueType.UnitName name) {
      return name.usual();
    }
    if (type instanceof ValueType.Flag) {
      return List.of(true, false);
    }
    return type instanceof ValueType.OrAuto<?> auto ? auto.words() : List.of();
  }
}
