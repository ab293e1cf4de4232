package org.coilsmith.physics.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.LargeInductance;
import org.coilsmith.physics.SheetInductance;
import org.coilsmith.physics.SheetUnknowns;
import org.coilsmith.physics.Triangle;
import org.coilsmith.physics.TriangleIntegrals;

/**
 * A stream function that is linear on each triangle, with J = grad psi x n (Poole and Bowtell,
 * 2007). There is one unknown for each inner vertex and one for each boundary, less one for each
 * connected part. Its elements are the mesh's faces, in order.
 *
 * <p>A unit of ψ at one corner gives J = e / (2 area) on the triangle, e being the opposite edge.
 * Summed over the triangles, with R running from the source to the point:
 *
 * <pre>
 * B = μ0/4π Σ J × ∫ R / |R|³ dA
 * A = μ0/4π Σ J ∫ 1 / |R| dA
 * power = sheet resistance · Σ area |J|²
 * </pre>
 *
 * <p>The field and potential matrices are points × unknowns, from the closed forms of {@link
 * TriangleIntegrals}. The resistance is sparse, and {@link SheetInductance} gives the dense
 * inductance.
 */
public final class SheetBasis implements CurrentBasis {
  /** With more unknowns, the inductance matrix is built only for a solver that needs all of it. */
  private static final int LARGEST_WHOLE = 5000;

  private final Mesh mesh;
  private final double sheetResistance;
  private final Triangle[] triangles;
  private final SheetUnknowns unknowns;
  private final Lazy<QuadraticForm> inductance =
      Lazy.reporting(progress -> integrator().assemble(progress));
  private final Lazy<QuadraticForm> resistance = Lazy.of(this::assembleResistance);
  private final Lazy<CurrentElements> elements = Lazy.of(this::assembleElements);
  private final Optional<LargeInductance> large;
  private volatile boolean inductanceWanted;

  /** A sheet on an oriented manifold mesh, of so many ohms per square. */
  public SheetBasis(Mesh mesh, double sheetResistance) {
    this.mesh = mesh;
    this.sheetResistance = sheetResistance;
    this.triangles = Triangle.allOf(mesh);
    this.unknowns = SheetUnknowns.of(mesh);
    this.large =
        unknowns.count() > LARGEST_WHOLE
            ? Optional.of(new LargeInductance(mesh, triangles, unknowns))
            : Optional.empty();
  }

  public Mesh mesh() {
    return mesh;
  }

  /** The unknown that a vertex takes, or -1 where the stream function is held at zero. */
  public int unknownOf(int vertex) {
    return unknowns.ofVertex()[vertex];
  }

  /** The stream function at each vertex, in A. */
  public double[] streamFunction(double[] x) {
    return Arrays.stream(unknowns.ofVertex()).mapToDouble(u -> u < 0 ? 0 : x[u]).toArray();
  }

  /** The unknowns that carry the current of a stream function that is constant on each boundary. */
  public double[] unknownsOf(double[] psi) {
    double[] zero = new double[mesh.topology().componentCount()];
    IntStream.range(0, psi.length)
        .filter(v -> unknownOf(v) < 0)
        .forEach(v -> zero[mesh.topology().componentOf(v)] = psi[v]);
    double[] x = new double[size()];
    IntStream.range(0, psi.length)
        .filter(v -> unknownOf(v) >= 0)
        .forEach(v -> x[unknownOf(v)] = psi[v] - zero[mesh.topology().componentOf(v)]);
    return x;
  }

  @Override
  public int size() {
    return unknowns.count();
  }

  @Override
  public Matrix field(Points points, Vec3 direction, Progress progress) {
    Vec3 scaled = direction.times(Constants.MU0_OVER_4PI);
    return TriangleIntegrals.rows(
        triangles,
        points,
        size(),
        progress,
        (face, integrals, columns) -> {
          for (int k = 0; k < 3; k++) {
            int unknown = unknownAt(face, k);
            if (unknown >= 0) {
              integrals.addGradient(
                  triangles[face], scaled.cross(triangles[face].density(k)), columns[unknown]);
            }
          }
        });
  }

  @Override
  public Points fieldOf(double[] x, Points points, Progress progress) {
    Points density = elements().densityOf(x);
    Axis[] axes = Axis.values();
    return Points.ofCoordinates(
        TriangleIntegrals.rows(
                triangles,
                points,
                3,
                progress,
                (face, integrals, columns) -> {
                  Vec3 scaled = density.get(face).times(Constants.MU0_OVER_4PI);
                  for (Axis axis : axes) {
                    integrals.addGradient(
                        triangles[face], axis.unit().cross(scaled), columns[axis.ordinal()]);
                  }
                })
            .data());
  }

  @Override
  public Matrix vectorPotential(Points points, Vec3 direction, Progress progress) {
    return TriangleIntegrals.rows(
        triangles,
        points,
        size(),
        progress,
        (face, integrals, columns) -> {
          double[] potentials = integrals.potentials(triangles[face]);
          for (int k = 0; k < 3; k++) {
            int unknown = unknownAt(face, k);
            if (unknown >= 0) {
              Vectors.addScaled(
                  columns[unknown],
                  Constants.MU0_OVER_4PI * direction.dot(triangles[face].density(k)),
                  potentials);
            }
          }
        });
  }

  @Override
  public QuadraticForm inductance(Progress progress) {
    if (large.isPresent()) {
      return large.get();
    }
    QuadraticForm form = inductance.get(progress);
    inductanceWanted = true;
    return form;
  }

  @Override
  public double energy(double[] x, Progress progress) {
    if (large.isPresent()) {
      return large.get().value(x, progress) / 2;
    }
    return inductanceWanted ? inductance(progress).value(x) / 2 : integrator().energy(x, progress);
  }

  @Override
  public QuadraticForm resistance() {
    return resistance.get();
  }

  @Override
  public CurrentElements elements() {
    return elements.get();
  }

  private SheetInductance integrator() {
    return new SheetInductance(mesh, triangles, unknowns);
  }

  private int unknownAt(int face, int corner) {
    return unknownOf(mesh.corner(face, corner));
  }

  private QuadraticForm assembleResistance() {
    SparseMatrix.Builder matrix = SparseMatrix.builder(size(), size());
    for (int face = 0; face < triangles.length; face++) {
      Triangle triangle = triangles[face];
      for (int j = 0; j < 3; j++) {
        for (int k = 0; k < 3; k++) {
          if (unknownAt(face, j) >= 0 && unknownAt(face, k) >= 0) {
            matrix.add(
                unknownAt(face, j),
                unknownAt(face, k),
                sheetResistance * triangle.area() * triangle.density(j).dot(triangle.density(k)));
          }
        }
      }
    }
    return QuadraticForm.of(matrix.build());
  }

  private CurrentElements assembleElements() {
    return new CurrentElements(
        Points.generate(triangles.length, face -> triangles[face].centroid()),
        Arrays.stream(triangles).mapToDouble(Triangle::area).toArray(),
        Arrays.stream(Axis.values()).map(this::densityRows).toList());
  }

  private SparseMatrix densityRows(Axis axis) {
    SparseMatrix.Builder rows = SparseMatrix.builder(triangles.length, size());
    for (int face = 0; face < triangles.length; face++) {
      for (int k = 0; k < 3; k++) {
        if (unknownAt(face, k) >= 0) {
          rows.add(face, unknownAt(face, k), triangles[face].density(k).get(axis.ordinal()));
        }
      }
    }
    return rows.build();
  }
}
