package org.coilsmith.geometries.shapes;

import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** A flat rectangle. */
@ServiceProvider(service = Geometry.class, position = 300)
public final class PlateShape extends Generator {
  static final Parameter<Double> WIDTH =
      ElementSize.length("width", "The size along x, or along y if the normal is x.")
          .withExample("400 mm");
  static final Parameter<Double> LENGTH =
      ElementSize.length("length", "The size along the remaining axis; by default the width.")
          .optional();

  @Override
  public String id() {
    return "plate";
  }

  @Override
  public String description() {
    return "A flat rectangle about the origin.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(WIDTH, LENGTH);
  }

  @Override
  Mesh aboutZ(Settings settings) {
    return rectangle(settings, 1);
  }

  /** The plate, with the element size that suits a shape of so many copies. */
  static Mesh rectangle(Settings settings, int copies) {
    double width = settings.get(WIDTH);
    double length = settings.find(LENGTH).orElse(width);
    double size = ElementSize.of(settings, copies * width * length);
    ElementSize.checkFaces(settings, 2 * copies * (width / size + 2) * (length / size + 2));
    int columns = Math.max(2, Profile.rows(width / size));
    int rows = Math.max(2, Profile.rows(length / size));
    int stride = columns + 1;
    Points vertices =
        Points.generate(
            stride * (rows + 1),
            v -> {
              int row = v / stride;
              return new Vec3(
                  width * (v % stride - columns / 2.0) / columns,
                  length * (row - rows / 2.0) / rows,
                  0);
            });
    IntStream.Builder corners = IntStream.builder();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int v = row * stride + column;
        int[] cell = {v, v + 1, v + stride + 1, v + stride};
        // Alternating diagonals keep the mirror symmetries, and run into the plate's corners.
        int first = (row + column) % 2;
        IntStream.of(0, 1, 2, 0, 2, 3).forEach(k -> corners.add(cell[(first + k) % 4]));
      }
    }
    return new Mesh(vertices, corners.build().toArray());
  }
}
