package org.coilsmith.ide.project;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Action;
import org.coilsmith.ide.core.api.FreeNames;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.project.Project;
import org.netbeans.api.project.ui.OpenProjects;
import org.netbeans.spi.project.ui.support.CommonProjectActions;
import org.openide.LifecycleManager;

/** The top of a project's tree. */
final class ProjectNode extends FolderNode {
  private final Project project;

  ProjectNode(Project project) {
    super(ProjectFiles.path(project.getProjectDirectory()), CoilProject.ICON, project);
    this.project = project;
  }

  @Override
  List<? extends Action> ownActions() {
    List<Action> actions = new ArrayList<>(super.ownActions());
    actions.add(CommonProjectActions.closeProjectAction());
    return actions;
  }

  /** A folder that merely holds a design that was opened, such as the home folder, is not ours. */
  private boolean isOurs() {
    return Files.exists(path.resolve(CoilProject.MARKER));
  }

  @Override
  public @Nullable Action[] getActions(boolean context) {
    return isOurs() ? super.getActions(context) : ownActions().toArray(Action[]::new);
  }

  @Override
  public boolean canRename() {
    return isOurs();
  }

  @Override
  public boolean canDestroy() {
    return isOurs();
  }

  @Override
  void rename(Path target) throws IOException {
    LifecycleManager.getDefault().saveAll();
    OpenProjects.getDefault().close(new Project[] {project});
    super.rename(target);
    EventQueue.invokeLater(() -> Opening.open(target));
  }

  @Override
  void duplicate() {
    Path copy = FreeNames.unused(path);
    ProjectFiles.change("Duplicating", copy, () -> copyTo(copy), () -> Opening.open(copy));
  }

  @Override
  void delete() throws IOException {
    OpenProjects.getDefault().close(new Project[] {project});
    super.delete();
  }
}
