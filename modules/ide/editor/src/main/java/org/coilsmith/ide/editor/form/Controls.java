package org.coilsmith.ide.editor.form;

import java.awt.Component;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.editor.schema.Edits;
import org.coilsmith.ide.editor.schema.FormLayout;
import org.coilsmith.ide.editor.schema.Row;
import org.coilsmith.ide.editor.schema.Typing;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.Literals;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.jspecify.annotations.Nullable;

/** Makes the control for a row from the type of its parameter. */
final class Controls {
  private final FormDocument document;
  private final FormLayout layout;

  Controls(FormDocument document, FormLayout layout) {
    this.document = document;
    this.layout = layout;
  }

  Control of(Row row) {
    ValueType<?> type = row.parameter().type();
    if (row.kind() == Row.Kind.UNKNOWN) {
      JTextField field = new JTextField(4);
      field.setEditable(false);
      return new Control(field, () -> field.setText(literal(row)));
    }
    if (type instanceof ValueType.Flag) {
      JCheckBox box = new JCheckBox();
      box.addActionListener(event -> set(row.path(), Boolean.toString(box.isSelected())));
      return new Control(box, () -> box.setSelected(literal(row).equals("true")));
    }
    if (type instanceof ValueType.Choice choice) {
      return choice(row, choice.choices());
    }
    if (type instanceof ValueType.UnitName name) {
      return choice(row, name.usual());
    }
    if (type instanceof ValueType.Triple triple) {
      return triple(row, triple.component());
    }
    if (type instanceof ValueType.ListOf<?> list
        && list.element() instanceof ValueType.Choice choice) {
      return ticks(row, choice.choices());
    }
    ValueField field =
        new ValueField(
            type,
            Typing.shown(defaultLiteral(row)),
            document,
            () -> document.toml().literal(row.path()),
            value ->
                document.edit(
                    toml ->
                        value
                            .map(literal -> toml.set(row.path(), literal))
                            .orElseGet(() -> toml.remove(row.path()))));
    if (type instanceof ValueType.File file) {
      JButton browse = new JButton("…");
      browse.setToolTipText("Choose a file");
      browse.addActionListener(event -> browse(row, file, browse));
      field.putClientProperty("JTextField.trailingComponent", browse);
    }
    return new Control(field, field::refresh);
  }

  private Control choice(Row row, List<String> choices) {
    JComboBox<String> box = new JComboBox<>(choices.toArray(String[]::new));
    if (!row.parameter().required() && row.parameter().defaultValue().isEmpty()) {
      box.insertItemAt("", 0);
    }
    box.setMaximumRowCount(20);
    box.setPrototypeDisplayValue("choice");
    box.setRenderer(
        new DefaultListCellRenderer() {
          @Override
          public Component getListCellRendererComponent(
              JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
            String id = Objects.toString(value, "");
            setToolTipText(
                extension(row, id).map(kind -> Labels.paragraph(kind.description())).orElse(null));
            return super.getListCellRendererComponent(
                list, id.isEmpty() ? " " : Labels.plain(id), index, selected, focused);
          }
        });
    box.addActionListener(
        event -> {
          if (box.getSelectedItem() instanceof String id
              && !id.equals(Literals.unquote(literal(row)))) {
            choose(row, id);
          }
        });
    // Through the model, which also takes a value that is not on offer, such as a missing
    // plug-in's.
    return new Control(box, () -> box.getModel().setSelectedItem(Literals.unquote(literal(row))));
  }

  private void choose(Row row, String id) {
    if (id.isEmpty()) {
      document.edit(toml -> toml.remove(row.path()));
      return;
    }
    Optional<? extends Extension> kind = extension(row, id);
    if (kind.isEmpty()) {
      set(row.path(), TomlLiterals.quote(id));
      return;
    }
    layout.forget(row.path().parent());
    document.edit(
        toml -> Edits.choose(toml, row.path().parent(), row.chooses().orElseThrow(), kind.get()));
  }

  private static Optional<? extends Extension> extension(Row row, String id) {
    return row.chooses().flatMap(type -> Extensions.find(type.point(), id));
  }

  private Control triple(Row row, ValueType<Double> component) {
    JPanel panel = new JPanel(new GridLayout(1, 3, 4, 0));
    List<ValueField> fields = new ArrayList<>();
    String zero = Typing.literal(component, "0", Typing.unit(component, ""));
    for (int axis = 0; axis < 3; axis++) {
      int index = axis;
      String fallback =
          items(defaultLiteral(row)).stream()
              .skip(axis)
              .findFirst()
              .orElse("xyz".substring(axis, axis + 1));
      fields.add(
          new ValueField(
              component,
              Literals.unquote(fallback),
              document,
              () -> document.toml().literal(row.path().item(index + 1)),
              value -> {
                List<String> xyz = items(literal(row));
                while (xyz.size() < 3) {
                  xyz.add(allowsZero(component) ? zero : value.orElse(zero));
                }
                xyz.set(index, value.orElse(zero));
                boolean cleared =
                    value.isEmpty()
                        && !row.parameter().required()
                        && (!allowsZero(component) || xyz.stream().allMatch(zero::equals));
                document.edit(
                    toml -> cleared ? toml.remove(row.path()) : toml.set(row.path(), array(xyz)));
              }));
    }
    fields.forEach(panel::add);
    return new Control(panel, () -> fields.forEach(ValueField::refresh));
  }

  private static boolean allowsZero(ValueType<Double> type) {
    return type instanceof ValueType.Physical physical
        ? physical.range().contains(0)
        : !(type instanceof ValueType.Real real) || real.range().contains(0);
  }

  private Control ticks(Row row, List<String> choices) {
    JPanel panel =
        new JPanel(
            new GridLayout(0, choices.stream().allMatch(choice -> choice.length() < 5) ? 3 : 1));
    List<JCheckBox> boxes = choices.stream().map(JCheckBox::new).toList();
    for (JCheckBox box : boxes) {
      box.addActionListener(
          event -> {
            List<String> ticked = items(literal(row));
            ticked.removeIf(item -> Literals.unquote(item).equals(box.getText()));
            if (box.isSelected()) {
              ticked.add(TomlLiterals.quote(box.getText()));
            }
            set(row.path(), array(ticked));
          });
      panel.add(box);
    }
    return new Control(
        panel,
        () -> {
          List<String> ticked = items(literal(row)).stream().map(Literals::unquote).toList();
          boxes.forEach(box -> box.setSelected(ticked.contains(box.getText())));
        });
  }

  private void browse(Row row, ValueType.File type, Component parent) {
    Path folder = document.folder();
    JFileChooser chooser = new JFileChooser(folder.toFile());
    if (!type.suffixes().isEmpty()) {
      chooser.setFileFilter(
          new FileNameExtensionFilter(
              String.join(", ", type.suffixes()), type.suffixes().toArray(String[]::new)));
    }
    if (chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION) {
      Path file = chooser.getSelectedFile().toPath();
      Path name = Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
      set(row.path(), TomlLiterals.quote(name.toString().replace('\\', '/')));
    }
  }

  private void set(KeyPath path, String literal) {
    document.edit(toml -> toml.set(path, literal));
  }

  /** What is written, or else the default. */
  private String literal(Row row) {
    return document.toml().literal(row.path()).orElseGet(() -> defaultLiteral(row));
  }

  private static String defaultLiteral(Row row) {
    return row.parameter().defaultValue().map(TomlLiterals::of).orElse("");
  }

  private static List<String> items(String array) {
    return new ArrayList<>(Literals.items(array));
  }

  private static String array(List<String> items) {
    return "[" + String.join(", ", items) + "]";
  }
}
