package org.coilsmith.ide.project.create;

import java.awt.BorderLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.ide.core.api.FreeNames;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.project.Opening;
import org.coilsmith.ide.project.ProjectFiles;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.filesystems.FileChooserBuilder;

/** Brings a mesh into a project, and starts a design on it. */
public final class MeshImport {
  /** Where a project keeps its meshes. */
  static final String FOLDER = "meshes";

  private MeshImport() {}

  /** Asks for a file and imports it into a folder, or else into a new project. */
  public static void choose(Optional<Path> folder) {
    chooseFile().ifPresent(file -> into(folder, file));
  }

  /** Imports a file into a folder, or else into a new project. */
  public static void into(Optional<Path> folder, Path file) {
    Path home =
        folder.orElseGet(() -> FreeNames.unused(NewWizard.projectsFolder().resolve(stem(file))));
    ask(
        "Import",
        file,
        FreeNames.unused(home.resolve(stem(file) + ".toml")),
        folder.isEmpty(),
        true);
  }

  /** Shows a mesh that is in a project already. */
  public static void inspect(Path file) {
    Path folder = ProjectFiles.parent(file);
    Path home = folder.endsWith(FOLDER) ? ProjectFiles.parent(folder) : folder;
    ask("Start a Design", file, FreeNames.unused(home.resolve(stem(file) + ".toml")), false, false);
  }

  static void forDesign(Path design) {
    chooseFile().ifPresent(file -> ask("Import", file, design, false, false));
  }

  private static String stem(Path file) {
    return ProjectFiles.name(file).replaceFirst("\\.[^.]*$", "");
  }

  private static Optional<Path> chooseFile() {
    List<String> suffixes = ProjectFiles.meshSuffixes();
    return ProjectFiles.ask(
        new FileChooserBuilder(MeshImport.class)
            .setTitle("Import Mesh")
            .setFilesOnly(true)
            .setFileFilter(
                new FileNameExtensionFilter(
                    "Meshes (" + String.join(", ", suffixes) + ")",
                    suffixes.toArray(String[]::new))));
  }

  private static void ask(
      String verb, Path file, Path design, boolean newProject, boolean designIsOptional) {
    Path home = ProjectFiles.parent(design);
    MeshReport report = new MeshReport(file);
    JCheckBox start =
        new JCheckBox(
            Labels.plain(
                "Start a design on it in "
                    + (newProject ? "the new project " + home : ProjectFiles.name(home))),
            true);
    start.setVisible(designIsOptional);
    report.add(start, BorderLayout.SOUTH);
    JButton accept = new JButton(verb);
    report.mesh().watch(mesh -> accept.setEnabled(mesh.isPresent()));
    DialogDescriptor dialog =
        new DialogDescriptor(
            report,
            "Mesh " + ProjectFiles.name(file),
            true,
            new Object[] {accept, NotifyDescriptor.CANCEL_OPTION},
            accept,
            DialogDescriptor.DEFAULT_ALIGN,
            null,
            null);
    boolean accepted = accept.equals(DialogDisplayer.getDefault().notify(dialog));
    report.close();
    if (!accepted) {
      return;
    }
    Mesh mesh = report.mesh().get().orElseThrow();
    String unit = report.unit();
    Optional<String> wall = report.wall();
    boolean withDesign = start.isSelected();
    ProjectFiles.change(
        "Importing",
        home,
        () -> {
          if (newProject) {
            NewWizard.createProject(home);
          }
          Path kept =
              file.startsWith(home)
                  ? file
                  : FreeNames.keep(
                      home.resolve(FOLDER).resolve(ProjectFiles.name(file)),
                      Files.readAllBytes(file));
          if (withDesign) {
            AtomicFiles.writeText(
                design,
                MeshDesign.text(
                    home.relativize(kept).toString().replace('\\', '/'), unit, wall, mesh));
          }
        },
        () -> {
          if (withDesign || newProject) {
            Opening.open(withDesign ? design : home);
          }
        });
  }
}
