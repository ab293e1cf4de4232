package org.coilsmith.ide.project.help;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilsmith.ide.core.api.Labels;

/** Turns the Markdown that the manual uses into the HTML that Swing shows. */
final class Markdown {
  static final Pattern HEADING = Pattern.compile("(#{1,6}) +(.*)");

  private static final Pattern ITEM = Pattern.compile(" *(?:-|(\\d+)\\.) +(.*)");
  private static final Pattern INLINE =
      Pattern.compile(
          "\\\\(?<escaped>\\p{Punct})|`(?<code>[^`]+)`"
              + "|(?<image>!?)\\[(?<text>(?:`[^`]*`|[^\\]`\\[])*+)]\\((?<target>[^)\\s]+)\\)"
              + "|\\*\\*(?<bold>.+?)\\*\\*|\\*(?<italic>[^*\\s][^*]*)\\*");

  private final StringBuilder html = new StringBuilder();
  private final List<String> lines;
  private final int marked;
  private int at;

  private Markdown(List<String> lines, int marked) {
    this.lines = lines;
    this.marked = marked;
  }

  /**
   * The HTML of some lines.
   *
   * @param marked the index of a table's row that stands out, with the anchor "marked"; or -1
   */
  static String toHtml(List<String> lines, int marked) {
    Markdown page = new Markdown(lines, marked);
    while (page.at < lines.size()) {
      page.block();
    }
    return page.html.toString();
  }

  /** What a link to a heading has after its #, as on GitHub. */
  static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  private void block() {
    String line = lines.get(at);
    Matcher heading = HEADING.matcher(line);
    if (line.isBlank() || line.startsWith("<!--")) {
      at++;
    } else if (line.strip().startsWith("```")) {
      at++;
      List<String> code = take(next -> !next.strip().startsWith("```"));
      at++;
      html.append("<pre>").append(Labels.escape(String.join("\n", code))).append("</pre>\n");
    } else if (heading.matches()) {
      at++;
      int level = heading.group(1).length();
      html.append("<h" + level + "><a name=\"" + anchor(heading.group(2)) + "\"></a>")
          .append(inline(heading.group(2)) + "</h" + level + ">\n");
    } else if (line.startsWith("|")) {
      table();
    } else if (ITEM.matcher(line).matches()) {
      list();
    } else {
      at++;
      String text = line + " " + String.join(" ", take(Markdown::continues));
      html.append("<p>").append(inline(text.replaceFirst("^> ", ""))).append("</p>\n");
    }
  }

  private static boolean continues(String line) {
    return !line.isBlank()
        && !line.matches("(#|\\||<!--| *```).*")
        && !ITEM.matcher(line).matches();
  }

  private List<String> take(Predicate<String> test) {
    int from = at;
    while (at < lines.size() && test.test(lines.get(at))) {
      at++;
    }
    return lines.subList(from, at);
  }

  private void list() {
    Matcher item = ITEM.matcher(lines.get(at));
    String number = item.matches() ? item.group(1) : null;
    html.append(number == null ? "<ul>" : "<ol start=\"" + number + "\">");
    while (at < lines.size() && item.reset(lines.get(at)).matches()) {
      at++;
      String text = item.group(2) + " " + String.join(" ", take(Markdown::continues));
      html.append("<li>").append(inline(text)).append("</li>\n");
    }
    html.append(number == null ? "</ul>" : "</ol>");
  }

  private void table() {
    int first = at;
    List<String> rows = take(line -> line.startsWith("|"));
    html.append("<table width=\"100%\" cellspacing=\"0\">");
    for (int row = 0; row < rows.size(); row++) {
      if (row == 1) {
        continue;
      }
      String tag = row == 0 ? "th" : "td";
      boolean mark = first + row == marked;
      String anchor = mark ? "<a name=\"marked\"></a>" : "";
      html.append("<tr>");
      for (String cell : rows.get(row).strip().substring(1).split("(?<!\\\\)\\|")) {
        html.append("<" + tag + " valign=\"top\"" + (mark ? " class=\"marked\">" : ">") + anchor)
            .append(inline(cell.strip().replace("\\|", "|")) + "</" + tag + ">");
        anchor = "";
      }
      html.append("</tr>\n");
    }
    html.append("</table>\n");
  }

  private static String inline(String text) {
    StringBuilder out = new StringBuilder();
    Matcher found = INLINE.matcher(text);
    int end = 0;
    while (found.find()) {
      out.append(Labels.escape(text.substring(end, found.start()))).append(span(found));
      end = found.end();
    }
    return out.append(Labels.escape(text.substring(end))).toString();
  }

  private static String span(Matcher found) {
    if (found.group("escaped") != null) {
      return Labels.escape(found.group("escaped"));
    }
    if (found.group("code") != null) {
      return "<code>" + Labels.escape(found.group("code")) + "</code>";
    }
    if (found.group("bold") != null) {
      return "<b>" + inline(found.group("bold")) + "</b>";
    }
    if (found.group("italic") != null) {
      return "<i>" + inline(found.group("italic")) + "</i>";
    }
    String target = found.group("target");
    if (!found.group("image").isEmpty()) {
      // The one picture is of the IDE, which the reader has in front of them.
      return "";
    }
    // Examples and sources are files of the installation, and no pages.
    return target.matches("([\\w./-]+\\.md)?(#.*)?") && !target.startsWith("../")
        ? "<a href=\"" + Labels.escape(target) + "\">" + inline(found.group("text")) + "</a>"
        : inline(found.group("text"));
  }
}
