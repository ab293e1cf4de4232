package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextField;

/** After a restart: finds the work as it was left, then solves and saves until it is killed. */
final class SecondSession implements Session {
  @Override
  public void run() {
    Path runs =
        Path.of(System.getProperty("user.home"), FirstSession.DESIGN)
            .resolveSibling("runs/my coil");
    Views.seeComparisonOf(runs);
    Ui.screenshot("compare-dark");

    Ui.menu("File", "Open Design");
    Ui.chooseFile(Path.of(System.getProperty("user.home"), FirstSession.DESIGN));
    JTextField diameter = Ui.named(JTextField.class, "surface.1.diameter");
    // The windows that stood aside for Compare come back, with the map in front as it was.
    Ui.named(JComponent.class, "map.pictures");
    Ui.menu("Window", "3D View");
    Ui.until("the saved diameter", () -> diameter.getText().equals("280 mm"));
    Ui.seeInTree("Run 2 (met)");
    Ui.seeInTree("Run 1 (stale, met)");
    Ui.selectInTree("Run 1");
    Views.seeFiguresOf(runs.resolve("001"));
    Views.seeWires(true);
    assertThat(runs.resolve("003")).doesNotExist();
    Ui.click("Source");
    Ui.see("[[target]]");
    Ui.screenshot("source-dark");
    Ui.click("Form");
  }

  @Override
  public void leave() {
    JButton more = Ui.named(JButton.class, "surface.1");
    Ui.act(more::doClick);
    Path design = Path.of(System.getProperty("user.home"), FirstSession.DESIGN);
    long before = design.toFile().length();
    Ui.type("surface.1.element-size", "10 mm");
    Ui.click("Solve");
    // Solve saves in the background, and would leave nothing for the first Save All to do.
    Ui.until("the save before the solve", () -> design.toFile().length() != before);
    for (int save = 1; ; save++) {
      Ui.type("name", "save " + save);
      Ui.menu("File", "Save All");
    }
  }
}
