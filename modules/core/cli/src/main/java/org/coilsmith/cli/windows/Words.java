package org.coilsmith.cli.windows;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a command line by Windows' usual rules, but for one. A folder that the shell has
 * completed, as in {@code "C:\my coils\"}, would have its closing quote escaped and swallow the
 * rest of the line. So at the end of a word, \" closes the quotes, unless it pairs with an earlier
 * one.
 */
final class Words {
  private Words() {}

  static List<String> of(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      if (endsWord(line, at)) {
        at++;
      } else {
        StringBuilder word = new StringBuilder();
        at = read(line, at, word);
        words.add(word.toString());
      }
    }
    return words;
  }

  /** Appends the word that starts here, and returns where it ends. */
  private static int read(String line, int from, StringBuilder word) {
    boolean quoted = false;
    boolean innerOpen = false;
    int backslashes = 0;
    int at = from;
    for (; at < line.length() && (quoted || !endsWord(line, at)); at++) {
      char c = line.charAt(at);
      if (c != '"') {
        word.append(c);
      } else if (backslashes % 2 == 1 && quoted && !innerOpen && endsWord(line, at + 1)) {
        quoted = false;
      } else {
        word.setLength(word.length() - (backslashes + 1) / 2);
        boolean doubled = backslashes % 2 == 0 && quoted && line.startsWith("\"", at + 1);
        if (backslashes % 2 == 1 || doubled) {
          word.append('"');
          innerOpen = !innerOpen;
          at += doubled ? 1 : 0;
        } else {
          quoted = !quoted;
        }
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return at;
  }

  private static boolean endsWord(String line, int at) {
    return at >= line.length() || line.charAt(at) == ' ' || line.charAt(at) == '\t';
  }
}
