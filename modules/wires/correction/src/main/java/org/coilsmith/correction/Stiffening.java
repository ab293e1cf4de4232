package org.coilsmith.correction;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.support.Sums;

/**
 * Keeps ripples out of a sheet whose contours show them as rows of islands. An optimiser makes them
 * for next to no gain, where it would like finer detail than the mesh has. Its cost xᵀQ x gets the
 * term
 *
 * <pre>
 * STIFFNESS q |D² ψ|²
 * </pre>
 *
 * <p>with D as in {@link Ripples} and q a usual diagonal entry of Q. That rules out waves under
 * about five elements, and hardly touches those over ten.
 */
final class Stiffening {
  private static final double STIFFNESS = 300;

  /** A sheet is rippled if a mild filter takes away so many of its loops. */
  private static final int ISLANDS = 8;

  private static final int MILD_PASSES = 3;

  /** The stiffened cost is a copy, for which a larger dense matrix leaves no room. */
  private static final int MOST_UNKNOWNS = 6000;

  private static final int PROBES = 9;

  /**
   * Wires can follow no finer waves on a finer mesh, so there the stiffness grows to keep their
   * length.
   */
  private static final double USUAL_VERTICES = 1500;

  /** The power of the wavenumber by which the term outgrows the energy. */
  private static final int ORDER = 7;

  private Stiffening() {}

  /** Empty if this solution is smooth as it is. */
  static Optional<Cost.Quadratic> of(
      Cost.Quadratic cost, Problem problem, Solution solution, Job job) {
    if (problem.model().surface().isEmpty() || problem.basis().size() > MOST_UNKNOWNS) {
      return Optional.empty();
    }
    Mesh mesh = problem.model().surface().get();
    Ripples ripples = new Ripples(mesh);
    double[] psi = problem.model().streamFunction(solution.x());
    int count = problem.judge().contours(solution);
    int islands =
        Contours.of(new Sheet(mesh, psi), count, 0).size()
            - Contours.of(new Sheet(mesh, ripples.without(psi, MILD_PASSES)), count, 0).size();
    if (islands < ISLANDS) {
      return Optional.empty();
    }
    QuadraticForm stiff =
        job.cached(
            List.of(Stiffening.class, cost.form()),
            () ->
                Sums.ofForms(
                    List.of(
                        cost.form(),
                        QuadraticForm.of(ripples.squared(problem.model().streamRows()))),
                    List.of(
                        1.0,
                        STIFFNESS
                            * Math.pow(fineness(mesh, job), ORDER)
                            * usualDiagonal(cost.form())),
                    job));
    return Optional.of(new Cost.Quadratic(cost.label(), cost.weight(), cost.factor(), stiff));
  }

  /** How many times smaller than usual the elements are. */
  private static double fineness(Mesh mesh, Job job) {
    double usual = USUAL_VERTICES * Math.max(1, job.design().surfaces().size());
    return Math.max(1, Math.sqrt(mesh.vertexCount() / usual));
  }

  /** A median, since the unknown of a whole boundary has a far greater entry. */
  private static double usualDiagonal(QuadraticForm form) {
    return IntStream.range(0, PROBES)
        .mapToDouble(
            k -> {
              double[] unit = new double[form.size()];
              unit[(2 * k + 1) * unit.length / (2 * PROBES)] = 1;
              return form.value(unit);
            })
        .sorted()
        .toArray()[PROBES / 2];
  }
}
