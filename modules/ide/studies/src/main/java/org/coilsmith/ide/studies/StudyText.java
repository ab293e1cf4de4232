package org.coilsmith.ide.studies;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Files;
import javax.swing.JTextArea;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.undo.CompoundEdit;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.ide.core.api.Move;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Watched;
import org.jspecify.annotations.Nullable;
import org.netbeans.spi.actions.AbstractSavable;
import org.openide.awt.UndoRedo;
import org.openide.util.lookup.InstanceContent;

/** The text of an open study: its undo history, and whether it is saved. */
final class StudyText {
  private final StudyDataObject file;
  private final InstanceContent abilities;
  private final JTextArea area = new JTextArea();
  private final UndoRedo.Manager undo = new UndoRedo.Manager();
  private final Watched<String> text = new Watched<>("");
  private final Unsaved unsaved = new Unsaved();
  private volatile @Nullable String saved;
  private @Nullable CompoundEdit step;

  /** The abilities are the editor's lookup, which offers Save while there are edits. */
  StudyText(StudyDataObject file, InstanceContent abilities) {
    this.file = file;
    this.abilities = abilities;
    area.getDocument()
        .addUndoableEditListener(
            event -> {
              if (step != null) {
                step.addEdit(event.getEdit());
              } else {
                undo.undoableEditHappened(event);
              }
            });
    area.getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                EventQueue.invokeLater(StudyText.this::publish);
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                insertUpdate(event);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  JTextArea area() {
    return area;
  }

  UndoRedo undo() {
    return undo;
  }

  /** Follows every edit, and is set again after a save. */
  Watched<String> text() {
    return text;
  }

  boolean isModified() {
    return saved != null && !text.get().equals(saved);
  }

  /** Reads the file, unless that would lose edits. */
  void load() {
    Task.start(
        "Reading " + file.getName(),
        progress -> TextFiles.read(file.path()).replace("\r\n", "\n"),
        read -> {
          if (!isModified() && !read.equals(saved)) {
            saved = read;
            replace(read);
            area.setCaretPosition(0);
            undo.discardAllEdits();
          }
        });
  }

  /** Replaces the text as one step that can be undone. */
  void replace(String next) {
    if (!next.equals(area.getText())) {
      CompoundEdit both = new CompoundEdit();
      step = both;
      area.setText(next);
      step = null;
      both.end();
      undo.undoableEditHappened(new javax.swing.event.UndoableEditEvent(this, both));
    }
    publish();
  }

  /** The file has been given a design's new name; unsaved edits must not bring back the old. */
  void follow(Move move) {
    if (isModified()) {
      replace(move.applyTo(text.get(), file.path()));
    } else {
      load();
    }
  }

  /** Writes any edits. Called on any thread. */
  void save() throws IOException {
    String current = text.get();
    if (isModified()) {
      AtomicFiles.writeText(
          Files.exists(file.path()) ? file.path().toRealPath() : file.path(), current);
      saved = current;
      EventQueue.invokeLater(this::publish);
    }
  }

  /** Stops offering to save, as the editor closes. */
  void close() {
    saved = null;
    unsaved.offer(false);
  }

  private void publish() {
    text.set(area.getText());
    unsaved.offer(isModified());
  }

  /** What Save, Save All and the question at exit act on. */
  private final class Unsaved extends AbstractSavable {
    void offer(boolean modified) {
      if (modified) {
        register();
        abilities.add(this);
      } else {
        unregister();
        abilities.remove(this);
      }
    }

    @Override
    protected String findDisplayName() {
      return file.getPrimaryFile().getNameExt();
    }

    @Override
    protected void handleSave() throws IOException {
      StudyText.this.save();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(this);
    }
  }
}
