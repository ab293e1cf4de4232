package org.coilsmith.ide.core.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coilsmith.numerics.api.Progress;
import org.openide.awt.UndoRedo;
import org.openide.util.Lookup;

/** A design file in the IDE. It is in the lookup of the design's node and of its editor. */
public interface DesignFile {
  /** Implemented by the editor's module. */
  interface Finder {
    Optional<DesignFile> find(Path path);
  }

  /** The design in a file; empty if there is none. */
  static Optional<DesignFile> at(Path path) {
    return Optional.ofNullable(Lookup.getDefault().lookup(Finder.class))
        .flatMap(finder -> finder.find(path));
  }

  Path path();

  /** Makes it the current design, and shows its newest run or its geometry. */
  void activate();

  /** Its text, with any unsaved edits. Call it off the event thread. */
  String text();

  /**
   * Changes values as one edit that can be undone, whether or not an editor is open. The design is
   * saved, unless it has other unsaved edits.
   *
   * @param set as {@code --set} takes them
   * @param removed dotted keys
   * @param then runs on the event thread, once the edit is made
   */
  void change(Map<String, String> set, Set<String> removed, Runnable then);

  /** Sets values, as {@code --set} takes them, in one unsaved edit that its editor shows. */
  void edit(Map<String, String> set);

  /** The history of its edits. */
  UndoRedo undo();

  /** Scrolls its editor, if that is open, to a dotted key. */
  void reveal(String key);

  /** What can be picked in its text as that is now. Call it off the event thread. */
  List<Piece> pieces(Progress progress);

  /** The handles of one of its {@link #pieces}. Call it off the event thread. */
  List<Handle> handles(Piece piece, Progress progress);

  /** Writes any unsaved edits. Call it off the event thread. */
  void save() throws IOException;

  /** Saves, solves in the background, stores the run and shows it. */
  void solve();
}
