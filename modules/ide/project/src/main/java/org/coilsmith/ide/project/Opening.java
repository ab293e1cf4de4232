package org.coilsmith.ide.project;

import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.project.create.MeshImport;
import org.netbeans.api.project.FileOwnerQuery;
import org.netbeans.api.project.Project;
import org.netbeans.api.project.ProjectManager;
import org.netbeans.api.project.ui.OpenProjects;
import org.netbeans.spi.sendopts.Arg;
import org.openide.cookies.OpenCookie;
import org.openide.filesystems.FileObject;
import org.openide.loaders.DataObject;
import org.openide.util.NbPreferences;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.ExternalDropHandler;
import org.openide.windows.WindowManager;

/** Opens designs, meshes and projects, wherever they are. */
public final class Opening {
  private static final Preferences ADOPTED = NbPreferences.forModule(Opening.class).node("adopted");

  private Opening() {}

  /** Whether a folder counts as a project only because a design in it was opened. */
  static boolean isAdopted(FileObject folder) {
    return ADOPTED.getBoolean(key(folder), false);
  }

  /** Preferences take only short keys. */
  private static String key(FileObject folder) {
    return UUID.nameUUIDFromBytes(folder.getPath().getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** Opens a design with its project, or a project with its first design; imports a mesh. */
  public static void open(Path path) {
    if (Files.isRegularFile(path) && ProjectFiles.isMesh(path)) {
      MeshImport.into(Selection.folder(), path);
      return;
    }
    Task.start(
        "Opening " + ProjectFiles.name(path),
        progress -> load(path),
        design ->
            design.ifPresent(
                cookie -> {
                  cookie.open();
                  Welcome.dismiss();
                }));
  }

  private static Optional<OpenCookie> load(Path path) {
    FileObject given = ProjectFiles.find(path);
    FileObject file = given.getNameExt().equals(CoilProject.MARKER) ? given.getParent() : given;
    if (file.isData() && !ProjectFiles.hasOwnEditor(file)) {
      throw new InputException(
          Place.of(path), "this is not a design (.toml), a study, a mesh or a project");
    }
    try {
      Project project =
          file.isFolder()
              ? ProjectManager.getDefault().findProject(file)
              : FileOwnerQuery.getOwner(file);
      project = project != null ? project : adopt(file.isFolder() ? file : file.getParent());
      OpenProjects.getDefault().open(new Project[] {project}, false);
      Optional<FileObject> design =
          file.isData()
              ? Optional.of(file)
              : Stream.of(file.getChildren())
                  .filter(child -> child.hasExt("toml"))
                  .min(Comparator.comparing(FileObject::getName));
      return design.isEmpty()
          ? Optional.empty()
          : Optional.ofNullable(DataObject.find(design.get()).getLookup().lookup(OpenCookie.class));
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  /** Nothing is written to the folder, which may be shared or under version control. */
  private static Project adopt(FileObject folder) throws IOException {
    ADOPTED.putBoolean(key(folder), true);
    ProjectManager.getDefault().clearNonProjectCache();
    return Objects.requireNonNull(ProjectManager.getDefault().findProject(folder));
  }

  /** Takes the argument of {@code coilsmith ide}, also when the IDE is already running. */
  public static final class Argument implements Runnable {
    @Arg(longName = "open-design")
    public String path = "";

    @Override
    public void run() {
      Path file = Path.of(path);
      WindowManager.getDefault().invokeWhenUIReady(() -> open(file.normalize()));
    }
  }

  /** Takes files that are dropped on the editor area. */
  @ServiceProvider(service = ExternalDropHandler.class, position = 0)
  public static final class Drop extends ExternalDropHandler {
    @Override
    public boolean canDrop(DropTargetDragEvent event) {
      return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean canDrop(DropTargetDropEvent event) {
      return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean handleDrop(DropTargetDropEvent event) {
      List<Path> files = files(event.getTransferable());
      EventQueue.invokeLater(() -> files.forEach(Opening::open));
      return !files.isEmpty();
    }
  }

  static List<Path> files(Transferable dropped) {
    try {
      return dropped.getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> files
          ? files.stream().map(file -> ((File) file).toPath()).toList()
          : List.of();
    } catch (UnsupportedFlavorException | IOException notFiles) {
      return List.of();
    }
  }
}
