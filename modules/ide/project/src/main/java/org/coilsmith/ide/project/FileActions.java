package org.coilsmith.ide.project;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.coilsmith.ide.project.create.MeshImport;
import org.coilsmith.ide.project.create.NewWizard;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.filesystems.FileChooserBuilder;

/** The File menu's ways to start. */
public final class FileActions {
  private FileActions() {}

  /** File > New Project. */
  @ActionID(category = "File", id = "org.coilsmith.ide.project.NewProject")
  @ActionRegistration(
      displayName = "New &Project…",
      iconBase = "org/coilsmith/ide/project/new-project.svg")
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 110),
    @ActionReference(path = "Toolbars/File", position = 110),
    @ActionReference(path = "ProjectsTabActions", position = 110),
    @ActionReference(path = "Keymaps/NetBeans", name = "DS-N")
  })
  public static final class NewProject implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      NewWizard.project(false);
    }
  }

  /** File > New Design; with no project open, it makes one. */
  @ActionID(category = "File", id = "org.coilsmith.ide.project.NewDesign")
  @ActionRegistration(
      displayName = "&New Design…",
      iconBase = "org/coilsmith/ide/project/new-design.svg")
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 210),
    @ActionReference(path = "Toolbars/File", position = 210),
    @ActionReference(path = "Keymaps/NetBeans", name = "D-N")
  })
  public static final class NewDesign implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      Selection.folder().ifPresentOrElse(NewWizard::design, () -> NewWizard.project(false));
    }
  }

  /** File > Open Design. */
  @ActionID(category = "File", id = "org.coilsmith.ide.project.OpenDesign")
  @ActionRegistration(displayName = "&Open Design…")
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 450),
    @ActionReference(path = "Shortcuts", name = "D-O")
  })
  public static final class OpenDesign implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      choose();
    }

    static void choose() {
      ProjectFiles.ask(
              new FileChooserBuilder(OpenDesign.class)
                  .setTitle("Open Design")
                  .setFileFilter(
                      new FileNameExtensionFilter(
                          "Designs, studies and projects", "toml", "study", "project")))
          .ifPresent(Opening::open);
    }
  }

  /** File > Import Mesh. */
  @ActionID(category = "File", id = "org.coilsmith.ide.project.ImportMesh")
  @ActionRegistration(
      displayName = "&Import Mesh…",
      iconBase = "org/coilsmith/ide/project/mesh.svg")
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 1150),
    @ActionReference(path = "Toolbars/File", position = 350),
    @ActionReference(path = "Keymaps/NetBeans", name = "D-I")
  })
  public static final class ImportMesh implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      MeshImport.choose(Selection.folder());
    }
  }
}
