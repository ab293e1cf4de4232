package org.coilsmith.export.solids;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads solids back from their files, in millimetres, and measures them. */
final class Solids {
  private Solids() {}

  /** Facets are joined where their corners are the same bit for bit, as a slicer joins them. */
  static Mesh readStl(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int[] corners = new int[3 * bytes.position(80).getInt()];
    assertThat(bytes.remaining()).isEqualTo(corners.length / 3 * 50);
    Map<Vec3, Integer> vertices = new LinkedHashMap<>();
    List<Vec3> normals = new ArrayList<>();
    for (int k = 0; k < corners.length; k += 3) {
      normals.add(new Vec3(bytes.getFloat(), bytes.getFloat(), bytes.getFloat()));
      for (int i = k; i < k + 3; i++) {
        corners[i] =
            vertices.computeIfAbsent(
                new Vec3(bytes.getFloat(), bytes.getFloat(), bytes.getFloat()),
                unused -> vertices.size());
      }
      bytes.getShort();
    }
    Mesh mesh = new Mesh(Points.of(List.copyOf(vertices.keySet())), corners);
    assertThat(
            IntStream.range(0, normals.size())
                .filter(face -> normals.get(face).dot(mesh.normal(face)) < 0.99)
                .count())
        .isZero();
    return mesh;
  }

  static Mesh read3mf(Path file) throws Exception {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
      assertThat(
              parser
                  .parse(zip.getInputStream(zip.getEntry("[Content_Types].xml")))
                  .getElementsByTagName("Default")
                  .getLength())
          .isEqualTo(2);
      Element start =
          (Element)
              parser
                  .parse(zip.getInputStream(zip.getEntry("_rels/.rels")))
                  .getElementsByTagName("Relationship")
                  .item(0);
      Document model =
          parser.parse(zip.getInputStream(zip.getEntry(start.getAttribute("Target").substring(1))));
      assertThat(model.getDocumentElement().getAttribute("unit")).isEqualTo("millimeter");
      return new Mesh(
          Points.ofCoordinates(
              attributes(model.getElementsByTagName("vertex"), "x", "y", "z")
                  .mapToDouble(Double::parseDouble)
                  .toArray()),
          attributes(model.getElementsByTagName("triangle"), "v1", "v2", "v3")
              .mapToInt(Integer::parseInt)
              .toArray());
    }
  }

  private static Stream<String> attributes(NodeList nodes, String... names) {
    return IntStream.range(0, nodes.getLength())
        .boxed()
        .flatMap(i -> Stream.of(names).map(((Element) nodes.item(i))::getAttribute));
  }

  /** The volume, after checking that each edge is used once in either direction. */
  static double closedVolume(Mesh solid) {
    long[] forwards = new long[3 * solid.faceCount()];
    long[] backwards = new long[forwards.length];
    for (int h = 0; h < forwards.length; h++) {
      long from = solid.corner(h / 3, h % 3);
      long to = solid.corner(h / 3, (h + 1) % 3);
      forwards[h] = from << 32 | to;
      backwards[h] = to << 32 | from;
    }
    Arrays.sort(forwards);
    Arrays.sort(backwards);
    assertThat(Arrays.equals(forwards, backwards)).as("closed").isTrue();
    assertThat(IntStream.range(1, forwards.length).noneMatch(h -> forwards[h] == forwards[h - 1]))
        .as("no edge twice")
        .isTrue();
    return IntStream.range(0, solid.faceCount())
        .mapToDouble(
            face -> solid.point(face, 0).dot(solid.point(face, 1).cross(solid.point(face, 2))) / 6)
        .sum();
  }
}
