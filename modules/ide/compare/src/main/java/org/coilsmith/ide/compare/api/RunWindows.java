package org.coilsmith.ide.compare.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coilsmith.ide.compare.CompareWindow;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Workspace;

/** Shows stored runs, given by their folders. Call it on the event thread. */
public final class RunWindows {
  private static final LatestTask OPENING = new LatestTask();

  private RunWindows() {}

  /** Reads a run in the background, and shows it in the 3D view, the figures and the charts. */
  public static void open(Path folder) {
    OPENING.start(
        "Opening " + StoredRuns.label(folder),
        progress -> StoredRuns.open(folder),
        Workspace::show);
  }

  /** Opens Compare with just these runs. The first is the reference. */
  public static void compare(List<Path> folders) {
    CompareWindow.reveal(before -> folders, Map.of());
  }

  /** Opens Compare with these runs after those that it has. */
  public static void addToCompare(List<Path> folders) {
    add(folders, Map.of());
  }

  /** As above, for a run whose folder has no telling name. The label is kept over a restart. */
  public static void addToCompare(Path folder, String label) {
    add(List.of(folder), Map.of(folder, label));
  }

  private static void add(List<Path> folders, Map<Path, String> labels) {
    CompareWindow.reveal(
        before -> Stream.concat(before.stream(), folders.stream()).toList(), labels);
  }
}
