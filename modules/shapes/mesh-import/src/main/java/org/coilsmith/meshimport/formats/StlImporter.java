package org.coilsmith.meshimport.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Importer;
import org.openide.util.lookup.ServiceProvider;

/** Reads STL. The header does not tell text from binary, since many binary files start "solid". */
@ServiceProvider(service = Importer.class, position = 100)
public final class StlImporter implements Importer {
  private static final int HEADER = 84;
  private static final int FACET = 50;

  @Override
  public String id() {
    return "stl";
  }

  @Override
  public String description() {
    return "STL, text or binary, with any number of solids.";
  }

  @Override
  public List<String> suffixes() {
    return List.of("stl", "stla", "stlb");
  }

  @Override
  public Mesh read(Path file, Progress progress) {
    byte[] bytes = Limits.readBytes(file);
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long declared = bytes.length < HEADER ? -1 : Integer.toUnsignedLong(buffer.getInt(HEADER - 4));
    if (declared < 0 || (bytes.length != HEADER + FACET * declared && isText(bytes))) {
      return text(new MeshInput(file, bytes, progress));
    }
    int present = (bytes.length - HEADER) / FACET;
    // Some programs stream their facets and never go back to write the count.
    long count = declared == 0 ? present : declared;
    if (count > present) {
      throw new InputException(
          Place.of(file),
          "the header announces "
              + count
              + " facets but the file holds "
              + present
              + "; it was cut off, or is not STL, so export or copy it again");
    }
    if (count < present
        && IntStream.range((int) (HEADER + FACET * count), bytes.length)
            .anyMatch(k -> bytes[k] != 0)) {
      throw new InputException(
          Place.of(file),
          "the header announces "
              + count
              + " facets but the file has room for "
              + present
              + "; it is damaged, so export it again");
    }
    Limits.check(Place.of(file), (double) count, Limits.FACES, "faces", Triangles.REMEDY);
    return binary(file, buffer, (int) count);
  }

  private static boolean isText(byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, 4000), StandardCharsets.ISO_8859_1)
            .replace("\0", "")
            .toLowerCase(Locale.ROOT);
    return start.contains("vertex")
        || start.contains("endsolid")
        || start.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c))
            && start.length() == Math.min(bytes.length, 4000);
  }

  private static Mesh binary(Path file, ByteBuffer buffer, int count) {
    if (count == 0) {
      throw new InputException(Place.of(file), "the file has no faces");
    }
    double[] xyz = new double[9 * count];
    for (int k = 0; k < xyz.length; k++) {
      xyz[k] = buffer.getFloat(HEADER + FACET * (k / 9) + 12 + 4 * (k % 9));
      if (!(Math.abs(xyz[k]) < Triangles.GREATEST_COORDINATE)) {
        throw new InputException(Place.of(file), "facet " + (k / 9 + 1) + Triangles.BAD_COORDINATE);
      }
    }
    return new Mesh(Points.ofCoordinates(xyz), IntStream.range(0, 3 * count).toArray());
  }

  private static Mesh text(MeshInput input) {
    Triangles triangles = new Triangles(input);
    boolean open = true;
    while (input.hasWord()) {
      String word = input.word();
      switch (word) {
        case "facet" -> facet(input, triangles);
        case "solid", "endsolid", "end", "color" -> input.skipLine();
        default -> throw input.unexpected(word, "\"solid\" or \"facet\", as in an STL file");
      }
      open = !word.startsWith("end");
    }
    if (open) {
      throw input.cutOff();
    }
    return triangles.build();
  }

  private static void facet(MeshInput input, Triangles triangles) {
    // The normal is often zero, NaN or left out; the order of the corners says the same.
    String word = input.word();
    for (int skipped = 0; !word.equals("vertex"); skipped++) {
      if (skipped == 6) {
        throw input.unexpected(word, "\"vertex\"");
      }
      word = input.word();
    }
    IntStream.Builder corners = IntStream.builder();
    for (; word.equals("vertex"); word = input.word()) {
      corners.add(triangles.vertex(input.number(), input.number(), input.number()));
    }
    if (!word.equals("endloop")) {
      throw input.unexpected(word, "\"vertex\" or \"endloop\"");
    }
    triangles.face(corners.build().toArray());
    input.expect("endfacet");
  }
}
