package org.coilsmith.ide.project;

import java.awt.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import org.coilsmith.api.io.InputException;
import org.coilsmith.ide.core.api.Move;
import org.coilsmith.ide.project.create.MeshImport;
import org.openide.cookies.OpenCookie;
import org.openide.loaders.DataObject;
import org.openide.loaders.DataObjectNotFoundException;
import org.openide.nodes.Children;

/** A file other than a design: a mesh, a table of points, or another module's document. */
final class DocumentNode extends FileNode {
  private final Optional<DataObject> data;

  DocumentNode(Path file) {
    this(file, dataObject(file));
  }

  private DocumentNode(Path file, Optional<DataObject> data) {
    super(
        file,
        Children.LEAF,
        "org/coilsmith/ide/project/" + (ProjectFiles.isMesh(file) ? "mesh.svg" : "file.svg"),
        data.stream().toArray());
    this.data = data;
  }

  @Override
  List<Move> moves(Path target) {
    return ProjectFiles.isStudy(path) && ProjectFiles.isStudy(target)
        ? List.of(
            new Move(path, target),
            new Move(ProjectFiles.resultsOf(path), ProjectFiles.resultsOf(target)))
        : super.moves(target);
  }

  /** A study takes its results with it. */
  @Override
  void rename(Path target) throws IOException {
    if (!ProjectFiles.isStudy(path) || !ProjectFiles.isStudy(target) || data.isEmpty()) {
      super.rename(target);
      return;
    }
    if (Files.exists(ProjectFiles.resultsOf(path))) {
      Files.move(ProjectFiles.resultsOf(path), ProjectFiles.resultsOf(target));
    }
    // Through the platform, so that an open editor follows.
    data.get().rename(ProjectFiles.name(target).replaceFirst("\\.study$", ""));
  }

  private static Optional<DataObject> dataObject(Path file) {
    try {
      return Optional.of(DataObject.find(ProjectFiles.find(file)));
    } catch (DataObjectNotFoundException | InputException gone) {
      return Optional.empty();
    }
  }

  @Override
  public Image getIcon(int type) {
    return data.filter(file -> file.isValid() && ProjectFiles.hasOwnEditor(file.getPrimaryFile()))
        .map(file -> file.getNodeDelegate().getIcon(type))
        .orElseGet(() -> super.getIcon(type));
  }

  @Override
  List<? extends Action> ownActions() {
    if (ProjectFiles.isMesh(path)) {
      return List.of(action("Inspect Mesh…", () -> MeshImport.inspect(path)));
    }
    return data
        .map(file -> file.getLookup().lookup(OpenCookie.class))
        .map(cookie -> action("Open", cookie::open))
        .stream()
        .toList();
  }
}
