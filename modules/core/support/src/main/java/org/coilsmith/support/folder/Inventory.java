package org.coilsmith.support.folder;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilsmith.api.io.Limits;

/**
 * Which files of a folder we wrote, with their digests: one that was edited since is the user's.
 */
final class Inventory {
  static final String FILE = Names.RESERVED + "files";

  private static final String HEADER =
      "# Coilsmith wrote these files, and replaces only those that are as it left them.\n";
  private static final Pattern LINE =
      Pattern.compile("(run|study|assembly|export) ([0-9a-f,]+) (.+)");

  private final Path folder;
  private final Map<String, Entry> entries = new TreeMap<>();

  private record Entry(Owner owner, List<String> digests) {}

  private Inventory(Path folder) {
    this.folder = folder;
  }

  static Inventory empty(Path folder) {
    return new Inventory(folder);
  }

  /** Reads a folder's list, and adds the results there that are older than such lists. */
  static Inventory of(Path folder) throws IOException {
    Inventory inventory = new Inventory(folder);
    for (String line : lines(folder.resolve(FILE))) {
      Matcher parts = LINE.matcher(line);
      if (parts.matches()
          && Names.isSafe(folder, parts.group(3))
          && Disk.isFile(folder.resolve(parts.group(3)))) {
        inventory.entries.put(
            parts.group(3),
            new Entry(
                Owner.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
                List.of(parts.group(2).split(","))));
      }
    }
    for (Map.Entry<String, Owner> file : Unlisted.results(folder, inventory).entrySet()) {
      if (Names.isSafe(folder, file.getKey()) && Disk.isFile(folder.resolve(file.getKey()))) {
        inventory.put(file.getKey(), file.getValue(), digest(folder.resolve(file.getKey())));
      }
    }
    return inventory;
  }

  /** The lines of a file of ours, however damaged; none if it is missing. */
  static List<String> lines(Path file) throws IOException {
    if (!Disk.isFile(file)) {
      return List.of();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(Limits.FILE_BYTES), StandardCharsets.UTF_8).lines().toList();
    }
  }

  /** Leaves out carriage returns, which version control adds and removes unasked. */
  static String digest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
          if (buffer[i] != '\r') {
            buffer[kept++] = buffer[i];
          }
        }
        sha.update(buffer, 0, kept);
      }
      return HexFormat.of().formatHex(sha.digest(), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  /** For what we wrote a file of this name, whatever it holds now. */
  Optional<Owner> owner(String name) {
    return Optional.ofNullable(entries.get(name)).map(Entry::owner);
  }

  /** Whether a file holds what we wrote. */
  boolean isIntact(String name) throws IOException {
    Entry entry = entries.get(name);
    return entry != null && entry.digests.contains(digest(folder.resolve(name)));
  }

  List<String> names(Owner owner) {
    return entries.keySet().stream().filter(name -> owner(name).get() == owner).toList();
  }

  void put(String name, Owner owner, String digest) {
    entries.put(name, new Entry(owner, List.of(digest)));
  }

  /** As {@link #put}, for a list that must hold both before the file is replaced and after. */
  void expect(String name, Owner owner, String digest) throws IOException {
    List<String> digests = new ArrayList<>(List.of(digest));
    if (isIntact(name)) {
      digests.add(digest(folder.resolve(name)));
    }
    entries.put(name, new Entry(owner, digests.stream().distinct().toList()));
  }

  void remove(String name) {
    entries.remove(name);
  }

  void writeTo(Writer out) throws IOException {
    out.write(HEADER);
    for (Map.Entry<String, Entry> file : entries.entrySet()) {
      Entry entry = file.getValue();
      out.write(
          entry.owner.id() + " " + String.join(",", entry.digests) + " " + file.getKey() + "\n");
    }
  }
}
