package org.coilsmith.loops.single;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.loops.GradientRegion;
import org.coilsmith.loops.RingBasis;
import org.coilsmith.loops.UniformCylinder;
import org.coilsmith.loops.api.Ring;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** The current density, the loops as a table, and what other numbers of loops would give. */
@ServiceProvider(service = Metric.class, position = 700)
public final class CoaxialMetric implements Metric {
  private static final int CHART_POINTS = 36;

  @Override
  public String id() {
    return "coaxial-loops";
  }

  @Override
  public String description() {
    return "The current density and loop positions of a coaxial coil, and its current and uniform diameter against the number of loops.";
  }

  @Override
  public List<String> tables(Design design) {
    return CoaxialKind.isUsedBy(design)
        ? List.of("current-density", "current-density-1", "loops", "loop-count")
        : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    if (outcome.problem().model() instanceof CoaxialModel model) {
      job.report(
          Figure.of(
              "sheet.thickness_m",
              "Sheet thickness",
              job.design().conductor().get(Keys.THICKNESS),
              "m"));
      densities(model, outcome.solution().x(), job);
      positions(model, outcome.wires().winding(), job);
      int asked = outcome.problem().judge().contours(outcome.solution());
      int wound = outcome.wires().winding().paths().size();
      if (wound != asked) {
        job.report(
            Note.info(
                "This current density cannot be cut into exactly "
                    + asked
                    + " loops, so there are "
                    + wound
                    + "."));
      }
      againstCount(model, outcome, job);
    }
  }

  private static void densities(CoaxialModel model, double[] x, Job job) {
    List<double[]> currents = model.currents(x);
    for (int r = 0; r < currents.size(); r++) {
      CandidateRow row = model.rows().get(r);
      boolean alone = currents.size() == 1;
      double middle = row.centre().dot(row.axis());
      job.report(
          new DataTable(
              "current-density" + (alone ? "" : "-" + (r + 1)),
              "Current density" + (alone ? "" : " of loops." + (r + 1)),
              DataTable.Style.LINES,
              List.of(
                  new DataTable.Column(
                      "Along the axis",
                      "m",
                      IntStream.range(0, row.count())
                          .mapToDouble(band -> middle + row.position(band))
                          .toArray()),
                  new DataTable.Column(
                      "Current density",
                      "A/m",
                      Vectors.scaled(currents.get(r), 1 / row.width())))));
    }
  }

  /** From the wires, since they may have been moved. A [[coil]] can read this table back. */
  private static void positions(CoaxialModel model, Winding winding, Job job) {
    CandidateRow first = model.rows().get(0);
    Points corners = Points.of(winding.paths().stream().map(path -> path.points().get(0)).toList());
    Points centres =
        corners.map(
            corner ->
                first.centre().plus(corner.minus(first.centre()).dot(first.axis()), first.axis()));
    double[] radii =
        corners.stream()
            .mapToDouble(
                corner ->
                    Collections.min(
                            model.rows(), Comparator.comparingDouble(row -> row.distance(corner)))
                        .radius())
            .toArray();
    List<DataTable.Column> columns =
        new ArrayList<>(List.of(new DataTable.Column("radius", "m", radii)));
    for (Axis axis : Axis.values()) {
      columns.add(new DataTable.Column(axis.id(), "m", centres.along(axis.unit())));
    }
    columns.add(
        new DataTable.Column(
            "sense", "", winding.paths().stream().mapToDouble(WirePath::sense).toArray()));
    job.report(new DataTable("loops", "Loop positions", DataTable.Style.TABLE, columns));
    var along = Arrays.stream(centres.along(first.axis())).summaryStatistics();
    job.report(
        Figure.of("wires.coil_length_m", "Coil length", along.getMax() - along.getMin(), "m")
            .lowerIsBetter());
  }

  /** The loops as they are cut, before any move. */
  private static void againstCount(CoaxialModel model, Outcome outcome, Job job) {
    Problem problem = outcome.problem();
    Target first = problem.primaryTarget();
    Optional<GradientRegion> region = GradientRegion.of(first, job.design(), job);
    if (region.isEmpty()) {
      return;
    }
    int wound = outcome.wires().winding().paths().size();
    int step = 2 * Math.max(1, Math.round((float) wound / CHART_POINTS));
    int[] counts =
        IntStream.rangeClosed(-CHART_POINTS / 2, CHART_POINTS / 2)
            .map(k -> wound + k * step)
            .filter(count -> count >= Math.min(wound, 2 * step))
            .toArray();
    double[] currents = new double[counts.length];
    double[] diameters = new double[counts.length];
    double[] middles = new double[counts.length];
    GradientRegion middle = region.get().middlePlane();
    double[] ampere = {1};
    for (int k = 0; k < counts.length; k++) {
      List<Ring> rings =
          model.cut(outcome.solution().x(), counts[k]).stream().map(Loop::ring).toList();
      counts[k] = rings.size();
      CurrentBasis basis =
          problem
              .judge()
              .surround(RingBasis.ofWire(List.of(rings), outcome.wires().winding().wire()));
      currents[k] =
          first.gradient().orElseThrow().norm() / region.get().centralRow(basis, job.progress())[0];
      diameters[k] =
          2 * new UniformCylinder(region.get(), basis, ampere, job.progress()).coaxialRadius();
      middles[k] = 2 * new UniformCylinder(middle, basis, ampere, job.progress()).coaxialRadius();
    }
    DataTable.Column loops =
        new DataTable.Column("Loops", "", Arrays.stream(counts).asDoubleStream().toArray());
    job.report(
        new DataTable(
            "loop-count",
            "Current and uniform diameter against the number of loops",
            DataTable.Style.LINES,
            List.of(
                loops,
                new DataTable.Column("Current", "A", currents),
                new DataTable.Column(
                    "Diameter uniform to " + Units.format(region.get().tolerance(), "%"),
                    "m",
                    diameters),
                new DataTable.Column("The same in the middle plane", "m", middles))));
  }
}
