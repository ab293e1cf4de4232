package org.coilsmith.correction;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.support.Pitch;

/**
 * One step of correction: the limits, linearised in the sideways moves of the loops. With u the n
 * scaled spline coefficients, e the errors over their tolerances and A their m × n slopes, it
 * solves
 *
 * <pre>
 * minimise |u − pull|² + (s + price GIVE)²   with |e + A u| ≤ aim + GIVE s, and s ≥ 0
 * </pre>
 *
 * <p>together with the rows that keep the wires apart and on the surface.
 */
final class Move {
  /** Steps aim this far inside a tolerance, since the next linearisation will differ a little. */
  private static final double AIM = 0.996;

  /** The same for a constraint's limit, which costs far less to undercut than the field does. */
  private static final double LIMIT_AIM = 0.98;

  /** The share of a bound's square that is split evenly, so that a zero component has some room. */
  private static final double EVEN_ROOM = 0.06;

  /** The share by which the limits give for each unit of the excess unknown. */
  private static final double GIVE = 0.3;

  /** The share of the worst error that one step tries to remove. */
  private static final double MOST_GAIN = 0.3;

  /**
   * Points with less than this share of the worst error are left out of a step. Most lie well
   * inside their band, and any that a step pushes out are in the next.
   */
  private static final double WATCHED = 0.4;

  /** About so many points give the efficiency's gradient. */
  private static final int SLOPE_POINTS = 400;

  /** In metres: rounding, for a point that lies on a mirror plane. */
  private static final double ON_PLANE = 1e-9;

  private final Assessment assessment;
  private final Problem problem;
  private final Job job;
  private final SidewaysMoves moves;
  private final CurrentBasis basis;

  /**
   * The drive's change, the offset, and the excesses of field and spacing follow the spline
   * coefficients.
   */
  private final int driveColumn;

  Move(Assessment assessment, List<Mirror> mirrors, Mesh mesh, Problem problem, Job job) {
    this.assessment = assessment;
    this.problem = problem;
    this.job = job;
    this.moves =
        new SidewaysMoves(
            assessment.loops(),
            mirrors,
            mesh,
            pitch(assessment.loops(), problem, job),
            job.progress());
    this.basis = problem.judge().surround(moves.displacements());
    this.driveColumn = basis.size();
  }

  /** The least distance between centre lines. */
  static double pitch(Winding loops, Problem problem, Job job) {
    return Pitch.required(loops.wire(), problem, job.design());
  }

  /** The constraints' limits that a move can serve. */
  static List<Limit> limits(Coil coil, CurrentBasis basis, Problem problem, Job job) {
    return problem.judge().limits(coil, basis, job).stream()
        .filter(limit -> limit instanceof Limit.Rows || limit instanceof Limit.Norm)
        .toList();
  }

  /**
   * The least move that meets the limits, as far as the trust lets it go. The function gives the
   * loops after any share of it.
   *
   * @param targets with the points at which the field is held
   * @param price the most that a gain is worth; without it, limits that one step cannot meet would
   *     drive every wire as far as it can go, for next to nothing
   * @param pull how hard the move is drawn towards a higher figure of merit; 0 for not at all
   */
  DoubleFunction<Winding> least(List<Target> targets, double trust, double price, double pull) {
    double[] centre = pull == 0 ? new double[driveColumn + 4] : Vectors.scaled(meritSlopes(), pull);
    // Held at zero against a pull, the excess stays there until the limits cost more than the
    // price.
    centre[driveColumn + 2] = -price * GIVE;
    MoveProgram program = new MoveProgram(centre);
    program.require(new int[] {driveColumn + 2}, new double[] {-1}, 0, 1e-4);
    // Asking for everything at once would stretch the linear model too far.
    double aim = Math.max(AIM, assessment.field() * (1 - MOST_GAIN * trust));
    double[] refit = new double[centre.length];
    targets.stream()
        .filter(target -> target.prescribed() && target.tolerance().isPresent())
        .forEach(target -> addField(target, aim, refit, program));
    Coil coil = assessment.built();
    List<Limit> present = limits(coil, coil.basis(), problem, job);
    List<Limit> changes = limits(coil, basis, problem, job);
    for (int k = 0; k < present.size(); k++) {
      addLimit(present.get(k), changes.get(k), trust, program);
    }
    moves.addLimits(program, trust, densityPitch(), driveColumn + 3);
    double[] step = program.solve(job.progress());
    double safe = program.safeShare(step);
    return share -> moves.moved(Vectors.scaled(step, share * safe));
  }

  /** The spacing at which turns reach a limit on the current density; 0 without one. */
  private double densityPitch() {
    double current = Math.abs(assessment.built().drive().current());
    return problem.terms(Limit.Elementwise.class).stream()
        .filter(limit -> limit.components().equals(problem.basis().elements().density()))
        .mapToDouble(limit -> current / (LIMIT_AIM * limit.bound()))
        .max()
        .orElse(0);
  }

  /** The gradient of the logarithm of efficiency squared over inductance. */
  private double[] meritSlopes() {
    Coil coil = assessment.built();
    Target target = problem.primaryTarget();
    int[] some =
        IntStream.range(0, target.points().size())
            .filter(i -> i % (1 + target.points().size() / SLOPE_POINTS) == 0)
            .toArray();
    Points points = target.points().select(some);
    double[] wanted = Arrays.stream(some).mapToDouble(i -> target.wanted()[i]).toArray();
    double mean = Arrays.stream(wanted).average().orElse(0);
    double[] varying = Arrays.stream(wanted).map(value -> value - mean).toArray();
    double[] shape = Vectors.maxAbs(varying) > 1e-6 * target.peak() ? varying : wanted;
    double overlap =
        Vectors.dot(
            shape, coil.fieldPerAmpere(points, job.progress().quiet()).along(target.direction()));
    double[] slopes =
        Vectors.scaled(
            basis.field(points, target.direction(), job.progress().quiet()).transposeTimes(shape),
            2 / overlap);
    Vectors.addScaled(
        slopes, -1 / coil.inductance(job.progress().quiet()), moves.inductanceSlopes(coil.basis()));
    return scaled(slopes, coil.drive().current());
  }

  /**
   * Adds the rows of one target or shield.
   *
   * @param refit the share by which the fitted drive rises with each unknown. The primary target
   *     sets it, and the shields, which come later, leak the more for it.
   */
  private void addField(Target target, double aim, double[] refit, MoveProgram program) {
    Coil coil = assessment.built();
    double allowed = target.tolerance().orElseThrow() * target.peak();
    int[] used = telling(target);
    Points points = target.points().select(used);
    double[] made =
        coil.basis()
            .fieldOf(coil.currents(), points, job.progress().quiet())
            .along(target.direction());
    double offset = target.freeOffset() ? coil.drive().offset() : 0;
    double[] misses = new double[made.length];
    Arrays.setAll(misses, i -> (made[i] - target.wanted()[used[i]] - offset) / allowed);
    int[] watched =
        IntStream.range(0, made.length).filter(i -> Math.abs(misses[i]) > WATCHED * aim).toArray();
    Matrix rows = basis.field(points.select(watched), target.direction(), job.progress().quiet());
    double[] near = IntStream.of(watched).mapToDouble(i -> made[i]).toArray();
    if (target.key().equals(problem.primaryTarget().key()) && Vectors.norm(near) > 0) {
      System.arraycopy(
          scaled(rows.transposeTimes(near), -Vectors.dot(near, near)), 0, refit, 0, refit.length);
    }
    for (int k = 0; k < watched.length; k++) {
      double[] row = scaled(rows.row(k), allowed);
      // The drive is fitted to the targets alone, so shields must follow it and may not choose it.
      Vectors.addScaled(row, target.shield() ? near[k] / allowed : 0, refit);
      row[driveColumn] = target.shield() ? 0 : made[watched[k]] / allowed;
      row[driveColumn + 1] = target.freeOffset() ? -target.peak() / allowed : 0;
      program.addNearSide(row, misses[watched[k]], aim, driveColumn + 2, GIVE);
    }
  }

  /**
   * The points whose errors are not just those of their images. Peaks, which come last, all count.
   */
  private int[] telling(Target target) {
    boolean symmetric =
        assessment.built().winding().equals(assessment.loops()) && !target.freeOffset();
    int known =
        problem.targets().stream()
            .filter(own -> own.key().equals(target.key()))
            .mapToInt(own -> own.points().size())
            .min()
            .orElse(0);
    List<Mirror> mirrors = symmetric ? moves.mirrors() : List.of();
    return IntStream.range(0, target.points().size())
        .filter(
            i ->
                i >= known
                    || mirrors.stream()
                        .allMatch(mirror -> mirror.height(target.points().get(i)) > -ON_PLANE))
        .toArray();
  }

  private void addLimit(Limit present, Limit change, double trust, MoveProgram program) {
    double[] values = rowsOf(present).times(assessment.built().currents());
    Matrix rows = rowsOf(change);
    double bound = present.bound();
    double[] aims = Vectors.filled(values.length, LIMIT_AIM);
    if (present instanceof Limit.Norm) {
      // A box inside the ball, with the most room for the components that need it.
      double size = Math.max(Vectors.norm(values), 1e-12 * bound);
      for (int i = 0; i < aims.length; i++) {
        aims[i] =
            LIMIT_AIM
                * Math.sqrt(
                    (1 - EVEN_ROOM) * Math.pow(values[i] / size, 2) + EVEN_ROOM / aims.length);
      }
    }
    for (int i = 0; i < values.length; i++) {
      program.addBand(
          scaled(rows.row(i), bound),
          values[i] / bound,
          Math.max(aims[i], (1 - trust) * Math.abs(values[i]) / bound),
          driveColumn + 2,
          GIVE);
    }
  }

  /** A row in the program's unknowns, as a share of what is allowed. */
  private double[] scaled(double[] perAmpereMetre, double allowed) {
    double[] row = new double[driveColumn + 4];
    double factor = assessment.built().drive().current() / allowed;
    double[] scales = moves.scales();
    for (int k = 0; k < driveColumn; k++) {
      row[k] = factor * scales[k] * perAmpereMetre[k];
    }
    return row;
  }

  private static Matrix rowsOf(Limit limit) {
    return limit instanceof Limit.Rows rows ? rows.rows() : ((Limit.Norm) limit).rows();
  }
}
