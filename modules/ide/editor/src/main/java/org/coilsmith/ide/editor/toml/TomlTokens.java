package org.coilsmith.ide.editor.toml;

import java.util.function.IntPredicate;

/** Splits TOML into tokens. Any text gives tokens that cover it, however broken it is. */
public final class TomlTokens {
  /** What a token is. */
  public enum Type {
    SPACE,
    NEWLINE,
    COMMENT,
    STRING,
    WORD,
    PUNCTUATION
  }

  /** The characters from {@code start} up to, but not including, {@code end}. */
  public record Span(Type type, int start, int end) {}

  private static final String PUNCTUATION = "[]{}=,.";
  private static final String SPACES = " \t\r\uFEFF";
  private static final String ENDS_A_WORD = PUNCTUATION + "#\"'\n" + SPACES;

  private TomlTokens() {}

  /** The token that begins at {@code start}, which must lie inside the text. */
  public static Span at(CharSequence text, int start) {
    char first = text.charAt(start);
    if (first == '\n') {
      return new Span(Type.NEWLINE, start, start + 1);
    }
    if (first == '#') {
      return new Span(Type.COMMENT, start, skip(text, start, c -> c != '\n'));
    }
    if (first == '"' || first == '\'') {
      return new Span(Type.STRING, start, stringEnd(text, start));
    }
    if (PUNCTUATION.indexOf(first) >= 0) {
      return new Span(Type.PUNCTUATION, start, start + 1);
    }
    int end = skip(text, start, c -> SPACES.indexOf(c) >= 0);
    return end > start
        ? new Span(Type.SPACE, start, end)
        : new Span(Type.WORD, start, skip(text, start, c -> ENDS_A_WORD.indexOf(c) < 0));
  }

  private static int skip(CharSequence text, int start, IntPredicate test) {
    int end = start;
    while (end < text.length() && test.test(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static int stringEnd(CharSequence text, int start) {
    char quote = text.charAt(start);
    boolean multiline = skip(text, start, c -> c == quote) - start >= 3;
    int i = start + (multiline ? 3 : 1);
    while (i < text.length()) {
      char c = text.charAt(i);
      if (!multiline && (c == '\n' || c == quote)) {
        return c == quote ? i + 1 : i;
      }
      int afterQuotes = skip(text, i, q -> q == quote);
      if (afterQuotes - i >= 3) {
        return afterQuotes;
      }
      boolean escape =
          c == '\\' && quote == '"' && i + 1 < text.length() && text.charAt(i + 1) != '\n';
      i += escape ? 2 : 1;
    }
    return text.length();
  }
}
