package org.coilsmith.export.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.coilsmith.pictures.api.Images;
import org.coilsmith.pictures.api.TextTable;

/** Writes a page. Every piece of text passes through here, and stays text. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** Starts a page that may load nothing and run nothing. */
  Html(String title) {
    page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n")
        .append(
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\"/>\n");
    element("title", "", title);
    page.append("<style>\n").append(styles()).append("</style>\n</head>\n<body>\n");
  }

  /** An element that holds text; the class may be empty. */
  void element(String tag, String style, String text) {
    page.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  /** An element around whatever the body writes. */
  void within(String tag, Runnable body) {
    page.append('<').append(tag).append(">\n");
    body.run();
    page.append("</").append(tag).append(">\n");
  }

  /** A table; if it is named, its first column is text and not numbers. */
  void table(TextTable table, boolean named) {
    page.append("<div class=\"scroll\"><table")
        .append(named ? " class=\"named\"" : "")
        .append(">\n");
    within("thead", () -> row("th", table.headings()));
    within("tbody", () -> table.rows().forEach(cells -> row("td", cells)));
    page.append("</table></div>\n");
  }

  /** An image inside the page, half as wide as the text or as wide. */
  void image(BufferedImage image, String description, boolean wide) {
    java.io.ByteArrayOutputStream bytes = new java.io.ByteArrayOutputStream();
    try {
      Images.writePng(image, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    page.append("<img")
        .append(wide ? " class=\"wide\"" : "")
        .append(" alt=\"")
        .append(escape(description))
        .append("\" src=\"data:image/png;base64,")
        .append(java.util.Base64.getEncoder().encodeToString(bytes.toByteArray()))
        .append("\"/>\n");
  }

  String finish() {
    return page + "</body>\n</html>\n";
  }

  private void row(String tag, List<String> cells) {
    page.append("<tr>");
    cells.forEach(
        cell ->
            page.append('<')
                .append(tag)
                .append('>')
                .append(escape(cell))
                .append("</")
                .append(tag)
                .append('>'));
    page.append("</tr>\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String styles() {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
