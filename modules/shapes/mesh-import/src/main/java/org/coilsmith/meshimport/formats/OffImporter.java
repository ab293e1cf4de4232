package org.coilsmith.meshimport.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Importer;
import org.openide.util.lookup.ServiceProvider;

/**
 * Reads text OFF. Colours, normals and texture coordinates at the ends of lines are passed over.
 */
@ServiceProvider(service = Importer.class, position = 400)
public final class OffImporter implements Importer {
  @Override
  public String id() {
    return "off";
  }

  @Override
  public String description() {
    return "Object File Format, as text.";
  }

  @Override
  public List<String> suffixes() {
    return List.of("off");
  }

  @Override
  public Mesh read(Path file, Progress progress) {
    MeshInput input = MeshInput.open(file, progress);
    String first = input.word();
    // The keyword is optional, and some collections run it into the first count.
    String rest = first.replaceFirst("^(?:st)?c?n?off", "");
    if (!rest.matches("\\d*")) {
      throw input.unexpected(first, "\"OFF\"");
    }
    int vertices = input.count(rest.isEmpty() ? input.number() : input.parse(rest), "vertices");
    int faces = input.count(input.number(), "faces");
    Triangles triangles = new Triangles(input);
    for (int v = 0; v < vertices; v++) {
      input.skipLine();
      triangles.vertex(input.number(), input.number(), input.number());
    }
    for (int f = 0; f < faces; f++) {
      input.skipLine();
      int[] corners = new int[triangles.cornerCount(input.number())];
      Arrays.setAll(corners, k -> input.whole(input.number()));
      triangles.face(corners);
    }
    input.skipLine();
    input.expectEnd();
    return triangles.build();
  }
}
