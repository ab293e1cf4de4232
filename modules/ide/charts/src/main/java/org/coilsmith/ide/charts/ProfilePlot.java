package org.coilsmith.ide.charts;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.widgets.api.Chooser;
import org.coilsmith.ide.widgets.api.Questions;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.FieldMap;
import org.coilsmith.mapping.api.Grid;
import org.coilsmith.mapping.api.MapQuantity;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.Measure;

/** A quantity along a line. */
public final class ProfilePlot implements Plot {
  private static final int POINTS = 201;
  private static final List<String> LINES = List.of("along x", "along y", "along z", "any line…");
  private static final int ANY = 3;

  private final Runnable changed;
  private final Chooser<MapQuantity> quantities;
  private final Chooser<String> lines;
  private Optional<Integer> line = Optional.empty();
  private List<Vec3> ends = List.of(Vec3.ZERO, Axis.Z.unit());
  private List<Optional<Path>> designs = List.of();

  public ProfilePlot(Runnable changed) {
    this.changed = changed;
    quantities = new Chooser<>("profile.quantity", "What is plotted", chosen -> changed.run());
    lines =
        new Chooser<>(
            "profile.line",
            "The line, through the region's centre",
            chosen -> EventQueue.invokeLater(() -> choose(LINES.indexOf(chosen))));
  }

  @Override
  public List<JComponent> controls() {
    return List.of(quantities, lines);
  }

  @Override
  public Function<Progress, Plotted> prepare(List<OpenRun> runs) {
    List<Optional<Path>> now = runs.stream().map(OpenRun::design).toList();
    line = line.filter(unused -> now.equals(designs));
    designs = now;
    List<CoilField> fields = runs.stream().map(run -> CoilField.of(run.run())).toList();
    CoilField first = fields.get(0);
    quantities.offer(
        Stream.of(MapQuantity.values())
            .filter(one -> fields.stream().anyMatch(field -> field.objection(one).isEmpty()))
            .toList(),
        quantities.value());
    int index = line.orElse(first.usualLine().ordinal());
    lines.offer(LINES, Optional.of(LINES.get(index)));
    if (index != ANY) {
      Vec3 half = Axis.values()[index].unit().times(first.usualSide() / 2);
      ends = List.of(first.centre().minus(half), first.centre().plus(half));
    }
    Grid grid = Grid.line(ends.get(0), ends.get(1), POINTS);
    MapQuantity quantity = quantities.value().orElseThrow();
    return progress -> {
      List<FieldMap> maps =
          fields.stream().map(field -> FieldMap.of(field, grid, false, progress)).toList();
      return new Plotted.Curves(
          runs.size() == 1 ? maps.get(0).profile(quantity) : overlaid(runs, maps, quantity));
    };
  }

  /** At their drives all runs make nearly the same field, so their errors are shown with it. */
  private static Chart overlaid(List<OpenRun> runs, List<FieldMap> maps, MapQuantity quantity) {
    List<Chart.Series> series = new ArrayList<>();
    for (MapQuantity one :
        quantity == MapQuantity.FIELD ? List.of(quantity, MapQuantity.ERROR) : List.of(quantity)) {
      for (int i = 0; i < runs.size(); i++) {
        if (maps.get(i).values().containsKey(one)) {
          series.add(maps.get(i).series(one, runs.get(i).label(), i));
        }
      }
    }
    Grid grid = maps.get(0).grid();
    return new Chart(
        "Profile, " + grid.place(), new Measure(grid.spans().get(0).label(), "m"), series);
  }

  private void choose(int index) {
    if (index != ANY) {
      line = Optional.of(index);
    } else {
      Questions.vectors(
              "Line of the Profile",
              List.of("From (mm)", "To (mm)"),
              ends.stream().map(end -> end.times(1e3)).toList(),
              typed ->
                  typed.get(0).distance(typed.get(1)) > 1e-6 * typed.get(0).norm()
                      ? Optional.empty()
                      : Optional.of("The line ends where it starts"))
          .ifPresent(
              typed -> {
                line = Optional.of(ANY);
                ends = typed.stream().map(end -> end.times(1e-3)).toList();
              });
    }
    changed.run();
  }

  @Override
  public String toString() {
    return "Profile";
  }
}
