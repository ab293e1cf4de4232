package org.coilsmith.meshimport.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Importer;
import org.openide.util.lookup.ServiceProvider;

/** Reads the vertices and faces of Wavefront OBJ, and passes over everything else. */
@ServiceProvider(service = Importer.class, position = 200)
public final class ObjImporter implements Importer {
  @Override
  public String id() {
    return "obj";
  }

  @Override
  public String description() {
    return "Wavefront OBJ, with triangles, quads and polygons.";
  }

  @Override
  public List<String> suffixes() {
    return List.of("obj");
  }

  @Override
  public Mesh read(Path file, Progress progress) {
    MeshInput input = MeshInput.open(file, progress);
    Triangles triangles = new Triangles(input);
    while (input.hasWord()) {
      String keyword = input.word();
      if (keyword.equals("v")) {
        triangles.vertex(coordinate(input), coordinate(input), coordinate(input));
      } else if (keyword.equals("f")) {
        IntStream.Builder corners = IntStream.builder();
        while (input.hasWordOnLine()) {
          corners.add(index(input, triangles.vertexCount()));
        }
        triangles.face(corners.build().toArray());
      } else if (keyword.equals("surf")) {
        throw input.error("free-form surfaces are not read; export the model as polygons");
      }
      input.skipLine();
    }
    return triangles.build();
  }

  private static double coordinate(MeshInput input) {
    if (!input.hasWordOnLine()) {
      Place place = input.place();
      throw input.hasWord()
          ? new InputException(place, "a vertex needs three coordinates")
          : input.cutOff();
    }
    return input.number();
  }

  /** A corner is v, v/vt, v//vn or v/vt/vn; a negative v counts back from the latest vertex. */
  private static int index(MeshInput input, int verticesSoFar) {
    String word = input.word();
    int slash = word.indexOf('/');
    int written = input.whole(input.parse(slash < 0 ? word : word.substring(0, slash)));
    if (written == 0) {
      throw input.error("a face names vertex 0, but OBJ counts vertices from 1");
    }
    return written < 0 ? verticesSoFar + written : written - 1;
  }
}
