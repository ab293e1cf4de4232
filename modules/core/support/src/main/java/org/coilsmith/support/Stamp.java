package org.coilsmith.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.coilsmith.api.result.Run;

/**
 * Says where an export or a report comes from, so that a file in the workshop can be traced.
 *
 * @param run what the user calls the run; empty while it is being stored
 * @param stale how the design has changed since the run, if that is known
 */
public record Stamp(Optional<String> run, Optional<String> stale, LocalDate date) {
  /** One of today. */
  public static Stamp today(Optional<String> run, Optional<String> stale) {
    return new Stamp(run, stale, LocalDate.now(ZoneId.systemDefault()));
  }

  /** The stamp that was put {@link #on} a run, or else one of today that names no run. */
  public static Stamp of(Run solved) {
    return solved instanceof Stamped stamped
        ? stamped.stamp
        : today(Optional.empty(), Optional.empty());
  }

  /** The version of Coilsmith, such as "1.2.0". */
  public static String version() {
    try (InputStream in = Stamp.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same run with this stamp, for an exporter, which is given nothing but a run. */
  public Run on(Run solved) {
    return new Stamped(solved, this);
  }

  /** The design, the run, the date and the version, each as "Name: value". */
  public List<String> lines(Run solved) {
    List<String> lines = new ArrayList<>(List.of("Design: " + solved.name()));
    run.ifPresent(name -> lines.add("Run: " + name));
    lines.add("Digest of its inputs: " + digest(solved.inputs()));
    lines.add("Written: " + date + ", by Coilsmith " + version());
    return lines;
  }

  /** The sentence that a stale run must carry. */
  public Optional<String> warning() {
    return stale.map(why -> "This run is stale, and is not the design as it stands: " + why + ".");
  }

  /** Tells runs apart wherever they are kept. */
  private static String digest(Map<String, String> inputs) {
    byte[] all = new TreeMap<>(inputs).toString().getBytes(StandardCharsets.UTF_8);
    return UUID.nameUUIDFromBytes(all).toString().substring(0, 8);
  }

  private record Stamped(Run base, Stamp stamp) implements RunView {}
}
