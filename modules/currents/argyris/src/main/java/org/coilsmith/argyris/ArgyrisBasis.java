package org.coilsmith.argyris;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.physics.api.Constants;
import org.coilsmith.physics.api.SheetBasis;

/**
 * A stream function that is quintic on each triangle and has a continuous slope, so that the
 * current density is continuous too. Fields and resistance are integrated over the quintics. The
 * inductance is that of their samples on a fine subdivision, whose faces are the basis's elements.
 *
 * <p>With T (fine unknowns × unknowns) those samples, the inductance is Tᵀ M T, M being that of the
 * linear {@link SheetBasis} on the subdivision. Jia, Liu and Korvink use these elements for their
 * micro-coil.
 */
final class ArgyrisBasis implements CurrentBasis {
  /** Five parts along an edge are the fewest whose samples tell all quintics apart. */
  private static final int FEWEST_PARTS = 5;

  /** Keeps a mesh of a few triangles from being cut more finely than a quintic needs. */
  private static final int MOST_PARTS = 40;

  /**
   * The size that the subdivision aims at. Its inductance's error falls as 1 over this, and the
   * time grows with the square.
   */
  private static final int FINE_FACES = 6000;

  private final int size;
  private final List<Element> triangles;
  private final Subdivision subdivision;
  private final SheetBasis fine;
  private final double sheetResistance;
  private final Lazy<SparseMatrix> samples = Lazy.of(this::assembleSamples);
  private final Lazy<QuadraticForm> resistance = Lazy.of(this::assembleResistance);
  private final Lazy<QuadraticForm> inductance = Lazy.reporting(this::assembleInductance);
  private final Lazy<CurrentElements> elements = Lazy.of(this::assembleElements);

  /** On a mesh whose every connected part is flat, of so many ohms per square. */
  ArgyrisBasis(Mesh mesh, double sheetResistance) {
    List<Plane> planes = Plane.of(mesh);
    ArgyrisUnknowns freedoms = new ArgyrisUnknowns(mesh, planes);
    this.size = freedoms.count();
    this.sheetResistance = sheetResistance;
    triangles =
        IntStream.range(0, mesh.faceCount())
            .mapToObj(
                face ->
                    new Element(
                        mesh,
                        face,
                        planes.get(mesh.topology().componentOf(mesh.corner(face, 0))),
                        freedoms))
            .toList();
    int parts = (int) Math.round(Math.sqrt((double) FINE_FACES / mesh.faceCount()));
    subdivision = Subdivision.of(mesh, Math.max(FEWEST_PARTS, Math.min(MOST_PARTS, parts)));
    fine = new SheetBasis(subdivision.mesh(), sheetResistance);
  }

  /** The fine mesh, on which the stream function is shown and contoured. */
  Mesh surface() {
    return subdivision.mesh();
  }

  /** At the vertices of the fine mesh, in A, and exactly constant along each boundary. */
  double[] streamFunction(double[] x) {
    return fine.streamFunction(sampled(x));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Matrix field(Points points, Vec3 direction, Progress progress) {
    return rows(points, direction, false, progress);
  }

  @Override
  public Matrix vectorPotential(Points points, Vec3 direction, Progress progress) {
    return rows(points, direction, true, progress);
  }

  @Override
  public QuadraticForm inductance(Progress progress) {
    return inductance.get(progress);
  }

  @Override
  public double energy(double[] x, Progress progress) {
    return fine.energy(sampled(x), progress);
  }

  @Override
  public QuadraticForm resistance() {
    return resistance.get();
  }

  @Override
  public CurrentElements elements() {
    return elements.get();
  }

  private double[] sampled(double[] x) {
    return fine.unknownsOf(samples.get().times(x));
  }

  private Matrix rows(Points points, Vec3 direction, boolean potential, Progress progress) {
    Matrix rows = Matrix.zeros(points.size(), size);
    Parallel.forEach(
        points.size(),
        progress,
        i -> {
          for (Element triangle : triangles) {
            double[] integrals = triangle.integrals(points.get(i), direction, potential);
            for (int k = 0; k < integrals.length; k++) {
              rows.data()[i * size + triangle.unknowns()[k]] +=
                  Constants.MU0_OVER_4PI * integrals[k];
            }
          }
        });
    return rows;
  }

  private SparseMatrix assembleSamples() {
    Points vertices = surface().vertices();
    SparseMatrix.Builder rows = SparseMatrix.builder(vertices.size(), size);
    for (int vertex = 0; vertex < vertices.size(); vertex++) {
      Element triangle = triangles.get(subdivision.parentOf()[vertex]);
      double[] values = triangle.values(vertices.get(vertex));
      for (int k = 0; k < values.length; k++) {
        rows.add(vertex, triangle.unknowns()[k], values[k]);
      }
    }
    return rows.build();
  }

  private QuadraticForm assembleResistance() {
    SparseMatrix.Builder matrix = SparseMatrix.builder(size, size);
    triangles.forEach(triangle -> triangle.addProducts(sheetResistance, matrix));
    return QuadraticForm.of(matrix.build());
  }

  private QuadraticForm assembleInductance(Progress progress) {
    Matrix shapes = Matrix.zeros(size, fine.size());
    Parallel.forEach(
        size,
        progress.quiet(),
        unknown -> {
          double[] x = new double[size];
          x[unknown] = 1;
          System.arraycopy(sampled(x), 0, shapes.data(), unknown * fine.size(), fine.size());
        });
    return QuadraticForm.of(
        shapes.times(fine.inductance(progress).dense()).timesTransposed(shapes));
  }

  private CurrentElements assembleElements() {
    Mesh mesh = surface();
    List<SparseMatrix.Builder> density =
        Stream.generate(() -> SparseMatrix.builder(mesh.faceCount(), size)).limit(3).toList();
    for (int face = 0; face < mesh.faceCount(); face++) {
      Element triangle = triangles.get(subdivision.parentOfFace(face));
      Points densities = triangle.densities(mesh.centroid(face));
      for (int k = 0; k < densities.size(); k++) {
        for (int axis = 0; axis < 3; axis++) {
          if (densities.get(k, axis) != 0) {
            density.get(axis).add(face, triangle.unknowns()[k], densities.get(k, axis));
          }
        }
      }
    }
    return new CurrentElements(
        Points.generate(mesh.faceCount(), mesh::centroid),
        IntStream.range(0, mesh.faceCount()).mapToDouble(mesh::area).toArray(),
        density.stream().map(SparseMatrix.Builder::build).toList());
  }
}
