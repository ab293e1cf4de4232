package org.coilsmith.ide.project;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.FreeNames;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Move;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.actions.DeleteAction;
import org.openide.actions.RenameAction;
import org.openide.filesystems.FileUtil;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.actions.SystemAction;
import org.openide.util.lookup.Lookups;

/** A file or folder in the tree, which can be renamed, duplicated and deleted. */
class FileNode extends AbstractNode {
  final Path path;

  FileNode(Path path, Children children, String icon, Object... content) {
    super(children, Lookups.fixed(Stream.concat(Stream.of(path), Stream.of(content)).toArray()));
    this.path = path;
    super.setName(ProjectFiles.name(path));
    setDisplayName(Labels.plain(ProjectFiles.name(path)));
    setShortDescription(Labels.plain(path.toString()));
    setIconBaseWithExtension(icon);
    // Tells the platform that destroy() asks its own question.
    setValue("customDelete", true);
  }

  /** The node of a file under a root. It waits for folders to be read. */
  static Optional<Node> find(Node root, Path target) {
    Path own = root.getLookup().lookup(Path.class);
    if (target.equals(own)) {
      return Optional.of(root);
    }
    boolean inside =
        own != null
            && target.startsWith(ProjectFiles.isDesign(own) ? StoredRuns.folderOf(own) : own);
    return inside
        ? Stream.of(root.getChildren().getNodes(true))
            .flatMap(child -> find(child, target).stream())
            .findFirst()
        : Optional.empty();
  }

  static Action action(String name, Runnable work) {
    return new AbstractAction(name) {
      @Override
      public void actionPerformed(ActionEvent event) {
        work.run();
      }
    };
  }

  /** The actions above Rename, Duplicate and Delete; a double click does the first. */
  List<? extends Action> ownActions() {
    return List.of();
  }

  @Override
  public @Nullable Action getPreferredAction() {
    return ownActions().stream().findFirst().orElse(null);
  }

  @Override
  public @Nullable Action[] getActions(boolean context) {
    List<@Nullable Action> actions = new ArrayList<>(ownActions());
    actions.add(null);
    actions.add(SystemAction.get(RenameAction.class));
    actions.add(action("Duplicate", this::duplicate));
    actions.add(SystemAction.get(DeleteAction.class));
    return actions.toArray(Action[]::new);
  }

  @Override
  public boolean canRename() {
    return true;
  }

  @Override
  public boolean canDestroy() {
    return true;
  }

  @Override
  public boolean canCopy() {
    return false;
  }

  /** Where the file goes when the node is given a name. */
  Path renamed(String name) {
    return path.resolveSibling(name);
  }

  /** The node is not changed: its parent replaces it once the file has its new name. */
  @Override
  public void setName(String name) {
    Optional<String> objection =
        ProjectFiles.objection(name)
            .or(
                () ->
                    Files.exists(renamed(name))
                        ? Optional.of("\"" + name + "\" exists already.")
                        : Optional.empty());
    if (objection.isPresent()) {
      Failures.show(new IOException(objection.get()));
    } else {
      Path target = renamed(name);
      List<Move> moves = moves(target);
      ProjectFiles.change(
          "Renaming",
          ProjectFiles.parent(path),
          () -> {
            rename(target);
            FileUtil.refreshFor(
                References.follow(moves.get(0)).stream().map(Path::toFile).toArray(File[]::new));
          },
          () -> Workspace.moved(moves));
    }
  }

  /** The file's own move, and then those of what goes with it, whether or not that exists. */
  List<Move> moves(Path target) {
    return List.of(new Move(path, target));
  }

  void rename(Path target) throws IOException {
    Files.move(path, target);
  }

  void duplicate() {
    Path copy = FreeNames.unused(path);
    ProjectFiles.change("Duplicating", ProjectFiles.parent(path), () -> copyTo(copy), () -> {});
  }

  final void copyTo(Path copy) throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(path.relativize(file)));
      }
    }
  }

  /** What is lost with the node, for the question before deleting. */
  String described() {
    return "\"" + getName() + "\"" + (isLeaf() ? "" : " and everything in it");
  }

  @Override
  public void destroy() {
    EventQueue.invokeLater(
        () -> {
          NotifyDescriptor question =
              new NotifyDescriptor.Confirmation(
                  Labels.paragraph("Delete " + described() + "? This cannot be undone."),
                  "Delete",
                  NotifyDescriptor.YES_NO_OPTION);
          if (NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault().notify(question))) {
            ProjectFiles.change(
                "Deleting", ProjectFiles.parent(path), this::delete, () -> Workspace.forget(path));
          }
        });
  }

  void delete() throws IOException {
    ProjectFiles.find(path).delete();
  }
}
