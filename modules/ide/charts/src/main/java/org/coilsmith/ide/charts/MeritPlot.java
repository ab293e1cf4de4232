package org.coilsmith.ide.charts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.Measure;

/**
 * The figure of merit against the greatest error. Several runs are a point each. One run is shown
 * among the stored runs of its design.
 */
public final class MeritPlot implements Plot {
  private static final Measure ERROR = new Measure("Greatest field error", "%");
  private static final int MOST_STORED = 40;

  /** The points of stored runs, which do not change, so that each is read once. */
  private final Map<Version, Optional<Merit>> stored = new ConcurrentHashMap<>();

  private record Version(Path folder, long modified) {}

  private record Merit(double error, Figure merit) {
    static Optional<Merit> of(Run run, String block) {
      return run.figure(block + ".max_error")
          .flatMap(
              error ->
                  run.figure(block + ".figure_of_merit")
                      .map(merit -> new Merit(error.value(), merit)));
    }

    static Optional<Merit> built(Run run) {
      String wire = run.joined().isPresent() ? "winding" : "wires";
      return of(run, run.fabricated().stream().findFirst().map(Fabricated::block).orElse(wire));
    }
  }

  @Override
  public Function<Progress, Plotted> prepare(List<OpenRun> runs) {
    return progress -> {
      List<Chart.Series> series = new ArrayList<>();
      if (runs.size() == 1) {
        OpenRun run = runs.get(0);
        add(series, "Other runs", 8, others(run, progress));
        add(series, "Its continuous current", 1, Merit.of(run.run(), "sheet").stream().toList());
      }
      for (int i = 0; i < runs.size(); i++) {
        add(series, runs.get(i).label(), i, Merit.built(runs.get(i).run()).stream().toList());
      }
      return series.isEmpty()
          ? new Plotted.Nothing("This chart needs a target with a prescribed field and a strength.")
          : new Plotted.Curves(new Chart("Figure of merit against error", ERROR, series));
    };
  }

  private List<Merit> others(OpenRun run, Progress progress) {
    List<Merit> merits = new ArrayList<>();
    for (Path folder :
        run.design().map(StoredRuns::of).orElse(List.of()).stream().limit(MOST_STORED).toList()) {
      progress.checkCancelled();
      if (!run.folder().equals(Optional.of(folder))) {
        stored
            .computeIfAbsent(
                new Version(folder, folder.toFile().lastModified()), unused -> read(folder))
            .ifPresent(merits::add);
      }
    }
    return merits;
  }

  private static Optional<Merit> read(Path folder) {
    try {
      return Merit.built(Runs.read(folder));
    } catch (InputException damaged) {
      // It is reported when that run is opened, and need not spoil the chart of another.
      return Optional.empty();
    }
  }

  private static void add(List<Chart.Series> series, String name, int colour, List<Merit> merits) {
    merits.stream()
        .collect(
            Collectors.groupingBy(
                merit -> merit.merit.unit(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (unit, alike) ->
                series.add(
                    new Chart.Series(
                        name,
                        new Measure("η²/L", unit),
                        Chart.Style.POINTS,
                        colour,
                        alike.stream().mapToDouble(Merit::error).toArray(),
                        alike.stream().mapToDouble(merit -> merit.merit.value()).toArray())));
  }

  @Override
  public String toString() {
    return "Merit against error";
  }
}
