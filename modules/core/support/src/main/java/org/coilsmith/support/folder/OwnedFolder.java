package org.coilsmith.support.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;

/**
 * A folder that results are written to. It replaces or removes only what Coilsmith wrote there and
 * nobody has changed since, never an input, and nothing through a link. Files change all together
 * or not at all. Every method throws {@link InputException}, naming the file in the way.
 */
public final class OwnedFolder {
  private static final String ELSEWHERE = "; move it away, or write the results elsewhere";

  private final Path shown;
  private final Path folder;
  private final Owner owner;
  private final List<Path> inputs;
  private final Optional<Predicate<List<String>>> consent;

  /** Why a file may not be replaced, and whether its user may still allow it. */
  private record Objection(Path file, String cause, boolean negotiable) {
    InputException refusal() {
      InputException refusal = new InputException(Place.of(file), cause);
      // So that callers can tell it from a fault of the design.
      refusal.initCause(new IOException(cause));
      return refusal;
    }
  }

  private OwnedFolder(
      Path shown, Owner owner, List<Path> inputs, Optional<Predicate<List<String>>> consent) {
    this.shown = shown;
    this.folder = shown.toAbsolutePath();
    this.owner = owner;
    this.inputs = inputs;
    this.consent = consent;
  }

  /** The folder need not exist. It may itself be a link, since the user chose it. */
  public static OwnedFolder of(Path folder, Owner owner) {
    return new OwnedFolder(folder, owner, List.of(), Optional.empty());
  }

  /** The folder of a file that the user has named. */
  public static OwnedFolder around(Path file, Owner owner) {
    return of(Objects.requireNonNullElse(file.getParent(), Path.of("")), owner);
  }

  /** The same, never replacing or removing these files. */
  public OwnedFolder reading(Collection<Path> files) {
    return new OwnedFolder(
        shown, owner, Stream.concat(inputs.stream(), files.stream()).toList(), consent);
  }

  /**
   * The same, asking before it replaces any file; the answer also covers files that are not ours.
   * If it is no, writing throws {@link CancellationException}. Inputs and links stay refused.
   */
  public OwnedFolder asking(Predicate<List<String>> mayReplace) {
    return new OwnedFolder(shown, owner, inputs, Optional.of(mayReplace));
  }

  /** Refuses a folder that Coilsmith chose within another, if the way there is through a link. */
  public static void requireWithin(Path outer, Path inner) {
    try {
      Optional<Objection> objection = obstacle(outer, outer.relativize(inner).toString());
      if (objection.isPresent()) {
        throw objection.get().refusal();
      }
    } catch (IOException e) {
      throw InputException.of(inner, e);
    }
  }

  /** Whether a writer was killed, or is at work, while the files were being exchanged. */
  public static boolean isHalfWritten(Path folder) {
    return Disk.exists(folder.resolve(Swap.JOURNAL));
  }

  /** Before reading: brings back what a killed writer was replacing, and clears what it left. */
  public static void mend(Path folder) {
    String[] names = folder.toAbsolutePath().toFile().list();
    if (names != null && Stream.of(names).anyMatch(Stage::mayBeLeftover)) {
      try {
        locked(folder.toAbsolutePath(), Stage::clearLeftovers);
      } catch (IOException e) {
        if (isHalfWritten(folder)) {
          throw new Objection(
                  folder,
                  "writing here was cut short, and the earlier files cannot be put back ("
                      + failure(folder, e).getMessage()
                      + ")",
                  false)
              .refusal();
        }
      }
    }
  }

  /** Refuses now, before any long work, what writing these files would refuse at its end. */
  public void check(Collection<String> names) {
    requireFolder();
    try {
      if (Files.isDirectory(folder)) {
        locked(folder, unused -> refuseAny(names, inventory()));
      }
    } catch (IOException e) {
      throw failure(shown, e);
    }
  }

  /**
   * These names, and those of the files here that differ from one only in a number after a dash.
   */
  public List<String> withAnyNumber(Collection<String> names) {
    Set<String> all = new LinkedHashSet<>(names);
    for (String name : names) {
      String within = name.substring(0, name.lastIndexOf('/') + 1);
      String[] present =
          Names.plain(name).isEmpty() ? null : folder.resolve(within).toFile().list();
      if (present != null) {
        Stream.of(present)
            .sorted()
            .map(other -> within + other)
            .filter(other -> Names.unnumbered(other).equals(Names.unnumbered(name)))
            .forEach(all::add);
      }
    }
    return List.copyOf(all);
  }

  /**
   * Explains one file, an input if there is any, and names the others so that one try finds all.
   */
  private void refuseAny(Collection<String> names, Inventory inventory) throws IOException {
    Set<Objection> found = new LinkedHashSet<>();
    for (String name : names) {
      objection(name, inventory)
          .filter(objection -> !objection.negotiable || consent.isEmpty())
          .ifPresent(found::add);
    }
    List<Objection> all =
        found.stream().sorted(Comparator.comparing(Objection::negotiable)).toList();
    if (!all.isEmpty()) {
      String others =
          all.stream()
              .skip(1)
              .map(objection -> shown.relativize(objection.file).toString())
              .collect(Collectors.joining(", "));
      String also = others.isEmpty() ? "" : ". Also in the way: " + others;
      throw new Objection(all.get(0).file, all.get(0).cause + also, false).refusal();
    }
  }

  /** Writes one file beside what is there. */
  public void write(String name, AtomicFiles.Content<OutputStream> content) {
    add(stage -> stage.write(name, content));
  }

  /** Writes files beside what is there. */
  public void add(AtomicFiles.Content<Stage> files) {
    update(files, false);
  }

  /** Writes files in place of all that this owner has there. */
  public void replaceAll(AtomicFiles.Content<Stage> files) {
    update(files, true);
  }

  /** Removes a file that could be replaced, if it is there. */
  public void remove(String name) {
    try {
      locked(
          folder,
          unused -> {
            refuseAny(List.of(name), inventory());
            Disk.delete(folder.resolve(name));
          });
    } catch (IOException e) {
      throw failure(shown, e);
    }
  }

  private void update(AtomicFiles.Content<Stage> files, boolean supersede) {
    requireFolder();
    Path existing = nearestExisting();
    List<Stage> opened = new ArrayList<>();
    try {
      Disk.makeFolders(folder);
      locked(
          folder,
          unused -> {
            Stage.clearLeftovers(folder);
            opened.add(Stage.open(folder));
          });
      Stage stage = opened.get(0);
      files.writeTo(stage);
      List<String> agreed = ask(stage);
      locked(folder, unused -> commit(stage, agreed, supersede));
    } catch (IOException e) {
      throw failure(shown, e);
    } finally {
      opened.forEach(Stage::close);
      Disk.deleteEmpty(folder, existing);
    }
  }

  private static void locked(Path folder, AtomicFiles.Content<Path> work) throws IOException {
    FolderLock lock = FolderLock.await(folder);
    try (lock) {
      Swap.undoUnfinished(folder);
      work.writeTo(folder);
    }
  }

  /** Asked without the lock, since the answer may be long in coming. */
  private List<String> ask(Stage stage) {
    if (consent.isEmpty()) {
      return List.of();
    }
    check(stage.names());
    List<String> present =
        stage.names().stream().filter(name -> Disk.exists(folder.resolve(name))).toList();
    if (!present.isEmpty() && !consent.get().test(present)) {
      throw new CancellationException();
    }
    return present;
  }

  private void commit(Stage stage, List<String> agreed, boolean supersede) throws IOException {
    Inventory inventory = inventory();
    Map<String, String> changes = new LinkedHashMap<>();
    if (supersede) {
      for (String name : inventory.names(owner)) {
        if (!stage.names().contains(name) && inventory.isIntact(name)) {
          inventory.remove(name);
          if (!isInput(folder.resolve(name))) {
            changes.put(name, Swap.GONE);
          }
        }
      }
    }
    refuseAny(stage.removed(), inventory);
    for (String name : stage.removed()) {
      if (Disk.exists(folder.resolve(name))) {
        inventory.remove(name);
        changes.put(name, Swap.GONE);
      }
    }
    for (String name : stage.names()) {
      Optional<Objection> objection =
          objection(name, inventory).filter(found -> !(found.negotiable && agreed.contains(name)));
      if (objection.isEmpty()) {
        changes.put(name, Inventory.digest(stage.file(name)));
      } else if (!isAlreadyThere(stage, name)) {
        throw objection.get().refusal();
      }
    }
    if (changes.size() == 1 && !changes.containsValue(Swap.GONE)) {
      replaceOne(stage, inventory, changes.entrySet().iterator().next());
    } else if (!changes.isEmpty()) {
      replaceSeveral(stage, inventory, changes);
    }
  }

  /** One rename needs no journal, and whoever follows the file never finds it missing. */
  private void replaceOne(Stage stage, Inventory inventory, Map.Entry<String, String> change)
      throws IOException {
    String name = change.getKey();
    if (owner != Owner.NOBODY) {
      inventory.expect(name, owner, change.getValue());
      Disk.write(stage.file(Inventory.FILE), AtomicFiles.utf8(inventory::writeTo));
      Disk.move(stage.file(Inventory.FILE), folder.resolve(Inventory.FILE));
    }
    Disk.move(stage.file(name), folder.resolve(name));
  }

  private void replaceSeveral(Stage stage, Inventory inventory, Map<String, String> changes)
      throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    if (owner != Owner.NOBODY) {
      changes.forEach(
          (name, digest) -> {
            if (!digest.equals(Swap.GONE)) {
              inventory.put(name, owner, digest);
            }
          });
      Disk.write(stage.file(Inventory.FILE), AtomicFiles.utf8(inventory::writeTo));
      files.put(Inventory.FILE, Inventory.digest(stage.file(Inventory.FILE)));
    }
    files.putAll(changes);
    new Swap(folder, stage.path(), files).run();
  }

  private Inventory inventory() throws IOException {
    if (owner == Owner.NOBODY) {
      return Inventory.empty(folder);
    }
    if (Disk.exists(folder.resolve(Inventory.FILE))
        && !Disk.isFile(folder.resolve(Inventory.FILE))) {
      throw new Objection(
              shown.resolve(Inventory.FILE), "Coilsmith needs this name; move it away", false)
          .refusal();
    }
    return Inventory.of(folder);
  }

  private Optional<Objection> objection(String name, Inventory inventory) throws IOException {
    Path file = shown.resolve(name);
    if (Names.plain(name).isEmpty()) {
      return Optional.of(new Objection(file, "a result cannot have this name", false));
    }
    Optional<Objection> obstacle = obstacle(shown, name);
    if (obstacle.isPresent() || !Disk.exists(file)) {
      return obstacle;
    }
    if (!Disk.isFile(file)) {
      return Optional.of(
          new Objection(file, "a folder is in the way of the file " + name + ELSEWHERE, false));
    }
    if (isInput(file)) {
      return Optional.of(
          new Objection(
              file, "this is an input, and a result would replace it" + ELSEWHERE, false));
    }
    return doubt(name, inventory).map(cause -> new Objection(file, cause, true));
  }

  private Optional<String> doubt(String name, Inventory inventory) throws IOException {
    Path file = folder.resolve(name);
    Optional<Owner> writer = inventory.owner(name);
    if (owner == Owner.NOBODY || (writer.isEmpty() && Unlisted.isExport(file))) {
      return Optional.empty();
    }
    if (writer.filter(other -> other != owner && other != Owner.EXPORT).isPresent()) {
      return Optional.of(
          "this is part of the " + writer.get().id() + " in its folder; choose another name");
    }
    // An empty file, as a script reserves a name with, holds nothing to lose.
    if (Files.size(file) == 0 || inventory.isIntact(name)) {
      return Optional.empty();
    }
    return Optional.of(
        (writer.isPresent()
                ? "this has been changed since Coilsmith wrote it"
                : "Coilsmith has no record of writing this")
            + ", and a result would replace it"
            + ELSEWHERE);
  }

  private static Optional<Objection> obstacle(Path folder, String name) throws IOException {
    Optional<Path> found = Names.obstacle(folder, name);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    String cause =
        Disk.isLink(found.get())
            ? "this is a link, and Coilsmith does not write through links"
            : "this is a file, and the results need a folder of its name";
    return Optional.of(new Objection(found.get(), cause + ELSEWHERE, false));
  }

  /** A file that needs no change can stay, whoever's it is. */
  private boolean isAlreadyThere(Stage stage, String name) throws IOException {
    return Names.isSafe(folder, name)
        && Disk.isFile(folder.resolve(name))
        && Files.mismatch(folder.resolve(name), stage.file(name)) < 0;
  }

  private boolean isInput(Path file) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(input, file)) {
        return true;
      }
    }
    return false;
  }

  private void requireFolder() {
    Path existing = nearestExisting();
    Path named = existing.equals(folder) ? shown : existing;
    if (!Files.isDirectory(existing)) {
      throw new Objection(named, "the results need a folder, and this is a file", false).refusal();
    }
    if (!Files.isWritable(existing)) {
      throw new Objection(named, "permission to write here is denied", false).refusal();
    }
  }

  private Path nearestExisting() {
    Path path = folder;
    while (!Disk.exists(path) && path.getParent() != null) {
      path = Disk.parent(path);
    }
    return path;
  }

  /** Blames the user's file that could not be moved, and not its copy in the stage. */
  private static InputException failure(Path folder, IOException e) {
    if (e instanceof FileSystemException failed) {
      Optional<String> file =
          Stream.of(failed.getFile(), failed.getOtherFile())
              .filter(path -> path != null && !path.contains(Names.RESERVED))
              .findFirst();
      if (file.isPresent() && failed.getReason() != null) {
        return InputException.of(Path.of(file.get()), new IOException(failed.getReason(), e));
      }
      return InputException.of(file.map(Path::of).orElse(folder), e);
    }
    return InputException.of(folder, e);
  }
}
