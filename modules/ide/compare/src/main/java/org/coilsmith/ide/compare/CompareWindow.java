package org.coilsmith.ide.compare;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import org.coilsmith.ide.charts.api.RunCharts;
import org.coilsmith.ide.compare.api.RunWindows;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.Move;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.viewer.api.LayoutViews;
import org.coilsmith.ide.viewer.api.MapViews;
import org.coilsmith.ide.viewer.api.SceneViews;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.FollowingWindow;
import org.coilsmith.ide.widgets.api.Remarks;
import org.coilsmith.ide.widgets.api.RunsView;
import org.coilsmith.ide.widgets.api.Stage;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbPreferences;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Runs side by side. It keeps its runs and its tab over a restart. */
@TopComponent.Description(preferredID = CompareWindow.ID)
@TopComponent.Registration(mode = "editor", openAtStartup = false)
@TopComponent.OpenActionRegistration(displayName = "Com&pare", preferredID = CompareWindow.ID)
@ActionID(category = "Window", id = "org.coilsmith.ide.compare.CompareWindow")
@ActionReference(path = "Menu/Window", position = 70, separatorAfter = 80)
public final class CompareWindow extends FollowingWindow {
  static final String ID = "CompareWindow";
  static final String ICON = "org/coilsmith/ide/compare/compare.svg";

  private static final String RUN_KEY = "run.";
  private static final String LABEL_KEY = "label.";
  private static final String TAB_KEY = "tab";

  private final Stage stage;
  private final Bar bar = new Bar();
  private final Remarks failures = new Remarks("compare.failures");
  private final JTabbedPane tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
  private final List<RunsView<? super OpenRun>> views = new ArrayList<>();
  private final List<JButton> chips = new ArrayList<>();
  private final LatestTask reading = new LatestTask();
  private Lineup lineup = Lineup.EMPTY;
  private Optional<Path> active = Optional.empty();
  private List<Path> folders = stored();
  private final Map<Path, String> labels = new ConcurrentHashMap<>();

  public CompareWindow() {
    this(new Stage());
  }

  private CompareWindow(Stage stage) {
    super("Compare", ICON, stage);
    this.stage = stage;
    for (int i = 0; i < folders.size(); i++) {
      labels.put(folders.get(i), preferences().get(LABEL_KEY + i, ""));
    }
    JPanel top = new JPanel(new BorderLayout());
    top.add(bar);
    top.add(failures, BorderLayout.SOUTH);
    add(top, BorderLayout.NORTH);
    tabs.setName("compare.tabs");
    tab(
        "Figures",
        new TableView(
            "compare.figures",
            "★ is the best; changes are from the first run",
            true,
            Differences::figures));
    tab(
        "Inputs",
        new TableView("compare.inputs", "The inputs that differ", false, Differences::inputs));
    tab("Charts", new RunCharts());
    tab("3D Views", new SceneViews());
    tab("Maps", new MapViews());
    tab("Unrolled", new LayoutViews());
    tabs.setSelectedIndex(Math.floorMod(preferences().getInt(TAB_KEY, 0), tabs.getTabCount()));
    tabs.addChangeListener(event -> preferences().putInt(TAB_KEY, tabs.getSelectedIndex()));
  }

  /** Changes the runs, of which some may be given labels, and brings the window to the front. */
  public static void reveal(UnaryOperator<List<Path>> change, Map<Path, String> labels) {
    CompareWindow window = (CompareWindow) WindowManager.getDefault().findTopComponent(ID);
    labels.forEach(
        (folder, label) -> window.labels.put(folder.toAbsolutePath().normalize(), label));
    window.open();
    window.requestActive();
    window.compare(change.apply(window.folders));
  }

  static void follow(Move move) {
    if (stored().stream().anyMatch(folder -> folder.startsWith(move.from()))) {
      CompareWindow window = (CompareWindow) WindowManager.getDefault().findTopComponent(ID);
      Map.copyOf(window.labels)
          .forEach((folder, label) -> window.labels.put(move.applyTo(folder), label));
      window.remember(window.folders.stream().map(move::applyTo).toList());
      if (window.isOpened()) {
        window.compare(window.folders);
      }
    }
  }

  /** New and deleted runs are noticed when another run comes into view. */
  @Override
  protected Runnable follow() {
    compare(folders);
    Runnable stop =
        Workspace.activeRun()
            .watch(
                run -> {
                  Optional<Path> folder = run.flatMap(OpenRun::folder);
                  if (!folder.equals(active)) {
                    active = folder;
                    compare(folders);
                  }
                });
    Runnable stopLabelling = Freshness.watch(this::labelChips);
    return () -> {
      stop.run();
      stopLabelling.run();
      reading.cancel();
      display(Lineup.EMPTY);
    };
  }

  @Override
  protected void componentShowing() {
    share();
  }

  @Override
  protected void componentHidden() {
    share();
  }

  /** Later, since windows may not be moved while the window system is moving this one. */
  private void share() {
    WindowManager windows = WindowManager.getDefault();
    windows.invokeWhenUIReady(
        () ->
            EventQueue.invokeLater(
                () -> {
                  if (isShowing()
                      && windows.isOpenedEditorTopComponent(this)
                      && !windows.isTopComponentFloating(this)) {
                    WindowsAside.minimise();
                  } else {
                    WindowsAside.restore();
                  }
                }));
  }

  private void tab(String title, RunsView<? super OpenRun> view) {
    views.add(view);
    tabs.addTab(title, view);
  }

  private void compare(List<Path> wanted) {
    List<Path> next =
        wanted.stream().map(path -> path.toAbsolutePath().normalize()).distinct().toList();
    remember(next);
    if (lineup.runs().isEmpty()) {
      stage.say(next.isEmpty() ? "" : "Reading the runs…");
    }
    Optional<Path> design = Workspace.shown().get().flatMap(Shown::design);
    reading.start(
        "Reading runs",
        progress -> Lineup.read(next, labels, design, progress),
        read -> {
          remember(read.folders());
          display(read);
        });
  }

  private void display(Lineup read) {
    lineup = read;
    failures.show(read.failures());
    views.forEach(view -> view.show(read.runs()));
    if (read.runs().isEmpty()) {
      stage.say(
          "Select two or more runs in the Projects window and choose Compare, or add runs with the button above.");
    } else {
      stage.display(tabs);
    }
    bar.removeAll();
    chips.clear();
    for (int i = 0; i < read.runs().size(); i++) {
      OpenRun run = read.runs().get(i);
      Path folder = read.folders().get(i);
      JButton chip =
          bar.menu(
              "compare.run",
              Bar.Glyph.ADD,
              Labels.plain(run.label()),
              Labels.paragraph(folder.toString()),
              menu -> fillRun(menu, run, folder));
      chip.setIcon(new Swatch(Stage.palette().series(i)));
      chips.add(chip);
    }
    labelChips();
    bar.menu("compare.add", Bar.Glyph.ADD, "Add", "Add a run", this::fillAdd);
    bar.button(
        "compare.maximize",
        Bar.Glyph.MAXIMIZE,
        "",
        "Fill the main window, or return (Shift+Esc)",
        this::toggleMaximized);
    bar.revalidate();
    bar.repaint();
  }

  private void labelChips() {
    for (int i = 0; i < chips.size(); i++) {
      OpenRun run = lineup.runs().get(i);
      boolean stale = Freshness.staleness(run).isPresent();
      chips.get(i).setText(Labels.plain(run.label()) + (stale ? " (stale) ▾" : " ▾"));
      chips.get(i).setForeground(stale ? Theme.warning() : null);
    }
  }

  private void fillRun(JPopupMenu menu, OpenRun run, Path folder) {
    menu.add("Make the Reference")
        .addActionListener(
            event -> compare(Stream.concat(Stream.of(folder), folders.stream()).toList()));
    menu.add("Show by Itself")
        .addActionListener(
            event -> {
              WindowsAside.restore();
              Workspace.show(run);
            });
    menu.addSeparator();
    menu.add("Remove")
        .addActionListener(
            event -> compare(folders.stream().filter(other -> !other.equals(folder)).toList()));
    menu.add("Remove All").addActionListener(event -> compare(List.of()));
  }

  private void fillAdd(JPopupMenu menu) {
    Map<Optional<Path>, JMenu> designs = new HashMap<>();
    for (Path other : lineup.others()) {
      JMenu ofDesign =
          designs.computeIfAbsent(
              StoredRuns.designOf(other),
              design ->
                  (JMenu)
                      menu.add(new JMenu(Labels.plain(design.map(StoredRuns::name).orElse("")))));
      ofDesign
          .add(Labels.plain(StoredRuns.label(other)))
          .addActionListener(event -> RunWindows.addToCompare(List.of(other)));
    }
    menu.add("From a Folder…").addActionListener(event -> browse());
  }

  private void browse() {
    JFileChooser chooser =
        new JFileChooser(folders.isEmpty() ? null : folders.get(0).toFile().getParentFile());
    chooser.setDialogTitle("Add the Folders of Runs");
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    chooser.setMultiSelectionEnabled(true);
    if (chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION) {
      RunWindows.addToCompare(
          Stream.of(chooser.getSelectedFiles()).map(java.io.File::toPath).toList());
    }
  }

  private void toggleMaximized() {
    requestActive();
    Action maximize =
        org.openide.awt.Actions.forID(
            "Window", "org.netbeans.core.windows.actions.MaximizeWindowAction");
    EventQueue.invokeLater(
        () -> maximize.actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, "")));
  }

  private void remember(List<Path> next) {
    for (int i = 0; i < Math.max(next.size(), folders.size()); i++) {
      if (i < next.size()) {
        preferences().put(RUN_KEY + i, next.get(i).toString());
        preferences().put(LABEL_KEY + i, labels.getOrDefault(next.get(i), ""));
      } else {
        preferences().remove(RUN_KEY + i);
        preferences().remove(LABEL_KEY + i);
      }
    }
    folders = next;
  }

  private static List<Path> stored() {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> preferences().get(RUN_KEY + i, ""))
        .takeWhile(text -> !text.isEmpty())
        .map(Path::of)
        .toList();
  }

  private static java.util.prefs.Preferences preferences() {
    return NbPreferences.forModule(CompareWindow.class);
  }
}
