package org.coilsmith.ide.assemblies;

import java.awt.BorderLayout;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.widgets.api.Chooser;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.loaders.DataObject;

/** Design > New Assembly: a template, with its designs, in a folder. */
@ActionID(category = "Design", id = "org.coilsmith.ide.assemblies.NewAssemblyAction")
@ActionRegistration(displayName = "New &Assembly…", iconBase = AssemblyDataObject.ICON)
@ActionReference(path = Workspace.DESIGN_MENU, position = 720)
public final class NewAssemblyAction implements ActionListener {
  @Override
  public void actionPerformed(ActionEvent event) {
    JTextArea about = Labels.wrapping("");
    about.setRows(4);
    Chooser<Template> templates =
        new Chooser<>(
            "assembly.template",
            "What to start from",
            chosen -> about.setText(chosen.description()));
    templates.offer(Template.ALL, Optional.empty());
    about.setText(Template.ALL.get(0).description());
    JTextField folder = new JTextField(usualFolder().toString(), 36);
    folder.setName("assembly.folder");
    JButton browse = new JButton("Browse…");
    browse.addActionListener(
        unused -> {
          JFileChooser chooser = new JFileChooser(folder.getText());
          chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
          if (chooser.showOpenDialog(browse) == JFileChooser.APPROVE_OPTION) {
            folder.setText(chooser.getSelectedFile().getPath());
          }
        });
    JPanel place = new JPanel(new BorderLayout(6, 0));
    place.add(new JLabel("Folder"), BorderLayout.WEST);
    place.add(folder);
    place.add(browse, BorderLayout.EAST);
    JPanel panel = new JPanel(new BorderLayout(0, 10));
    panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
    panel.add(templates, BorderLayout.NORTH);
    panel.add(about);
    panel.add(place, BorderLayout.SOUTH);
    if (NotifyDescriptor.OK_OPTION.equals(
        DialogDisplayer.getDefault().notify(new DialogDescriptor(panel, "New Assembly")))) {
      Template template = templates.value().orElseThrow();
      String typed = folder.getText().strip();
      Task.start(
          "Making an assembly", progress -> create(template, typed), AssemblyDataObject::open);
    }
  }

  private static Optional<DataObject> create(Template template, String folder) {
    try {
      return AssemblyDataObject.find(template.writeInto(Files.createDirectories(located(folder))));
    } catch (IOException e) {
      throw InputException.of(located(folder), e);
    }
  }

  /** A relative name is taken from the home folder. */
  private static Path located(String typed) {
    try {
      return Path.of(System.getProperty("user.home")).resolve(typed);
    } catch (InvalidPathException e) {
      throw new InputException(new Place(typed, 0, 0, ""), "this is not the name of a folder");
    }
  }

  /** That of the current design. */
  private static Path usualFolder() {
    return Workspace.activeDesign()
        .get()
        .map(design -> design.path().resolveSibling(""))
        .orElse(located("Coilsmith"));
  }
}
