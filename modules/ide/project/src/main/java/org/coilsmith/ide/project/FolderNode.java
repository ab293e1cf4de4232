package org.coilsmith.ide.project;

import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Action;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.project.create.MeshImport;
import org.coilsmith.ide.project.create.NewWizard;
import org.jspecify.annotations.Nullable;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.nodes.Node;
import org.openide.util.datatransfer.PasteType;

/** A folder: its designs, then its folders, then its other files. */
class FolderNode extends FileNode {
  private static final String ICONS = "org/coilsmith/ide/project/";

  FolderNode(Path folder, String icon, Object... content) {
    super(
        folder,
        Listing.of(
            List.of(folder, folder.resolve(StoredRuns.FOLDER)),
            () -> entries(folder),
            FolderNode::node),
        icon,
        content);
  }

  private static List<Path> entries(Path folder) {
    FileObject found = FileUtil.toFileObject(folder.toFile());
    return Stream.of(found == null ? new FileObject[0] : found.getChildren())
        .map(ProjectFiles::path)
        .filter(FolderNode::isListed)
        .sorted(
            Comparator.comparingInt(
                    (Path entry) ->
                        ProjectFiles.isDesign(entry)
                            ? 0
                            : ProjectFiles.isStudy(entry) ? 1 : Files.isDirectory(entry) ? 2 : 3)
                .thenComparing(StoredRuns::name))
        .toList();
  }

  /**
   * Runs stand under their designs, and a study's points and a measurement in their own windows.
   * They show only once that file is gone.
   */
  private static boolean isListed(Path entry) {
    String name = ProjectFiles.name(entry);
    if (name.equals(StoredRuns.FOLDER) && Files.isDirectory(entry)) {
      return !entries(entry).isEmpty();
    }
    boolean underDesign =
        StoredRuns.designOf(entry.resolve("run")).filter(Files::exists).isPresent();
    boolean ofStudy =
        name.endsWith(".results")
            && Files.exists(entry.resolveSibling(name.replaceFirst("results$", "study")));
    boolean ofDesign =
        name.endsWith(".measurement")
            && Files.exists(entry.resolveSibling(name.replaceFirst("measurement$", "toml")));
    return !underDesign
        && !ofStudy
        && !ofDesign
        && !name.startsWith(".")
        && !name.equals(CoilProject.MARKER);
  }

  private static Node node(Path entry) {
    if (Runs.isRun(entry)) {
      return new RunNode(entry);
    }
    if (Files.isDirectory(entry)) {
      return new FolderNode(entry, ICONS + "folder.svg");
    }
    return DesignNode.of(entry).orElseGet(() -> new DocumentNode(entry));
  }

  @Override
  List<? extends Action> ownActions() {
    return List.of(
        action("New Design…", () -> NewWizard.design(path)),
        action("Import Mesh…", () -> MeshImport.choose(Optional.of(path))));
  }

  @Override
  public @Nullable Action getPreferredAction() {
    return null;
  }

  @Override
  public @Nullable PasteType getDropType(Transferable dropped, int action, int index) {
    if (!dropped.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
      return null;
    }
    return new PasteType() {
      @Override
      public @Nullable Transferable paste() {
        List<Path> files = Opening.files(dropped);
        EventQueue.invokeLater(() -> files.forEach(FolderNode.this::take));
        return null;
      }
    };
  }

  private void take(Path dropped) {
    if (ProjectFiles.isMesh(dropped)) {
      MeshImport.into(Optional.of(path), dropped);
    } else {
      Opening.open(dropped);
    }
  }
}
