package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/**
 * Goes between two designs, and checks that every window is of one coil and that no work is lost.
 * It starts where {@link Studying} ends, with a point of the study of coarse.toml in view.
 */
record OneCoil(Path folder) {
  void run() {
    aPointBecomesADesign();
    selectingADesignLetsGoOfTheOther();
    aRunBringsItsOwnFormToTheFront();
    anUnsavedEditMakesTheRunStale();
    aStaleExportAsksAndSaysSo();
    aRunIsRestoredAndThatIsUndone();
    aRenameKeepsWhatBelongsToTheDesign();
    anAddedShieldSolves();
    adviceIsAppliedByAButton();
    stoppingTheAdviceKeepsTheMissedRun();
    theManualOpensAtAKey();
  }

  private static void seeLabel(String name, String start) {
    Ui.find(
        name + " to start with " + start,
        JLabel.class,
        label -> name.equals(label.getName()) && label.getText().startsWith(start));
  }

  private static void seeValue(String key, String value) {
    Ui.find(
        key + " to be " + value,
        JTextField.class,
        field -> key.equals(field.getName()) && field.getText().equals(value));
  }

  private void seeInFile(String name, String text) {
    Path file = folder.resolve(name);
    Ui.until(
        name + " to hold " + text,
        () -> Files.exists(file) && FirstSession.read(file).contains(text));
  }

  private void aPointBecomesADesign() {
    seeInFile("coarse.measurement", "current = \"10 A\"");
    Ui.menu("Design", "New Design from the Run");
    seeInFile("coarse-5.toml", "# A gradient coil that solves in a moment");
    seeLabel("figures.run", "coarse-5");
    seeValue("surface.1.diameter", "400 mm");
    Ui.type("surface.1.diameter", "420 mm");
    Ui.click("Solve");
    seeLabel("figures.run", "coarse-5 #1");
  }

  private static void selectingADesignLetsGoOfTheOther() {
    Ui.selectInTree("coarse");
    seeValue("surface.1.diameter", "400 mm");
    seeLabel("figures.status", "not solved");
    Ui.menu("Design", "Export");
    Ui.see("coarse&quot; has no run to export");
    Ui.click("OK");
    Ui.click("Solve");
    seeLabel("figures.run", "coarse #1");
  }

  private static void aRunBringsItsOwnFormToTheFront() {
    Ui.menu("Window", "Convergence");
    Ui.inTree("coarse-5", "Open");
    seeValue("surface.1.diameter", "420 mm");
    seeLabel("convergence.status", "coarse-5 #1");
    // The first in the tree is that of coarse.
    Ui.selectInTree("Run 1");
    seeValue("surface.1.diameter", "400 mm");
    seeLabel("figures.run", "coarse #1");
    seeLabel("convergence.status", "coarse #1");
    Ui.until(
        "no outline of the other design",
        () ->
            Ui.all(JList.class)
                .noneMatch(
                    list ->
                        list.getModel().getSize() > 0
                            && list.getModel().getElementAt(0).toString().contains("420 mm")));
  }

  private void anUnsavedEditMakesTheRunStale() {
    Ui.menu("Window", "Unrolled");
    Ui.type("surface.1.diameter", "350 mm");
    seeLabel("figures.stale", "Stale: Surface 1 diameter is now 350 mm");
    seeLabel("figures.status", "met");
    seeLabel("layout.stale", "Stale: ");
    seeLabel("convergence.status", "Stale. coarse #1");
    Ui.seeInTree("Run 1 (stale, met");
    assertThat(folder.resolve("coarse.toml")).content().doesNotContain("350");
    Ui.screenshot("stale");
  }

  private void aStaleExportAsksAndSaysSo() {
    Ui.menu("Design", "Export");
    Ui.choose("export.formats", "former-stl");
    JTextField depth = Ui.named(JTextField.class, "groove-depth");
    Ui.until(
        "the wire's height as the default",
        () -> "3 mm".equals(depth.getClientProperty("JTextField.placeholderText")));
    Ui.screenshot("export-stale");
    Ui.choose("export.formats", "centre-lines");
    Ui.named(JButton.class, "layout.layers");
    Ui.screenshot("export-flat");
    Ui.choose("export.formats", "report");
    Ui.act(Ui.named(JCheckBox.class, "maps")::doClick);
    Ui.click("Export");
    Ui.see("Export it all the same?");
    assertThat(folder.resolve("exports")).doesNotExist();
    Ui.click("Export Anyway");
    Ui.see("Wrote report.html");
    for (String file : List.of("report-about.txt", "report.html")) {
      assertThat(folder.resolve("exports/coarse-1").resolve(file))
          .content()
          .contains("Design: coarse", "Run: coarse #1", "diameter is now 350 mm")
          .containsPattern("\\d{4}-\\d\\d-\\d\\d, by Coilsmith \\d+\\.\\d+");
    }
    Ui.click("Close");
    Ui.named(JCheckBox.class, "export.report.maps");
  }

  private void aRunIsRestoredAndThatIsUndone() {
    Ui.inTree("Run 1", "Restore as the Design");
    seeValue("surface.1.diameter", "400 mm");
    seeLabel("figures.status", "! Met");
    Ui.menu("File", "Save All");
    // The export's options stay, and do not make the run stale.
    seeInFile("coarse.toml", "maps = false");
    Ui.act(() -> Ui.all(JSlider.class).findFirst().ifPresent(Ui::activate));
    Ui.menu("Edit", "Undo");
    seeValue("surface.1.diameter", "350 mm");
    Ui.menu("Edit", "Redo");
    seeValue("surface.1.diameter", "400 mm");
  }

  private void aRenameKeepsWhatBelongsToTheDesign() {
    Ui.inTree("Run 1", "Compare");
    Ui.named(JTable.class, "compare.figures");
    Ui.renameInTree("coarse", "body");
    Ui.find("the run in Compare", JButton.class, chip -> "body #1 ▾".equals(chip.getText()));
    seeInFile("coarse.study", "design = \"body.toml\"");
    seeInFile("body.measurement", "current = \"10 A\"");
    Ui.inTree("body", "Open");
    seeLabel("figures.run", "body #1");
  }

  private void adviceIsAppliedByAButton() {
    Ui.inTree("coarse-5", "Open");
    seeValue("surface.1.diameter", "420 mm");
    Ui.type("winding.wire-diameter", "60 mm");
    JComboBox<?> judge = Ui.named(JComboBox.class, "solver.judge");
    Ui.act(() -> judge.setSelectedItem("wires"));
    Ui.click("Solve");
    seeLabel("figures.status", "✗");
    Ui.menu("Design", "Export");
    Ui.see("coarse-5 #2 missed its specification");
    Ui.click("Export");
    Ui.see("Export it all the same?");
    Ui.click("Cancel");
    Ui.click("Close");
    assertThat(folder.resolve("exports/coarse-5-2")).doesNotExist();
    Ui.screenshot("advice");
    Ui.click("Apply and solve");
    seeLabel("figures.run", "coarse-5 #3");
    seeInFile("runs/coarse-5/003/result.json", "\"met\",");
  }

  /** Stop is pressed from the solver's own thread, so the search cannot end first. */
  private void stoppingTheAdviceKeepsTheMissedRun() {
    Logger log = Logger.getLogger("org.coilsmith.ide.editor.Solving");
    Handler stopper =
        new StreamHandler() {
          @Override
          public void publish(LogRecord record) {
            if (record.getMessage().equals("Advice starts")) {
              Ui.menu("Design", "Stop Solving");
            }
          }
        };
    log.setLevel(Level.FINE);
    log.addHandler(stopper);
    Ui.type("winding.wire-diameter", "120 mm");
    Ui.click("Solve");
    seeLabel("figures.run", "coarse-5 #4");
    log.removeHandler(stopper);
    seeLabel("figures.status", "✗");
    assertThat(folder.resolve("runs/coarse-5/004/result.json"))
        .content()
        .contains("\"missed\"")
        .doesNotContain("\"set\"");
  }

  private static void theManualOpensAtAKey() {
    JTextField length = Ui.named(JTextField.class, "surface.1.length");
    Ui.act(
        () ->
            SwingUtilities.processKeyBindings(
                new KeyEvent(
                    length, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_F1, KeyEvent.CHAR_UNDEFINED)));
    JEditorPane page = Ui.named(JEditorPane.class, "manual.page");
    Ui.until(
        "the key's row",
        () -> page.getText().contains("marked") && page.getText().contains("[[surface]]"));
    Ui.screenshot("manual");
    Ui.act(() -> SwingUtilities.getWindowAncestor(page).setVisible(false));
  }

  private void anAddedShieldSolves() {
    Ui.click("+ Add shield");
    seeValue("surface.2.diameter", "530 mm");
    seeValue("shield.1.region.diameter", "690 mm");
    Ui.click("Solve");
    seeLabel("figures.run", "body #2");
    seeInFile("runs/body/002/result.json", "\"leakage\"");
    Ui.screenshot("shield-added");
  }
}
