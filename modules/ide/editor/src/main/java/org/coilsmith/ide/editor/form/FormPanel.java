package org.coilsmith.ide.editor.form;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.Scrollable;
import org.coilsmith.api.io.InputError;
import org.coilsmith.ide.core.api.KeyHelp;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.editor.schema.FormLayout;
import org.coilsmith.ide.editor.schema.Row;
import org.coilsmith.ide.editor.schema.Shapes;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.openide.util.Lookup;

/** The rows of a form, in a scrolling column with the help of the focused row under it. */
public final class FormPanel extends JPanel {
  private final FormDocument document;
  private final FormLayout layout;
  private final JPanel column = new Column();
  private final JTextArea help = Labels.wrapping("");
  private final PropertyChangeListener focusListener = event -> followFocus();
  private List<RowView> views = List.of();
  private List<InputError> errors = List.of();

  public FormPanel(FormDocument document, FormLayout layout) {
    super(new BorderLayout());
    this.document = document;
    this.layout = layout;
    column.setBorder(BorderFactory.createEmptyBorder(6, 10, 10, 10));
    JScrollPane scroll = new JScrollPane(column);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    add(scroll);
    help.setForeground(Theme.muted());
    help.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.line()),
            BorderFactory.createEmptyBorder(4, 10, 4, 10)));
    help.setRows(2);
    help.setText(
        "Click a value to see what it means. F1 opens the manual there. Grey values are defaults.");
    add(help, BorderLayout.SOUTH);
    refresh();
  }

  @Override
  public void addNotify() {
    super.addNotify();
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .addPropertyChangeListener("permanentFocusOwner", focusListener);
  }

  @Override
  public void removeNotify() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .removePropertyChangeListener("permanentFocusOwner", focusListener);
    super.removeNotify();
  }

  /** Follows the document. Rows that stay keep their components, and so the focus and the caret. */
  public void refresh() {
    Map<String, RowView> earlier = new HashMap<>();
    views.forEach(view -> earlier.put(view.row().signature(), view));
    List<RowView> next = new ArrayList<>();
    for (Row row : layout.rows(document.toml())) {
      RowView kept = earlier.remove(row.signature());
      next.add(kept != null ? kept : viewOf(row));
    }
    if (!next.equals(views)) {
      Optional<KeyPath> lostFocus =
          focused().filter(view -> !next.contains(view)).map(view -> view.row().path());
      List<RowView> gone = views.stream().filter(view -> !next.contains(view)).toList();
      views = next;
      for (int i = 0; i < next.size(); i++) {
        if (next.get(i).getParent() == null) {
          column.add(next.get(i));
        }
        column.setComponentZOrder(next.get(i), i);
      }
      lostFocus.flatMap(this::nearest).ifPresent(RowView::focus);
      gone.forEach(column::remove);
      showErrors(errors);
    }
    views.forEach(RowView::refresh);
  }

  /** Puts each error under the row of its key, or else of the nearest table around it. */
  public void showErrors(List<InputError> found) {
    errors = found;
    Map<RowView, String> messages = new HashMap<>();
    for (InputError error : found) {
      nearest(KeyPath.of(error.place().key()))
          .ifPresent(view -> messages.merge(view, error.cause(), (a, b) -> a + "\n" + b));
    }
    views.forEach(view -> view.showError(messages.getOrDefault(view, "")));
    column.revalidate();
    column.repaint();
  }

  /** Shows these texts, by dotted key, in grey in the fields that are left empty. */
  public void showDefaults(Map<String, String> texts) {
    views.forEach(
        view ->
            Optional.ofNullable(texts.get(view.row().path().toString()))
                .ifPresent(view::showDefault));
  }

  /** Scrolls to a key, and says whether the form has a row for it. */
  public boolean reveal(KeyPath path) {
    Optional<RowView> found = nearest(path);
    found.ifPresent(
        view ->
            column.scrollRectToVisible(
                new Rectangle(0, view.getY(), 1, column.getVisibleRect().height)));
    return found.isPresent();
  }

  private Optional<RowView> nearest(KeyPath path) {
    return views.stream()
        .filter(view -> path.startsWith(view.row().path()))
        .max(Comparator.comparingInt(view -> view.row().path().size()));
  }

  private Optional<RowView> focused() {
    Component owner =
        KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
    return views.stream().filter(view -> owner != null && view.isAncestorOf(owner)).findFirst();
  }

  private RowView viewOf(Row row) {
    RowView view = new RowView(row, document, layout, this::refresh);
    view.registerKeyboardAction(
        event -> openManual(row), KeyStroke.getKeyStroke("F1"), WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    return view;
  }

  private void openManual(Row row) {
    KeyHelp manual = Lookup.getDefault().lookup(KeyHelp.class);
    if (manual == null) {
      return;
    }
    String kind =
        views.stream()
            .map(RowView::row)
            .filter(
                other ->
                    other.chooses().isPresent()
                        && other.path().parent().equals(row.path().parent()))
            .map(
                other ->
                    Shapes.chosenId(
                        other.chooses().orElseThrow(), other.path().parent(), document.toml()))
            .findFirst()
            .orElse("");
    manual.show(row.path().toString(), row.parameter().help(), kind);
  }

  private void followFocus() {
    focused()
        .ifPresent(
            view -> {
              help.setText(Shapes.help(view.row().parameter()));
              if (view.getHeight() > 0) {
                column.scrollRectToVisible(view.getBounds());
              }
            });
  }

  /** Stacks its children at their preferred heights, as wide as the view. */
  private static final class Column extends JPanel implements Scrollable {
    private static final int SCROLL_STEP = 16;

    Column() {
      super(null);
    }

    @Override
    public void doLayout() {
      Insets insets = getInsets();
      int y = insets.top;
      for (Component child : getComponents()) {
        // First the width, on which the height of wrapped text depends.
        child.setSize(getWidth() - insets.left - insets.right, Math.max(1, child.getHeight()));
        child.doLayout();
        child.setBounds(insets.left, y, child.getWidth(), child.getPreferredSize().height);
        y += child.getHeight();
      }
    }

    @Override
    public Dimension getPreferredSize() {
      int height =
          Stream.of(getComponents()).mapToInt(child -> child.getPreferredSize().height).sum();
      return new Dimension(380, height + getInsets().top + getInsets().bottom);
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
      return new Dimension(380, Math.min(420, getPreferredSize().height));
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
      return SCROLL_STEP;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
      return visible.height - SCROLL_STEP;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
      return false;
    }
  }
}
