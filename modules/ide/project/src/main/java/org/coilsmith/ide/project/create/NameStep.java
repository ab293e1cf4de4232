package org.coilsmith.ide.project.create;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.coilsmith.ide.core.api.FreeNames;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.project.ProjectFiles;
import org.openide.WizardDescriptor;

/** The page that asks what to call the new project or design, and where to put it. */
final class NameStep extends Step {
  private final JTextField name = new JTextField(30);
  private final JTextField location = new JTextField(30);
  private final JTextArea outcome = Labels.wrapping("");
  private final Supplier<String> suffix;
  private final Supplier<String> suggestion;
  private String suggested = "";

  /** The suffix is the new file's, or empty for a project. */
  NameStep(Path folder, Supplier<String> suffix, Supplier<String> suggestion) {
    super("Name and location");
    this.suffix = suffix;
    this.suggestion = suggestion;
    name.setName("name");
    location.setName("location");
    location.setText(folder.toString());
    JButton browse = new JButton("Browse…");
    browse.addActionListener(event -> browse());
    JPanel rows = new JPanel(new GridBagLayout());
    addRow(rows, 0, "Name", name);
    addRow(rows, 1, "In folder", location);
    GridBagConstraints last = new GridBagConstraints();
    last.gridy = 1;
    rows.add(browse, last);
    panel.add(rows, BorderLayout.NORTH);
    panel.add(outcome);
    Stream.of(name, location).forEach(field -> field.addCaretListener(event -> update()));
  }

  private static void addRow(JPanel rows, int row, String title, JTextField field) {
    JLabel label = new JLabel(title);
    label.setLabelFor(field);
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = row;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(4, 0, 4, 8);
    rows.add(label, place);
    place.weightx = 1;
    rows.add(field, place);
  }

  /** The project's folder, or the design's file. */
  Path target() {
    return Path.of(location.getText().strip())
        .resolve(name.getText().strip() + suffix.get())
        .normalize();
  }

  @Override
  public void readSettings(WizardDescriptor wizard) {
    if (name.getText().equals(suggested)) {
      name.setText(suggestion.get());
      if (objection().filter(text -> text.endsWith("exists already.")).isPresent()) {
        name.setText(
            ProjectFiles.name(FreeNames.unused(target())).replaceFirst("\\.(toml|study)$", ""));
      }
      suggested = name.getText();
    }
    update();
    name.selectAll();
    EventQueue.invokeLater(name::requestFocusInWindow);
  }

  @Override
  public boolean isValid() {
    return objection().isEmpty();
  }

  private Optional<String> objection() {
    try {
      return ProjectFiles.objection(name.getText().strip())
          .or(
              () ->
                  target().isAbsolute()
                      ? Optional.empty()
                      : Optional.of("Give the folder's full path."))
          .or(
              () ->
                  Files.exists(target())
                      ? Optional.of(target() + " exists already.")
                      : Optional.empty());
    } catch (InvalidPathException e) {
      return Optional.of("The folder's path is not valid: " + e.getReason());
    }
  }

  private void update() {
    outcome.setForeground(isValid() ? Theme.muted() : Theme.error());
    outcome.setText(objection().orElseGet(() -> "Creates " + target()));
    changed();
  }

  private void browse() {
    JFileChooser chooser = new JFileChooser(location.getText());
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    if (chooser.showOpenDialog(panel) == JFileChooser.APPROVE_OPTION) {
      location.setText(chooser.getSelectedFile().getPath());
    }
  }
}
