package org.coilsmith.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;

/**
 * Says where an export or a report comes from, so that a file in the workshop can be traced.
 *
 * @param run what the user calls the run; empty while it is being stored
 * @param stale how the design has changed since the run, if that is known
 */
public record Stamp(Optional<String> run, Optional<String> stale, LocalDate date) {
  /** The length of a {@link #brief} that fits in the title of a VTK file. */
  public static final int IN_A_TITLE = 160;

  private static final int LONGEST_COMMENT = 200;
  private static final AtomicReference<Optional<LocalDate>> PINNED =
      new AtomicReference<>(Optional.empty());

  /**
   * For tests that compare files, which must not differ at midnight. Empty returns to the clock.
   */
  public static void pinDate(Optional<LocalDate> date) {
    PINNED.set(date);
  }

  /** One of today. */
  public static Stamp today(Optional<String> run, Optional<String> stale) {
    return new Stamp(
        run,
        stale,
        Objects.requireNonNull(PINNED.get())
            .orElseGet(() -> LocalDate.now(ZoneId.systemDefault())));
  }

  /** The stamp that was put {@link #on} a run, or else one of today that names no run. */
  public static Stamp of(Run solved) {
    return solved instanceof Stamped stamped
        ? stamped.stamp
        : today(Optional.empty(), Optional.empty());
  }

  /**
   * One of today for a run that was read from a folder. Only a run in a project is known to belong
   * to a design, and so can be stale.
   *
   * @param inputsOf reads a design's inputs, and throws {@link InputException} if it has errors
   */
  public static Stamp ofStored(
      Run stored, Path folder, Function<Path, Map<String, String>> inputsOf) {
    Optional<String> stale;
    try {
      stale =
          Staleness.designOf(folder.toAbsolutePath().normalize())
              .filter(Files::isRegularFile)
              .map(inputsOf)
              .flatMap(
                  now ->
                      Staleness.summary(
                          Staleness.changes(stored.inputs(), now, Set.of(), key -> key)));
    } catch (InputException broken) {
      stale = Optional.of("the design now has an error");
    }
    return today(Optional.empty(), stale).storedIn(folder);
  }

  /** The version of Coilsmith, such as "1.2.0". */
  public static String version() {
    try (InputStream in = Stamp.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** If it names no run, one that calls the run as its folder is called. */
  public Stamp storedIn(Path folder) {
    return new Stamp(
        run.or(
            () ->
                Optional.ofNullable(folder.toAbsolutePath().normalize().getFileName())
                    .map(Path::toString)),
        stale,
        date);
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

  /** Its {@link #lines}, and then whether the run is met and whether it is stale. */
  private List<String> withStatus(Run solved) {
    List<String> lines = new ArrayList<>(lines(solved));
    lines.add(
        "Specification: "
            + (!solved.met()
                ? "MISSED"
                : solved.caveats().isEmpty() ? "met" : "met, with caveats"));
    warning().ifPresent(warning -> lines.add("STALE: " + warning));
    return lines;
  }

  /**
   * A run's stamp with its status, in short lines of characters that have no meaning in Gerber,
   * Excellon, KiCad, DXF or XML.
   */
  public static List<String> comments(Run solved) {
    return of(solved).withStatus(solved).stream()
        .map(line -> shortened(harmless(line), LONGEST_COMMENT))
        .toList();
  }

  /** A run's stamp in so many such characters. A long name loses its middle. */
  public static String brief(Run solved, int length) {
    Stamp stamp = of(solved);
    String facts =
        " "
            + digest(solved.inputs())
            + (stamp.stale.isPresent() ? " STALE" : "")
            + (solved.met() ? " met " : " MISSED ")
            + stamp.date;
    String maker = "Coilsmith " + version() + ": ";
    String name = harmless(solved.name() + stamp.run.map(run -> ", " + run).orElse(""));
    return maker + shortened(name, length - maker.length() - facts.length()) + facts;
  }

  private static String harmless(String text) {
    return Normalizer.normalize(
            text.replaceAll(" ?%", " per cent").replace('µ', 'u'), Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^\\w .,:#()+/'-]", "_");
  }

  private static String shortened(String text, int length) {
    int half = Math.max(0, length - 2) / 2;
    return text.length() <= length
        ? text
        : text.substring(0, half) + ".." + text.substring(text.length() - half);
  }

  /** Tells runs apart wherever they are kept. */
  private static String digest(Map<String, String> inputs) {
    byte[] all = new TreeMap<>(inputs).toString().getBytes(StandardCharsets.UTF_8);
    return UUID.nameUUIDFromBytes(all).toString().substring(0, 8);
  }

  private record Stamped(Run base, Stamp stamp) implements RunView {}
}
