package org.coilsmith.ide.project;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import org.coilsmith.api.io.InputException;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Move;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Workspace;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.loaders.DataObject;
import org.openide.loaders.DataObjectNotFoundException;
import org.openide.nodes.Node;
import org.openide.util.Utilities;

/** A design, with its runs under it. */
final class DesignNode extends FileNode {
  private final DataObject data;

  private DesignNode(Path file, DataObject data, DesignFile design) {
    super(
        file,
        Listing.of(List.of(StoredRuns.folderOf(file)), () -> runs(file), RunNode::new),
        "org/coilsmith/ide/editor/design.svg",
        design);
    this.data = data;
    setDisplayName(Labels.plain(getName()));
  }

  static Optional<Node> of(Path file) {
    try {
      DataObject data = DataObject.find(ProjectFiles.find(file));
      return Optional.ofNullable(data.getLookup().lookup(DesignFile.class))
          .map(design -> new DesignNode(file, data, design));
    } catch (DataObjectNotFoundException | InputException gone) {
      return Optional.empty();
    }
  }

  private static List<Path> runs(Path design) {
    // The platform reports changes only in folders whose children it has listed.
    Optional.ofNullable(FileUtil.toFileObject(StoredRuns.folderOf(design).toFile()))
        .ifPresent(FileObject::getChildren);
    return StoredRuns.of(design);
  }

  @Override
  public String getName() {
    return super.getName().replaceFirst("\\.toml$", "");
  }

  @Override
  List<? extends Action> ownActions() {
    List<Action> actions = new ArrayList<>(List.of(action("Open", () -> Opening.open(path))));
    actions.addAll(Utilities.actionsForPath(Workspace.DESIGN_ACTIONS));
    return actions;
  }

  @Override
  Path renamed(String name) {
    return path.resolveSibling(name.replaceFirst("\\.toml$", "") + ".toml");
  }

  @Override
  List<Move> moves(Path target) {
    return List.of(
        new Move(path, target),
        new Move(StoredRuns.folderOf(path), StoredRuns.folderOf(target)),
        new Move(StoredRuns.measurementOf(path), StoredRuns.measurementOf(target)));
  }

  @Override
  void rename(Path target) throws IOException {
    requireOwnRuns();
    List<Move> companions =
        moves(target).stream().skip(1).filter(move -> Files.exists(move.from())).toList();
    for (Move move : companions) {
      if (Files.exists(move.to())) {
        throw new FileAlreadyExistsException(move.to().toString());
      }
    }
    // Through the platform, so that an open editor follows.
    data.rename(StoredRuns.name(target));
    for (Move move : companions) {
      Files.move(move.from(), move.to());
    }
  }

  @Override
  String described() {
    int runs = StoredRuns.of(path).size();
    return "the design \""
        + getName()
        + "\""
        + (runs == 0 ? "" : runs == 1 ? " and its run" : " and its " + runs + " runs");
  }

  @Override
  void delete() throws IOException {
    requireOwnRuns();
    data.delete();
    if (Files.exists(StoredRuns.folderOf(path))) {
      ProjectFiles.find(StoredRuns.folderOf(path)).delete();
    }
  }

  /** Through a link, any folder at all could pass for this design's runs. */
  private void requireOwnRuns() {
    if (Files.exists(StoredRuns.folderOf(path))) {
      StoredRuns.checkFolder(path);
    }
  }
}
