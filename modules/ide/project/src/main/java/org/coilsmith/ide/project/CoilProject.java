package org.coilsmith.ide.project;

import java.awt.EventQueue;
import java.beans.PropertyChangeListener;
import javax.swing.Icon;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.project.Project;
import org.netbeans.api.project.ProjectInformation;
import org.netbeans.spi.project.ProjectFactory;
import org.netbeans.spi.project.ProjectState;
import org.netbeans.spi.project.ui.LogicalViewProvider;
import org.netbeans.spi.project.ui.ProjectOpenedHook;
import org.openide.filesystems.FileObject;
import org.openide.nodes.Node;
import org.openide.util.ImageUtilities;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ServiceProvider;

/** A folder of plain files. Its name is the folder's. */
public final class CoilProject implements Project {
  /** The file that makes a folder a project. */
  public static final String MARKER = "coilsmith.project";

  static final String ICON = "org/coilsmith/ide/project/project.svg";

  private final FileObject folder;
  private final Lookup lookup = Lookups.fixed(this, new Information(), new Tree(), new Closing());

  private CoilProject(FileObject folder) {
    this.folder = folder;
  }

  @Override
  public FileObject getProjectDirectory() {
    return folder;
  }

  @Override
  public Lookup getLookup() {
    return lookup;
  }

  /** Recognises projects. */
  @ServiceProvider(service = ProjectFactory.class)
  public static final class Factory implements ProjectFactory {
    @Override
    public boolean isProject(FileObject folder) {
      return folder.getFileObject(MARKER) != null || Opening.isAdopted(folder);
    }

    @Override
    public @Nullable Project loadProject(FileObject folder, ProjectState state) {
      return isProject(folder) ? new CoilProject(folder) : null;
    }

    @Override
    public void saveProject(Project project) {}
  }

  private final class Information implements ProjectInformation {
    @Override
    public String getName() {
      return folder.getNameExt();
    }

    @Override
    public String getDisplayName() {
      return Labels.plain(getName());
    }

    @Override
    public Icon getIcon() {
      return ImageUtilities.loadIcon(ICON);
    }

    @Override
    public Project getProject() {
      return CoilProject.this;
    }

    @Override
    public void addPropertyChangeListener(PropertyChangeListener listener) {}

    @Override
    public void removePropertyChangeListener(PropertyChangeListener listener) {}
  }

  private final class Tree implements LogicalViewProvider {
    @Override
    public Node createLogicalView() {
      return new ProjectNode(CoilProject.this);
    }

    @Override
    public @Nullable Node findPath(Node root, Object target) {
      return target instanceof FileObject file
          ? FileNode.find(root, ProjectFiles.path(file)).orElse(null)
          : null;
    }
  }

  private final class Closing extends ProjectOpenedHook {
    @Override
    protected void projectOpened() {
      Welcome.remember(ProjectFiles.path(folder));
    }

    @Override
    protected void projectClosed() {
      EventQueue.invokeLater(() -> Workspace.forget(ProjectFiles.path(folder)));
    }
  }
}
