package org.coilsmith.iron;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.magnet.Linkage;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.physics.api.Constants;

/**
 * The mutual inductance between currents and their images. Elements count as points, except against
 * an image that is as near as they are large, whose exact vector potential is taken.
 *
 * <p>For unknowns a and b, with wₖ the weight of image k and primes for the image:
 *
 * <pre>
 * M_ab = μ0/4π Σₖ wₖ Σᵢ Σⱼ areaᵢ areaⱼ Jᵢ(a) · Jⱼ′(b) / |rᵢ − rⱼ′|
 * </pre>
 *
 * <p>A mirrored image has the component of J along the axis reversed. M is unknowns × unknowns.
 */
final class ImageInductance {
  /** Elements whose potentials are held at a time, which bounds the memory. */
  private static final int CHUNK = 512;

  /** An image is near when it comes within this many times an element's length. */
  private static final double NEAR = 1.2;

  private final CurrentBasis free;
  private final PoleImages mirrors;
  private final CurrentElements elements;
  private final List<PoleImages.Image> near = new ArrayList<>();
  private final List<PoleImages.Image> far = new ArrayList<>();

  /** The elements' coordinates: along the axis, then the two across it. */
  private final double[][] places;

  ImageInductance(CurrentBasis free, PoleImages mirrors) {
    this.free = free;
    this.mirrors = mirrors;
    this.elements = free.elements();
    this.places = new double[3][];
    Arrays.setAll(
        places,
        k -> elements.positions().along(Axis.values()[(mirrors.axis().ordinal() + k) % 3].unit()));
    mirrors.images().stream()
        .filter(image -> image.order() != 0)
        .forEach(image -> (isNear(image) ? near : far).add(image));
  }

  /** In henries. */
  Matrix matrix(Progress progress) {
    Matrix half = farHalf(elements, progress);
    near.forEach(image -> addNearHalf(elements, image, rows -> rows, half, progress));
    return half.plus(1, half.transpose());
  }

  /** Of one current, in joules. */
  double energy(double[] x, Progress progress) {
    CurrentElements one =
        new CurrentElements(
            elements.positions(),
            elements.areas(),
            elements.density().stream().map(rows -> column(rows.times(x))).toList());
    Matrix half = farHalf(one, progress);
    for (PoleImages.Image image : near) {
      addNearHalf(one, image, rows -> Matrix.wrap(rows.rows(), 1, rows.times(x)), half, progress);
    }
    return half.get(0, 0);
  }

  private static SparseMatrix column(double[] values) {
    SparseMatrix.Builder column = SparseMatrix.builder(values.length, 1);
    for (int i = 0; i < values.length; i++) {
      column.add(i, 0, values[i]);
    }
    return column.build();
  }

  /** An element's moment for one ampere is a length: that of a stretch of wire, or half a side. */
  private boolean isNear(PoleImages.Image image) {
    for (SparseMatrix density : elements.density()) {
      for (int i = 0; i < elements.size(); i++) {
        double distance = Math.abs(image.viewpoint(places[0][i]) - places[0][i]);
        for (int k = density.start(i); k < density.start(i + 1); k++) {
          if (distance < NEAR * elements.areas()[i] * Math.abs(density.value(k))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private void addNearHalf(
      CurrentElements currents,
      PoleImages.Image image,
      UnaryOperator<Matrix> toCurrents,
      Matrix half,
      Progress progress) {
    for (Axis axis : flowing(currents)) {
      for (int first = 0; first < currents.size(); first += CHUNK) {
        int[] some = IntStream.range(first, Math.min(currents.size(), first + CHUNK)).toArray();
        Matrix potential =
            free.vectorPotential(
                mirrors.viewpoints(image, currents.positions().select(some)),
                mirrors.polar(image, axis.unit()),
                progress.quiet());
        Linkage.add(currents, axis, first, toCurrents.apply(potential), image.weight() / 2, half);
      }
    }
  }

  /** The sum over each element and those before it, which with its transpose is the whole. */
  private Matrix farHalf(CurrentElements currents, Progress progress) {
    int unknowns = currents.density().get(0).columns();
    List<Axis> axes = flowing(currents);
    Matrix half = Matrix.zeros(unknowns, unknowns);
    for (int start = 0; start < currents.size(); start += CHUNK) {
      int first = start;
      int count = Math.min(CHUNK, currents.size() - first);
      List<Matrix> potentials = axes.stream().map(axis -> Matrix.zeros(count, unknowns)).toList();
      Parallel.forEach(
          count,
          progress.quiet(),
          () -> {
            Kernel kernel = new Kernel();
            return i -> {
              kernel.fill(first + i);
              for (int k = 0; k < axes.size(); k++) {
                double[] row =
                    currents
                        .density()
                        .get(axes.get(k).ordinal())
                        .transposeTimes(
                            axes.get(k) == mirrors.axis() ? kernel.normal : kernel.tangential);
                System.arraycopy(row, 0, potentials.get(k).data(), i * unknowns, unknowns);
              }
            };
          });
      for (int k = 0; k < axes.size(); k++) {
        Linkage.add(currents, axes.get(k), first, potentials.get(k), Constants.MU0_OVER_4PI, half);
      }
    }
    return half;
  }

  private static List<Axis> flowing(CurrentElements currents) {
    return Stream.of(Axis.values()).filter(axis -> Linkage.flowsAlong(currents, axis)).toList();
  }

  /** Area over distance, from one element to the images of those up to it. */
  private final class Kernel {
    final double[] tangential = new double[elements.size()];
    final double[] normal = new double[elements.size()];
    private final double[] across = new double[elements.size()];

    void fill(int element) {
      int count = element + 1;
      for (int j = 0; j < count; j++) {
        double u = places[1][j] - places[1][element];
        double v = places[2][j] - places[2][element];
        across[j] = u * u + v * v;
      }
      // The two arrays first collect the shifted and the mirrored images apart.
      Arrays.fill(tangential, 0);
      Arrays.fill(normal, 0);
      for (PoleImages.Image image : far) {
        double from = image.viewpoint(places[0][element]);
        addImage(
            across, places[0], from, image.weight(), count, image.mirrored() ? normal : tangential);
      }
      for (int j = 0; j < count; j++) {
        double area = elements.areas()[j] * (j == element ? 0.5 : 1);
        double shifted = tangential[j];
        tangential[j] = area * (shifted + normal[j]);
        normal[j] = area * (shifted - normal[j]);
      }
    }
  }

  /** Kept this small so that the JIT vectorises it. */
  private static void addImage(
      double[] across, double[] along, double from, double weight, int count, double[] sum) {
    for (int j = 0; j < count; j++) {
      double height = along[j] - from;
      sum[j] += weight / Math.sqrt(across[j] + height * height);
    }
  }
}
