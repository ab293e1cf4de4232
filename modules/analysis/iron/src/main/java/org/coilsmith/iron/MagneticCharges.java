package org.coilsmith.iron;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Cholesky;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;
import org.coilsmith.physics.api.Constants;
import org.coilsmith.physics.api.Panels;
import org.coilsmith.physics.api.SheetBasis;

/**
 * Iron as equivalent magnetic charges, uniform on each face, in A m.
 *
 * <p>The total potential on the surface is the coil's plus that of the charges, and must also be
 * the drop through the iron: (S + N/(mu - 1)) q = -psi, with no net charge on any piece. Unlike the
 * usual balance of normal fields, this is symmetric, and loses no digits as mu grows. With the
 * matrix as U'U, a current's response is the vector w = U'^-1 psi: its charges are -U^-1 w, and two
 * currents gain the mutual inductance mu0 w1.w2.
 *
 * <p>All of these have one row for each face. S is the mean of 1/(4π R) between two faces, N is
 * from {@link Reluctance}, and psi is the coil's scalar potential from {@link SurfacePotential}.
 */
final class MagneticCharges {
  /**
   * Sets of points whose rows are kept: enough for a few targets and shields, each points × faces.
   */
  private static final int REMEMBERED_ROWS = 6;

  /** OpenBLAS is handed a copy of the factor, which does not pay for so few rows. */
  private static final int FEW = 4;

  /** Of the progress bar. The rest is for the factorisation. */
  private static final double ASSEMBLY_SHARE = 0.8;

  private final List<IronPart> parts;
  private final Mesh mesh;
  private final Panels panels;
  private final double[] areas;
  private final SurfacePotential surface;
  private final List<Matrix> reluctances = new ArrayList<>();
  private final Whitening factor;

  /** Orthonormal rows: the responses that would leave a net charge on a piece. */
  private final Matrix forbidden;

  private final Map<List<Object>, Matrix> recentRows = new LinkedHashMap<>();

  MagneticCharges(List<IronPart> parts, Progress progress) {
    progress.stage("Iron");
    this.parts = parts;
    mesh = Mesh.concat(parts.stream().map(IronPart::mesh).toList());
    panels = new Panels(mesh);
    areas = IntStream.range(0, mesh.faceCount()).mapToDouble(mesh::area).toArray();
    surface = new SurfacePotential(mesh);
    Matrix system = panels.couplings(progress.quiet()).scaled(1 / (4 * Math.PI));
    int first = 0;
    for (IronPart part : parts) {
      progress.fraction(ASSEMBLY_SHARE * first / areas.length);
      addPart(part, first, system, progress);
      first += part.mesh().faceCount();
    }
    progress.checkCancelled();
    factor = Cholesky.of(system);
    forbidden = Svd.of(whiten(surface.constants())).right();
  }

  Mesh mesh() {
    return mesh;
  }

  SurfacePotential surface() {
    return surface;
  }

  /** The responses to some potentials on the faces, in A; one in each row. */
  Matrix respond(Matrix potentials) {
    Matrix whitened = whiten(potentials);
    return whitened.plus(-1, whitened.timesTransposed(forbidden).times(forbidden));
  }

  /** The charge per area of one response, in A/m: the magnetisation along the normal. */
  double[] densities(double[] response) {
    double[] charges = factor.unwhiten(response);
    Arrays.setAll(charges, face -> -charges[face] / areas[face]);
    return charges;
  }

  /** Rows that give a response's flux density along a direction, outside the iron, in T. */
  Matrix fieldRows(Points points, Vec3 direction, Progress progress) {
    List<Object> key = List.of(points, direction);
    synchronized (recentRows) {
      Matrix known = recentRows.get(key);
      if (known != null) {
        return known;
      }
    }
    Matrix rows = whiten(perCharge(points, direction, progress)).scaled(-Constants.MU0_OVER_4PI);
    // The wire corrector asks for the same points at every step.
    synchronized (recentRows) {
      if (recentRows.size() >= REMEMBERED_ROWS) {
        recentRows.remove(recentRows.keySet().iterator().next());
      }
      recentRows.put(key, rows);
    }
    return rows;
  }

  /**
   * Rows that give a response's vector potential along a direction, outside the iron, in T m. It is
   * that of the least magnetisation along the surface which has these charges.
   */
  Matrix potentialRows(Points points, Vec3 direction, Progress progress) {
    Matrix rows =
        surface.fit(
            points.size(),
            axis -> perCharge(points, direction.cross(axis.unit()), progress),
            progress);
    return whiten(rows).scaled(Constants.MU0_OVER_4PI);
  }

  /** The flux density that the iron adds for one response, in T, inside solids too. */
  Points fieldOf(double[] response, Points points, Progress progress) {
    double[] densities = densities(response);
    double[] field =
        Vectors.scaled(
            panels.fieldOf(densities, points, progress).coordinates(), Constants.MU0_OVER_4PI);
    int first = 0;
    for (int k = 0; k < parts.size(); k++) {
      int[] inside = parts.get(k).inside(points);
      int last = first + parts.get(k).mesh().faceCount();
      if (inside.length > 0) {
        Points added =
            polarisation(
                k, Arrays.copyOfRange(densities, first, last), points.select(inside), progress);
        for (int i = 0; i < 3 * inside.length; i++) {
          field[3 * inside[i / 3] + i % 3] += added.get(i / 3, i % 3);
        }
      }
      first = last;
    }
    return Points.ofCoordinates(field);
  }

  /** Mu0 M inside a solid: the field of its bound surface currents, less that of its charges. */
  private Points polarisation(int part, double[] densities, Points points, Progress progress) {
    Mesh solid = parts.get(part).mesh();
    double[] charges = new double[densities.length];
    Arrays.setAll(charges, face -> densities[face] * solid.area(face));
    double[] drops = reluctances.get(part).times(charges);
    double[] stream = new double[solid.vertexCount()];
    double[] weights = new double[stream.length];
    for (int corner = 0; corner < 3 * drops.length; corner++) {
      int vertex = solid.corner(corner / 3, corner % 3);
      stream[vertex] += solid.area(corner / 3) * drops[corner / 3];
      weights[vertex] += solid.area(corner / 3);
    }
    Arrays.setAll(stream, vertex -> stream[vertex] / weights[vertex]);
    SheetBasis bound = new SheetBasis(solid, 1);
    return Points.ofCoordinates(
        Vectors.plus(
            bound.fieldOf(bound.unknownsOf(stream), points, progress).coordinates(),
            -Constants.MU0_OVER_4PI,
            new Panels(solid).fieldOf(densities, points, progress).coordinates()));
  }

  private void addPart(IronPart part, int first, Matrix system, Progress progress) {
    int faces = part.mesh().faceCount();
    Matrix air = Matrix.zeros(faces, faces);
    for (int i = 0; i < faces; i++) {
      System.arraycopy(
          system.data(), (first + i) * areas.length + first, air.data(), i * faces, faces);
    }
    Matrix reluctance = Reluctance.of(part, air, progress);
    reluctances.add(reluctance);
    for (int i = 0; i < faces; i++) {
      for (int j = 0; j < faces; j++) {
        system.data()[(first + i) * areas.length + first + j] +=
            reluctance.get(i, j) / (part.permeability() - 1);
      }
    }
  }

  private Matrix perCharge(Points points, Vec3 direction, Progress progress) {
    Matrix rows = panels.field(points, direction, progress);
    double[] data = rows.data();
    for (int k = 0; k < data.length; k++) {
      data[k] /= areas[k % areas.length];
    }
    return rows;
  }

  private Matrix whiten(Matrix rows) {
    if (rows.rows() == 0 || rows.rows() > FEW) {
      return factor.whitenRows(rows);
    }
    return Matrix.ofRows(
        IntStream.range(0, rows.rows())
            .mapToObj(i -> factor.whitenRow(rows.row(i)))
            .toArray(double[][]::new));
  }
}
