package org.coilsmith.heat;

import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Objective;
import org.openide.util.lookup.ServiceProvider;

/** Least steady rise of the hot spot. */
@ServiceProvider(service = Objective.class, position = 700)
public final class HotSpotObjective implements Objective {
  /**
   * The order of the mean that stands for the peak. A higher one leaves the cooler parts ragged.
   */
  private static final int ORDER = 30;

  /** Where the count is left open. It matters only where single wires stand out from the wall. */
  private static final int USUAL_CONTOURS = 20;

  @Override
  public String id() {
    return "hot-spot";
  }

  @Override
  public String description() {
    return "The coolest hot spot of the wires or tracks, under the design's [cooling].";
  }

  @Override
  public Cost cost(CurrentBasis basis, Settings settings, Job job) {
    Design design = job.design();
    Settings table = CoolingKeys.required(settings, design);
    CurrentModel model =
        Extensions.all(CurrentKind.class).stream()
            .flatMap(kind -> kind.model(job).stream())
            .filter(one -> one.surface().isPresent() && one.basis().size() == basis.size())
            .findFirst()
            .orElseThrow(
                () ->
                    settings.error(
                        "the hot spot can be shaped only on a [[surface]]; use kind = \"power\""));
    int contours = design.winding().get(Keys.CONTOURS).orElse(USUAL_CONTOURS);
    SheetHeat heat = new SheetHeat(model, Cooling.of(table), 1, x -> contours, job);
    return new Cost.Smooth("hot spot", settings.get(WEIGHT), heat.softPeak(ORDER));
  }
}
