package org.coilsmith.ide.core.api;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** Swing reads text that starts with an html tag as markup. These keep users' text as text. */
public final class Labels {
  private static final int PARAGRAPH_WIDTH = 320;
  private static final int LONGEST_NAME = 26;
  private static final Pattern KEY =
      Pattern.compile(
          "(?<![\\w./\\[-])(?:(?:surface|target|shield|objective|constraint)\\.\\d+|(?:winding|conductor|solver|magnet)\\.(?!csv|stl|3mf)[a-z-]+)(?:\\.[a-z\\d-]+)*");

  private Labels() {}

  /** The text, safe for any label, cell, tab or menu item. */
  public static String plain(String text) {
    return text.regionMatches(true, 0, "<html", 0, 5) ? "\u200b" + text : text;
  }

  /** The text, for use inside HTML. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The text wrapped into lines, for a tool tip or a dialog. */
  public static String paragraph(String text) {
    String width = text.length() > 60 ? " width='" + PARAGRAPH_WIDTH + "'" : "";
    return "<html><div" + width + ">" + escape(text).replace("\n", "<br>") + "</div>";
  }

  /** A label that never shows markup, whatever text it is given later. */
  public static JLabel label(String text) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(text);
    return label;
  }

  /** Text that wraps to the width it is given, and looks like a label. */
  public static JTextArea wrapping(String text) {
    JTextArea area = new JTextArea();
    // Otherwise each new text scrolls the window to itself.
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setBackground(new Color(0, true));
    area.setBorder(BorderFactory.createEmptyBorder());
    area.setFont(UIManager.getFont("Label.font"));
    area.setMinimumSize(new Dimension());
    return area;
  }

  /** A button that looks like a link. */
  public static JButton link(String text, Runnable action) {
    JButton link = new JButton(plain(text));
    link.setForeground(Theme.accent());
    link.setContentAreaFilled(false);
    link.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 0));
    link.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    link.putClientProperty("FlatLaf.style", "minimumWidth: 0");
    link.addActionListener(event -> action.run());
    return link;
  }

  /** A status where there is no room for its caveats, which are then shown nearby. */
  public static String status(String status, List<String> caveats) {
    return caveats.isEmpty() ? status : status + ", with caveats";
  }

  /** A run's status in a few words, after "stale" if it is. */
  public static String standing(OpenRun open) {
    return (Freshness.staleness(open).isPresent() ? "stale, " : "")
        + status(open.run().status(), open.run().caveats());
  }

  /** A dotted key in the form's words: "surface.1.element-size" is "Surface 1 element size". */
  public static String key(String dotted) {
    String words = dotted.replaceAll("[.-]", " ");
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** A sentence with each key of a design that it names put as the form has it. */
  public static String inFormWords(String text) {
    return KEY.matcher(text).replaceAll(found -> key(found.group()));
  }

  /** A long name without its middle. Its end stays, since that has the run's number. */
  public static String shortened(String name) {
    int length = name.codePointCount(0, name.length());
    return length <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME / 2 - 2))
            + "…"
            + name.substring(name.offsetByCodePoints(0, length - LONGEST_NAME / 2 - 1));
  }
}
