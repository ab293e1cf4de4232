package org.coilsmith.loops;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.loops.api.Ring;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;

/**
 * Coaxial loops as a basis, with exact fields and inductances. Each unknown drives some in series.
 *
 * <p>Each entry sums the closed forms of {@link Ring} over an unknown's loops. The field is points
 * × unknowns, the inductance unknowns × unknowns, and the resistance diagonal.
 */
public final class RingBasis implements CurrentBasis {
  /** For forces and images only. Equal steps round a circle sum any lower harmonic exactly. */
  private static final int ELEMENTS_PER_RING = 48;

  private record Turn(
      Ring ring, int unknown, double width, double meanDistance, double ohmsPerMetre) {}

  private final List<Turn> turns;
  private final int size;
  private final Lazy<QuadraticForm> inductance = Lazy.reporting(this::assembleInductance);
  private final Lazy<QuadraticForm> resistance = Lazy.of(this::assembleResistance);
  private final Lazy<CurrentElements> elements = Lazy.of(this::assembleElements);

  private RingBasis(List<List<Ring>> groups, BiFunction<Ring, Integer, Turn> turn) {
    size = groups.size();
    turns =
        IntStream.range(0, size)
            .boxed()
            .flatMap(unknown -> groups.get(unknown).stream().map(ring -> turn.apply(ring, unknown)))
            .toList();
  }

  /** Loops of wire, in a list for each unknown. */
  public static RingBasis ofWire(List<List<Ring>> groups, WireSection wire) {
    return new RingBasis(
        groups,
        (ring, unknown) ->
            new Turn(ring, unknown, wire.width(), wire.meanDistance(), wire.resistancePerMetre()));
  }

  /**
   * Loops that stand for adjoining bands of a thin sheet.
   *
   * @param widths of each unknown's bands
   * @param sheetResistance in ohms per square
   */
  public static RingBasis ofBands(
      List<List<Ring>> groups, double[] widths, double sheetResistance) {
    // With a mean distance of width / 2 pi, a row of filaments stores the energy of the sheet.
    return new RingBasis(
        groups,
        (ring, unknown) ->
            new Turn(
                ring,
                unknown,
                widths[unknown],
                widths[unknown] / (2 * Math.PI),
                sheetResistance / widths[unknown]));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Matrix field(Points points, Vec3 direction, Progress progress) {
    return rows(points, progress, (ring, point) -> ring.field(point).dot(direction));
  }

  @Override
  public Matrix vectorPotential(Points points, Vec3 direction, Progress progress) {
    return rows(points, progress, (ring, point) -> ring.potential(point).dot(direction));
  }

  @Override
  public Points fieldOf(double[] x, Points points, Progress progress) {
    Vec3[] fields = new Vec3[points.size()];
    Parallel.forEach(
        fields.length,
        progress,
        i -> {
          Vec3 sum = Vec3.ZERO;
          for (Turn turn : turns) {
            sum = sum.plus(x[turn.unknown()], turn.ring().field(points.get(i)));
          }
          fields[i] = sum;
        });
    return Points.of(fields);
  }

  @Override
  public QuadraticForm inductance(Progress progress) {
    return inductance.get(progress);
  }

  @Override
  public QuadraticForm resistance() {
    return resistance.get();
  }

  @Override
  public CurrentElements elements() {
    return elements.get();
  }

  private Matrix rows(Points points, Progress progress, ToDoubleBiFunction<Ring, Vec3> value) {
    Matrix rows = Matrix.zeros(points.size(), size);
    Parallel.forEach(
        points.size(),
        progress,
        i -> {
          Vec3 point = points.get(i);
          for (Turn turn : turns) {
            rows.data()[i * size + turn.unknown()] += value.applyAsDouble(turn.ring(), point);
          }
        });
    return rows;
  }

  private QuadraticForm assembleInductance(Progress progress) {
    Matrix half = Matrix.zeros(size, size);
    for (int i = 0; i < turns.size(); i++) {
      progress.checkCancelled();
      Turn turn = turns.get(i);
      int row = turn.unknown() * size;
      half.data()[row + turn.unknown()] += turn.ring().selfInductance(turn.meanDistance()) / 2;
      for (Turn earlier : turns.subList(0, i)) {
        half.data()[row + earlier.unknown()] += turn.ring().mutualInductance(earlier.ring());
      }
    }
    return QuadraticForm.of(half.plus(1, half.transpose()));
  }

  private QuadraticForm assembleResistance() {
    SparseMatrix.Builder matrix = SparseMatrix.builder(size, size);
    turns.forEach(
        turn ->
            matrix.add(
                turn.unknown(),
                turn.unknown(),
                2 * Math.PI * turn.ring().radius() * turn.ohmsPerMetre()));
    return QuadraticForm.of(matrix.build());
  }

  private CurrentElements assembleElements() {
    int count = turns.size() * ELEMENTS_PER_RING;
    double step = 2 * Math.PI / ELEMENTS_PER_RING;
    Points positions =
        Points.generate(
            count, i -> turns.get(i / ELEMENTS_PER_RING).ring().at(step * (i % ELEMENTS_PER_RING)));
    double[] areas = new double[count];
    List<SparseMatrix.Builder> density =
        Stream.generate(() -> SparseMatrix.builder(count, size)).limit(3).toList();
    for (int i = 0; i < count; i++) {
      Turn turn = turns.get(i / ELEMENTS_PER_RING);
      Vec3 tangent = turn.ring().axis().cross(positions.get(i).minus(turn.ring().centre())).unit();
      areas[i] = step * turn.ring().radius() * turn.width();
      for (int axis = 0; axis < 3; axis++) {
        density.get(axis).add(i, turn.unknown(), tangent.get(axis) / turn.width());
      }
    }
    return new CurrentElements(
        positions, areas, density.stream().map(SparseMatrix.Builder::build).toList());
  }
}
