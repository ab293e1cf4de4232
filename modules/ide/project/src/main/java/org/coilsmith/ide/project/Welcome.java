package org.coilsmith.ide.project;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Image;
import java.awt.Insets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.project.create.MeshImport;
import org.coilsmith.ide.project.create.NewWizard;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.ImageUtilities;
import org.openide.util.NbPreferences;
import org.openide.windows.TopComponent;

/** The page of the first start: ways to begin, and the recent projects. */
@TopComponent.Description(
    preferredID = "Welcome",
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 10)
@ActionID(category = "Help", id = "org.coilsmith.ide.project.Welcome")
@ActionReference(path = "Menu/Help", position = 100)
@TopComponent.OpenActionRegistration(displayName = "&Welcome", preferredID = "Welcome")
public final class Welcome extends TopComponent {
  private static final int RECENT_SHOWN = 6;
  private static final Preferences RECENT = NbPreferences.forModule(Welcome.class).node("recent");

  private final JPanel page = new JPanel(new GridBagLayout());

  public Welcome() {
    setName("Welcome");
    setLayout(new BorderLayout());
    page.setBackground(Theme.canvas());
    page.setBorder(BorderFactory.createEmptyBorder(20, 26, 12, 20));
    add(page);
  }

  /** Puts a project at the top of the recent ones. */
  static synchronized void remember(Path project) {
    RECENT.put(
        "projects",
        Stream.concat(Stream.of(project), recent())
            .distinct()
            .limit(RECENT_SHOWN)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
  }

  /** Makes room for the editor's tabs. */
  static void dismiss() {
    List.copyOf(getRegistry().getOpened()).stream()
        .filter(Welcome.class::isInstance)
        .forEach(TopComponent::close);
  }

  private static Stream<Path> recent() {
    return RECENT.get("projects", "").lines().map(Path::of);
  }

  @Override
  protected void componentShowing() {
    Task.start(
        "Listing recent projects",
        progress -> recent().filter(Files::isDirectory).toList(),
        this::fill);
  }

  private void fill(List<Path> recent) {
    page.removeAll();
    Image logo = ImageUtilities.loadImage("org/netbeans/core/startup/frame48.gif", true);
    JLabel title = new JLabel("Coilsmith", new ImageIcon(logo), SwingConstants.LEADING);
    title.setIconTextGap(14);
    title.setFont(title.getFont().deriveFont(Font.BOLD, 26f));
    line(title, 0);
    note(
        "Give a surface, a region and the field you want. Get wires that make it, their figures, and files to build from.",
        10);
    heading("Start");
    start(
        "New project…",
        "From a template: cylindrical, shielded, biplanar or Halbach.",
        () -> NewWizard.project(false));
    start(
        "Try a sample…",
        "Finished designs. Open one and press Solve (F6).",
        () -> NewWizard.project(true));
    start(
        "Import a mesh…",
        "Design on a surface of your own, or drop its file here.",
        () -> MeshImport.choose(Selection.folder()));
    start(
        "Open a design…", "A design file, or a project's folder.", FileActions.OpenDesign::choose);
    heading("Recent projects");
    for (Path project : recent) {
      link(ProjectFiles.name(project), () -> Opening.open(project), 0)
          .setToolTipText(Labels.plain(project.toString()));
    }
    if (recent.isEmpty()) {
      note("None yet.", 2);
    }
    GridBagConstraints rest = new GridBagConstraints();
    rest.gridx = 0;
    rest.weighty = 1;
    page.add(Box.createGlue(), rest);
    page.revalidate();
    page.repaint();
  }

  private void heading(String text) {
    JLabel heading = new JLabel(text);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD, 14f));
    line(heading, 18);
  }

  private void start(String title, String explanation, Runnable action) {
    link(title, action, 5);
    note(explanation, 0);
  }

  private JButton link(String title, Runnable action, int above) {
    JButton link = Labels.link(title, action);
    link.setHorizontalAlignment(SwingConstants.LEADING);
    line(link, above);
    return link;
  }

  private void note(String text, int above) {
    JTextArea note = Labels.wrapping(text);
    note.setForeground(Theme.muted());
    // Dropped files must reach the editor area behind it.
    note.setDropTarget(null);
    note.setMinimumSize(null);
    note.setSize(new Dimension(Math.max(200, getWidth() - 50), 1));
    line(note, above);
  }

  private void line(JComponent component, int above) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 0;
    place.weightx = 1;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(above, 0, 0, 0);
    page.add(component, place);
  }
}
