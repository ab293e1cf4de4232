package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JList;
import javax.swing.JTextField;

/**
 * Works with the files of a project. It starts without OpenGL, on a design that names a missing
 * plug-in.
 */
final class ProjectSession implements Session {
  static final String FOREIGN =
      """
      [[surface]]
      shape = "cylinder"
      diameter = "300 mm"
      length = "600 mm"

      [[objective]]  # from a plug-in
      kind = "acoustic"
      band = ["1 kHz", "2 kHz"]
      """;

  private final Path folder = Path.of(System.getProperty("user.home"), "loose");

  @Override
  public void run() throws IOException {
    aMissingPlugInIsNamedAndItsKeysAreKept();
    discardingLeavesTheFile();
    importMesh();
    duplicateRenameAndDelete();
    sample();
    new Studying(folder).run();
    new OneCoil(folder).run();
    Ui.menu("Help", "About");
    Ui.see("Version 0.");
    Ui.screenshot("about");
    Ui.click("Close");
  }

  private void aMissingPlugInIsNamedAndItsKeysAreKept() {
    Ui.named(JTextField.class, "objective.1.band");
    Ui.see("\"acoustic\"");
    Ui.type("surface.1.length", "500");
    Ui.menu("File", "Save");
    Ui.until(
        "the save",
        () ->
            FirstSession.read(folder.resolve("foreign.toml"))
                .equals(FOREIGN.replace("600", "500")));
    Ui.screenshot("missing-plug-in");
    assertThat(folder.toFile().list()).containsExactly("foreign.toml");
  }

  private void discardingLeavesTheFile() {
    Ui.type("surface.1.length", "444 mm");
    Ui.menu("Window", "Close Window");
    Ui.click("Discard");
    Ui.inTree("foreign", "Open");
    JTextField length = Ui.named(JTextField.class, "surface.1.length");
    Ui.until("the saved length", () -> length.getText().equals("500 mm"));
  }

  private void importMesh() throws IOException {
    Ui.menu("File", "Import Mesh");
    Ui.chooseFile(Path.of(System.getProperty("coilsmith.root"), "docs/examples/cad-former.obj"));
    Ui.see("boundary loops: ");
    Ui.screenshot("import-mesh");
    Ui.click("Import");
    Ui.named(JTextField.class, "surface.1.file");
    Ui.click("Solve");
    Ui.seeInTree("Run 1 (met)");
    Ui.see("The 3D view needs OpenGL");
    Ui.screenshot("no-opengl");
    Files.writeString(
        folder.resolve("meshes/cad-former.obj"), "v 0 0 0\n", StandardOpenOption.APPEND);
    Ui.seeInTree("Run 1 (stale, met)");
  }

  private void duplicateRenameAndDelete() {
    Ui.renameInTree("cad-former", "helmet");
    Ui.until("the runs to follow", () -> Files.exists(folder.resolve("runs/helmet/001/run.json")));
    Ui.inTree("helmet", "Duplicate");
    Ui.seeInTree("helmet-2");
    Ui.inTree("helmet", "Delete");
    Ui.see("and its run?");
    Ui.click("Yes");
    Ui.until("the design and its run to go", () -> !Files.exists(folder.resolve("runs/helmet")));
    assertThat(folder.resolve("helmet.toml")).doesNotExist();
    assertThat(folder.resolve("helmet-2.toml")).content().contains("meshes/cad-former.obj");
  }

  private void sample() throws IOException {
    Ui.menu("File", "New Design");
    JList<?> starters = Ui.named(JList.class, "starters");
    List<String> offered =
        Ui.ask(
            () ->
                IntStream.range(0, starters.getModel().getSize())
                    .mapToObj(i -> starters.getModel().getElementAt(i).toString())
                    .toList());
    Path examples = Path.of(System.getProperty("coilsmith.root"), "docs/examples");
    try (Stream<Path> files = Files.walk(examples)) {
      assertThat(offered)
          .hasSize(
              5 + (int) files.filter(file -> file.toString().matches(".*\\.(toml|study)")).count());
    }
    String title =
        FirstSession.read(examples.resolve("shim-from-map.toml"))
            .replaceFirst("(?s).*?\\nname = \"([^\"]*)\".*", "$1");
    Ui.type("starters.search", "shim MAP");
    Ui.until("the search", () -> starters.getModel().getSize() < offered.size() / 4);
    Ui.choose("starters", title);
    Ui.pause(1500);
    Ui.screenshot("samples");
    Ui.click("Next >");
    Ui.click("Finish");
    Ui.named(JTextField.class, "target.1.file");
    assertThat(folder.resolve("data/shim-from-map.csv"))
        .hasSameBinaryContentAs(examples.resolve("shim-from-map.csv"));
    assertThat(folder.resolve("shim-from-map.toml"))
        .content()
        .contains("\"data/shim-from-map.csv\"");
  }
}
