package org.coilsmith.ide.project;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.openide.filesystems.FileChangeAdapter;
import org.openide.filesystems.FileChangeListener;
import org.openide.filesystems.FileEvent;
import org.openide.filesystems.FileRenameEvent;
import org.openide.filesystems.FileUtil;
import org.openide.nodes.ChildFactory;
import org.openide.nodes.Children;
import org.openide.nodes.Node;

/** The children of a node, listed again whenever something changes in the watched folders. */
final class Listing extends ChildFactory<Path> {
  private static final Map<Listing, List<Path>> WATCHING =
      Collections.synchronizedMap(new java.util.WeakHashMap<>());

  private final Supplier<List<Path>> list;
  private final Function<Path, Node> node;

  /** The platform holds its listeners weakly. */
  private final FileChangeListener listener = onChange(() -> refresh(false));

  private Listing(Supplier<List<Path>> list, Function<Path, Node> node) {
    this.list = list;
    this.node = node;
  }

  static Children of(List<Path> watched, Supplier<List<Path>> list, Function<Path, Node> node) {
    Listing listing = new Listing(list, node);
    watched.forEach(folder -> FileUtil.addFileChangeListener(listing.listener, folder.toFile()));
    WATCHING.put(listing, watched);
    return Children.create(listing, true);
  }

  /**
   * Lists a folder again, off the event thread. A run's folder is announced while it is still
   * empty, and nothing tells its parent once it is complete.
   */
  static void update(Path folder) {
    Map<Listing, List<Path>> all;
    synchronized (WATCHING) {
      all = Map.copyOf(WATCHING);
    }
    all.forEach(
        (listing, watched) -> {
          if (watched.contains(folder)) {
            listing.refresh(true);
          }
        });
  }

  static FileChangeListener onChange(Runnable action) {
    return new FileChangeAdapter() {
      @Override
      public void fileFolderCreated(FileEvent event) {
        action.run();
      }

      @Override
      public void fileDataCreated(FileEvent event) {
        action.run();
      }

      @Override
      public void fileChanged(FileEvent event) {
        action.run();
      }

      @Override
      public void fileDeleted(FileEvent event) {
        action.run();
      }

      @Override
      public void fileRenamed(FileRenameEvent event) {
        action.run();
      }
    };
  }

  @Override
  protected boolean createKeys(List<Path> keys) {
    keys.addAll(list.get());
    return true;
  }

  @Override
  protected Node createNodeForKey(Path key) {
    return node.apply(key);
  }
}
