package org.coilsmith.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;

/**
 * Our own earlier values for the cells of a section that have no allowance. A pin shows that a
 * figure has moved, not that it is right.
 */
final class Pins {
  static final String SUFFIX = ".pins";
  private static final String HEADER =
      "# Written by \"coilsmith validate --pin\". Each line has a table, a row, a column and our value.\n";
  private static final String EQUALS = " = ";

  /** Twice the greatest step of a figure that is rounded to three digits, as most are. */
  private static final double DRIFT = 0.02;

  private final Map<String, String> pinned = new HashMap<>();
  private final Map<String, String> seen = new LinkedHashMap<>();

  private Pins() {}

  static Pins none() {
    return new Pins();
  }

  /** A section need not have a file. */
  static Pins read(Path file) {
    Pins pins = new Pins();
    List<String> lines = Files.exists(file) ? TextFiles.read(file).lines().toList() : List.of();
    for (int k = 0; k < lines.size(); k++) {
      String line = lines.get(k);
      int at = line.lastIndexOf(EQUALS);
      if (at >= 0) {
        pins.pinned.put(line.substring(0, at), line.substring(at + EQUALS.length()).strip());
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw new InputException(Place.of(file, k + 1), "expected TABLE | ROW | COLUMN = VALUE");
      }
    }
    return pins;
  }

  /** Notes what a cell shows, and returns its pin if it has moved from that. */
  Optional<String> drift(List<String> cell, String shown) {
    String name = String.join(" | ", cell).replaceAll("\\R", " ");
    String key = name;
    for (int repeat = 2; seen.putIfAbsent(key, shown) != null; repeat++) {
      key = name + " (" + repeat + ")";
    }
    return Optional.ofNullable(pinned.get(key)).filter(pin -> !agree(pin, shown));
  }

  /** Refuses a file that {@link #writeSeen} would. */
  static void checkReplaceable(Path file) {
    OwnedFolder.around(file, Owner.NOBODY).check(List.of(String.valueOf(file.getFileName())));
    if (Files.exists(file) && !TextFiles.read(file).startsWith(HEADER.strip())) {
      throw new InputException(Place.of(file), "this is not a file of pins; move it away");
    }
  }

  /** Pins every cell that has been noted, and no other. */
  void writeSeen(Path file) {
    checkReplaceable(file);
    StringBuilder text = new StringBuilder(HEADER);
    seen.forEach((key, value) -> text.append(key).append(EQUALS).append(value).append('\n'));
    OwnedFolder.around(file, Owner.NOBODY)
        .write(String.valueOf(file.getFileName()), AtomicFiles.utf8(out -> out.append(text)));
  }

  private static boolean agree(String pin, String shown) {
    if (pin.equals(shown)) {
      return true;
    }
    try {
      double was = Double.parseDouble(pin);
      return Math.abs(Double.parseDouble(shown) - was) <= DRIFT * Math.abs(was);
    } catch (NumberFormatException statusOrMissingFigure) {
      return false;
    }
  }
}
