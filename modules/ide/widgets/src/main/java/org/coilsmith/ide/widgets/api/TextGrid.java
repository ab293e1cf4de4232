package org.coilsmith.ide.widgets.api;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.CellRendererPane;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.pictures.api.TextTable;
import org.openide.awt.StatusDisplayer;

/** A read-only table of plain text, with group headings and columns as wide as their content. */
public final class TextGrid extends JTable {
  private static final int PADDING = 6;
  private static final int WIDEST = 340;

  /**
   * In a narrow window, columns shrink to these widths, at which the usual labels and figures are
   * whole.
   */
  private static final int LEAST_LABEL = 134;

  private static final int LEAST_FIGURE = 102;

  private static final int MEASURED_ROWS = 300;

  /** How a cell stands out. */
  public enum Tone {
    PLAIN,
    MUTED,
    HEADING,
    GOOD,
    BAD
  }

  /** Text, and how it stands out. */
  public record Cell(String text, Tone tone) {
    public static Cell plain(String text) {
      return new Cell(text, Tone.PLAIN);
    }
  }

  private final CellRendererPane renderers = new CellRendererPane();
  private final Cells cells = new Cells();
  private List<String> headings = List.of();
  private List<List<Cell>> rows = List.of();
  private int leftColumns;

  /** An empty table; the name identifies it. */
  public TextGrid(String name) {
    setName(name);
    setModel(cells);
    add(renderers);
    setBackground(Theme.canvas());
    setFillsViewportHeight(true);
    setShowGrid(false);
    setIntercellSpacing(new Dimension());
    setRowHeight(getFontMetrics(getFont()).getHeight() + 5);
    getTableHeader().setReorderingAllowed(false);
    setDefaultRenderer(Object.class, new Renderer());
  }

  /**
   * Shows rows, each with a cell for each heading.
   *
   * @param left how many of the first columns are aligned left; the others are aligned right
   */
  public void show(List<String> columnHeadings, List<List<Cell>> content, int left) {
    boolean sameColumns = headings.equals(columnHeadings) && leftColumns == left;
    headings = List.copyOf(columnHeadings);
    rows = List.copyOf(content);
    leftColumns = left;
    if (sameColumns) {
      cells.fireTableDataChanged();
    } else {
      cells.fireTableStructureChanged();
    }
    FontMetrics plain = getFontMetrics(getFont());
    FontMetrics bold = getFontMetrics(getFont().deriveFont(Font.BOLD));
    for (int index = 0; index < headings.size(); index++) {
      int column = index;
      int widest =
          rows.stream()
              .limit(MEASURED_ROWS)
              .filter(row -> column > 0 || !runsOn(row))
              .map(row -> row.get(column))
              .mapToInt(cell -> (strong(cell) ? bold : plain).stringWidth(cell.text))
              .max()
              .orElse(0);
      var model = getColumnModel().getColumn(column);
      model.setMinWidth(0);
      model.setPreferredWidth(
          Math.min(WIDEST, Math.max(widest, plain.stringWidth(headings.get(column))))
              + 2 * PADDING
              + 2);

      model.setMinWidth(
          Math.min(model.getPreferredWidth(), column < left ? LEAST_LABEL : LEAST_FIGURE));
      model.setHeaderRenderer(
          (table, value, selected, focused, row, at) -> {
            Component heading =
                table
                    .getTableHeader()
                    .getDefaultRenderer()
                    .getTableCellRendererComponent(table, value, selected, focused, row, at);
            if (heading instanceof JLabel label) {
              label.setHorizontalAlignment(
                  at < leftColumns ? SwingConstants.LEADING : SwingConstants.TRAILING);
              label.setBorder(BorderFactory.createEmptyBorder(3, PADDING, 3, PADDING));
            }
            return heading;
          });
    }
  }

  /** Shows a table that has no group headings. */
  public void show(TextTable table, int left) {
    show(
        table.headings(),
        table.rows().stream().map(row -> row.stream().map(Cell::plain).toList()).toList(),
        left);
  }

  /** What it shows, as text. */
  public TextTable text() {
    return new TextTable(
        headings, rows.stream().map(row -> row.stream().map(Cell::text).toList()).toList());
  }

  /** Itself in a scroll pane with no border. */
  public JScrollPane scrolling() {
    JScrollPane pane = new JScrollPane(this);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getViewport().setBackground(Theme.canvas());
    return pane;
  }

  /** Puts every row on the clipboard, with tabs between the cells. */
  public void copyAll() {
    String text =
        Stream.concat(
                Stream.of(headings).filter(row -> !String.join("", row).isEmpty()),
                text().rows().stream())
            .map(row -> String.join("\t", row) + "\n")
            .collect(Collectors.joining());
    getToolkit()
        .getSystemClipboard()
        .setContents(new java.awt.datatransfer.StringSelection(text), null);
    StatusDisplayer.getDefault().setStatusText("Copied " + rows.size() + " rows");
  }

  /** Columns stretch to fill the window, and scroll sideways rather than cut their text. */
  @Override
  public boolean getScrollableTracksViewportWidth() {
    return getParent() == null || getPreferredSize().width <= getParent().getWidth();
  }

  /**
   * A label runs on over the empty cells beside it. Swing's own painting would also leave out the
   * last row of a damaged area, where a table is not directly in a scroll pane.
   */
  @Override
  protected void paintComponent(Graphics g) {
    g.setColor(getBackground());
    g.fillRect(0, 0, getWidth(), getHeight());
    Rectangle damaged = Objects.requireNonNullElseGet(g.getClipBounds(), this::getVisibleRect);
    int last = Math.min(rows.size() - 1, (damaged.y + damaged.height) / getRowHeight());
    for (int row = Math.max(0, damaged.y / getRowHeight()); row <= last; row++) {
      int next = 0;
      while (next < headings.size()) {
        int column = next++;
        Rectangle cell = getCellRect(row, column, false);
        while (column == 0
            && leftColumns > 0
            && next < headings.size()
            && rows.get(row).get(next).text.isEmpty()) {
          cell.add(getCellRect(row, next++, false));
        }
        if (cell.intersects(damaged)) {
          renderers.paintComponent(
              g, prepareRenderer(getCellRenderer(row, column), row, column), this, cell);
        }
      }
    }
    renderers.removeAll();
  }

  private boolean runsOn(List<Cell> row) {
    return leftColumns > 0 && row.size() > 2 && row.get(1).text.isEmpty();
  }

  private static boolean strong(Cell cell) {
    return cell.tone != Tone.PLAIN && cell.tone != Tone.MUTED;
  }

  private final class Cells extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return headings.size();
    }

    @Override
    public String getColumnName(int column) {
      return Labels.plain(headings.get(column));
    }

    @Override
    public Object getValueAt(int row, int column) {
      return rows.get(row).get(column).text;
    }
  }

  private final class Renderer extends DefaultTableCellRenderer {
    Renderer() {
      putClientProperty("html.disable", true);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(table, value, selected, false, row, column);
      Cell cell = rows.get(row).get(column);
      setHorizontalAlignment(column < leftColumns ? LEADING : TRAILING);
      setBorder(BorderFactory.createEmptyBorder(0, PADDING, 0, PADDING));
      setFont(table.getFont().deriveFont(strong(cell) ? Font.BOLD : Font.PLAIN));
      if (!selected) {
        setBackground(
            cell.tone == Tone.HEADING
                ? Stage.palette().line()
                : row % 2 == 0 ? Theme.canvas() : new Color(Theme.isDark() ? 0x313233 : 0xF6F8FA));
        setForeground(
            switch (cell.tone) {
              case GOOD -> Theme.good();
              case BAD -> Theme.error();
              case MUTED -> Theme.muted();
              default -> Theme.text();
            });
      }
      boolean cut = getPreferredSize().width > table.getColumnModel().getColumn(column).getWidth();
      setToolTipText(cut ? Labels.paragraph(cell.text) : null);
      return this;
    }
  }
}
