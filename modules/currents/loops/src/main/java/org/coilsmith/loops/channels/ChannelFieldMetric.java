package org.coilsmith.loops.channels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.Constants;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** The field of each channel by itself. */
@ServiceProvider(service = Metric.class, position = 720)
public final class ChannelFieldMetric implements Metric {
  private static final int LINE_POINTS = 101;

  /** A larger table would swell every stored run, and is left out. */
  private static final int MOST_TABLE_CELLS = 200_000;

  /** Of the field that the wire would make if nothing cancelled. */
  private static final double ROUNDING = 1e-9;

  @Override
  public String id() {
    return "channel-fields";
  }

  @Override
  public String description() {
    return "Each channel's field along the axis and at the target points; with no target, the field and gradient at the centre.";
  }

  @Override
  public List<String> tables(Design design) {
    return ChannelKind.isUsedBy(design) ? List.of("channel-fields", "channel-axis") : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    if (!(outcome.problem().model() instanceof ChannelModel)) {
      return;
    }
    Coil coil = outcome.wires();
    Target first = outcome.problem().primaryTarget();
    if (job.design().targets().isEmpty()) {
      atCentre(coil, first, job);
    }
    alongAxis(coil, first, job);
    int channels = coil.basis().size();
    if (channels > 1 && (long) channels * first.points().size() <= MOST_TABLE_CELLS) {
      List<DataTable.Column> positions =
          Arrays.stream(Axis.values())
              .map(axis -> new DataTable.Column(axis.id(), "m", first.points().along(axis.unit())))
              .toList();
      job.report(
          ChannelTables.of(
              "channel-fields",
              "Field of each channel at the points of " + first.key(),
              DataTable.Style.TABLE,
              positions,
              coil.basis().field(first.points(), first.direction(), job.progress().quiet()),
              "T/A"));
    }
  }

  private static void alongAxis(Coil coil, Target first, Job job) {
    Bounds bounds = first.points().bounds();
    Axis axis = job.design().axis();
    double reach =
        bounds.size().dot(axis.unit()) > 0 ? bounds.size().dot(axis.unit()) : bounds.diagonal();
    Points line =
        Points.generate(
            LINE_POINTS,
            i -> bounds.centre().plus(reach * (i / (LINE_POINTS - 1.0) - 0.5), axis.unit()));
    Matrix rows = coil.basis().field(line, first.direction(), job.progress().quiet());
    List<DataTable.Column> leading =
        new ArrayList<>(List.of(new DataTable.Column(axis.id(), "m", line.along(axis.unit()))));
    if (rows.columns() > 1) {
      leading.add(new DataTable.Column("All", "T", rows.times(coil.currents())));
    }
    job.report(
        ChannelTables.of(
            "channel-axis",
            "Field of each channel along the axis, at its current",
            DataTable.Style.LINES,
            leading,
            rows.transpose().scaledRows(coil.currents()).transpose(),
            "T"));
  }

  private static void atCentre(Coil coil, Target probe, Job job) {
    Points centre = Points.of(probe.points().bounds().centre());
    double[] x = coil.winding().currents(1);
    Progress quiet = job.progress().quiet();
    String component = "B" + job.design().axis().id();
    job.report(
        Note.info(
            "With no [[target]], the field is given at the coil's centre, "
                + Units.format(centre.get(0))
                + ". Add one for the efficiency and the field error."));
    double field = coil.basis().field(centre, probe.direction(), quiet).times(x)[0];
    double[] slopes =
        Arrays.stream(Axis.values())
            .mapToDouble(
                axis ->
                    coil.basis()
                        .fieldDerivative(centre, probe.direction(), axis.unit(), quiet)
                        .times(x)[0])
            .toArray();
    // What symmetry cancels is shown as zero, not as rounding.
    double size = coil.basis().elements().positions().bounds().diagonal();
    double noise = ROUNDING * Constants.MU0 * coil.winding().length() / (size * size);
    job.report(
        Figure.of(
            "centre.field_T_per_A",
            component + " at the centre",
            Math.abs(field) < noise ? 0 : field,
            "T/A"));
    for (Axis axis : Axis.values()) {
      double slope = slopes[axis.ordinal()];
      job.report(
          Figure.of(
              "centre.gradient_" + axis.id() + "_T_per_m_per_A",
              "d" + component + "/d" + axis.id() + " at the centre",
              Math.abs(slope) * size < noise ? 0 : slope,
              "T/m/A"));
    }
  }
}
