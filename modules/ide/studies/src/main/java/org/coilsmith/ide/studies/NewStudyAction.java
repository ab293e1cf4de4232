package org.coilsmith.ide.studies;

import java.awt.event.ActionEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.AbstractAction;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.studies.api.Study;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;

/** Design > New Study: a study file beside the active design. */
@ActionID(category = "Design", id = "org.coilsmith.ide.studies.NewStudyAction")
@ActionRegistration(displayName = "New S&tudy", lazy = false)
@ActionReferences({
  @ActionReference(path = Workspace.DESIGN_MENU, position = 700, separatorBefore = 690),
  @ActionReference(path = Workspace.DESIGN_ACTIONS, position = 700)
})
public final class NewStudyAction extends AbstractAction {
  public NewStudyAction() {
    super("New S&tudy");
    putValue("iconBase", StudyDataObject.ICON);
    Workspace.activeDesign().watch(design -> setEnabled(design.isPresent()));
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    Workspace.activeDesign()
        .get()
        .ifPresent(
            design ->
                Task.start(
                    "Making a study",
                    progress -> create(design),
                    study -> study.ifPresent(StudyEditor::reveal)));
  }

  private static Optional<StudyDataObject> create(DesignFile design) {
    Path file =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(
                number ->
                    design
                        .path()
                        .resolveSibling(
                            StoredRuns.name(design.path())
                                + (number == 1 ? "" : "-" + number)
                                + "."
                                + Study.SUFFIX))
            .filter(path -> !Files.exists(path))
            .findFirst()
            .orElseThrow();
    try {
      design.save();
      AtomicFiles.writeText(
          file,
          StudyDrafting.study(
              String.valueOf(design.path().getFileName()),
              StudyDrafting.keys(Designs.read(design.path()))));
      return StudyDataObject.of(file);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
