package org.coilsmith.ide.charts;

import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.widgets.api.Chooser;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.LocalEfficiency;
import org.coilsmith.numerics.api.Progress;

/** Histograms of local efficiency, for the region or for one slice of it. */
public final class EfficiencyPlot implements Plot {
  private static final List<String> CUTS =
      List.of("whole region", "x slices", "y slices", "z slices");

  private final Chooser<String> cuts;
  private final javax.swing.JSlider slider = new javax.swing.JSlider(0, 1000, 500);
  private volatile Known known = new Known(List.of(), List.of());

  private record Known(List<OpenRun> runs, List<LocalEfficiency> efficiencies) {}

  public EfficiencyPlot(Runnable changed) {
    cuts =
        new Chooser<>(
            "efficiency.cut", "The whole region, or one slice of it", chosen -> changed.run());
    cuts.offer(CUTS, Optional.empty());
    slider.setName("efficiency.slice");
    slider.setToolTipText("Which slice");
    slider.setPreferredSize(new Dimension(110, slider.getPreferredSize().height));
    slider.setMinorTickSpacing(48);
    slider.addChangeListener(event -> changed.run());
  }

  @Override
  public List<JComponent> controls() {
    return cuts.getSelectedIndex() == 0 ? List.of(cuts) : List.of(cuts, slider);
  }

  @Override
  public Function<Progress, Plotted> prepare(List<OpenRun> runs) {
    int cut = cuts.getSelectedIndex();
    double share = slider.getValue() / (slider.getMaximum() + 1.0);
    List<String> names = runs.stream().map(OpenRun::label).toList();
    return progress -> {
      Known now = known;
      if (now.runs != runs) {
        now =
            new Known(
                runs,
                runs.stream()
                    .map(run -> LocalEfficiency.of(CoilField.of(run.run()), progress))
                    .toList());
        known = now;
      }
      List<LocalEfficiency> all = now.efficiencies;
      if (cut == 0) {
        return new Plotted.Curves(
            LocalEfficiency.histogram(
                "Local efficiency in the region",
                names,
                all.stream().map(LocalEfficiency::values).toList()));
      }
      List<LocalEfficiency.Slice> slices = all.get(0).slices(Axis.values()[cut - 1]);
      LocalEfficiency.Slice slice = slices.get((int) (share * slices.size()));
      String title = "Local efficiency in the slice " + slice;
      // A single run is set against its whole region, which also keeps the bins still.
      return new Plotted.Curves(
          runs.size() == 1
              ? LocalEfficiency.histogram(
                  title,
                  List.of("Slice", "Region"),
                  List.of(all.get(0).within(slice), all.get(0).values()))
              : LocalEfficiency.histogram(
                  title, names, all.stream().map(one -> one.within(slice)).toList()));
    };
  }

  @Override
  public String toString() {
    return "Local efficiency";
  }
}
