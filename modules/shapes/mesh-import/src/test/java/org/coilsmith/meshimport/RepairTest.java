package org.coilsmith.meshimport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.MeshRepair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
  private static final Place SOURCE = Place.of(Path.of("cad", "part.stl"));
  private static final Mesh TUBE = Samples.tube(16, 4, 0);

  private static MeshRepair.Repaired repair(Mesh... parts) {
    return MeshRepair.installed().repair(Mesh.concat(List.of(parts)), SOURCE, Progress.NONE);
  }

  private static Mesh triangle(Vec3... corners) {
    return new Mesh(Points.of(corners), new int[] {0, 1, 2});
  }

  private static Vec3 vertex(int index) {
    return TUBE.vertices().get(index);
  }

  private static List<String> notes(MeshRepair.Repaired repaired) {
    return repaired.findings().stream()
        .filter(Note.class::isInstance)
        .map(note -> ((Note) note).text())
        .toList();
  }

  private static void assertIsTheTube(Mesh mesh) {
    assertThat(mesh.vertexCount()).isEqualTo(TUBE.vertexCount());
    assertThat(mesh.faceCount()).isEqualTo(TUBE.faceCount());
    assertThat(mesh.topology().boundaryLoops()).hasSize(2);
    assertThat(IntStream.range(0, mesh.faceCount()))
        .allMatch(face -> mesh.normal(face).dot(mesh.centroid(face)) > 0.9);
  }

  @Test
  void aSoundMeshIsLeftExactlyAsItIs() {
    assertThat(repair(TUBE)).isEqualTo(new MeshRepair.Repaired(TUBE, List.of()));
  }

  @Test
  void flippedFacesFollowTheMajorityEvenIfTheFirstIsOneOfThem() {
    int[] corners = TUBE.corners();
    for (int face = 0; face < TUBE.faceCount(); face += 4) {
      corners[3 * face + 1] = TUBE.corner(face, 2);
      corners[3 * face + 2] = TUBE.corner(face, 1);
    }
    MeshRepair.Repaired repaired = repair(new Mesh(TUBE.vertices(), corners));
    assertThat(repaired.mesh()).isEqualTo(TUBE);
    assertThat(notes(repaired))
        .singleElement()
        .asString()
        .startsWith("part.stl: turned 32 faces over");
    assertThat(repaired.findings()).hasAtLeastOneElementOfType(Marker.class);
  }

  @Test
  void doubledAndFlatFacesGo() {
    Vec3 rounded = vertex(16).towards(vertex(17), 0.5).plus(new Vec3(3e-8, 0, 0));
    MeshRepair.Repaired repaired =
        repair(
            TUBE,
            TUBE.flipped(),
            triangle(vertex(3), vertex(3), vertex(4)),
            triangle(vertex(0), vertex(16), vertex(32)),
            triangle(vertex(16), rounded, vertex(17)));
    assertThat(repaired.mesh()).isEqualTo(TUBE);
    assertThat(notes(repaired))
        .anyMatch(note -> note.contains("3 faces of zero area"))
        .anyMatch(note -> note.contains("128 doubled faces"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-7, 1e-4})
  void cracksFromRoundingAreClosed(double error) {
    Random random = new Random(1);
    MeshRepair.Repaired repaired =
        repair(
            Samples.soup(TUBE)
                .map(
                    p ->
                        p.plus(
                            error,
                            new Vec3(
                                random.nextDouble(), random.nextDouble(), random.nextDouble()))));
    assertIsTheTube(repaired.mesh());
    assertThat(notes(repaired)).singleElement().asString().contains("closed cracks");
  }

  @Test
  void aVertexInTheMiddleOfAnEdgeIsStitchedIn() {
    Vec3 middle = TUBE.point(40, 0).towards(TUBE.point(40, 1), 0.4);
    int[] others =
        IntStream.range(0, 3 * TUBE.faceCount())
            .filter(h -> h / 3 != 40)
            .map(h -> TUBE.corners()[h])
            .toArray();
    Mesh mesh =
        repair(
                new Mesh(TUBE.vertices(), others),
                triangle(TUBE.point(40, 0), middle, TUBE.point(40, 2)),
                triangle(middle, TUBE.point(40, 1), TUBE.point(40, 2)))
            .mesh();
    assertThat(mesh.topology().boundaryLoops()).hasSize(2);
    assertThat(mesh.faceCount()).isEqualTo(TUBE.faceCount() + 2);
    assertThat(mesh.area()).isCloseTo(TUBE.area(), within(1e-12));
  }

  @Test
  void aGapTooWideForACrackStaysOpenWithAWarning() {
    MeshRepair.Repaired repaired = repair(Samples.tube(16, 2, 0), Samples.tube(16, 2, 0.503));
    assertThat(repaired.mesh().topology().componentCount()).isEqualTo(2);
    assertThat(notes(repaired)).singleElement().asString().contains("stays open at 16 points");
  }

  @Test
  void halvesThatContinueEachOtherAreWelded() {
    assertIsTheTube(repair(Samples.tube(16, 2, 0), Samples.tube(16, 2, 0.5)).mesh());
  }

  @Test
  void layersThatShareARimStayApartUnlessJoined() {
    Mesh shield = TUBE.map(p -> new Vec3(p.x() * (1 + p.z()), p.y() * (1 + p.z()), p.z()));
    MeshRepair.Repaired repaired = repair(TUBE, shield);
    assertThat(repaired.mesh().topology().componentCount()).isEqualTo(2);
    assertThat(notes(repaired)).singleElement().asString().contains("kept apart");
    assertThat(
            MeshRepair.installed()
                .join(List.of(repaired.mesh()), SOURCE)
                .topology()
                .componentCount())
        .isEqualTo(1);
  }

  @Test
  void sheetsCloserThanACrackStayApart() {
    Mesh outer = TUBE.map(p -> new Vec3(1.0001 * p.x(), 1.0001 * p.y(), p.z()));
    assertThat(repair(Samples.soup(TUBE), Samples.soup(outer)).mesh().topology().componentCount())
        .isEqualTo(2);
  }

  @Test
  void facesThatTouchInAPointAreParted() {
    MeshRepair.Repaired repaired =
        repair(TUBE, triangle(vertex(32), new Vec3(2, 0, 0), new Vec3(2, 1, 0)));
    assertThat(repaired.mesh().topology().componentCount()).isEqualTo(2);
    assertThat(notes(repaired)).singleElement().asString().contains("(1000, 0, 500) mm");
  }

  @Test
  void aClosedSurfaceFacesOutwards() {
    Mesh inward =
        new Mesh(
            Points.ofCoordinates(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1),
            new int[] {0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2});
    assertThat(repair(inward).mesh().normal(0).z()).isEqualTo(-1);
  }

  @Test
  void aFinIsRefusedAndPointedOut() {
    InputException error =
        catchThrowableOfType(
            InputException.class,
            () -> repair(TUBE, triangle(vertex(16), vertex(32), new Vec3(2, 0, 0))));
    assertThat(error)
        .hasMessageContaining("non-manifold")
        .hasMessageContaining("(1000, 0, 250) mm");
    assertThat(error.errors().get(0).spots()).isEqualTo(Points.of(new Vec3(1, 0, 0.375)));
    assertThat(error.mesh().orElseThrow().faceCount()).isEqualTo(TUBE.faceCount() + 1);
  }

  @Test
  void aMoebiusStripIsRefused() {
    Points band =
        Points.generate(5, k -> new Vec3(Math.cos(2.5 * k), Math.sin(2.5 * k), k * k * 0.1));
    Mesh strip = new Mesh(band, IntStream.range(0, 15).map(h -> (h / 3 + h % 3) % 5).toArray());
    InputException error = catchThrowableOfType(InputException.class, () -> repair(strip));
    assertThat(error).hasMessageContaining("Moebius");
    assertThat(error.errors().get(0).spots().size()).isEqualTo(1);
    assertThat(error.mesh().orElseThrow().faceCount()).isEqualTo(5);
  }

  @Test
  void rimsWithDifferentVerticesAreSewn() {
    Mesh sewn =
        MeshRepair.installed().join(List.of(TUBE, Samples.tube(23, 4, 1).flipped()), SOURCE);
    assertThat(sewn.topology().componentCount()).isEqualTo(1);
    assertThat(sewn.topology().boundaryLoops()).hasSize(2);
    assertThat(sewn.topology().genus()).isZero();
  }
}
