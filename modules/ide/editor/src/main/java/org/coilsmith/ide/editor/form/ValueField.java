package org.coilsmith.ide.editor.form;

import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JTextField;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.ide.editor.schema.Typing;

/** A text field that writes every keystroke to the document, so that saving never misses one. */
final class ValueField extends JTextField {
  private final ValueType<?> type;
  private final Supplier<Optional<String>> read;
  private final Consumer<Optional<String>> write;
  private String unit = "";
  private boolean refreshing;

  /** The supplier and the consumer deal in literals, which are empty for a key that is left out. */
  ValueField(
      ValueType<?> type,
      String whenEmpty,
      FormDocument document,
      Supplier<Optional<String>> read,
      Consumer<Optional<String>> write) {
    super(4);
    this.type = type;
    this.read = read;
    this.write = write;
    String declared = Typing.unit(type, "");
    putClientProperty(
        "JTextField.placeholderText",
        whenEmpty.isEmpty() && !declared.isEmpty() ? "in " + declared : whenEmpty);
    setMinimumSize(new Dimension(20, getPreferredSize().height));
    getDocument().addDocumentListener(new OnChange(this::typed));
    addActionListener(event -> finish());
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            document.group(true);
          }

          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary() && isDisplayable()) {
              finish();
            }
            document.group(false);
          }
        });
  }

  /** Shows the document's value, unless that is what is being typed. */
  void refresh() {
    String literal = read.get().orElse("");
    if (!isFocusOwner() || !literal.equals(Typing.literal(type, getText(), unit))) {
      show(literal);
    }
  }

  private void typed() {
    // An empty field waits: removing its key now would lose the key's place and comment.
    if (!refreshing && !getText().isBlank()) {
      write.accept(Optional.of(Typing.literal(type, getText(), unit)));
    }
  }

  private void finish() {
    if (getText().isBlank()
        && read.get().filter(literal -> !Typing.shown(literal).isBlank()).isPresent()) {
      write.accept(Optional.empty());
    }
    show(read.get().orElse(""));
  }

  private void show(String literal) {
    String text = Typing.shown(literal);
    unit = Typing.unit(type, text);
    if (!text.equals(getText())) {
      refreshing = true;
      setText(text);
      refreshing = false;
    }
  }
}
