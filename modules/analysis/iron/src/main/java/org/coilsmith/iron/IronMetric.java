package org.coilsmith.iron;

import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** What the iron does to the finished coil. */
@ServiceProvider(service = Metric.class, position = 600)
public final class IronMetric implements Metric {
  /** Sampling alone leaves a few per cent. */
  private static final double MOST_CIRCULATION = 0.15;

  @Override
  public String id() {
    return "iron";
  }

  @Override
  public String description() {
    return "The gain in field and in inductance that the iron gives.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    Coil coil = outcome.built();
    if (!(coil.basis() instanceof BasisWithIron basis)) {
      return;
    }
    Progress progress = job.progress();
    double[] x = coil.winding().currents(1);
    Target target = outcome.problem().primaryTarget();
    double[] with = basis.fieldOf(x, target.points(), progress).along(target.direction());
    double[] without = basis.free().fieldOf(x, target.points(), progress).along(target.direction());
    double air = basis.free().inductance(progress).value(x);
    job.report(
        Figure.of(
            "iron.field_gain",
            "Field with iron over that without",
            Vectors.dot(with, with) / Vectors.dot(with, without),
            ""));
    job.report(
        Figure.of(
            "iron.inductance_gain",
            "Inductance with iron over that without",
            coil.inductance(progress) / air,
            ""));
    job.report(Figure.of("iron.inductance_without_H", "Inductance without iron", air, "H"));
    job.report(
        Note.info(
            "The figures include the iron. The FastHenry model leaves it out, so expect "
                + Units.format(air, "H")
                + " from that."));
    if (basis instanceof MagnetisedBasis magnetised) {
      double circulation = magnetised.circulation(x, progress);
      if (circulation > MOST_CIRCULATION) {
        job.report(
            Note.warning(
                Units.format(circulation, "%")
                    + " of the coil's field along the iron circulates, and is left out. Either the iron's faces are too large for wires so near, so give it a smaller element-size; or a wire passes through a closed ring of iron, and the inductance is far too low."));
      }
    }
  }
}
