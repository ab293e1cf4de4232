package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTable;

/** What the windows that show runs must contain. */
final class Views {
  private static final float RED = 0;
  private static final float BLUE = 0.6f;

  /** Saturations: colour scales stay under that of the wires. */
  private static final float COLOURED = 0.4f;

  private static final float WIRE = 0.72f;

  private Views() {}

  /** The stored inductance as the windows write it, such as "119.9 µH". */
  private static String inductance(Path run) {
    Matcher value =
        Pattern.compile("\"inductance_H\"\\s*:\\s*([^,\\s]+)")
            .matcher(FirstSession.read(run.resolve("result.json")));
    assertThat(value.find()).isTrue();
    return new BigDecimal(value.group(1))
            .movePointRight(6)
            .round(new MathContext(4))
            .stripTrailingZeros()
            .toPlainString()
        + " µH";
  }

  static void seeFiguresOf(Path run) {
    JTable table = Ui.named(JTable.class, "figures.table");
    String inductance = inductance(run);
    Ui.until("the figure " + inductance, () -> Ui.cells(table).contains(inductance));
  }

  static void seeComparisonOf(Path runs) {
    JTable table = Ui.named(JTable.class, "compare.figures");
    List<String> both = List.of(inductance(runs.resolve("001")), inductance(runs.resolve("002")));
    assertThat(both).doesNotHaveDuplicates();
    Ui.until(
        "a row with " + both,
        () -> Ui.cells(table).lines().anyMatch(row -> both.stream().allMatch(row::contains)));
  }

  /** A solved coil has wires of both senses, red and blue. A preview has a surface and no wires. */
  static void seeWires(boolean solved) {
    JComponent view = Ui.named(JComponent.class, "viewport");
    Ui.poll(
        solved ? "wires in the 3D view" : "a bare surface in the 3D view",
        () ->
            Optional.of(Ui.pixels(view))
                .filter(
                    pixels ->
                        solved
                            ? share(pixels, RED, WIRE) > 0.002 && share(pixels, BLUE, WIRE) > 0.002
                            : share(pixels, RED, COLOURED) < 0.01
                                && IntStream.of(pixels).distinct().count() > 300));
  }

  /** The map of a gradient has a large part on either side of zero. */
  static void map() {
    Ui.menu("Window", "Field Map");
    JComponent map = Ui.named(JComponent.class, "map.pictures");
    Ui.poll(
        "the map",
        () ->
            Optional.of(Ui.pixels(map))
                .filter(
                    pixels ->
                        share(pixels, RED, COLOURED) > 0.01
                            && share(pixels, BLUE, COLOURED) > 0.01));
    Ui.screenshot("map");
  }

  /** Presses a view's save button. The picture of a gradient has both colours. */
  static void savePicture(String button, Path file) throws IOException {
    JButton save = Ui.named(JButton.class, button);
    Ui.act(() -> save.doClick(0));
    Ui.chooseFile(file);
    Ui.until("the picture to be saved", () -> Files.exists(file));
    BufferedImage image = ImageIO.read(file.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(share(pixels, RED, COLOURED)).isGreaterThan(0.005);
    assertThat(share(pixels, BLUE, COLOURED)).isGreaterThan(0.005);
  }

  /** The share of the pixels that are of about this hue, and at least this saturation. */
  private static double share(int[] pixels, float hue, float saturation) {
    long count =
        IntStream.of(pixels)
            .mapToObj(rgb -> Color.RGBtoHSB((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, null))
            .filter(
                hsb ->
                    hsb[1] > saturation
                        && hsb[2] > 0.3
                        && Math.abs(Math.IEEEremainder(hsb[0] - hue, 1)) < 0.07)
            .count();
    return (double) count / pixels.length;
  }
}
