package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** From the first start to two solved, compared and exported runs. */
final class FirstSession implements Session {
  static final String DESIGN = "Coilsmith/my coil/my coil.toml";

  private final Path home = Path.of(System.getProperty("user.home"));
  private final Path design = home.resolve(DESIGN);
  private final Path runs = design.resolveSibling("runs/my coil");

  @Override
  public void run() throws IOException {
    nothingIsLeftOfTheJavaIde();
    newProject();
    new ByHand(Ui.named(JComponent.class, "viewport")).run();
    editInTheForm();
    undoSpansBothTabs();
    solve();
    tuneAndSolveAgain();
    cancel();
    Views.savePicture("scene.save", home.resolve("my coil.png"));
    Views.map();
    Views.savePicture("map.save", home.resolve("my map.png"));
    compare();
    export();
  }

  private static void nothingIsLeftOfTheJavaIde() {
    Ui.see("Recent projects");
    List<JMenu> menus = Ui.ask(() -> Ui.all(JMenu.class).toList());
    assertThat(menus)
        .extracting(JMenu::getText)
        .containsExactly("File", "Edit", "View", "Design", "Tools", "Window", "Help");
    List<String> items =
        Ui.ask(
            () ->
                menus.stream()
                    .flatMap(menu -> Ui.items(menu).stream())
                    .map(JMenuItem::getText)
                    .toList());
    assertThat(items)
        .contains("Solve")
        .noneMatch(
            text ->
                text.matches(".*(Macro|Favorites|Templates|Build|Main Project|IDE|Dashboard).*"));
  }

  private void newProject() {
    Ui.click("New project…");
    Ui.see("A transverse gradient coil");
    Ui.screenshot("new-project");
    Ui.click("Next >");
    Ui.type("name", "a/b");
    Ui.see("A name cannot hold");
    Ui.type("name", "my coil");
    Ui.click("Finish");
    Ui.named(JTextField.class, "surface.1.diameter");
    assertThat(design).exists();
    Views.seeWires(false);
    Ui.screenshot("preview");
  }

  private void editInTheForm() throws IOException {
    String before = Files.readString(design);
    Ui.act(() -> Ui.all(JSlider.class).findFirst().ifPresent(Ui::activate));
    Ui.type("surface.1.diameter", "280 kg");
    Ui.until(
        "an error under the field",
        () -> errorOf("surface.1.diameter").contains("wrong kind of unit"));
    Ui.type("surface.1.diameter", "280 mm");
    Ui.until("the error to go", () -> errorOf("surface.1.diameter").isEmpty());
    Ui.menu("File", "Save");
    Ui.until("the file to be saved", () -> read(design).equals(before.replace("300 mm", "280 mm")));
    Ui.click("+ Add constraint");
    Ui.click("torque");
    Ui.named(JComboBox.class, "constraint.1.kind");
  }

  private static String errorOf(String key) {
    return Ui.all(JTextArea.class)
        .filter(area -> ("error:" + key).equals(area.getName()))
        .map(JTextArea::getText)
        .collect(Collectors.joining());
  }

  private static void undoSpansBothTabs() {
    Ui.click("Source");
    Ui.see("[[constraint]]\nkind = \"torque\"");
    JEditorPane source =
        Ui.find("the source", JEditorPane.class, pane -> pane.getText().contains("[[target]]"));
    Ui.menu("Edit", "Undo");
    Ui.until("the form's edit to be undone", () -> !source.getText().contains("torque"));
    Ui.act(
        () -> {
          int at = source.getText().indexOf("600 mm");
          source.select(at, at + 3);
          source.replaceSelection("560");
        });
    Ui.click("Form");
    JTextField length = Ui.named(JTextField.class, "surface.1.length");
    Ui.until("the source's edit to reach the form", () -> length.getText().equals("560 mm"));
  }

  private void solve() {
    Ui.click("Solve");
    Ui.seeInTree("Run 1 (met)");
    assertThat(runs.resolve("001/inputs/design.toml")).content().contains("280 mm", "560 mm");
    assertThat(runs.resolve("001/wires.csv")).isNotEmptyFile();
    Views.seeFiguresOf(runs.resolve("001"));
    Views.seeWires(true);
    Ui.screenshot("solved");
  }

  private void tuneAndSolveAgain() {
    JSlider contours = Ui.named(JSlider.class, "tune:winding.contours");
    Ui.act(() -> contours.setValue(26));
    Ui.see("(not stored)");
    assertThat(runs.resolve("002")).doesNotExist();
    Ui.click("Solve");
    Ui.seeInTree("Run 2 (met)");
    Ui.seeInTree("Run 1 (stale, met)");
    assertThat(design).content().contains("contours = 26");
  }

  private void cancel() {
    JButton more = Ui.named(JButton.class, "surface.1");
    Ui.act(more::doClick);
    Ui.type("surface.1.element-size", "10 mm");
    Ui.click("Solve");
    Ui.until("the design to be saved", () -> read(design).contains("element-size"));
    Ui.menu("Design", "Stop Solving");
    Ui.see("Cancelled");
    assertThat(runs.resolve("003")).doesNotExist();
    Ui.menu("Edit", "Undo");
    Ui.menu("File", "Save");
    Ui.until("the design to be as before", () -> !read(design).contains("element-size"));
    Ui.seeInTree("Run 2 (met)");
  }

  private void compare() {
    Ui.selectInTree("Run 2", "Run 1");
    Ui.menu("Design", "Compare Runs");
    Views.seeComparisonOf(runs);
    Ui.screenshot("compare");
    JTabbedPane tabs = Ui.named(JTabbedPane.class, "compare.tabs");
    Ui.tab(tabs, "3D Views");
    Ui.until(
        "two views, and the single one aside",
        () ->
            Ui.all(JComponent.class).filter(view -> "viewport".equals(view.getName())).count() == 2
                && Ui.all(JTable.class).findAny().isEmpty());
    Views.seeWires(true);
    Ui.tab(tabs, "Inputs");
    JTable inputs = Ui.named(JTable.class, "compare.inputs");
    Ui.until("the input that differs", () -> Ui.cells(inputs).equals("winding.contours | 26 | 20"));
    Ui.tab(tabs, "Figures");
  }

  private void export() {
    Ui.selectInTree("Run 2");
    Ui.menu("Design", "Export");
    Ui.choose("export.formats", "fasthenry");
    Path folder = home.resolve("for the workshop");
    Ui.type("export.folder", folder.toString());
    Ui.click("Export");
    Ui.until("the export", () -> Files.exists(folder.resolve("coil.inp")));
    assertThat(folder.resolve("coil.inp")).hasSameBinaryContentAs(runs.resolve("002/coil.inp"));
    Ui.screenshot("export");
    Ui.click("Close");
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
