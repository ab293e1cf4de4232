package org.coilsmith.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Region;
import org.openide.util.lookup.ServiceProvider;

/** A box along the axes. */
@ServiceProvider(service = Region.class, position = 400)
public final class BoxRegion extends ConvexRegion {
  private static final Parameter<Vec3> SIZE =
      Parameter.of("size", new ValueType.Triple(LENGTH), "The sides along x, y and z.")
          .withExample(List.of("100 mm", "100 mm", "100 mm"));

  @Override
  public String id() {
    return "box";
  }

  @Override
  public String description() {
    return "A box along the axes.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(SIZE);
  }

  @Override
  Extent extent(Settings settings, Job job) {
    Vec3 size = settings.get(SIZE);
    Mesh outline = Outlines.box(size);
    return new Extent(
        outline,
        true,
        GridRegion.inBox(size),
        count -> {
          double step = Math.max(Math.sqrt(outline.area() / count), 4 * size.norm() / count);
          return onFaces(
              size,
              IntStream.range(0, 3)
                  .map(axis -> (int) Math.max(1, Math.round(size.get(axis) / step)))
                  .toArray());
        });
  }

  /** The sites of a lattice with so many cells that lie on the faces, edges and corners. */
  private static Points onFaces(Vec3 size, int[] cells) {
    List<Vec3> points = new ArrayList<>();
    for (int k = 0; k <= cells[2]; k++) {
      for (int j = 0; j <= cells[1]; j++) {
        boolean wholeRow = k % cells[2] == 0 || j % cells[1] == 0;
        for (int i = 0; i <= cells[0]; i += wholeRow ? 1 : cells[0]) {
          points.add(GridRegion.site(size, cells, i, j, k));
        }
      }
    }
    return Points.of(points);
  }
}
