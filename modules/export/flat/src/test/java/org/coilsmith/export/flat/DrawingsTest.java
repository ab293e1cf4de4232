package org.coilsmith.export.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Polygon;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DrawingsTest {
  @TempDir Path folder;

  /** The polylines of one layer, in millimetres. */
  private List<Polyline> dxf(String name, String layer) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(name + ".dxf"));
    assertThat(lines).containsSequence("$INSUNITS", "70", "4").endsWith("0", "EOF");
    List<Polyline> found = new ArrayList<>();
    List<Vec3> points = new ArrayList<>();
    Map<String, String> entity = new HashMap<>();
    boolean closed = false;
    for (int k = 0; k < lines.size(); k += 2) {
      if (lines.get(k).equals("0") && layer.equals(entity.get("8"))) {
        switch (entity.getOrDefault("0", "")) {
          case "POLYLINE" -> closed = "1".equals(entity.get("70"));
          case "VERTEX" ->
              points.add(
                  new Vec3(
                      Double.parseDouble(entity.get("10")),
                      Double.parseDouble(entity.get("20")),
                      0));
          default -> {
            found.add(
                Polyline.of(
                    Stream.concat(points.stream(), points.stream().limit(closed ? 1 : 0))
                        .toList()));
            points.clear();
          }
        }
      }
      if (lines.get(k).equals("0")) {
        entity.clear();
      }
      entity.put(lines.get(k), lines.get(k + 1));
    }
    return found;
  }

  private static double length(List<Polyline> lines) {
    return lines.stream().mapToDouble(Polyline::length).sum();
  }

  @ParameterizedTest
  @CsvSource({"tube, z, 60319", "tilted, x, 60319", "cone, z, 58507", "plates, x, 51200"})
  void centreLinesKeepTheirLengthAndTheSurfaceItsArea(String surface, String field, double area)
      throws Exception {
    Run run = Coils.export(surface, field, "[export]\nformats = ['centre-lines']", folder);
    double wire = 1e3 * run.wires().winding().length();
    assertThat(length(dxf("centre-lines", "WIRE"))).isCloseTo(wire, withinPercentage(0.4));
    assertThat(
            dxf("centre-lines", "OUTLINE").stream()
                .mapToDouble(ring -> Plane.polygon(ring.points()).getArea())
                .sum())
        .isCloseTo(area, withinPercentage(0.1));

    Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("centre-lines.svg").toFile())
            .getDocumentElement();
    assertThat("0 0 " + svg.getAttribute("width") + " " + svg.getAttribute("height"))
        .isEqualTo(svg.getAttribute("viewBox").replaceAll("(\\S+) (\\S+)$", "$1mm $2mm"));
    NodeList shapes = ((Element) svg.getElementsByTagName("g").item(1)).getElementsByTagName("*");
    double drawn = 0;
    for (int k = 0; k < shapes.getLength(); k++) {
      Element shape = (Element) shapes.item(k);
      List<Vec3> points =
          Stream.of(shape.getAttribute("points").split(" ", -1))
              .map(pair -> pair.split(",", -1))
              .map(xy -> new Vec3(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]), 0))
              .toList();
      drawn +=
          Polyline.of(points).length()
              + (shape.getTagName().equals("polygon")
                  ? points.get(0).distance(points.get(points.size() - 1))
                  : 0);
    }
    assertThat(drawn).isCloseTo(wire, withinPercentage(0.4));
  }

  @ParameterizedTest
  @CsvSource({"tube, inside", "cone, outside", "plates, outside"})
  void aDrawingIsSeenFromTheCrossoversSideAndNotMirrored(String surface, String side) {
    Run run = Coils.export(surface, "x", "crossover-side = '" + side + "'", folder);
    for (Panel panel : Panel.of(run, Carrier.of(run).orElseThrow())) {
      Mesh mesh = panel.mesh();
      for (int face = 0; face < mesh.faceCount(); face++) {
        List<Vec3> flat =
            panel
                .unrolling()
                .copies(List.of(mesh.point(face, 0), mesh.point(face, 1), mesh.point(face, 2)))
                .get(0);
        assertThat(flat.get(1).minus(flat.get(0)).cross(flat.get(2).minus(flat.get(0))).z() / 2)
            .isCloseTo(mesh.area(face), withinPercentage(3));
      }
    }
  }

  @Test
  void theJoinedWiresCrossoversHaveTheirOwnLayer() throws IOException {
    Run run =
        Coils.export("tube", "x", "join = true\n[export]\nformats = ['centre-lines']", folder);
    double lifted = length(dxf("centre-lines", "CROSSOVERS"));
    assertThat(lifted).isBetween(100.0, 1000.0);
    assertThat(lifted + length(dxf("centre-lines", "WIRE")))
        .isCloseTo(1e3 * run.built().winding().length(), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"plates, 4", "tube, 4"})
  void theSheetsTracksKeepTheirGapAndHaveTheReportedResistance(String surface, int lobes)
      throws IOException {
    Run run =
        Coils.export(
            surface,
            "x",
            "[export]\nformats = ['copper-sheet']\n[export.copper-sheet]\ngap = '1 mm'\nthickness = '2 mm'",
            folder);
    List<Polyline> cuts = dxf("copper-sheet", "CUTS");
    // A track that touched itself would enclose a hole, and so have a second outline.
    assertThat(cuts).hasSize(lobes).allMatch(Polyline::closed);
    List<Polygon> tracks = cuts.stream().map(cut -> Plane.polygon(cut.points())).toList();
    assertThat(
            Plane.rings(Plane.union(tracks.stream().map(track -> track.buffer(0.45)).toList()))
                .stream()
                .filter(ring -> ring.length() > 40))
        .hasSize(lobes);
    // Were the width even, the resistance would be the length squared over the volume; it is a
    // little more.
    double area = tracks.stream().mapToDouble(Polygon::getArea).sum();
    double even = Math.pow(length(cuts) / 2, 2) / area / (5.998e7 * 2e-3);
    double strapped = length(dxf("copper-sheet", "STRAPS")) + length(dxf("copper-sheet", "LINKS"));
    double straps = 1e-3 * strapped / (5.998e7 * 2e-3 * run.value("copper_sheet.strap_width_m"));
    assertThat((run.value("copper_sheet.resistance_ohm") - straps) / even).isBetween(0.95, 1.3);
    assertThat(run.value("copper_sheet.max_width_m") / run.value("copper_sheet.min_width_m"))
        .isGreaterThan(1.5);
    assertThat(length(cuts) / 2e3 / run.wires().winding().length()).isCloseTo(1, within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "dome|centre-lines||cannot be unrolled",
        "dome|pcb||cannot be unrolled",
        "tube|copper-sheet|gap = '30 mm'|leaves no track",
        "tube|pcb|track-width = '30 mm'|no room for tracks of 30 mm",
        "tube|pcb|track-width = '0.1 mm'|less than min-track-width"
      })
  void whatCannotBeMadeIsRefusedWithTheReason(
      String surface, String format, @Nullable String option, String reason) {
    String export =
        "[export]\nformats = ['"
            + format
            + "']\n"
            + (option == null ? "" : "[export." + format + "]\n" + option);
    assertThatThrownBy(() -> Coils.export(surface, "x", export, folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
