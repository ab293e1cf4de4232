package org.coilsmith.api.coil;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.spi.Provisional;

/**
 * All of a region, and not only its samples. It serves as a {@link Sample}'s {@code contains}, so
 * it stays with a sample that is rebuilt with other weights.
 *
 * @param boundary where limits hold; none for a region that is only its points
 * @param inside whether a point is in a solid part of it
 */
@Provisional
public record Continuum(List<Patch> boundary, Predicate<Vec3> inside) implements Predicate<Vec3> {
  /**
   * A part of a region's boundary.
   *
   * @param mesh its facets
   * @param exact takes a point of the facets to the curved surface that they stand for
   * @param exposed false where another part of the region covers it
   */
  public record Patch(Mesh mesh, UnaryOperator<Vec3> exact, Predicate<Vec3> exposed) {
    /** A boundary that is exactly its facets. */
    public static Patch of(Mesh mesh) {
      return new Patch(mesh, UnaryOperator.identity(), point -> true);
    }

    /** The same patch elsewhere, given a rigid move and its inverse. */
    public Patch moved(UnaryOperator<Vec3> move, UnaryOperator<Vec3> back) {
      return new Patch(
          mesh.map(move),
          point -> move.apply(exact.apply(back.apply(point))),
          point -> exposed.test(back.apply(point)));
    }
  }

  public Continuum {
    boundary = List.copyOf(boundary);
  }

  @Override
  public boolean test(Vec3 point) {
    return inside.test(point);
  }
}
