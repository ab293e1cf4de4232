package org.coilsmith.ide.editor;

import java.awt.event.ActionEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.FreeNames;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Origin;
import org.coilsmith.ide.core.api.RunAction;
import org.coilsmith.ide.core.api.RunFolder;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.cookies.OpenCookie;
import org.openide.filesystems.FileUtil;

/** Makes a design of the current run, which may be a study's point. */
public final class RestoreActions {
  private RestoreActions() {}

  /** Design > Restore as the Design: an edit that is left unsaved, and can be undone. */
  @ActionID(category = "Design", id = "org.coilsmith.ide.editor.Restore")
  @ActionRegistration(displayName = "Restore as the Design", lazy = false)
  @ActionReferences({
    @ActionReference(path = Workspace.DESIGN_MENU, position = 500, separatorBefore = 490),
    @ActionReference(path = Workspace.POINT_ACTIONS, position = 500)
  })
  public static final class Restore extends AbstractAction {
    public Restore() {
      super("Restore as the Design");
      Workspace.activeRun().watch(run -> setEnabled(run.flatMap(OpenRun::origin).isPresent()));
    }

    @Override
    public void actionPerformed(ActionEvent event) {
      Workspace.activeRun().get().ifPresent(RestoreActions::restore);
    }
  }

  /** Design > New Design from the Run. */
  @ActionID(category = "Design", id = "org.coilsmith.ide.editor.Derive")
  @ActionRegistration(displayName = "New Design from the Run", lazy = false)
  @ActionReferences({
    @ActionReference(path = Workspace.DESIGN_MENU, position = 510),
    @ActionReference(path = Workspace.POINT_ACTIONS, position = 510)
  })
  public static final class Derive extends AbstractAction {
    public Derive() {
      super("New Design from the Run");
      Workspace.activeRun().watch(run -> setEnabled(run.isPresent()));
    }

    @Override
    public void actionPerformed(ActionEvent event) {
      Workspace.activeRun().get().ifPresent(RestoreActions::derive);
    }
  }

  /** From the context menu of a run. */
  @ActionID(category = "Design", id = "org.coilsmith.ide.editor.RestoreSelected")
  @ActionRegistration(displayName = "Restore as the Design")
  @ActionReference(path = Workspace.RUN_ACTIONS, position = 500)
  public static final class RestoreSelected extends RunAction {
    public RestoreSelected(RunFolder run) {
      super(run, RestoreActions::restore);
    }
  }

  /** From the context menu of a run. */
  @ActionID(category = "Design", id = "org.coilsmith.ide.editor.DeriveSelected")
  @ActionRegistration(displayName = "New Design from the Run")
  @ActionReference(path = Workspace.RUN_ACTIONS, position = 510)
  public static final class DeriveSelected extends RunAction {
    public DeriveSelected(RunFolder run) {
      super(run, RestoreActions::derive);
    }
  }

  private static void restore(OpenRun run) {
    Optional<Path> file = run.origin().map(Origin::design);
    if (!(file.flatMap(DesignFile::at).orElse(null) instanceof DesignDataObject design)) {
      create(run, () -> file.orElseGet(() -> newFile(run)));
      return;
    }
    Task.start(
        "Restoring " + run.label(),
        progress -> {
          String text = RestoredText.of(run.run(), design.path());
          FileUtil.refreshFor(design.model().folder().toFile());
          return text;
        },
        text -> {
          design.reveal();
          design.activate();
          design
              .model()
              .editAnyTime(
                  toml -> RestoredText.keepingExportOptions(text, toml, design.path()),
                  () ->
                      StatusDisplayer.getDefault()
                          .setStatusText(
                              Labels.plain(
                                  design.getName()
                                      + " is now as in "
                                      + run.label()
                                      + ". Undo brings back what it was.")));
        });
  }

  private static void derive(OpenRun run) {
    create(run, () -> newFile(run));
  }

  /** Beside its design, or else outside the folders that hold results. */
  private static Path newFile(OpenRun run) {
    Path beside = run.origin().map(Origin::design).or(run::folder).orElseThrow();
    for (Path outer = beside; outer != null; outer = outer.getParent()) {
      beside = outer.toString().endsWith(".results") ? outer : beside;
    }
    return beside.resolveSibling(
        run.label().replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "") + ".toml");
  }

  private static void create(OpenRun run, Supplier<Path> wanted) {
    Task.start(
        "Making a design of " + run.label(),
        progress -> {
          Path file = FreeNames.unused(wanted.get());
          try {
            AtomicFiles.writeText(file, RestoredText.of(run.run(), file));
          } catch (IOException e) {
            throw InputException.of(file, e);
          }
          FileUtil.refreshFor(file.toFile().getParentFile());
          return DesignFile.at(file);
        },
        made -> {
          if (made.orElse(null) instanceof DesignDataObject design) {
            Objects.requireNonNull(design.getLookup().lookup(OpenCookie.class)).open();
            design.activate();
          }
        });
  }
}
