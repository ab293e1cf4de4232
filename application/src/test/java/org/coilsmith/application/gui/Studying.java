package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JComponent;
import javax.swing.JTable;

/** Makes and runs a study of a design, and checks a measurement against one of its points. */
record Studying(Path folder) {
  void run() throws IOException {
    Path root = Path.of(System.getProperty("coilsmith.root"));
    Files.copy(
        root.resolve("modules/core/fixtures/data/coarse-gradient.toml"),
        folder.resolve("coarse.toml"));
    Ui.selectInTree("coarse");
    Ui.menu("Design", "New Study");
    Ui.see("A sweep of 5 points");
    Ui.screenshot("study-form");
    Ui.click("Run");
    Ui.see("Finished.");
    JTable table = Ui.named(JTable.class, "study.table");
    assertThat(Ui.ask(() -> Ui.cells(table)).lines())
        .hasSize(5)
        .first()
        .asString()
        .startsWith("4 % | met, with caveats");
    assertThat(folder.resolve("coarse.results/sweep.csv")).content().hasLineCount(6);
    Ui.act(() -> table.setRowSelectionInterval(2, 2));
    Ui.see("coarse: 5 %");
    Ui.see("Only the continuous current is judged");
    Ui.screenshot("study-results");

    Ui.menu("Design", "Check a Measurement");
    Ui.type("measurement.file", root.resolve("docs/examples/measured-coil.csv").toString());
    Ui.type("measurement.current", "10 A");
    Ui.screenshot("measurement-form");
    Ui.click("Fit");
    Ui.see("Measured efficiency: 1");
    Ui.named(JComponent.class, "measurement.pictures");
    Ui.screenshot("measurement-maps");
    assertThat(folder.resolve("data/measured-coil.csv"))
        .hasSameBinaryContentAs(root.resolve("docs/examples/measured-coil.csv"));
    Ui.until(
        "the form to name the project's copy",
        () ->
            FirstSession.read(folder.resolve("coarse.measurement"))
                .contains("\"data/measured-coil.csv\""));
  }
}
