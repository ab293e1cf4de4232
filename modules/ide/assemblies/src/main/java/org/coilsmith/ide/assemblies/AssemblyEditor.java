package org.coilsmith.ide.assemblies;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.EventQueue;
import java.beans.PropertyChangeListener;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.spi.AssemblyExporter;
import org.coilsmith.ide.compare.api.RunWindows;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.FreeNames;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Questions;
import org.coilsmith.ide.widgets.api.SaveFile;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extensions;
import org.coilsmith.support.folder.OwnedFolder;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.LifecycleManager;
import org.openide.NotifyDescriptor;
import org.openide.awt.UndoRedo;
import org.openide.filesystems.FileChangeAdapter;
import org.openide.filesystems.FileChangeListener;
import org.openide.filesystems.FileEvent;
import org.openide.filesystems.FileUtil;
import org.openide.util.ImageUtilities;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.openide.windows.TopComponent;

/** Edits an assembly, solves what has changed in it, and shows the result. */
public final class AssemblyEditor extends TopComponent {
  private static final int CHECK_DELAY_MILLISECONDS = 400;

  private final AssemblyDataObject file;
  private final Draft draft;
  private final AssemblyForm form;
  private final AssemblyResults results;
  private final JTabbedPane tabs =
      new JTabbedPane(SwingConstants.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
  private final JButton assemble = new JButton("Assemble");
  private final JTextArea status = Labels.wrapping("");
  private final LatestTask checking = new LatestTask();
  private final Timer checkSoon = new Timer(CHECK_DELAY_MILLISECONDS, event -> check());
  private final PropertyChangeListener renamed = event -> EventQueue.invokeLater(this::retitle);
  private final FileChangeListener rewritten;
  private Optional<AssemblyRun> solved = Optional.empty();
  private Optional<Task> running = Optional.empty();
  private Runnable stopFollowing = () -> {};

  /** Why the last try failed, which is said until the text changes. */
  private Optional<String> failure = Optional.empty();

  /** What the window system keeps over a restart. */
  private record Kept(String path) implements Serializable {
    @SuppressWarnings("unused") // Called by serialisation.
    private @Nullable Object readResolve() {
      return AssemblyDataObject.find(Path.of(path))
          .filter(AssemblyDataObject.class::isInstance)
          .map(found -> new AssemblyEditor((AssemblyDataObject) found))
          .orElse(null);
    }
  }

  private AssemblyEditor(AssemblyDataObject file) {
    this.file = file;
    InstanceContent abilities = new InstanceContent();
    associateLookup(new AbstractLookup(abilities));
    draft = new Draft(file, abilities);
    form = new AssemblyForm(draft::change);
    rewritten =
        new FileChangeAdapter() {
          @Override
          public void fileChanged(FileEvent event) {
            draft.reload();
          }
        };
    setIcon(ImageUtilities.loadImage(AssemblyDataObject.ICON, true));
    setLayout(new BorderLayout());
    Bar bar = new Bar();
    assemble.setName("assembly.solve");
    assemble.setToolTipText("Solve the members that have changed, and check the whole");
    assemble.addActionListener(event -> running.ifPresentOrElse(Task::cancel, () -> solve(false)));
    bar.add(assemble);
    bar.menu(
        "assembly.members",
        Bar.Glyph.LAYERS,
        "Member",
        "Show one member's own run",
        this::offerMembers);
    bar.menu("assembly.more", Bar.Glyph.OPTIONS, "More", "Further actions", this::offerMore);
    add(bar, BorderLayout.NORTH);
    JScrollPane source = new JScrollPane(draft.area());
    source.setBorder(BorderFactory.createEmptyBorder());
    tabs.setName("assembly.tabs");
    tabs.addTab("Form", form);
    tabs.addTab("Source", source);
    results = new AssemblyResults(tabs);
    tabs.addChangeListener(event -> showForm());
    add(tabs);
    status.setName("assembly.status");
    status.setBorder(BorderFactory.createEmptyBorder(5, 10, 5, 10));
    add(status, BorderLayout.SOUTH);
    checkSoon.setRepeats(false);
    draft
        .text()
        .watch(
            text -> {
              failure = running.isPresent() ? failure : Optional.empty();
              retitle();
              showForm();
              checkSoon.restart();
            });
  }

  /** Brings an assembly's editor to the front, opening it if need be. */
  static void reveal(AssemblyDataObject file) {
    for (TopComponent open : getRegistry().getOpened()) {
      if (open instanceof AssemblyEditor editor && editor.file == file) {
        editor.requestActive();
        return;
      }
    }
    AssemblyEditor editor = new AssemblyEditor(file);
    editor.open();
    editor.requestActive();
  }

  @Override
  protected String preferredID() {
    return "AssemblyEditor";
  }

  @Override
  public UndoRedo getUndoRedo() {
    return draft.history();
  }

  @Override
  public int getPersistenceType() {
    return PERSISTENCE_ONLY_OPENED;
  }

  @Override
  protected Object writeReplace() {
    return new Kept(file.path().toString());
  }

  @Override
  protected void componentOpened() {
    draft.reload();
    file.getPrimaryFile().addFileChangeListener(rewritten);
    file.addPropertyChangeListener(renamed);
    // A design's new name is written into the file, and unsaved edits must not bring back the old.
    stopFollowing =
        Workspace.moves()
            .watch(
                moves ->
                    moves.forEach(
                        move -> {
                          if (draft.isEdited()) {
                            draft.change(move.applyTo(draft.text().get(), file.path()));
                          } else {
                            draft.reload();
                          }
                        }));
    Path folder = file.results();
    Task.start(
        "Reading " + folder.getFileName(),
        progress ->
            AssemblyRun.isStored(folder)
                ? Optional.of(AssemblyRun.read(folder))
                : Optional.<AssemblyRun>empty(),
        stored -> stored.filter(unused -> solved.isEmpty()).ifPresent(this::show),
        this::fail);
  }

  /** A member's design may have been edited meanwhile. */
  @Override
  protected void componentActivated() {
    checkSoon.restart();
  }

  @Override
  public boolean canClose() {
    if (file.isValid()
        && running.isPresent()
        && !Questions.confirm(
            "Stop Assembling", "Closing stops the work. The earlier result stays as it is.")) {
      return false;
    } else if (!file.isValid() || !draft.isEdited()) {
      return true;
    }
    Object answer =
        DialogDisplayer.getDefault()
            .notify(
                new NotifyDescriptor.Confirmation(
                    Labels.paragraph("Save the changes to " + getName() + "?"),
                    "Save the Assembly"));
    if (NotifyDescriptor.YES_OPTION.equals(answer)) {
      try {
        draft.handleSave();
      } catch (IOException e) {
        Failures.show(e);
      }
    }
    return NotifyDescriptor.NO_OPTION.equals(answer) || !draft.isEdited();
  }

  @Override
  protected void componentClosed() {
    running.ifPresent(Task::cancel);
    file.getPrimaryFile().removeFileChangeListener(rewritten);
    file.removePropertyChangeListener(renamed);
    stopFollowing.run();
    draft.drop();
    checkSoon.stop();
    checking.cancel();
  }

  private void retitle() {
    if (file.isValid()) {
      setName(Labels.plain(file.getPrimaryFile().getNameExt()));
      setHtmlDisplayName(
          (draft.isEdited() ? "<html><b>" : "<html>")
              + Labels.escape(file.getPrimaryFile().getNameExt()));
      setToolTipText(file.path().toString());
    } else if (isOpened()) {
      close();
    }
  }

  private void showForm() {
    if (tabs.getSelectedComponent() == form && file.isValid()) {
      form.show(draft.text().get(), file.path().resolveSibling(""));
    }
  }

  private void check() {
    if (running.isEmpty() && failure.isEmpty() && file.isValid()) {
      String text = draft.text().get();
      Path path = file.path();
      checking.start(
          "Checking " + file.getName(),
          progress -> Assembly.parse(text, path, Map.of()),
          this::describe,
          fault -> say(explained(fault), Theme.error()));
    }
  }

  private void describe(Assembly assembly) {
    if (solved.isEmpty()) {
      say(
          "The members are " + String.join(", ", assembly.members()) + ". Assemble solves them.",
          Theme.muted());
    } else if (!solved.get().inputs().equals(assembly.inputs())) {
      say(
          "The result is stale: the assembly or a design has changed. Assemble solves only the members that this touches.",
          Theme.warning());
    } else if (solved.get().met()) {
      List<String> caveats = solved.get().caveats();
      say(
          "The assembly is met." + (caveats.isEmpty() ? "" : " But: " + String.join(" ", caveats)),
          caveats.isEmpty() ? Theme.good() : Theme.warning());
    } else {
      List<String> misses = solved.get().misses();
      say(
          "Missed: "
              + misses.get(0)
              + (misses.size() > 1 ? " Checks has " + (misses.size() - 1) + " more." : ""),
          Theme.error());
    }
  }

  private void solve(boolean fresh) {
    String text = draft.text().get();
    Path path = file.path();
    Path folder = file.results();
    checking.cancel();
    assemble.setText("Stop");
    say("Assembling…", Theme.muted());
    running =
        Optional.of(
            Task.start(
                "Assembling " + file.getName(),
                progress -> {
                  LifecycleManager.getDefault().saveAll();
                  try {
                    draft.handleSave();
                  } catch (IOException e) {
                    throw InputException.of(path, e);
                  }
                  // The IDE chose this folder, so the user has not asked for wherever a link leads.
                  OwnedFolder.requireWithin(
                      path.resolveSibling(""), folder.resolve("assembly.json"));
                  AssemblyRun set =
                      Assembly.parse(text, path, Map.of()).solve(folder, fresh, progress);
                  FileUtil.refreshFor(folder.toFile().getParentFile());
                  return set;
                },
                set -> {
                  idle();
                  failure = Optional.empty();
                  show(set);
                },
                fault -> {
                  idle();
                  fail(fault);
                }));
  }

  private void idle() {
    running = Optional.empty();
    assemble.setText("Assemble");
  }

  private void show(AssemblyRun set) {
    solved = Optional.of(set);
    results.show(set);
    check();
  }

  private void fail(Throwable fault) {
    boolean stopped = fault instanceof CancellationException;
    failure = stopped ? Optional.empty() : Optional.of(explained(fault));
    checking.cancel();
    say(failure.orElse("Stopped."), stopped ? Theme.muted() : Theme.error());
  }

  private String explained(Throwable fault) {
    return Failures.describe(fault).replace(file.path() + ":", "Line ").replace("Line  ", "");
  }

  private void say(String message, Color colour) {
    status.setForeground(colour);
    status.setText(message);
  }

  private void offerMembers(JPopupMenu menu) {
    if (solved.isEmpty()) {
      menu.add("Assemble it first").setEnabled(false);
    }
    solved.ifPresent(
        set ->
            set.members()
                .forEach(
                    member ->
                        menu.add(member.name() + ", " + member.run().status())
                            .addActionListener(
                                event -> RunWindows.open(file.results().resolve(member.name())))));
  }

  private void offerMore(JPopupMenu menu) {
    item(menu, "Solve Every Member Again", running.isEmpty(), () -> solve(true));
    item(
        menu,
        "Add to Compare",
        solved.isPresent(),
        () -> RunWindows.addToCompare(file.results(), file.getName()));
    item(
        menu,
        "Compare the Members",
        solved.isPresent(),
        () ->
            RunWindows.compare(
                solved.orElseThrow().members().stream()
                    .map(member -> file.results().resolve(member.name()))
                    .toList()));
    item(menu, "New Study", true, this::newStudy);
    for (AssemblyExporter exporter : Extensions.all(AssemblyExporter.class)) {
      item(
          menu,
          "Save " + exporter.description() + "…",
          solved.isPresent(),
          () -> {
            AssemblyRun set = solved.orElseThrow();
            SaveFile.ask(
                this,
                file.getName(),
                List.of(
                    new SaveFile.Format(
                        exporter.description(),
                        exporter.file().replaceFirst(".*\\.", ""),
                        out -> exporter.write(set, out, Progress.NONE))));
          });
    }
  }

  private static void item(JPopupMenu menu, String text, boolean enabled, Runnable action) {
    JMenuItem item = menu.add(Labels.plain(text));
    item.setEnabled(enabled);
    item.addActionListener(event -> action.run());
  }

  private void newStudy() {
    Path wanted = file.path().resolveSibling(file.getName() + ".study");
    String text =
        "format = 1\ndesign = "
            + TomlLiterals.quote(file.getPrimaryFile().getNameExt())
            + "\n\n# \"set.\" changes every member, and a member's name changes that one.\n[[vary]]\nkey = \"set.target.1.tolerance\"\nvalues = [\"4 %\", \"5 %\", \"6 %\"]\n";
    Task.start(
        "Making a study",
        progress -> {
          Path study = FreeNames.unused(wanted);
          try {
            draft.handleSave();
            AtomicFiles.writeText(study, text);
          } catch (IOException e) {
            throw InputException.of(study, e);
          }
          return AssemblyDataObject.find(study);
        },
        AssemblyDataObject::open);
  }
}
