package org.coilsmith.ide.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.Harmonics;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.pictures.api.TextTable;

/** The spherical harmonics of each run, on the first one's sphere. */
public final class HarmonicsPlot implements Plot {
  @Override
  public Function<Progress, Plotted> prepare(List<OpenRun> runs) {
    return progress -> {
      List<CoilField> fields = runs.stream().map(run -> CoilField.of(run.run())).toList();
      Vec3 centre = fields.get(0).centre();
      double radius =
          fields.stream()
              .mapToDouble(field -> Harmonics.usualRadius(field, centre))
              .min()
              .orElseThrow();
      List<Harmonics> all =
          fields.stream()
              .map(field -> Harmonics.of(field, centre, radius, Harmonics.ORDER, progress))
              .toList();
      List<String> headings =
          new ArrayList<>(List.of("At radius " + Units.format(radius, "m"), "n", "m"));
      runs.forEach(
          run -> headings.addAll(List.of(runs.size() == 1 ? "Coefficient" : run.label(), "Share")));
      IntToDoubleFunction weight =
          k ->
              all.stream()
                  .mapToDouble(one -> Math.abs(one.share(one.terms().get(k))))
                  .max()
                  .orElse(0);
      List<List<String>> rows =
          IntStream.range(0, all.get(0).terms().size())
              .filter(k -> weight.applyAsDouble(k) > 1e-6)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> -weight.applyAsDouble(k)))
              .map(k -> row(all, k))
              .toList();
      return new Plotted.Numbers(new TextTable(headings, rows), 1);
    };
  }

  private static List<String> row(List<Harmonics> all, int index) {
    Harmonics.Term first = all.get(0).terms().get(index);
    List<String> row =
        new ArrayList<>(
            List.of(first.name(), Integer.toString(first.n()), Integer.toString(first.m())));
    for (Harmonics one : all) {
      Harmonics.Term term = one.terms().get(index);
      boolean noise = Math.abs(one.share(term)) <= 1e-6;
      row.add(Units.format(noise ? 0 : term.coefficient(), "T/A"));
      row.add(Units.format(noise ? 0 : one.share(term), "%"));
    }
    return row;
  }

  @Override
  public String toString() {
    return "Spherical harmonics";
  }
}
