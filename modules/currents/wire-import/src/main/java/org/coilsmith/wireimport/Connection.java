package org.coilsmith.wireimport;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Note;
import org.coilsmith.loops.api.Channel;
import org.coilsmith.loops.api.Ring;

/** Connects a file's pieces into channels. */
final class Connection {
  static final String AS_WRITTEN = "as-written";
  static final String SERIES = "series";
  static final String SEPARATE = "separate";

  static final String BY_FILE = "by-file";

  private Connection() {}

  /** As written, pieces that name no channel are in series unless their currents differ in size. */
  static List<Channel> of(List<Piece> pieces, String mode) {
    if (mode.equals(SEPARATE)) {
      return pieces.stream().map(Piece::wires).toList();
    }
    if (mode.equals(SERIES)) {
      return List.of(inSeries(pieces));
    }
    Map<String, List<Piece>> byName =
        pieces.stream()
            .collect(
                Collectors.groupingBy(
                    piece -> mode.equals(BY_FILE) ? piece.place().file() : piece.channel(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Piece> unnamed = Objects.requireNonNullElse(byName.remove(""), List.of());
    List<String> names = new ArrayList<>(byName.keySet());
    if (names.stream().allMatch(name -> name.matches("\\d{1,9}"))) {
      names.sort(Comparator.comparingInt(Integer::parseInt));
    }
    List<Channel> channels = new ArrayList<>();
    names.forEach(name -> channels.add(inSeries(Objects.requireNonNull(byName.get(name)))));
    if (!unnamed.stream().allMatch(piece -> sameSize(piece, unnamed.get(0)))) {
      unnamed.forEach(piece -> channels.add(piece.wires()));
    } else if (!unnamed.isEmpty()) {
      channels.add(inSeries(unnamed));
    }
    return List.copyOf(channels);
  }

  /** A warning if the files name the channels of only some pieces. */
  static Optional<Note> halfNamed(List<Piece> pieces, String mode) {
    List<Piece> unnamed = pieces.stream().filter(piece -> piece.channel().isEmpty()).toList();
    return !mode.equals(AS_WRITTEN) || unnamed.isEmpty() || unnamed.size() == pieces.size()
        ? Optional.empty()
        : Optional.of(
            Note.warning(
                Path.of(unnamed.get(0).place().file()).getFileName()
                    + ", line "
                    + unnamed.get(0).place().line()
                    + ": no channel is named here. Such wires, "
                    + unnamed.size()
                    + " in all, are driven apart from those that name one, and come last."));
  }

  /** Pieces whose current is opposite to the first one's are turned round. */
  private static Channel inSeries(List<Piece> pieces) {
    OptionalDouble current = pieces.get(0).wires().current();
    List<WirePath> paths = new ArrayList<>();
    List<Ring> rings = new ArrayList<>();
    for (Piece piece : pieces) {
      if (!sameSize(piece, pieces.get(0))) {
        throw new InputException(
            piece.place(),
            "this is in series with "
                + (piece.place().file().equals(pieces.get(0).place().file())
                    ? "line " + pieces.get(0).place().line()
                    : pieces.get(0).place())
                + ", but its current differs; give them one current, or separate channels");
      }
      Channel wires =
          piece.wires().current().orElse(0) * current.orElse(0) < 0
              ? piece.wires().reversed()
              : piece.wires();
      paths.addAll(wires.paths());
      rings.addAll(wires.rings());
    }
    return new Channel(paths, rings, current);
  }

  private static boolean sameSize(Piece one, Piece other) {
    double size = Math.abs(one.wires().current().orElse(0));
    return Math.abs(size - Math.abs(other.wires().current().orElse(0))) <= 1e-9 * size;
  }
}
