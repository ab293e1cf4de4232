package org.coilsmith.ide.assemblies;

import java.awt.EventQueue;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.event.UndoableEditEvent;
import javax.swing.event.UndoableEditListener;
import javax.swing.undo.CompoundEdit;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Watched;
import org.jspecify.annotations.Nullable;
import org.netbeans.spi.actions.AbstractSavable;
import org.openide.awt.UndoRedo;
import org.openide.util.lookup.InstanceContent;

/**
 * The text of an open assembly. While it differs from the file, Save and Save All are offered it.
 */
final class Draft extends AbstractSavable implements DocumentListener {
  private final AssemblyDataObject file;
  private final InstanceContent abilities;
  private final JTextArea area = new JTextArea();
  private final UndoRedo.Manager history = new UndoRedo.Manager();
  private final Watched<String> text = new Watched<>("");
  private volatile Optional<String> onDisk = Optional.empty();

  Draft(AssemblyDataObject file, InstanceContent abilities) {
    this.file = file;
    this.abilities = abilities;
    area.setName("assembly.source");
    area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, area.getFont().getSize()));
    area.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
    area.getDocument().addDocumentListener(this);
    area.getDocument().addUndoableEditListener(history);
  }

  JTextArea area() {
    return area;
  }

  UndoRedo history() {
    return history;
  }

  /** Set after every edit and every save. */
  Watched<String> text() {
    return text;
  }

  boolean isEdited() {
    return onDisk.filter(saved -> !saved.equals(text.get())).isPresent();
  }

  /** Takes the file's text, unless that would lose edits. */
  void reload() {
    Task.start(
        "Reading " + file.getName(),
        progress -> TextFiles.read(file.path()).replace("\r\n", "\n"),
        read -> {
          if (!isEdited() && !onDisk.equals(Optional.of(read))) {
            onDisk = Optional.of(read);
            change(read);
            area.setCaretPosition(0);
            history.discardAllEdits();
          }
        });
  }

  /** Changes only what differs, as one step that can be undone. */
  void change(String next) {
    String now = area.getText();
    int start = 0;
    while (start < Math.min(now.length(), next.length())
        && now.charAt(start) == next.charAt(start)) {
      start++;
    }
    CompoundEdit whole = new CompoundEdit();
    UndoableEditListener collect = event -> whole.addEdit(event.getEdit());
    area.getDocument().removeUndoableEditListener(history);
    area.getDocument().addUndoableEditListener(collect);
    area.replaceRange(next.substring(start), start, now.length());
    area.getDocument().removeUndoableEditListener(collect);
    area.getDocument().addUndoableEditListener(history);
    whole.end();
    if (whole.isSignificant()) {
      history.undoableEditHappened(new UndoableEditEvent(this, whole));
    }
    announce();
  }

  /** Forgets any edits, as the editor closes. */
  void drop() {
    onDisk = Optional.empty();
    announce();
  }

  private void announce() {
    text.set(area.getText());
    if (isEdited()) {
      register();
      abilities.add(this);
    } else {
      unregister();
      abilities.remove(this);
    }
  }

  /** Called on any thread. */
  @Override
  protected void handleSave() throws IOException {
    String written = text.get();
    if (isEdited()) {
      // A link keeps pointing to its file.
      AtomicFiles.writeText(
          Files.exists(file.path()) ? file.path().toRealPath() : file.path(), written);
      onDisk = Optional.of(written);
      EventQueue.invokeLater(this::announce);
    }
  }

  @Override
  protected String findDisplayName() {
    return file.getPrimaryFile().getNameExt();
  }

  @Override
  public void insertUpdate(DocumentEvent event) {
    changedUpdate(event);
  }

  @Override
  public void removeUpdate(DocumentEvent event) {
    changedUpdate(event);
  }

  @Override
  public void changedUpdate(DocumentEvent event) {
    EventQueue.invokeLater(this::announce);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this;
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }
}
