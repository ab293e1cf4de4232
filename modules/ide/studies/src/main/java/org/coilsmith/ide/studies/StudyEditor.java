package org.coilsmith.ide.studies;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Font;
import java.beans.PropertyChangeListener;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.coilsmith.api.io.InputException;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.editor.api.ParameterForm;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Questions;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyTable;
import org.coilsmith.support.folder.OwnedFolder;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.LifecycleManager;
import org.openide.NotifyDescriptor;
import org.openide.awt.UndoRedo;
import org.openide.filesystems.FileChangeAdapter;
import org.openide.filesystems.FileChangeListener;
import org.openide.filesystems.FileEvent;
import org.openide.util.ImageUtilities;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.openide.windows.TopComponent;

/** Edits a study, runs it, and shows its points as they finish. */
public final class StudyEditor extends TopComponent {
  private static final int CHECK_DELAY_MILLISECONDS = 300;

  private final StudyDataObject file;
  private final StudyText text;
  private final JTabbedPane tabs = new JTabbedPane();
  private final JPanel setup = new JPanel(new BorderLayout());
  private final StudyResults results = new StudyResults();
  private final JButton run = new JButton("Run");
  private final JTextArea status = Labels.wrapping("");
  private final LatestTask checking = new LatestTask();
  private final Timer checkSoon = new Timer(CHECK_DELAY_MILLISECONDS, event -> check());
  private final PropertyChangeListener renamed = event -> EventQueue.invokeLater(this::followFile);
  private final FileChangeListener rewritten =
      new FileChangeAdapter() {
        @Override
        public void fileChanged(FileEvent event) {
          text.load();
        }
      };
  private Map<String, String> designKeys = Map.of();
  private String formText = "";
  private @Nullable Task running;
  private Runnable stopFollowingMoves = () -> {};

  /** The design's keys, and what the study would do or what is wrong with it. */
  private record Checked(Map<String, String> keys, String message, boolean valid) {}

  /** What the window system keeps over a restart. */
  private record Reopening(String path) implements Serializable {
    @SuppressWarnings("unused") // Called by serialisation.
    private @Nullable Object readResolve() {
      try {
        return StudyDataObject.of(Path.of(path)).map(StudyEditor::new).orElse(null);
      } catch (IOException gone) {
        return null;
      }
    }
  }

  private StudyEditor(StudyDataObject file) {
    this.file = file;
    InstanceContent abilities = new InstanceContent();
    associateLookup(new AbstractLookup(abilities));
    text = new StudyText(file, abilities);
    setIcon(ImageUtilities.loadImage(StudyDataObject.ICON, true));
    setLayout(new BorderLayout());

    Bar bar = new Bar();
    run.setName("study.run");
    run.addActionListener(event -> toggle(false));
    bar.add(run);
    bar.menu(
        "study.vary",
        Bar.Glyph.LAYERS,
        "Vary",
        "Vary one more of the design's values",
        this::offerKeys);
    bar.menu(
        "study.more",
        Bar.Glyph.OPTIONS,
        "More",
        "Further actions",
        menu -> {
          var retry = menu.add("Run, and Retry Failed Points");
          retry.setEnabled(running == null);
          retry.addActionListener(event -> toggle(true));
          menu.add("Copy the Table").addActionListener(event -> results.copy());
        });
    add(bar, BorderLayout.NORTH);

    JTextArea source = text.area();
    source.setName("study.source");
    source.setFont(new Font(Font.MONOSPACED, Font.PLAIN, source.getFont().getSize()));
    source.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
    JScrollPane scrolling = new JScrollPane(source);
    scrolling.setBorder(BorderFactory.createEmptyBorder());
    tabs.setName("study.tabs");
    tabs.addTab("Form", setup);
    tabs.addTab("Source", scrolling);
    tabs.addTab("Results", results);
    tabs.addChangeListener(event -> refreshForm());
    add(tabs);

    status.setName("study.status");
    status.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.line()),
            BorderFactory.createEmptyBorder(4, 10, 4, 10)));
    add(status, BorderLayout.SOUTH);
    checkSoon.setRepeats(false);
    text.text()
        .watch(
            unused -> {
              followFile();
              refreshForm();
              checkSoon.restart();
            });
  }

  /** Brings a study's editor to the front, opening it if need be. */
  static void reveal(StudyDataObject file) {
    TopComponent editor =
        getRegistry().getOpened().stream()
            .filter(open -> open instanceof StudyEditor study && study.file == file)
            .findFirst()
            .orElseGet(() -> new StudyEditor(file));
    editor.open();
    editor.requestActive();
  }

  @Override
  public int getPersistenceType() {
    return PERSISTENCE_ONLY_OPENED;
  }

  @Override
  protected String preferredID() {
    return "StudyEditor";
  }

  @Override
  protected Object writeReplace() {
    return new Reopening(file.path().toString());
  }

  @Override
  public UndoRedo getUndoRedo() {
    return text.undo();
  }

  @Override
  protected void componentOpened() {
    file.addPropertyChangeListener(renamed);
    file.getPrimaryFile().addFileChangeListener(rewritten);
    stopFollowingMoves = Workspace.moves().watch(moves -> moves.forEach(text::follow));
    text.load();
    Task.start(
        "Reading the results of " + file.getName(),
        progress -> Study.stored(file.results()).map(results::prepare),
        stored ->
            stored
                .filter(unused -> running == null)
                .ifPresent(
                    table -> {
                      results.show(table);
                      tabs.setSelectedComponent(results);
                    }));
  }

  @Override
  protected void componentActivated() {
    // The design may have been edited meanwhile.
    checkSoon.restart();
  }

  @Override
  public boolean canClose() {
    if (!file.isValid()) {
      return true;
    }
    if (running != null
        && !Questions.confirm(
            "Stop the Study",
            "Closing stops the study. Its finished points are kept, and Run resumes it.")) {
      return false;
    }
    Object answer =
        !text.isModified()
            ? NotifyDescriptor.NO_OPTION
            : DialogDisplayer.getDefault()
                .notify(
                    new NotifyDescriptor.Confirmation(
                        Labels.paragraph("Save the changes to " + getName() + "?"),
                        "Save the Study"));
    try {
      if (NotifyDescriptor.YES_OPTION.equals(answer)) {
        text.save();
        return true;
      }
    } catch (IOException e) {
      Failures.show(e);
    }
    return NotifyDescriptor.NO_OPTION.equals(answer);
  }

  @Override
  protected void componentClosed() {
    file.removePropertyChangeListener(renamed);
    file.getPrimaryFile().removeFileChangeListener(rewritten);
    stopFollowingMoves.run();
    checkSoon.stop();
    checking.cancel();
    text.close();
    if (running != null) {
      running.cancel();
    }
  }

  private void followFile() {
    if (!file.isValid()) {
      close();
      return;
    }
    String name = file.getPrimaryFile().getNameExt();
    setName(Labels.plain(name));
    setHtmlDisplayName("<html>" + (text.isModified() ? "<b>" : "") + Labels.escape(name));
    setToolTipText(file.path().toString());
  }

  /**
   * The form holds a text of its own, so it is made anew when the study's has changed elsewhere.
   */
  private void refreshForm() {
    if (tabs.getSelectedComponent() != setup || formText.equals(text.text().get())) {
      return;
    }
    formText = text.text().get();
    ParameterForm form =
        new ParameterForm(
            Study.parameters(), formText, Objects.requireNonNull(file.path().getParent()));
    setup.removeAll();
    setup.add(form.component());
    setup.revalidate();
    setup.repaint();
    form.valid()
        .watch(
            unused -> {
              if (form.component().getParent() == setup && !form.text().equals(formText)) {
                formText = form.text();
                text.replace(formText);
              }
            });
  }

  private void offerKeys(JPopupMenu menu) {
    if (designKeys.isEmpty()) {
      menu.add("Name a valid design first").setEnabled(false);
    }
    Map<String, javax.swing.JMenu> sections = new HashMap<>();
    designKeys.forEach(
        (key, value) -> {
          String section = key.replaceFirst("^([^.]+(\\.\\d+)?)\\..*", "$1");
          var item =
              sections
                  .computeIfAbsent(
                      section,
                      name ->
                          (javax.swing.JMenu) menu.add(new javax.swing.JMenu(Labels.plain(name))))
                  .add(
                      Labels.plain(
                          key.substring(Math.min(key.length(), section.length() + 1))
                              + " = "
                              + value));
          item.addActionListener(
              event -> {
                text.replace(
                    text.text().get().stripTrailing() + "\n" + StudyDrafting.vary(key, value));
                tabs.setSelectedIndex(
                    tabs.getSelectedComponent() == results ? 0 : tabs.getSelectedIndex());
              });
        });
  }

  private void check() {
    String written = text.text().get();
    Path path = file.path();
    checking.start(
        "Checking " + file.getName(),
        progress -> check(written, path),
        checked -> {
          designKeys = checked.keys();
          if (running == null) {
            say(checked.message(), !checked.valid());
          }
        });
  }

  private static Checked check(String written, Path path) {
    Map<String, String> keys = Map.of();
    try {
      if (Designs.written(written, path).get("design") instanceof String design
          && Files.isRegularFile(path.resolveSibling(design))) {
        keys = StudyDrafting.keys(Designs.read(path.resolveSibling(design)));
      }
      Study study = Study.parse(written, path);
      study.check();
      return new Checked(
          keys,
          (Designs.written(written, path).containsKey("search")
                  ? "A search of at most "
                  : "A sweep of ")
              + study.size()
              + (study.size() == 1 ? " point" : " points")
              + ". Run solves those that are not stored yet.",
          true);
    } catch (InputException | InvalidPathException e) {
      return new Checked(
          keys,
          String.valueOf(e.getMessage()).replace(path + ":", "Line ").replace("Line  ", ""),
          false);
    }
  }

  private void toggle(boolean retryFailed) {
    if (running != null) {
      run.setEnabled(false);
      running.cancel();
      return;
    }
    String written = text.text().get();
    Path path = file.path();
    Path folder = file.results();
    AtomicReference<StudyTable> newest = new AtomicReference<>();
    run.setText("Stop");
    say("Running…", false);
    running =
        Task.start(
            "Study " + file.getName(),
            progress -> {
              LifecycleManager.getDefault().saveAll();
              try {
                text.save();
              } catch (IOException e) {
                throw InputException.of(path, e);
              }
              AtomicBoolean first = new AtomicBoolean(true);
              // The IDE chose this folder, so the user has not asked for wherever a link leads.
              OwnedFolder.requireWithin(Objects.requireNonNull(path.getParent()), folder);
              return Trust.agreed(Study.parse(written, path), Questions::confirm)
                  .run(
                      folder,
                      retryFailed,
                      progress,
                      table -> {
                        // Points may finish faster than the chart is drawn; only the newest table
                        // matters.
                        if (newest.getAndSet(results.prepare(table)) == null) {
                          EventQueue.invokeLater(
                              () -> {
                                results.show(newest.getAndSet(null));
                                if (first.getAndSet(false)) {
                                  tabs.setSelectedComponent(results);
                                }
                              });
                        }
                      });
            },
            table -> {
              results.show(table);
              finished(
                  "Finished. The table and the runs are in " + folder.getFileName() + ".", false);
            },
            failure -> {
              boolean stopped = failure instanceof CancellationException;
              finished(
                  stopped ? "Stopped. Run resumes the study." : Failures.describe(failure),
                  !stopped);
            });
  }

  private void finished(String message, boolean fault) {
    running = null;
    run.setText("Run");
    run.setEnabled(true);
    checkSoon.stop();
    checking.cancel();
    say(message, fault);
  }

  private void say(String message, boolean fault) {
    status.setText(message);
    status.setForeground(fault ? Theme.error() : Theme.muted());
  }
}
