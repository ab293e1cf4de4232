package org.coilsmith.ide.project.create;

import java.io.IOException;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.prefs.Preferences;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.project.CoilProject;
import org.coilsmith.ide.project.Opening;
import org.coilsmith.ide.project.ProjectFiles;
import org.netbeans.api.project.ProjectManager;
import org.openide.DialogDisplayer;
import org.openide.WizardDescriptor;
import org.openide.util.NbPreferences;

/** The New Project and New Design wizards. */
public final class NewWizard {
  private static final Preferences SETTINGS = NbPreferences.forModule(NewWizard.class);
  private static final String LOCATION = "projects-folder";

  private NewWizard() {}

  /** Asks for a project, which starts with one design. */
  public static void project(boolean samplesFirst) {
    ask(
        "New Project",
        projectsFolder(),
        true,
        samplesFirst,
        (starter, folder) -> {
          SETTINGS.put(LOCATION, ProjectFiles.parent(folder).toString());
          ProjectFiles.change(
              "Creating the project",
              folder,
              () -> createProject(folder),
              () ->
                  createDesign(
                      starter,
                      folder.resolve(ProjectFiles.name(folder) + StarterStep.suffix(starter)),
                      true));
        });
  }

  /** Asks for a design in a folder. */
  public static void design(Path folder) {
    ask("New Design", folder, false, false, (starter, file) -> createDesign(starter, file, false));
  }

  static Path projectsFolder() {
    return Path.of(
        SETTINGS.get(LOCATION, Path.of(System.getProperty("user.home"), "Coilsmith").toString()));
  }

  static void createProject(Path folder) throws IOException {
    AtomicFiles.writeText(
        folder.resolve(CoilProject.MARKER),
        "# Marks this folder as a Coilsmith project.\nformat = 1\n");
    ProjectManager.getDefault().clearNonProjectCache();
  }

  private static void createDesign(Optional<Starter> starter, Path file, boolean inNewProject) {
    Path folder = ProjectFiles.parent(file);
    if (starter.isPresent()) {
      ProjectFiles.change(
          "Creating the design",
          folder,
          () -> starter.get().writeTo(file),
          () -> Opening.open(file));
      return;
    }
    if (inNewProject) {
      Opening.open(folder);
    }
    MeshImport.forDesign(file);
  }

  private static void ask(
      String title,
      Path folder,
      boolean project,
      boolean samplesFirst,
      BiConsumer<Optional<Starter>, Path> create) {
    Task.start(
        "Listing samples",
        progress -> Starter.all(),
        starters -> {
          StarterStep first = new StarterStep(starters, samplesFirst);
          NameStep second =
              new NameStep(
                  folder,
                  () -> project ? "" : StarterStep.suffix(first.starter()),
                  () -> first.starter().map(starter -> starter.file().getName()).orElse("coil"));
          WizardDescriptor wizard =
              new WizardDescriptor(
                  new WizardDescriptor.ArrayIterator<WizardDescriptor>(List.of(first, second)));
          wizard.putProperty(WizardDescriptor.PROP_AUTO_WIZARD_STYLE, true);
          wizard.setTitleFormat(new MessageFormat("{0}", Locale.ROOT));
          wizard.setTitle(title);
          if (WizardDescriptor.FINISH_OPTION.equals(DialogDisplayer.getDefault().notify(wizard))) {
            create.accept(first.starter(), second.target());
          }
        });
  }
}
