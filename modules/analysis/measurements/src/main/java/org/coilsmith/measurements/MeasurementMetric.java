package org.coilsmith.measurements;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.measurements.api.Comparison;
import org.coilsmith.measurements.spi.MeasurementKind;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** Compares the measurements that a design declares. The second one's block is "measurement_2". */
@ServiceProvider(service = Metric.class, position = 900)
public final class MeasurementMetric implements Metric {
  @Override
  public String id() {
    return "measurement";
  }

  @Override
  public String description() {
    return "The built coil's measured field beside the simulated one.";
  }

  @Override
  public List<String> tables(Design design) {
    int count = design.root().get(MeasurementKeys.SECTION).size();
    return Stream.of("", "-2")
        .limit(count)
        .flatMap(
            number ->
                Stream.of("", "-profile", "-measured", "-simulated", "-residual")
                    .map(view -> "measurement" + view + number))
        .toList();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    List<Configured<MeasurementKind>> measurements =
        job.design().root().get(MeasurementKeys.SECTION);
    for (int index = 0; index < measurements.size(); index++) {
      Comparison comparison =
          new Comparing(
                  outcome.built(),
                  outcome.problem().targets(),
                  measurements.get(index),
                  job.progress())
              .run();
      List<Finding> findings = new ArrayList<>(comparison.findings());
      findings.add(comparison.profile());
      comparison
          .bestPlane()
          .ifPresent(
              normal ->
                  findings.addAll(
                      comparison.maps(normal, comparison.points().centroid().dot(normal.unit()))));
      findings.add(comparison.table());
      for (Finding finding : findings) {
        job.report(index == 0 ? finding : numbered(finding, index + 1));
      }
    }
  }

  private static Finding numbered(Finding finding, int number) {
    if (finding instanceof Figure figure) {
      return new Figure(
          figure.block() + "_" + number + "." + figure.name(),
          figure.label(),
          figure.value(),
          figure.unit(),
          figure.better());
    }
    if (finding instanceof DataTable table) {
      return new DataTable(
          table.id() + "-" + number,
          table.title().replace("Measurement", "Measurement " + number),
          table.style(),
          table.columns());
    }
    return finding;
  }
}
