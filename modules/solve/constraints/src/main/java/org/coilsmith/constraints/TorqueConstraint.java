package org.coilsmith.constraints;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/**
 * Balances or bounds the net torque about the origin.
 *
 * <p>The torque is T x, with T of 3 × unknowns:
 *
 * <pre>
 * T x = Σ areaᵢ rᵢ × (Jᵢ × B0(rᵢ))
 * </pre>
 *
 * <p>A bound is |T x| ≤ max. A balance is T x = 0, as in Poole and Bowtell (2007), but keeps only
 * the independent rows: in a uniform B0 there are two, and the third would make the system
 * singular.
 */
@ServiceProvider(service = Constraint.class, position = 100)
public final class TorqueConstraint implements Constraint {
  private static final Parameter<Double> MAX =
      Parameter.physical(
              "max",
              "N m",
              Range.POSITIVE,
              "The greatest net torque at the requested strength; balanced if left out.")
          .optional();
  private static final Parameter<Double> RESIDUAL =
      Parameter.physical(
              "residual",
              "%",
              Range.above(0, 1),
              "What the wires of a balanced coil may keep, as a share of the torque if nothing cancelled.")
          .withDefault("0.1 %");

  /** A row this small beside its own terms is rounding: the torque about B0 always is. */
  private static final double NOISE = 1e-6;

  @Override
  public String id() {
    return "torque";
  }

  @Override
  public String description() {
    return "Balances the torque that B0 exerts on the coil, or bounds it.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX, RESIDUAL);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    CurrentElements elements = problem.basis().elements();
    UnaryOperator<Vec3> field = job.mainField();
    Matrix rows = elements.torque(field);
    if (settings.find(MAX).isPresent()) {
      return List.of(new Limit.Norm("torque", rows, settings.get(MAX), "N m"));
    }
    double scale =
        Vectors.norm(elements.areas())
            * elements.positions().stream().mapToDouble(p -> field.apply(p).norm()).max().orElse(0);
    Svd svd = Svd.of(rows);
    int[] real =
        IntStream.range(0, svd.rank()).filter(i -> svd.values()[i] > NOISE * scale).toArray();
    return real.length == 0
        ? List.of()
        : List.of(new Limit.Rows("torque", svd.left().selectRows(real).times(rows), 0, "N m"));
  }

  /** Wires cannot be balanced exactly, so they have a bound of their own. */
  @Override
  public List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    if (settings.find(MAX).isPresent()) {
      return List.of();
    }
    UnaryOperator<Vec3> field = job.mainField();
    double bound = settings.get(RESIDUAL) * uncancelled(coil, field);
    Matrix rows = basis.elements().torque(field);
    return List.of(
        new Limit.Norm(
            "torque",
            basis == coil.basis() ? rows.plus(1, ofClosing(coil.winding(), field)) : rows,
            bound,
            "N m"));
  }

  /**
   * The torque on the step from each open wire's end to its start. The current does return, and
   * without that step there would be a torque about B0 which no winding could balance.
   */
  private static Matrix ofClosing(Winding winding, UnaryOperator<Vec3> field) {
    Matrix rows = Matrix.zeros(3, winding.channelCount());
    for (WirePath path : winding.paths()) {
      Vec3 start = path.points().get(0);
      Vec3 end = path.points().get(path.points().size() - 1);
      Vec3 middle = start.towards(end, 0.5);
      Vec3 torque = middle.cross(start.minus(end).cross(field.apply(middle)));
      for (int axis = 0; axis < 3; axis++) {
        rows.data()[axis * rows.columns() + path.channel()] += torque.get(axis);
      }
    }
    return rows;
  }

  /** The sum of the sizes of the pieces' magnetic moments, times B0. */
  private static double uncancelled(Coil coil, UnaryOperator<Vec3> field) {
    CurrentElements elements = coil.basis().elements();
    Points density = elements.densityOf(coil.currents());
    Vec3 centre = elements.positions().centroid();
    double sum = 0;
    for (int i = 0; i < elements.size(); i++) {
      Vec3 position = elements.positions().get(i);
      sum +=
          position.minus(centre).cross(density.get(i)).norm()
              * elements.areas()[i]
              * field.apply(position).norm()
              / 2;
    }
    return sum;
  }
}
