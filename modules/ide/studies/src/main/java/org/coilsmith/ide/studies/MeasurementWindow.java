package org.coilsmith.ide.studies;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.ide.charts.api.ChartView;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Origin;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.editor.api.ParameterForm;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Questions;
import org.coilsmith.ide.widgets.api.RunBanner;
import org.coilsmith.ide.widgets.api.TextGrid;
import org.coilsmith.measurements.api.Comparison;
import org.coilsmith.measurements.api.Measurements;
import org.coilsmith.measurements.spi.MeasurementKind;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.StatusDisplayer;
import org.openide.util.ImageUtilities;
import org.openide.windows.TopComponent;

/** Compares a measured field map with the active run, without solving again. */
@TopComponent.Description(
    preferredID = MeasurementWindow.ID,
    iconBase = MeasurementWindow.ICON,
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false)
@ActionID(category = "Design", id = "org.coilsmith.ide.studies.MeasurementWindow")
@ActionReference(path = Workspace.DESIGN_MENU, position = 750)
@TopComponent.OpenActionRegistration(
    displayName = "Check a &Measurement",
    preferredID = MeasurementWindow.ID)
public final class MeasurementWindow extends TopComponent {
  static final String ID = "MeasurementWindow";
  static final String ICON = "org/coilsmith/ide/studies/measurement.svg";

  private static final Parameter<Configured<MeasurementKind>> KEY =
      Parameter.of("measurement", Measurements.type(), "A field map of the built coil.");
  private static final List<Parameter<?>> KEYS = List.of(Keys.FORMAT, KEY);

  private final JTabbedPane tabs = new JTabbedPane();
  private final JPanel setup = new JPanel(new BorderLayout());
  private final ComparisonView maps = new ComparisonView();
  private final ChartView profile = new ChartView();
  private final TextGrid figures = new TextGrid("measurement.figures");
  private final JButton fit = new JButton("Fit");
  private final JButton save;

  private final JTextArea status = Labels.wrapping("");
  private final LatestTask fitting = new LatestTask();
  private Optional<ParameterForm> form = Optional.empty();
  private Optional<Fitted> result = Optional.empty();
  private SavedMeasurement saved = new SavedMeasurement(Optional.empty());
  private final LatestTask reading = new LatestTask();
  private Runnable stopFollowing = () -> {};

  /** A comparison with its slower sections, all made off the event thread. */
  private record Fitted(
      Comparison comparison,
      DataTable profile,
      Optional<Axis> plane,
      List<Path> inputs,
      Map<String, String> adopted) {}

  public MeasurementWindow() {
    setName("Measurement");
    setIcon(ImageUtilities.loadImage(ICON, true));
    setLayout(new BorderLayout());
    Bar bar = new Bar();
    fit.setName("measurement.fit");
    fit.setToolTipText("Read the map, and fit the coil's scale and position to it");
    fit.addActionListener(event -> fit());
    bar.add(fit);
    save =
        bar.button(
            "measurement.save",
            Bar.Glyph.SAVE,
            "Save",
            "Save the figures, the points and the maps in a folder",
            this::save);
    JPanel top = new JPanel(new BorderLayout());
    top.add(new RunBanner("measurement.against"), BorderLayout.NORTH);
    top.add(bar);
    add(top, BorderLayout.NORTH);
    tabs.setName("measurement.tabs");
    tabs.addTab("Form", setup);
    tabs.addTab("Maps", maps);
    tabs.addTab("Profile", profile);
    tabs.addTab("Figures", figures.scrolling());
    add(tabs);
    status.setName("measurement.status");
    status.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.line()),
            BorderFactory.createEmptyBorder(4, 10, 4, 10)));
    add(status, BorderLayout.SOUTH);
  }

  @Override
  protected void componentOpened() {
    stopFollowing = Workspace.activeRun().watch(this::follow);
  }

  @Override
  protected void componentClosed() {
    stopFollowing.run();
    fitting.cancel();
  }

  /** Another run makes the last fit stale. The form stays while the runs are of one design. */
  private void follow(Optional<OpenRun> run) {
    fitting.cancel();
    show(Optional.empty());

    say(
        run.isPresent()
            ? "Name the map and its current, then press Fit."
            : "Solve a design or open a run first.",
        Theme.muted());
    Optional<Path> design =
        run.flatMap(OpenRun::origin)
            .map(Origin::design)
            .or(() -> Workspace.activeDesign().get().map(DesignFile::path));
    if (form.isEmpty() || !design.equals(saved.design())) {
      SavedMeasurement next = new SavedMeasurement(design);
      saved = next;
      form = Optional.empty();
      setup.removeAll();
      setup.repaint();
      reading.start(
          "Reading the measurement",
          progress -> next.read(),
          text -> edit(next, text),
          failure -> say(Failures.describe(failure), Theme.error()));
    }
    enableFit();
  }

  private void edit(SavedMeasurement measurement, String text) {
    ParameterForm made = new ParameterForm(KEYS, text, measurement.folder());
    form = Optional.of(made);
    made.valid()
        .watch(
            valid -> {
              measurement.keep(made.text());
              enableFit();
            });
    setup.add(made.component());
    setup.revalidate();
  }

  private void enableFit() {
    fit.setEnabled(
        Workspace.activeRun().get().isPresent()
            && form.filter(made -> made.valid().get()).isPresent());
  }

  private void fit() {
    Run run = Workspace.activeRun().get().orElseThrow().run();
    ParameterForm filled = form.orElseThrow();
    String written = filled.text();
    SavedMeasurement measurement = saved;
    Path base = saved.folder().resolve("Measurement");
    say("Fitting…", Theme.muted());
    fitting.start(
        "Fitting the measurement",
        progress -> {
          Settings settings =
              Settings.of(KEYS, Designs.written(written, base), new Source(base, Map.of()));
          Comparison comparison = Measurements.compare(run, settings.get(KEY), progress);
          return new Fitted(
              comparison,
              comparison.profile(),
              comparison.bestPlane(),
              settings.files().values().stream().map(InputFile::path).toList(),
              measurement.adopt(settings.files()));
        },
        fitted -> {
          if (filled.text().equals(written)) {
            filled.set(fitted.adopted());
          }
          show(Optional.of(fitted));
        },
        failure -> say(Failures.describe(failure).replace(base + ": ", ""), Theme.error()));
  }

  private void show(Optional<Fitted> fitted) {
    result = fitted;
    save.setEnabled(fitted.isPresent());
    IntStream.range(1, tabs.getTabCount())
        .forEach(tab -> tabs.setEnabledAt(tab, fitted.isPresent()));
    tabs.setSelectedIndex(fitted.map(done -> done.plane().isPresent() ? 1 : 2).orElse(0));
    if (fitted.isEmpty()) {
      return;
    }
    maps.show(fitted.get().comparison(), fitted.get().plane());
    profile.show(Chart.of(fitted.get().profile()));
    List<List<TextGrid.Cell>> rows = new ArrayList<>();
    List<String> headline = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    boolean worrying = false;
    for (Finding finding : fitted.get().comparison().findings()) {
      if (finding instanceof Figure figure) {
        rows.add(List.of(TextGrid.Cell.plain(figure.label()), TextGrid.Cell.plain(figure.text())));
        if (figure.name().matches("efficiency_.*|scale|residual_rms")) {
          headline.add(figure.label() + ": " + figure.text() + ".");
        }
      } else if (finding instanceof Note note) {
        remarks.add(note.text());
        worrying |= note.warning();
      } else if (finding instanceof Check check) {
        remarks.add(check.summary() + ".");
        worrying |= !check.met();
      }
    }
    figures.show(List.of("Figure", "Value"), rows, 1);
    remarks.add(0, String.join(" ", headline));
    say(String.join("\n", remarks), worrying ? Theme.warning() : Theme.text());
  }

  private void save() {
    JFileChooser chooser = new JFileChooser(saved.folder().toFile());
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    chooser.setDialogTitle("Folder for measurement.json, .csv and .png");
    Fitted fitted = result.orElseThrow();
    if (chooser.showSaveDialog(this) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    Path target = chooser.getSelectedFile().toPath();
    Task.start(
        "Saving the measurement",
        progress -> {
          OwnedFolder.of(target, Owner.EXPORT)
              .reading(fitted.inputs())
              .asking(
                  names ->
                      Questions.confirm(
                          "Replace Files",
                          "Replace " + String.join(", ", names) + " in " + target + "?"))
              .add(fitted.comparison()::writeTo);
          return target;
        },
        folder -> StatusDisplayer.getDefault().setStatusText("Saved in " + folder));
  }

  private void say(String message, java.awt.Color colour) {
    status.setText(message);
    status.setForeground(colour);
  }
}
