package org.coilsmith.meshimport;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Small meshes, and the files that hold them. */
final class Samples {
  private Samples() {}

  /** An open tube of radius 1 that faces outwards, with rings 0.25 apart from this height up. */
  static Mesh tube(int around, int rows, double bottom) {
    Points vertices =
        Points.generate(
            around * (rows + 1),
            v -> {
              int row = v / around;
              double angle = 2 * Math.PI * (v % around) / around;
              return new Vec3(Math.cos(angle), Math.sin(angle), bottom + 0.25 * row);
            });
    return new Mesh(
        vertices,
        IntStream.range(0, around * rows)
            .flatMap(
                v -> {
                  int next = v - v % around + (v + 1) % around;
                  return IntStream.of(v, next, next + around, v, next + around, v + around);
                })
            .toArray());
  }

  /** Every face on vertices of its own, as in STL. */
  static Mesh soup(Mesh mesh) {
    return new Mesh(
        mesh.vertices().select(mesh.corners()), IntStream.range(0, 3 * mesh.faceCount()).toArray());
  }

  static String textStl(Mesh mesh) {
    StringBuilder text = new StringBuilder("solid a tube\n");
    for (int face = 0; face < mesh.faceCount(); face++) {
      text.append("facet normal 0 0 0\n outer loop\n");
      for (int k = 0; k < 3; k++) {
        text.append("  vertex ").append(words(mesh.point(face, k))).append('\n');
      }
      text.append(" endloop\nendfacet\n");
    }
    return text + "endsolid a tube\n";
  }

  static byte[] binaryStl(Mesh mesh, String header) {
    ByteBuffer bytes =
        ByteBuffer.allocate(84 + 50 * mesh.faceCount()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(header.getBytes(StandardCharsets.US_ASCII)).putInt(80, mesh.faceCount());
    double[] xyz = soup(mesh).vertices().coordinates();
    for (int k = 0; k < xyz.length; k++) {
      bytes.putFloat(84 + 50 * (k / 9) + 12 + 4 * (k % 9), (float) xyz[k]);
    }
    return bytes.array();
  }

  /** OBJ whose corners, counted from 0, are written by the function. */
  static String obj(Mesh mesh, IntFunction<String> corner) {
    StringBuilder text = new StringBuilder("# a tube\nmtllib none.mtl\no tube\nvt 0 0\nvn 0 0 1\n");
    mesh.vertices().stream().forEach(p -> text.append("v ").append(words(p)).append('\n'));
    int[] corners = mesh.corners();
    for (int k = 0; k < corners.length; k++) {
      text.append(k % 3 == 0 ? "f " : " ")
          .append(corner.apply(corners[k]))
          .append(k % 3 == 2 ? "\n" : "");
    }
    return text.toString();
  }

  private static String words(Vec3 p) {
    return p.x() + " " + p.y() + " " + p.z();
  }
}
