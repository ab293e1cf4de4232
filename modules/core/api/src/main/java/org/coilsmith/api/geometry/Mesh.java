package org.coilsmith.api.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * An immutable triangle mesh. Corners run anticlockwise seen from the side the normal points to.
 * Equal when vertices and triangles are.
 */
public final class Mesh {
  private final Points vertices;
  private final int[] corners;
  private final Lazy<MeshTopology> topology = Lazy.of(() -> new MeshTopology(this));
  private final Lazy<SurfaceLocator> locator = Lazy.of(() -> new SurfaceLocator(this));

  /** Copies the corners: three vertex indices for each triangle. */
  public Mesh(Points vertices, int[] corners) {
    if (corners.length % 3 != 0) {
      throw new IllegalArgumentException(corners.length + " corners do not make whole triangles");
    }
    for (int corner : corners) {
      Objects.checkIndex(corner, vertices.size());
    }
    this.vertices = vertices;
    this.corners = corners.clone();
  }

  /** The parts in one mesh, in order and not welded. */
  public static Mesh concat(List<Mesh> parts) {
    int[] corners = new int[parts.stream().mapToInt(part -> part.corners.length).sum()];
    int at = 0;
    int offset = 0;
    for (Mesh part : parts) {
      for (int corner : part.corners) {
        corners[at++] = offset + corner;
      }
      offset += part.vertexCount();
    }
    return new Mesh(Points.concat(parts.stream().map(Mesh::vertices).toList()), corners);
  }

  public Points vertices() {
    return vertices;
  }

  public int vertexCount() {
    return vertices.size();
  }

  public int faceCount() {
    return corners.length / 3;
  }

  /** The vertex index at corner 0, 1 or 2 of a face. */
  public int corner(int face, int corner) {
    return corners[3 * face + corner];
  }

  /** A copy of all corners. */
  public int[] corners() {
    return corners.clone();
  }

  /** The position of corner 0, 1 or 2 of a face. */
  public Vec3 point(int face, int corner) {
    return vertices.get(corner(face, corner));
  }

  public Vec3 centroid(int face) {
    return point(face, 0).plus(point(face, 1)).plus(point(face, 2)).times(1.0 / 3);
  }

  public Vec3 normal(int face) {
    return areaVector(face).unit();
  }

  /** Of one face, in m^2. */
  public double area(int face) {
    return areaVector(face).norm();
  }

  /** Of all faces, in m^2. */
  public double area() {
    return IntStream.range(0, faceCount()).mapToDouble(this::area).sum();
  }

  /** Unit normals at the vertices, the faces weighted by their angles there. */
  public Points vertexNormals() {
    Vec3[] sums = new Vec3[vertexCount()];
    Arrays.fill(sums, Vec3.ZERO);
    for (int face = 0; face < faceCount(); face++) {
      for (int k = 0; k < 3; k++) {
        Vec3 a = point(face, (k + 1) % 3).minus(point(face, k));
        Vec3 b = point(face, (k + 2) % 3).minus(point(face, k));
        double angle = Math.atan2(a.cross(b).norm(), a.dot(b));
        sums[corner(face, k)] = sums[corner(face, k)].plus(angle, normal(face));
      }
    }
    return Points.of(sums).map(Vec3::unit);
  }

  /** The same triangles on moved vertices. */
  public Mesh map(UnaryOperator<Vec3> move) {
    return new Mesh(vertices.map(move), corners);
  }

  /** The same surface with its normals reversed. */
  public Mesh flipped() {
    int[] reversed = corners();
    for (int k = 0; k < reversed.length; k += 3) {
      reversed[k + 1] = corners[k + 2];
      reversed[k + 2] = corners[k + 1];
    }
    return new Mesh(vertices, reversed);
  }

  /**
   * Neighbours, boundaries and parts.
   *
   * @throws IllegalArgumentException unless the mesh is an oriented manifold
   */
  public MeshTopology topology() {
    return topology.get();
  }

  /** Finds nearest points on this mesh. */
  public SurfaceLocator locator() {
    return locator.get();
  }

  private Vec3 areaVector(int face) {
    Vec3 first = point(face, 0);
    return point(face, 1).minus(first).cross(point(face, 2).minus(first)).times(0.5);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mesh that
        && vertices.equals(that.vertices)
        && Arrays.equals(corners, that.corners);
  }

  @Override
  public int hashCode() {
    return 31 * vertices.hashCode() + Arrays.hashCode(corners);
  }

  @Override
  public String toString() {
    return "Mesh of " + vertexCount() + " vertices and " + faceCount() + " faces";
  }
}
