package org.coilsmith.pictures.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Artwork;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;

class PicturesTest {
  private static final Measure X = new Measure("x", "m");
  private static final Measure FIELD = new Measure("Bz", "T");

  /** A field of 20 mT/m along x, over 200 by 100 mm. */
  private static Picture ramp(double reach) {
    Rectangle2D extent = new Rectangle2D.Double(-0.1, -0.05, 0.2, 0.1);
    return new Picture(
        "Ramp",
        X,
        new Measure("y", "m"),
        extent,
        1,
        Optional.of(new ColourScale(FIELD, -reach, reach)),
        List.of(new Mark.Raster(extent, 2, 2, new double[] {-0.002, 0.002, -0.002, 0.002})));
  }

  @Test
  void aPixelHasTheColourOfTheValueAtItsPosition() {
    Picture picture = ramp(0.002);
    BufferedImage image = new BufferedImage(500, 400, BufferedImage.TYPE_INT_RGB);
    PicturePainter.Placement placed =
        new PicturePainter(picture, Palette.DARK).paint(image.createGraphics(), 500, 400);
    assertThat(placed.area().getWidth() / placed.area().getHeight()).isCloseTo(2, within(0.02));
    int y = (int) placed.area().getCenterY();
    for (int x = placed.area().x + 5; x < placed.area().getMaxX() - 5; x += 37) {
      double field = 0.02 * placed.position(x + 0.5, y).getX();
      assertThat(new Color(image.getRGB(x, y)).getRGBColorComponents(null))
          .containsExactly(
              new Color(picture.scale().orElseThrow().argb(field)).getRGBColorComponents(null),
              within(1.5f / 255));
    }
    assertThat(picture.describe(0.05, 0.01)).isEqualTo("x = 50 mm, y = 10 mm:  Bz = 1 mT");
  }

  @Test
  void picturesSideBySideShareTheWidestScale() {
    assertThat(Picture.onOneScale(List.of(ramp(1), ramp(3))))
        .extracting(picture -> picture.scale().orElseThrow())
        .containsOnly(new ColourScale(FIELD, -3, 3));
  }

  @Test
  void scalesAreSymmetricAboutZeroAndNeverEmpty() {
    assertThat(ColourScale.spanning(FIELD, -1, Double.NaN, 4))
        .isEqualTo(new ColourScale(FIELD, -4, 4));
    ColourScale flat = ColourScale.spanning(FIELD, 2, 2);
    assertThat(flat.low()).isLessThan(flat.high());
    assertThat(flat.argb(Double.NaN)).isZero();
    assertThat(flat.argb(1e9)).isEqualTo(flat.argb(flat.high()));
  }

  @Test
  void axesHaveRoundTicksAndFittingUnits() {
    assertThat(Ticks.between(-0.13, 0.31, 5))
        .containsExactly(new double[] {-0.1, 0, 0.1, 0.2, 0.3}, within(1e-12));
    assertThat(Ticks.between(1, 1, 5)).isEmpty();
    assertThat(FIELD.title(0.004)).isEqualTo("Bz (mT)");
    assertThat(new Measure("Error", "%").scaled(0.05).size()).isEqualTo(0.01);
    assertThat(new Measure("Merit", "T^2/H").text(2)).isEqualTo("2 T²/H");
  }

  @Test
  void aChartStacksAPlotForEachUnitAndSavesSiValues() throws IOException {
    double[] x = {0, 0.1};
    Chart chart =
        new Chart(
            "",
            X,
            List.of(
                new Chart.Series(
                    "made, \"new\"", FIELD, Chart.Style.LINE, 0, x, new double[] {0, 0.002}),
                new Chart.Series(
                    "error",
                    new Measure("Error", "%"),
                    Chart.Style.LINE,
                    1,
                    x,
                    new double[] {0, 0.05})));
    List<XYPlot> plots =
        ((CombinedDomainXYPlot) ChartPainter.of(chart, Palette.LIGHT).getPlot()).getSubplots();
    assertThat(plots)
        .extracting(plot -> plot.getRangeAxis().getLabel())
        .containsExactly("Bz (mT)", "Error (%)");
    assertThat(plots.get(0).getDataset().getXValue(0, 1)).isCloseTo(100, within(1e-9));
    assertThat(plots.get(1).getDataset().getYValue(0, 1)).isCloseTo(5, within(1e-9));
    StringBuilder csv = new StringBuilder();
    chart.writeCsv(csv);
    assertThat(csv.toString().lines()).contains("\"made, \"\"new\"\"\",Bz [T],0.1,0.002");
  }

  @Test
  void anOffCentreHelixUnrollsToAStraightLine() {
    Points helix =
        Points.generate(
            400,
            i ->
                new Vec3(
                    0.03 + 0.1 * Math.cos(i * Math.PI / 100),
                    0.1 * Math.sin(i * Math.PI / 100),
                    i * 1e-3));
    Flattening flat = Flattening.of(helix).orElseThrow();
    assertThat(flat.radius()).isCloseTo(0.1, within(1e-9));
    assertThat(flat.flat(helix.get(50)).distance(Math.PI / 2, 0.05)).isLessThan(1e-9);
    assertThat(flat.beside(helix.get(101), flat.flat(helix.get(99))).getX())
        .as("across the cut")
        .isCloseTo(1.01 * Math.PI, within(1e-9));
  }

  @Test
  void theSmallestScaleHasTwoTicks() {
    for (int span = 1; span < 300; span++) {
      for (int low = -span; low <= 0; low++) {
        assertThat(Ticks.forScale(low, low + span, 3).length).isBetween(2, 6);
      }
    }
  }

  @Test
  void aTitleThatIsCutShortKeepsItsRunsNumber() {
    Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    assertThat(Texts.fitted(g, "a very long name of a design #12: Cylinder", 90))
        .startsWith("a ")
        .endsWith("… #12");
  }

  @Test
  void aTrackIsPaintedAsWideAsItIsAndNamedUnderThePointer() {
    Artwork.Layer copper =
        new Artwork.Layer(
            "Copper",
            0xFFFF0000,
            List.of(),
            List.of(
                new Artwork.Track(Points.of(new Vec3(0, 0, 0), new Vec3(0.1, 0, 0)), 0.01),
                new Artwork.Track(Points.of(new Vec3(0.05, 0.05, 0)), 0.02)));
    Artwork artwork = new Artwork("Board", List.of(copper));
    Picture picture = Picture.of(artwork, name -> true);
    BufferedImage image = new BufferedImage(600, 500, BufferedImage.TYPE_INT_RGB);
    PicturePainter.Placement placed =
        new PicturePainter(picture, Palette.LIGHT).paint(image.createGraphics(), 600, 500);
    double pixel = placed.window().getWidth() / placed.area().width;
    long red =
        IntStream.of(
                image.getRGB(
                    placed.area().x,
                    placed.area().y,
                    placed.area().width,
                    placed.area().height,
                    null,
                    0,
                    placed.area().width))
            .filter(rgb -> (rgb & 0xFF8080) == 0xFF0000)
            .count();
    assertThat(red * pixel * pixel / (0.1 * 0.01 + Math.PI * (0.005 * 0.005 + 0.01 * 0.01)))
        .isBetween(0.97, 1.03);
    assertThat(picture.describe(0.02, 0.004)).endsWith("Copper, 10 mm wide");
    assertThat(picture.describe(0.05, 0.059)).endsWith("Copper, 20 mm across");
    assertThat(picture.describe(0.02, 0.006)).doesNotContain("Copper");
    assertThat(Picture.of(artwork, name -> false).extent()).isEqualTo(picture.extent());
  }
}
