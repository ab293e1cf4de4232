package org.coilsmith.meshimport;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.MeshRepair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ImportersTest {
  private static final Mesh TUBE = Samples.tube(8, 2, 0);
  private static final String STL = Samples.textStl(TUBE);
  private static final String OBJ = Samples.obj(TUBE, v -> "" + (v + 1));
  private static final Path FOREIGN = Path.of("src/test/resources/written-by-others");

  @TempDir Path folder;

  private Mesh read(String name, byte[] content) throws IOException {
    return MeshRepair.installed()
        .read(Files.write(folder.resolve(name), content), 1, Progress.NONE)
        .mesh();
  }

  private static Arguments text(String name, String content) {
    return Arguments.of(name, content.getBytes(UTF_8));
  }

  static Stream<Arguments> waysOfSaving() {
    byte[] uncounted = Samples.binaryStl(TUBE, "");
    uncounted[80] = 0;
    return Stream.of(
        text("plain.stl", STL),
        text("UPPER.STL", STL.toUpperCase(Locale.ROOT)),
        text("windows.stl", "\uFEFF" + STL.replace("\n", "\r\n")),
        text("old-mac.stl", STL.replace("\n", "\r")),
        text("decimal-commas.stl", STL.replace('.', ',')),
        text("nan-normals.stl", STL.replace("normal 0 0 0", "normal -nan 1.#IND nan")),
        text(
            "several-solids.stl",
            STL.replace("endfacet\nfacet", "endfacet\nendsolid\nsolid facet 2\nfacet")),
        Arguments.of("utf16.stl", STL.getBytes(UTF_16)),
        Arguments.of("binary.stl", Samples.binaryStl(TUBE, "solid facet normal vertex")),
        Arguments.of("uncounted.stl", uncounted),
        Arguments.of("padded.stl", Arrays.copyOf(Samples.binaryStl(TUBE, "solid"), 2048)),
        text("plain.obj", OBJ),
        text("upper.obj", "\uFEFF" + OBJ.toUpperCase(Locale.ROOT).replace("\n", " # note\r\n")),
        text("negative.obj", Samples.obj(TUBE, v -> "" + (v - TUBE.vertexCount()))),
        text("slashes.obj", Samples.obj(TUBE, v -> (v + 1) + (v % 2 == 0 ? "/1/1" : "//1"))),
        text("continued.obj", OBJ.replace("f ", "f\t\\\n ")),
        text("unwelded.obj", Samples.obj(Samples.soup(TUBE), v -> "" + (v + 1))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("waysOfSaving")
  void everyWayOfSavingGivesTheCleanMesh(String name, byte[] content) throws IOException {
    Mesh mesh = read(name, content);
    assertThat(mesh.vertexCount()).isEqualTo(TUBE.vertexCount());
    assertThat(Samples.soup(mesh).vertices().coordinates())
        .containsExactly(Samples.soup(TUBE).vertices().coordinates(), within(1e-7));
  }

  static Stream<Path> foreignFiles() throws IOException {
    try (Stream<Path> files = Files.list(FOREIGN)) {
      return files
          .filter(file -> file.getFileName().toString().matches("(gmsh|meshio).*"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("foreignFiles")
  void filesFromGmshAndMeshioAgree(Path file) {
    MeshRepair.Repaired read = MeshRepair.installed().read(file, 1, Progress.NONE);
    assertThat(read.findings()).isEmpty();
    assertThat(read.mesh().vertexCount()).isEqualTo(36);
    assertThat(read.mesh().faceCount()).isEqualTo(56);
    assertThat(read.mesh().topology().boundaryLoops()).hasSize(2);
    // The area that NumPy gives for meshio's reading of the same triangles.
    assertThat(read.mesh().area()).isCloseTo(12.335998, within(1e-5));
  }

  @Test
  void concavePolygonsAreCutWithinTheirOutline() throws IOException {
    String ell = "v 0 0 0\nv 1 0 0\nv 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nf 4 5 6 7 1 2 3\n";
    String dart = "v 0 0 5\nv 2 1 5\nv 4 0 5\nv 2 3 5\nf -4 -3 -2 -1\n";
    Mesh mesh = read("polygons.obj", (ell + dart).getBytes(UTF_8));
    assertThat(mesh.faceCount()).isEqualTo(5 + 2);
    assertThat(mesh.area()).isCloseTo(3 + 4, within(1e-12));
    assertThat(IntStream.range(0, 7)).allMatch(face -> mesh.normal(face).z() > 0.99);
  }

  @Test
  void bigEndianPlyWithFurtherPropertiesIsRead() throws IOException {
    String header =
        "ply\nformat binary_big_endian 1.0\ncomment element\nelement vertex 4\nproperty uchar red\nproperty float z\nproperty short x\nproperty double y\n"
            + "element face 1\nproperty list uchar ushort vertex_index\nproperty list uchar float texcoord\nend_header\n";
    ByteBuffer bytes =
        ByteBuffer.allocate(header.length() + 4 * 15 + 14).put(header.getBytes(UTF_8));
    IntStream.range(0, 4)
        .forEach(
            k ->
                bytes
                    .put((byte) 10)
                    .putFloat(7)
                    .putShort((short) (k % 3 == 0 ? 0 : 2))
                    .putDouble(k < 2 ? 0 : 3));
    bytes
        .put((byte) 4)
        .putShort((short) 0)
        .putShort((short) 1)
        .putShort((short) 2)
        .putShort((short) 3)
        .put((byte) 1)
        .putFloat(0);
    assertThat(read("quad.ply", bytes.array()).vertices().bounds())
        .isEqualTo(new Bounds(new Vec3(0, 0, 7), new Vec3(2, 3, 7)));
  }

  static Stream<Arguments> faults() {
    byte[] binary = Samples.binaryStl(TUBE, "solid");
    return Stream.of(
        Arguments.of(
            "short.stl",
            Arrays.copyOf(binary, binary.length - 30),
            "announces 32 facets but the file holds 31"),
        Arguments.of(
            "nan.stl",
            Samples.binaryStl(TUBE.map(p -> p.z() > 0.4 ? p.times(Double.NaN) : p), ""),
            "facet 17 has a coordinate that is NaN"),
        Arguments.of(
            "nan.obj",
            OBJ.replaceFirst("v 1.0", "v nan").getBytes(UTF_8),
            "nan.obj:6: vertex 1 has a coordinate that is NaN"),
        Arguments.of(
            "index.obj",
            "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4\n".getBytes(UTF_8),
            "index.obj:4: a face names a vertex that does not exist"),
        Arguments.of(
            "bow.obj",
            "v 0 0 0\nv 3 2 0\nv 3 0 0\nv 0 1 0\nv -1 0 0\nf 1 2 3 4 5\n".getBytes(UTF_8),
            "crosses or touches itself"),
        Arguments.of("empty.stl", new byte[0], "the file is empty"),
        Arguments.of(
            "boast.ply",
            "ply\nelement vertex 2000000000\nend_header\n".getBytes(UTF_8),
            "more than the limit"),
        Arguments.of("boast.off", "OFF\n1000000 1 0\n".getBytes(UTF_8), "too short"),
        Arguments.of(
            "old.msh",
            "$MeshFormat\n4 0 8\n$EndMeshFormat\n".getBytes(UTF_8),
            "save it as 4.1 or 2.2"),
        Arguments.of("part.iges", new byte[1], ".stl, .obj, .ply, .off, .msh, .step"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void damageIsNamedWithItsPlace(String name, byte[] content, String message) {
    assertThatThrownBy(() -> read(name, content))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @MethodSource("foreignFiles")
  void aCutOffFileIsRefused(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    // OBJ has neither counts nor an end, so only a cut within its vertices can be seen.
    for (double share :
        file.toString().endsWith(".obj") ? List.of(0.3, 0.6) : List.of(0.3, 0.6, 0.97)) {
      assertThatThrownBy(
              () ->
                  read(
                      file.getFileName().toString(),
                      Arrays.copyOf(whole, (int) (share * whole.length))))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cut off");
    }
  }
}
