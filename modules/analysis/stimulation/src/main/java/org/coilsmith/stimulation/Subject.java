package org.coilsmith.stimulation;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Check;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.WireBasis;

/**
 * A body in one position.
 *
 * @param label for people, such as "Subject 2"
 * @param skin before its shift, which all positions share
 * @param mesh in its place
 * @param doubt a caveat, if that is too coarse
 */
record Subject(String label, Skin skin, Vec3 shift, Mesh mesh, Optional<Check> doubt) {
  /** Two matrices of faces × unknowns, in V/m for each A/s. Cached. */
  List<Matrix> components(CurrentBasis basis, Job job) {
    return job.cached(
        List.of(Subject.class, skin, shift, basis),
        () -> skin.components(basis, shift, job.progress()));
  }

  /** The field on each face in V/m, as the coil's drive rises by one ampere each second. */
  Points field(Coil coil, Job job) {
    return field(components(coil.basis(), job), coil, job.progress());
  }

  /** The same outside a design. */
  Points field(Coil coil, Progress progress) {
    return field(skin.components(coil.basis(), shift, progress), coil, progress);
  }

  /** The same from a basis's components and its unknowns. */
  Points field(List<Matrix> components, double[] x) {
    double[] first = components.get(0).times(x);
    double[] second = components.get(1).times(x);
    return Points.generate(
        first.length,
        face -> {
          List<Vec3> tangents = skin.tangents(face);
          return tangents.get(0).times(first[face]).plus(second[face], tangents.get(1));
        });
  }

  /**
   * An open path would pile up charge, so its current returns straight from its end to its start.
   */
  private Points field(List<Matrix> components, Coil coil, Progress progress) {
    Winding winding = coil.winding();
    double[] x = winding.currents(1);
    List<WirePath> returns =
        winding.paths().stream()
            .filter(path -> !path.closed())
            .map(
                path ->
                    new WirePath(
                        path.points().select(path.points().size() - 1, 0), path.channel(), 0))
            .toList();
    if (returns.isEmpty()) {
      return field(components, x);
    }
    List<Matrix> more = skin.components(new WireBasis(winding.withPaths(returns)), shift, progress);
    return field(
        List.of(components.get(0).plus(1, more.get(0)), components.get(1).plus(1, more.get(1))), x);
  }
}
