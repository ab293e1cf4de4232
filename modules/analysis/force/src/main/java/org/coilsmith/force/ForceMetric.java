package org.coilsmith.force;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.MainField;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** Force and torque at the requested strength, for a non-uniform B0 or a limit on force. */
@ServiceProvider(service = Metric.class, position = 620)
public final class ForceMetric implements Metric {
  @Override
  public String id() {
    return "force";
  }

  @Override
  public String description() {
    return "The net force and torque in the main field, and a map of the force on the surface.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    boolean limited =
        job.design().constraints().stream()
            .anyMatch(table -> table.extension() instanceof ForceConstraint);
    if (!limited
        && Extensions.all(MainField.class).stream()
            .allMatch(source -> source.field(job).isEmpty())) {
      return;
    }
    UnaryOperator<Vec3> field = job.mainField();
    Coil coil = outcome.built();
    CurrentElements wires = coil.basis().elements();
    reportVector("force.net", "Net force", wires.force(field).times(coil.currents()), "N", job);
    reportVector(
        "force.torque", "Net torque", wires.torque(field).times(coil.currents()), "N m", job);
    outcome.problem().model().surface().ifPresent(mesh -> reportMap(mesh, outcome, field, job));
  }

  private static void reportVector(
      String key, String label, double[] vector, String unit, Job job) {
    String suffix = "_" + unit.replace(" ", "");
    job.report(Figure.of(key + suffix, label, Vectors.norm(vector), unit).lowerIsBetter());
    for (Axis axis : Axis.values()) {
      job.report(
          Figure.of(
              key + "_" + axis.id() + suffix,
              label + ", " + axis.id(),
              vector[axis.ordinal()],
              unit));
    }
  }

  private static void reportMap(Mesh mesh, Outcome outcome, UnaryOperator<Vec3> field, Job job) {
    CurrentElements elements = outcome.problem().basis().elements();
    double[] x = outcome.solution().x();
    double[] pressures = new LorentzForce(elements, field).pressures(x);
    double greatest =
        IntStream.range(0, pressures.length)
            .mapToDouble(i -> pressures[i] * elements.areas()[i])
            .max()
            .orElse(0);
    job.report(
        Figure.of(
                "force.max_pressure_Pa",
                "Peak force per area of the sheet",
                Vectors.maxAbs(pressures),
                "N/m^2")
            .lowerIsBetter());
    job.report(
        Figure.of("force.max_per_element_N", "Greatest force on a sheet's element", greatest, "N")
            .lowerIsBetter());
    Sheet sheet = new Sheet(mesh, outcome.problem().model().streamFunction(x));
    double[] onFaces =
        IntStream.range(0, mesh.faceCount())
            .mapToDouble(face -> sheet.density(face).cross(field.apply(mesh.centroid(face))).norm())
            .toArray();
    job.report(
        new Body(
            "Lorentz force",
            mesh,
            Optional.of(new DataTable.Column("Force per area", "N/m^2", onFaces))));
  }
}
