package org.coilsmith.ide.editor.form;

import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** Runs something when a document's text changes. */
public record OnChange(Runnable action) implements DocumentListener {
  @Override
  public void insertUpdate(DocumentEvent event) {
    action.run();
  }

  @Override
  public void removeUpdate(DocumentEvent event) {
    action.run();
  }

  @Override
  public void changedUpdate(DocumentEvent event) {}
}
