package org.coilsmith.support.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.io.AtomicFiles;

/**
 * Exchanges several files as one. All the old ones leave before the first new one comes, so a
 * folder never holds some of each; and a journal lets anyone undo an exchange that did not end.
 * Callers hold the folder's lock.
 */
final class Swap {
  static final String JOURNAL = Names.RESERVED + "undo";

  /** In place of a digest, for a file that leaves and has no successor. */
  static final String GONE = "-";

  private final Path folder;
  private final Path stage;

  /** The digest of each file's successor, in the order in which they come in. */
  private final Map<String, String> files;

  Swap(Path folder, Path stage, Map<String, String> files) {
    this.folder = folder;
    this.stage = stage;
    this.files = files;
  }

  /** Undoes the exchange that a folder's journal tells of, if it has one. */
  static void undoUnfinished(Path folder) throws IOException {
    if (!Disk.exists(folder.resolve(JOURNAL))) {
      return;
    }
    // The journal may have come with someone else's project, so no name in it is taken on trust.
    List<String> lines = Inventory.lines(folder.resolve(JOURNAL));
    if (!lines.isEmpty() && Stage.isStage(folder, lines.get(0))) {
      Path stage = folder.resolve(lines.get(0));
      Map<String, String> files = new LinkedHashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] parts = line.split(" ", 2);
        String name = parts[parts.length - 1];
        if ((name.equals(Inventory.FILE) || Names.isSafe(folder, name))
            && Names.obstacle(stage, Stage.NEW + name).isEmpty()
            && Names.obstacle(stage, Stage.OLD + name).isEmpty()) {
          files.put(name, parts[0]);
        }
      }
      new Swap(folder, stage, files).undo();
    }
    Disk.delete(folder.resolve(JOURNAL));
  }

  /** Makes the exchange. If it fails, the old files are back, or else the journal stays. */
  void run() throws IOException {
    Path draft = stage.resolve("journal");
    Disk.write(
        draft,
        AtomicFiles.utf8(
            out -> {
              out.write(stage.getFileName() + "\n");
              for (Map.Entry<String, String> file : files.entrySet()) {
                out.write(file.getValue() + " " + file.getKey() + "\n");
              }
            }));
    Disk.move(draft, folder.resolve(JOURNAL));
    try {
      for (String name : lastFirst()) {
        if (Disk.exists(folder.resolve(name))) {
          Disk.move(folder.resolve(name), stage.resolve(Stage.OLD + name));
        }
      }
      for (Map.Entry<String, String> file : files.entrySet()) {
        if (!file.getValue().equals(GONE)) {
          Disk.move(stage.resolve(Stage.NEW + file.getKey()), folder.resolve(file.getKey()));
        }
      }
      Disk.delete(folder.resolve(JOURNAL));
    } catch (IOException e) {
      try {
        undoUnfinished(folder);
      } catch (IOException again) {
        e.addSuppressed(again);
      }
      throw e;
    }
    deleteEmptyFolders();
  }

  /** May itself be cut short at any step, and begun again. */
  private void undo() throws IOException {
    for (String name : lastFirst()) {
      Path file = folder.resolve(name);
      // A file that the user has put there or edited meanwhile has another digest, and stays.
      if (!Disk.exists(stage.resolve(Stage.NEW + name))
          && Disk.isFile(file)
          && Inventory.digest(file).equals(files.get(name))) {
        Disk.move(file, stage.resolve(Stage.NEW + name));
      }
    }
    for (String name : files.keySet()) {
      Path old = stage.resolve(Stage.OLD + name);
      if (Files.isRegularFile(old) && !Disk.exists(folder.resolve(name))) {
        Disk.move(old, folder.resolve(name));
      }
    }
    deleteEmptyFolders();
  }

  private void deleteEmptyFolders() {
    files.keySet().forEach(name -> Disk.deleteEmpty(Disk.parent(folder.resolve(name)), folder));
  }

  /** The file written last, such as run.json, vouches for the others, so it leaves first. */
  private List<String> lastFirst() {
    List<String> names = new ArrayList<>(files.keySet());
    Collections.reverse(names);
    return names;
  }
}
