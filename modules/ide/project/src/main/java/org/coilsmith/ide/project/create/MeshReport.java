package org.coilsmith.ide.project.create;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Watched;
import org.coilsmith.ide.project.ProjectFiles;
import org.coilsmith.spi.MeshRepair;
import org.coilsmith.support.ThinSolid;

/** A mesh file's picture, size and health, in a unit that the user chooses. */
final class MeshReport extends JPanel {
  /** In metres. A file that comes out smaller in millimetres is most likely in metres. */
  private static final double SMALLEST = 0.005;

  private final Path file;
  private final JComboBox<String> unit =
      new JComboBox<>(new String[] {"mm", "cm", "m", "um", "in"});
  private final ScenePicture picture = new ScenePicture();
  private final JTextArea report = Labels.wrapping("");
  private final LatestTask reading = new LatestTask();
  private final Watched<Optional<Mesh>> mesh = new Watched<>(Optional.empty());
  private final JComboBox<String> wall = new JComboBox<>(new String[] {"outer", "inner"});
  private final JPanel wallRow = new JPanel(new BorderLayout(8, 0));
  private boolean guessed;

  /** The file as it was repaired, and what of it would carry the wire. */
  private record Reading(MeshRepair.Repaired file, boolean solid, Mesh wound, String description) {}

  MeshReport(Path file) {
    super(new BorderLayout(12, 8));
    this.file = file;
    unit.setName("unit");
    report.setName("report");
    unit.addActionListener(event -> read());
    JPanel top = new JPanel(new BorderLayout(8, 0));
    boolean statesUnit = ProjectFiles.name(file).toLowerCase(Locale.ROOT).matches(".*\\.ste?p");
    unit.setVisible(!statesUnit);
    top.add(
        new JLabel(statesUnit ? "A STEP file states its own unit." : "The file's lengths are in"),
        BorderLayout.WEST);
    top.add(unit);
    wall.setName("wall");
    wall.addActionListener(event -> read());
    wallRow.add(new JLabel("A solid part. Wind the wall that is"), BorderLayout.WEST);
    wallRow.add(wall);
    wallRow.setBorder(BorderFactory.createEmptyBorder(6, 0, 0, 0));
    wallRow.setVisible(false);
    top.add(wallRow, BorderLayout.SOUTH);
    JScrollPane scroll = new JScrollPane(report);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    JPanel side = new JPanel(new BorderLayout(0, 10));
    side.setPreferredSize(new Dimension(320, 280));
    side.add(top, BorderLayout.NORTH);
    side.add(scroll);
    add(picture);
    add(side, BorderLayout.EAST);
    setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
    read();
  }

  /**
   * The repaired mesh, or its chosen wall, in metres; empty while it is being read, and if it
   * cannot be.
   */
  Watched<Optional<Mesh>> mesh() {
    return mesh;
  }

  String unit() {
    return String.valueOf(unit.getSelectedItem());
  }

  /** Empty unless the file is a solid part. */
  Optional<String> wall() {
    return Optional.of(String.valueOf(wall.getSelectedItem()))
        .filter(unused -> wallRow.isVisible());
  }

  void close() {
    reading.cancel();
  }

  private void read() {
    double metres = Units.parse(unit()).value();
    String side = String.valueOf(wall.getSelectedItem());
    mesh.set(Optional.empty());
    report.setText("Reading…");
    reading.start(
        "Reading " + ProjectFiles.name(file),
        progress -> {
          MeshRepair.Repaired read = MeshRepair.installed().read(file, metres, progress);
          Optional<Mesh> sheet =
              ThinSolid.of(read.mesh(), progress).map(solid -> solid.sheet(solid.wall(side)));
          Mesh wound = sheet.orElse(read.mesh());
          return new Reading(read, sheet.isPresent(), wound, describe(wound, read.findings()));
        },
        result -> {
          MeshRepair.Repaired read = result.file;
          boolean guess = !guessed && read.mesh().vertices().bounds().diagonal() < SMALLEST;
          guessed = true;
          if (guess) {
            unit.setSelectedItem("m");
            return;
          }
          wallRow.setVisible(result.solid);
          picture.show(
              Optional.of(
                  new Scene(
                      Optional.of(result.wound),
                      List.of(),
                      openEdges(result.wound),
                      read.findings())));
          report.setForeground(Theme.text());
          report.setText(result.description);
          mesh.set(Optional.of(result.wound));
        },
        failure -> {
          report.setForeground(Theme.error());
          report.setText(Failures.describe(failure));
        });
  }

  /** The rims of the mesh and of its holes, which no current can cross. */
  private static List<Points> openEdges(Mesh mesh) {
    return mesh.topology().boundaryLoops().stream()
        .map(
            loop ->
                Points.generate(loop.length + 1, k -> mesh.vertices().get(loop[k % loop.length])))
        .toList();
  }

  private static String describe(Mesh mesh, List<Finding> repairs) {
    Bounds bounds = mesh.vertices().bounds();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Size: "
            + IntStream.range(0, 3)
                .mapToObj(axis -> Units.format(bounds.size().get(axis), "m"))
                .collect(Collectors.joining(" × ")));
    lines.add("Centre: " + Units.format(bounds.centre()));
    lines.add("Area: " + Units.number(mesh.area(), 4) + " m²");
    lines.add("Vertices: " + mesh.vertexCount() + ", triangles: " + mesh.faceCount());
    lines.add(
        "Pieces: "
            + mesh.topology().componentCount()
            + ", boundary loops: "
            + mesh.topology().boundaryLoops().size());
    if (!mesh.topology().boundaryLoops().isEmpty()) {
      lines.add("Rims and holes are drawn in magenta. No current crosses them.");
    }
    lines.add("");
    if (bounds.diagonal() < SMALLEST || bounds.diagonal() > 10) {
      lines.add("This is an unusual size for a coil. Is the unit right?");
    }
    List<String> notes =
        repairs.stream().filter(Note.class::isInstance).map(note -> ((Note) note).text()).toList();
    lines.addAll(notes.isEmpty() ? List.of("The mesh is sound and needs no repair.") : notes);
    return String.join("\n", lines);
  }
}
