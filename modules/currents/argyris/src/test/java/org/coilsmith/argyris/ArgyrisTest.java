package org.coilsmith.argyris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.SheetBasis;
import org.junit.jupiter.api.Test;

class ArgyrisTest {
  private static final Engine ENGINE = new Engine();

  /**
   * A tilted, uneven plate of 4 x 4 cells with one left out, so that it has a hole and inner
   * corners.
   */
  private static final Mesh PLATE = plate();

  private static final ArgyrisBasis BASIS = new ArgyrisBasis(PLATE, 2e-3);
  private static final double[] CURRENT =
      new SplittableRandom(1).doubles(BASIS.size(), -1, 1).toArray();

  private static Mesh plate() {
    Vec3 u = new Vec3(2, 1, 2).unit();
    Vec3 v = new Vec3(1, 2, -2).unit();
    double[] lines = {0, 0.2, 0.5, 0.7, 1};
    IntStream.Builder corners = IntStream.builder();
    for (int k = 0; k < 20; k++) {
      if (k % 5 < 4 && k != 6) {
        corners.add(k).add(k + 1).add(k + 6).add(k).add(k + 6).add(k + 5);
      }
    }
    return new Mesh(
        Points.generate(25, k -> u.times(lines[k % 5] + 0.2 * lines[k / 5]).plus(lines[k / 5], v)),
        corners.build().toArray());
  }

  private static Run micro(Map<String, String> changes) {
    return ENGINE.solve(
        Designs.read(Path.of("../../../docs/examples/argyris-micro.toml"), changes), Progress.NONE);
  }

  @Test
  void currentIsContinuousAndStaysOnTheSurface() {
    List<Plane> planes = Plane.of(PLATE);
    ArgyrisUnknowns freedoms = new ArgyrisUnknowns(PLATE, planes);
    MeshTopology topology = PLATE.topology();
    for (int h = 0; h < 3 * PLATE.faceCount(); h++) {
      Vec3 from = PLATE.vertices().get(topology.from(h));
      Vec3 to = PLATE.vertices().get(topology.to(h));
      Vec3 point = from.towards(to, 0.3);
      Vec3 density = density(new Element(PLATE, h / 3, planes.get(0), freedoms), point);
      if (topology.twin(h) < 0) {
        assertThat(density.cross(to.minus(from).unit()).norm()).isLessThan(1e-9);
      } else {
        assertThat(
                density.distance(
                    density(
                        new Element(PLATE, topology.twin(h) / 3, planes.get(0), freedoms), point)))
            .isLessThan(1e-9);
      }
    }
  }

  private static Vec3 density(Element element, Vec3 point) {
    Points shapes = element.densities(point);
    return IntStream.range(0, shapes.size())
        .mapToObj(k -> shapes.get(k).times(CURRENT[element.unknowns()[k]]))
        .reduce(Vec3.ZERO, Vec3::plus);
  }

  /** Linear elements have closed-form integrals, so they check the quadrature independently. */
  @Test
  void operatorsAgreeWithLinearElementsOnTheFineMesh() {
    SheetBasis linear = new SheetBasis(BASIS.surface(), 2e-3);
    double[] x = linear.unknownsOf(BASIS.streamFunction(CURRENT));
    Points points =
        Points.generate(12, k -> PLATE.centroid(2 * k).plus(0.03 * (k + 1), PLATE.normal(0)));
    Vec3 direction = new Vec3(3, -4, 12).unit();
    assertClose(
        BASIS.field(points, direction, Progress.NONE).times(CURRENT),
        linear.field(points, direction, Progress.NONE).times(x));
    assertClose(
        BASIS.vectorPotential(points, direction, Progress.NONE).times(CURRENT),
        linear.vectorPotential(points, direction, Progress.NONE).times(x));
    assertClose(
        BASIS.elements().torque(position -> direction).times(CURRENT),
        linear.elements().torque(position -> direction).times(x));
    assertThat(BASIS.resistance().value(CURRENT))
        .isCloseTo((4 * linearPower(20) - linearPower(10)) / 3, withinPercentage(0.05));
    assertThat(BASIS.inductance(Progress.NONE).value(CURRENT))
        .isCloseTo(2 * BASIS.energy(CURRENT, Progress.NONE), withinPercentage(1e-6));
  }

  /** Of the quintics' samples at so many parts an edge; its error falls as the square of that. */
  private static double linearPower(int parts) {
    List<Plane> planes = Plane.of(PLATE);
    ArgyrisUnknowns freedoms = new ArgyrisUnknowns(PLATE, planes);
    List<Element> elements =
        IntStream.range(0, PLATE.faceCount())
            .mapToObj(face -> new Element(PLATE, face, planes.get(0), freedoms))
            .toList();
    Subdivision fine = Subdivision.of(PLATE, parts);
    double[] psi = new double[fine.mesh().vertexCount()];
    for (int vertex = 0; vertex < psi.length; vertex++) {
      Element element = elements.get(fine.parentOf()[vertex]);
      double[] shapes = element.values(fine.mesh().vertices().get(vertex));
      for (int k = 0; k < shapes.length; k++) {
        psi[vertex] += shapes[k] * CURRENT[element.unknowns()[k]];
      }
    }
    SheetBasis linear = new SheetBasis(fine.mesh(), 2e-3);
    return linear.resistance().value(linear.unknownsOf(psi));
  }

  private static void assertClose(double[] actual, double[] expected) {
    assertThat(actual).containsExactly(expected, within(0.01 * Vectors.maxAbs(expected)));
  }

  @Test
  void bothElementsConvergeToOnePower() {
    double smooth = power("argyris", "0.625 mm");
    double coarse = power("linear", "0.25 mm");
    double fine = power("linear", "0.125 mm");
    // On meshes this coarse each is still 0.1 % from the limit; docs/validation.md goes further.
    assertThat(fine + (fine - coarse) / 3).isCloseTo(smooth, withinPercentage(0.3));
    assertThat(Math.abs(fine - smooth)).isLessThan(Math.abs(coarse - smooth) / 3);
  }

  /** With few wires, since only the sheet is of interest. */
  private static double power(String elements, String size) {
    return micro(
            Map.of(
                "solver.elements",
                elements,
                "surface.1.element-size",
                size,
                "winding.contours",
                "2",
                "winding.correct",
                "false"))
        .value("sheet.power_W");
  }

  @Test
  void refusesACurvedSurface() {
    assertThatThrownBy(
            () ->
                micro(
                    Map.of(
                        "surface", "[{ shape = 'cylinder', diameter = '5 mm', length = '5 mm' }]")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("need a flat surface");
  }
}
