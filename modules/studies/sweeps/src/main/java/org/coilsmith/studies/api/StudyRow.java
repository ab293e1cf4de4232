package org.coilsmith.studies.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.spi.Provisional;
import org.coilsmith.studies.store.StudyFolder;

/**
 * One point of a study.
 *
 * @param values of the varied keys, as they were written
 * @param reason why it failed or what it missed; otherwise empty
 * @param folder of its run, which {@link Runs#read} takes; empty unless it was solved
 * @param figures by key: the run's figures, and the varied values that are numbers, in SI units
 */
public record StudyRow(
    Map<String, String> values,
    Status status,
    String reason,
    Optional<Path> folder,
    Map<String, Figure> figures) {

  /** How far a point has come. */
  public enum Status {
    WAITING,
    MET,
    MISSED,
    FAILED;

    /** The word in sweep.csv. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A figure or a varied value in SI units; NaN if the point has none. */
  public double value(String key) {
    Figure figure = figures.get(key);
    return figure == null ? Double.NaN : figure.value();
  }

  /**
   * What the status does not cover, as {@link Run#caveats} gives it. This reads a file of the
   * point's run, so keep it off the event thread.
   */
  @Provisional
  public List<String> caveats() {
    return folder.map(StudyFolder::caveatsOf).orElse(List.of());
  }

  /** The varied values for people: "winding.contours = 20, target.1.tolerance = 5 %". */
  public String label() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
