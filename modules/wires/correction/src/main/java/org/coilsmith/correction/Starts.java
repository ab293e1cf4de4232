package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Contours;

/** The loops from which a correction starts: contours without what cannot be wound. */
final class Starts {
  /** In pitches. A narrower neck is cut out at once; a wider one is first pushed open. */
  private static final double NARROW_NECK = 2.0 / 3;

  /** In pitches: where pushing fails, all necks are cut that smoothing might leave too narrow. */
  private static final double WIDE_NECK = 1.15;

  /** The length, in pitches, of a loop whose radius is two pitches. */
  private static final double SPECK = 4 * Math.PI;

  /**
   * In steps: how far a layer's levels are moved to gain or lose the innermost turn of its lobes.
   */
  private static final double[] SHIFTS = {0.35, -0.35};

  private final Winding contours;
  private final Problem problem;
  private final Job job;
  private final Mesh mesh;
  private final Sheet sheet;
  private final int count;
  private final double pitch;
  private final boolean smooth;

  /** Whether the loops are the solution's plain contours, and so may be drawn again. */
  private final boolean plain;

  Starts(Winding contours, Problem problem, Solution solution, Job job) {
    this.contours = contours;
    this.problem = problem;
    this.job = job;
    this.mesh = problem.model().surface().orElseThrow();
    this.sheet = new Sheet(mesh, problem.model().streamFunction(solution.x()));
    this.count = problem.judge().contours(solution);
    this.pitch = Move.pitch(contours, problem, job);
    this.smooth = job.design().winding().get(CorrectionKeys.SMOOTH);
    this.plain = smooth && contoursOf(sheet).equals(contours);
  }

  /** Without islands, fingers and the narrowest necks. */
  Winding usual() {
    return prepared(plain ? new Tidying(sheet, count, contours).loops() : contours, NARROW_NECK);
  }

  /** Pushing a neck open may take room, and tidying accuracy, that the loops cannot spare. */
  Winding untidied() {
    return prepared(contours, WIDE_NECK);
  }

  /**
   * With other levels on the layers that carry less current, such as a shield. No move adds or
   * takes away a turn, and where a lobe has few, that matters.
   */
  List<Winding> withOtherLevels() {
    double[] psi = sheet.psi();
    double[] greatest = new double[mesh.topology().componentCount()];
    IntUnaryOperator layer = vertex -> Math.max(0, mesh.topology().componentOf(vertex));
    IntStream.range(0, psi.length)
        .forEach(
            v ->
                greatest[layer.applyAsInt(v)] =
                    Math.max(greatest[layer.applyAsInt(v)], Math.abs(psi[v])));
    double step = Contours.step(psi, count);
    double lesser = Vectors.maxAbs(greatest) - step;
    List<Winding> others = new ArrayList<>();
    for (double shift : plain ? SHIFTS : new double[0]) {
      double[] shifted = new double[psi.length];
      Arrays.setAll(
          shifted,
          v ->
              greatest[layer.applyAsInt(v)] < lesser
                  ? Math.signum(psi[v])
                      * Math.max(0, Math.abs(psi[v]) + shift * Math.min(step, 4 * Math.abs(psi[v])))
                  : psi[v]);
      Sheet other = new Sheet(mesh, shifted);
      Winding loops = contoursOf(other);
      if (loops.paths().size() != contours.paths().size()) {
        others.add(prepared(new Tidying(other, count, loops).loops(), NARROW_NECK));
      }
    }
    return others;
  }

  /** With every neck and tip under a pitch cut off, which no move could blunt. */
  Winding blunted(Winding loops) {
    Winding cut = Necks.cut(loops, problem.judge().mirrors(), mesh, pitch, pitch, job.progress());
    return cut.equals(loops) ? loops : finished(cut);
  }

  /** Exactly symmetric, and without loops that the conductor would leave out. */
  Winding finished(Winding loops) {
    return windable(Reflection.of(loops, problem.judge().mirrors(), mesh, pitch));
  }

  /** If there is none, they all stay, so that the joiner can say why. */
  Winding windable(Winding loops) {
    List<WirePath> kept =
        loops.paths().stream().filter(loop -> problem.judge().canWind(loop, loops.wire())).toList();
    return kept.isEmpty() ? loops : loops.withPaths(kept);
  }

  private Winding contoursOf(Sheet source) {
    return contours.withPaths(Contours.of(source, count, Math.PI * contours.wire().width()));
  }

  private Winding prepared(Winding loops, double neck) {
    Winding open =
        Necks.cut(loops, problem.judge().mirrors(), mesh, pitch, neck * pitch, job.progress());
    return finished(smooth ? Smoother.smooth(withoutSpecks(open), mesh, job.progress()) : open);
  }

  /** A loop that just catches a peak makes next to no field, and can be neither moved nor wound. */
  private Winding withoutSpecks(Winding loops) {
    double shortest = Math.min(SPECK * pitch, 0.2 * loops.length() / loops.paths().size());
    return loops.withPaths(
        loops.paths().stream().filter(path -> path.length() > shortest).toList());
  }
}
