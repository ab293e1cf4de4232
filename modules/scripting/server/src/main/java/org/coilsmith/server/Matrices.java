package org.coilsmith.server;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.arrays.NumberArray;
import org.coilsmith.arrays.RunArrays;
import org.coilsmith.numerics.api.Progress;

/** A design's linear operators, for a client with an optimiser of its own. */
final class Matrices {
  /** The centre lines do not depend on the conductor, but a winding must have one. */
  private static final WireSection ANY_WIRE = WireSection.round(1e-6, 1);

  private Matrices() {}

  static Map<String, Object> outline(Problem problem) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("size", problem.basis().size());
    tree.put("targets", RunArrays.targets(problem.targets()));
    problem.model().surface().map(RunArrays::mesh).ifPresent(tree::putAll);
    return tree;
  }

  static NumberArray of(Problem problem, Request request, Progress progress) {
    CurrentBasis basis = problem.basis();
    return switch (request.text("name")) {
      case "field" ->
          NumberArray.of(basis.field(request.points(), request.vector("direction"), progress));
      case "inductance" -> NumberArray.of(basis.inductance(progress).dense());
      case "resistance" -> NumberArray.of(basis.resistance().dense());
      case "psi" -> NumberArray.of(problem.model().streamFunction(request.numbers()));
      default -> throw new IllegalArgumentException("There is no matrix " + request.text("name"));
    };
  }

  /** The contours of a solution, as they come: nothing corrects or judges them. */
  static List<NumberArray> wires(Problem problem, Request request) {
    return RunArrays.paths(
        problem.model().wind(request.numbers(), request.whole("contours"), ANY_WIRE));
  }
}
