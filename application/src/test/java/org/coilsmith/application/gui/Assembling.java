package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;

/** Makes an assembly from a template, then edits, solves and compares a quick one. */
public final class Assembling implements Session {
  @Override
  public void run() throws IOException {
    Path root = Path.of(System.getProperty("coilsmith.root"));
    Path folder = Path.of(System.getProperty("user.home"), "sets");
    Ui.mainWindow();
    Ui.menu("Design", "New Assembly…");
    pick("assembly.template", "Halbach set");
    Ui.type("assembly.folder", folder.toString());
    Ui.screenshot("assembly-new");
    Ui.click("OK");
    Ui.see("The members are gz, gy, gx");
    assertThat(folder.resolve("gradient-echo.seq"))
        .hasSameBinaryContentAs(root.resolve("docs/examples/assemblies/gradient-echo.seq"));
    Ui.type("member.3.set", "\"name\" = \"Outer\"");
    Ui.screenshot("assembly-form");

    JTabbedPane tabs = Ui.named(JTabbedPane.class, "assembly.tabs");
    Ui.tab(tabs, "Source");
    JTextArea source = Ui.named(JTextArea.class, "assembly.source");
    Ui.until("the form's edit", () -> source.getText().contains("set = { \"name\" = \"Outer\" }"));
    String quick =
        "set = { \"surface.1.element-size\" = \"24 mm\", \"winding.contours\" = 10, \"target.1.region\" = { shape = \"sphere\", diameter = \"40 mm\", points = 60 } }\n";
    Ui.act(() -> source.setText(quick + source.getText().replaceFirst("(?s)\\[leads].*?\n\n", "")));

    Ui.click("Assemble");
    Ui.see("The assembly is met");
    assertThat(folder.resolve("halbach-set.assembly")).content().startsWith(quick);
    Ui.act(
        () ->
            Ui.all(JCheckBox.class)
                .filter(box -> "assembly.show.gx".equals(box.getName()))
                .forEach(JCheckBox::doClick));
    Ui.until(
        "the wires",
        () ->
            Ui.all(JLabel.class)
                .noneMatch(label -> String.valueOf(label.getText()).contains("Drawing")));
    Ui.pause(1500);
    Ui.screenshot("assembly-3d");
    Ui.tab(tabs, "Matrix");
    JTable matrix = Ui.named(JTable.class, "assembly.matrix");
    assertThat(Ui.ask(() -> Ui.cells(matrix)).lines())
        .hasSize(3)
        .first()
        .asString()
        .startsWith("gz | ");
    Ui.tab(tabs, "Charts");
    Ui.screenshot("assembly-drive");
    pick("assembly.chart", "Distortion of a grid, xz plane");
    Ui.screenshot("assembly-grid");
    pick("assembly.chart", "Errors of the image, xz plane");
    Ui.screenshot("assembly-errors");
    Ui.tab(tabs, "Checks");
    Ui.see("The coupling of gz and gy");
    Ui.screenshot("assembly-checks");
    Ui.click("More ▾");
    Ui.click("Add to Compare");

    JTable figures = Ui.named(JTable.class, "compare.figures");
    Ui.until("the assembly's figures", () -> Ui.cells(figures).contains("Least clearance"));
    Ui.screenshot("assembly-compare");
  }

  private static void pick(String name, String text) {
    JComboBox<?> box = Ui.named(JComboBox.class, name);
    Ui.act(
        () ->
            IntStream.range(0, box.getItemCount())
                .filter(k -> box.getItemAt(k).toString().equals(text))
                .forEach(box::setSelectedIndex));
    assertThat(Ui.ask(() -> String.valueOf(box.getSelectedItem()))).isEqualTo(text);
  }
}
