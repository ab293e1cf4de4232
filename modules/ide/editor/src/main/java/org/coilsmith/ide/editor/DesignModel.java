package org.coilsmith.ide.editor;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.event.DocumentListener;
import javax.swing.event.UndoableEditEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.StyledDocument;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Scene;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Watched;
import org.coilsmith.ide.editor.form.FormDocument;
import org.coilsmith.ide.editor.form.OnChange;
import org.coilsmith.ide.editor.schema.Additions;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;
import org.coilsmith.spi.Extension;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.awt.UndoRedo;
import org.openide.loaders.DataObject;
import org.openide.text.CloneableEditorSupport;
import org.openide.text.NbDocument;

/** The one document behind a design's Form and Source tabs, while an editor has it open. */
final class DesignModel implements FormDocument {
  private final DesignDataObject design;
  private final DesignEditorSupport editor;
  private final Watched<TomlText> text = new Watched<>(new TomlText(""));
  private final Watched<Optional<KeyPath>> revealed = new Watched<>(Optional.empty());
  private final Checking checking;
  private final ErrorMarks marks = new ErrorMarks();
  private final DocumentListener listener =
      new OnChange(() -> EventQueue.invokeLater(this::publish));
  private @Nullable StyledDocument document;
  private TomlText current = text.get();
  private boolean grouping;
  private int openTabs;

  DesignModel(DesignDataObject design, DesignEditorSupport editor) {
    this.design = design;
    this.editor = editor;
    checking = new Checking(design);
    checking.errors().watch(errors -> marks.show(document, current, errors));
    design.addPropertyChangeListener(
        event -> {
          if (DataObject.PROP_NAME.equals(event.getPropertyName())) {
            EventQueue.invokeLater(checking::shareText);
          }
        });
  }

  /** The text, which changes soon after the document does. */
  Watched<TomlText> text() {
    return text;
  }

  /** The key that the user asked to see; the tab that is showing scrolls to it. */
  Watched<Optional<KeyPath>> revealed() {
    return revealed;
  }

  Checking checking() {
    return checking;
  }

  UndoRedo undo() {
    return editor.undo();
  }

  void tabOpened() {
    if (openTabs++ == 0) {
      // The platform holds a prepared document only weakly, so it is handed over here.
      Task.start("Reading " + design.getName(), progress -> load(), this::attach);
    }
  }

  void tabClosed() {
    if (--openTabs > 0) {
      return;
    }
    group(false);
    checking.stop();
    if (document != null) {
      document.removeDocumentListener(listener);
      document = null;
    }
  }

  private StyledDocument load() {
    try {
      return editor.openDocument();
    } catch (IOException e) {
      throw InputException.of(design.path(), e);
    }
  }

  private void attach(StyledDocument loaded) {
    if (openTabs > 0 && document == null) {
      document = loaded;
      loaded.addDocumentListener(listener);
      text.set(toml());
      checking.opened(current.text());
    }
  }

  private void publish() {
    if (document != null && !toml().text().equals(text.get().text())) {
      text.set(current);
      checking.edited(current.text());
    }
  }

  @Override
  public TomlText toml() {
    StyledDocument open = document;
    if (open != null) {
      open.render(
          () -> {
            String now = read(open);
            current = now.equals(current.text()) ? current : new TomlText(now);
          });
    }
    return current;
  }

  static String read(Document document) {
    try {
      return document.getText(0, document.getLength());
    } catch (BadLocationException e) {
      throw new IllegalStateException("The document changed under its lock", e);
    }
  }

  @Override
  public void edit(UnaryOperator<TomlText> change) {
    if (document != null) {
      rewrite(document, toml(), change);
    }
  }

  /** A surface or a shield is sized from the geometry, which takes a moment. */
  @Override
  public void add(KeyPath path, ValueType<?> type, Optional<Extension> kind) {
    boolean shield =
        path.equals(Additions.SHIELD) && kind.map(Extension::id).orElse("field").equals("field");
    if (!shield && !path.equals(Additions.SURFACE)) {
      FormDocument.super.add(path, type, kind);
      return;
    }
    TomlText before = toml();
    Path file = design.path();
    Task.start(
        "Sizing the " + path,
        progress -> {
          Function<TomlText, Design> parse = toml -> Designs.parse(toml.text(), file, Map.of());
          Function<TomlText, Scene> preview =
              toml -> Checking.PREVIEWS.preview(parse.apply(toml), progress);
          try {
            Axis b0 = parse.apply(before).axis();
            return shield
                ? Additions.shield(before, b0, preview)
                : Additions.surface(before, kind.map(Extension::id).orElse(""), b0, preview);
          } catch (InputException broken) {
            // The form shows the error, and the addition starts from its usual values.
            return Optional.<Additions.Added>empty();
          }
        },
        sized -> {
          if (!toml().text().equals(before.text())) {
            add(path, type, kind);
          } else if (sized.isEmpty()) {
            FormDocument.super.add(path, type, kind);
          } else {
            group(false);
            edit(toml -> sized.get().toml());
            StatusDisplayer.getDefault().setStatusText(sized.get().summary());
          }
        });
  }

  /** As {@link #edit}, but soon, and also while no editor is open. */
  void editAnyTime(UnaryOperator<TomlText> change, Runnable then) {
    Task.start(
        "Reading " + design.getName(),
        progress -> load(),
        loaded -> {
          // A field that has the keyboard must not draw this into its own step.
          group(false);
          rewrite(loaded, new TomlText(read(loaded)), change);
          publish();
          then.run();
        });
  }

  private static void rewrite(StyledDocument open, TomlText toml, UnaryOperator<TomlText> change) {
    String before = toml.text();
    String after = change.apply(toml).text();
    if (before.equals(after)) {
      return;
    }
    // Only the part that differs, so that the Source tab keeps its caret.
    int start = Arrays.mismatch(before.toCharArray(), after.toCharArray());
    int tail = 0;
    while (start + tail < Math.min(before.length(), after.length())
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    replace(open, start, before.length() - tail, after.substring(start, after.length() - tail));
  }

  /** Replaces some text as one step that can be undone. */
  static void replace(StyledDocument document, int start, int end, String text) {
    NbDocument.runAtomic(
        document,
        () -> {
          try {
            document.remove(start, end - start);
            document.insertString(start, text, null);
          } catch (BadLocationException e) {
            StatusDisplayer.getDefault()
                .setStatusText("The design cannot be changed; its file may be read-only.");
          }
        });
  }

  @Override
  public void group(boolean open) {
    if (open != grouping) {
      grouping = open;
      editor
          .undo()
          .undoableEditHappened(
              new UndoableEditEvent(
                  this,
                  open
                      ? CloneableEditorSupport.BEGIN_COMMIT_GROUP
                      : CloneableEditorSupport.END_COMMIT_GROUP));
    }
  }

  @Override
  public Path folder() {
    return Objects.requireNonNull(design.path().getParent());
  }
}
