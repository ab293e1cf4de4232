package org.coilsmith.ide.editor.form;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.editor.schema.FormLayout;
import org.coilsmith.ide.editor.schema.Row;
import org.coilsmith.ide.editor.schema.Shapes;
import org.coilsmith.spi.Extension;

/** The components of one row, with the line under it that shows its error. */
final class RowView extends JPanel {
  private static final int INDENT = 12;
  private static final int LABEL_WIDTH = 132;

  private final Row row;
  private final JTextArea error = Labels.wrapping("");
  private final Control control;

  RowView(Row row, FormDocument document, FormLayout layout, Runnable relayout) {
    super(new BorderLayout(4, 1));
    this.row = row;
    boolean isValue = row.kind() == Row.Kind.FIELD || row.kind() == Row.Kind.UNKNOWN;
    int indent = INDENT * (isValue ? Math.max(1, row.depth()) : row.depth());
    if (isValue) {
      control = new Controls(document, layout).of(row);
      add(label(indent), BorderLayout.WEST);
      add(control.component());
    } else if (row.kind() == Row.Kind.ADD) {
      control = new Control(addButton(document), () -> {});
      add(control.component(), BorderLayout.WEST);
    } else {
      control = new Control(foldButton(layout, relayout), () -> {});
      add(heading());
    }
    control.component().setName(row.path().toString());
    control.component().setToolTipText(Labels.paragraph(Shapes.help(row.parameter())));
    if (row.removable()) {
      add(removeButton(document, layout), BorderLayout.EAST);
    }
    error.setName("error:" + row.path());
    error.setForeground(Theme.error());
    error.setVisible(false);
    add(error, BorderLayout.SOUTH);
    int above = row.kind() == Row.Kind.HEADING ? (row.depth() == 0 ? 10 : 4) : 2;
    setBorder(BorderFactory.createEmptyBorder(above, indent, 1, 0));
  }

  Row row() {
    return row;
  }

  void refresh() {
    control.refresh().run();
  }

  /** Shows a message, or none if it is empty. */
  void showError(String message) {
    error.setText(message);
    error.setVisible(!message.isEmpty());
    control.component().putClientProperty("JComponent.outline", message.isEmpty() ? null : "error");
  }

  void showDefault(String text) {
    control.component().putClientProperty("JTextField.placeholderText", text);
  }

  void focus() {
    if (control.component() instanceof JPanel || !control.component().isVisible()) {
      transferFocus();
    } else {
      control.component().requestFocusInWindow();
    }
  }

  private JLabel label(int indent) {
    JLabel label = Labels.label(row.title());
    label.setLabelFor(control.component());
    label.setToolTipText(Labels.paragraph(row.title() + ": " + Shapes.help(row.parameter())));
    label.setVerticalAlignment(SwingConstants.TOP);
    label.setBorder(BorderFactory.createEmptyBorder(3, 0, 3, 0));
    label.setPreferredSize(
        new Dimension(
            Math.max(60, LABEL_WIDTH + INDENT - indent), label.getPreferredSize().height));
    return label;
  }

  private JComponent heading() {
    JLabel title = Labels.label(row.title());
    title.setFont(title.getFont().deriveFont(row.depth() == 0 ? Font.BOLD : Font.PLAIN));
    title.setToolTipText(Labels.paragraph(row.parameter().help()));
    JPanel line = new JPanel(new GridBagLayout());
    GridBagConstraints stretch = new GridBagConstraints();
    stretch.weightx = 1;
    stretch.fill = GridBagConstraints.HORIZONTAL;
    stretch.insets = new Insets(2, 8, 0, 8);
    line.add(title);
    line.add(new JSeparator(), stretch);
    line.add(control.component());
    return line;
  }

  private JButton foldButton(FormLayout layout, Runnable relayout) {
    JButton fold =
        Labels.link(
            row.folded() > 0 ? row.folded() + " more" : "fewer",
            () -> {
              layout.toggle(row.path());
              relayout.run();
            });
    fold.setVisible(row.folded() > 0 || layout.isUnfolded(row.path()));
    return fold;
  }

  private JButton addButton(FormDocument document) {
    ValueType<?> type = row.parameter().type();
    ValueType<?> added = type instanceof ValueType.ListOf<?> list ? list.element() : type;
    Consumer<Optional<Extension>> add = kind -> document.add(row.path(), type, kind);
    String text = "+ Add " + row.title().toLowerCase(Locale.ROOT);
    if (!(added instanceof ValueType.Choosing<?> choosing) || Shapes.choices(choosing).size() < 2) {
      return Labels.link(text, () -> add.accept(Optional.empty()));
    }
    return Labels.link(
        text,
        () -> {
          JPopupMenu menu = new JPopupMenu();
          for (Extension kind : Shapes.choices(choosing)) {
            JMenuItem item = menu.add(Labels.plain(kind.id()));
            item.setToolTipText(Labels.paragraph(kind.description()));
            item.addActionListener(event -> add.accept(Optional.of(kind)));
          }
          menu.show(this, getInsets().left, getHeight());
        });
  }

  private JButton removeButton(FormDocument document, FormLayout layout) {
    JButton remove =
        Labels.link(
            " × ",
            () -> {
              layout.forget(row.path().parent());
              document.edit(toml -> toml.remove(row.path()));
            });
    remove.setName("remove:" + row.path());
    remove.setForeground(Theme.muted());
    remove.setToolTipText(Labels.paragraph("Remove " + row.title().toLowerCase(Locale.ROOT)));
    remove.getAccessibleContext().setAccessibleName("Remove " + row.title());
    return remove;
  }
}
