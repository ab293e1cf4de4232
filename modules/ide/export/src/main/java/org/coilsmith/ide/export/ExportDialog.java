package org.coilsmith.ide.export;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Origin;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.widgets.api.Questions;
import org.coilsmith.ide.widgets.api.Remarks;
import org.coilsmith.ide.widgets.api.Stage;
import org.coilsmith.pictures.api.FigureGroup;
import org.coilsmith.spi.Exporter;
import org.coilsmith.support.Stamp;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.util.NbPreferences;

/** Lists every exporter, and writes the chosen one's files. It stays open for the next. */
final class ExportDialog extends JPanel {
  private static final String LAST_KEY = "exporter";
  private static final int WIDEST_LIST = 280;
  private static final int NAMES_SHOWN = 6;

  private final OpenRun run;
  private final Path base;
  private final JList<Offer> list;
  private final Stage detail = new Stage();
  private final Map<Offer, OfferPanel> panels = new HashMap<>();
  private final JTextField folder = new JTextField();
  private final Remarks outcome = new Remarks("export.outcome");
  private final JButton export = new JButton("Export");
  private Optional<Task> running = Optional.empty();

  private final Stamp stamp;

  /** Why the user should think twice, until they have been asked. */
  private List<Check> doubts;

  private record Prepared(List<Offer> offers, Optional<String> stale) {}

  private ExportDialog(OpenRun run, List<Offer> offers, Optional<String> stale) {
    super(new BorderLayout(0, 6));
    this.run = run;
    stamp = Stamp.today(Optional.of(run.label()), stale);
    doubts = doubts(run, stamp);
    Remarks warnings = new Remarks("export.doubts");
    warnings.show(doubts);
    add(warnings, BorderLayout.NORTH);
    base =
        run.origin()
            .map(Origin::design)
            .or(run::folder)
            .map(Path::getParent)
            .orElse(Path.of(System.getProperty("user.home")));
    list = new JList<>(offers.toArray(Offer[]::new));
    list.setName("export.formats");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setCellRenderer(new Entry());
    list.addListSelectionListener(event -> select());
    JScrollPane formats = new JScrollPane(list);
    formats.setBorder(BorderFactory.createMatteBorder(0, 0, 0, 1, Theme.line()));
    int bar = formats.getVerticalScrollBar().getPreferredSize().width;
    formats.setPreferredSize(
        new Dimension(Math.min(WIDEST_LIST, list.getPreferredSize().width + bar), 0));
    JPanel middle = new JPanel(new BorderLayout());
    middle.setBorder(BorderFactory.createLineBorder(Theme.line()));
    middle.add(formats, BorderLayout.WEST);
    middle.add(detail);
    add(middle);
    add(bottom(), BorderLayout.SOUTH);
    setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
    setPreferredSize(new Dimension(1060, 580));
    export.setName("export.start");
    export.addActionListener(event -> running.ifPresentOrElse(Task::cancel, this::start));
    String last = NbPreferences.forModule(ExportDialog.class).get(LAST_KEY, "");
    list.setSelectedIndex(
        IntStream.range(0, offers.size())
            .filter(i -> offers.get(i).toString().equals(last))
            .findFirst()
            .orElse(0));
  }

  /** Asks each exporter about the run in the background, and then opens. */
  static void open(OpenRun run) {
    Task.start(
        "Preparing to export",
        progress -> new Prepared(Offer.all(run.run(), designOf(run)), Freshness.stalenessNow(run)),
        prepared -> new ExportDialog(run, prepared.offers, prepared.stale).showDialog());
  }

  private static List<Check> doubts(OpenRun run, Stamp stamp) {
    List<Check> doubts = new ArrayList<>();
    stamp
        .stale()
        .ifPresent(
            why ->
                doubts.add(
                    new Check(
                        false,
                        run.label() + " is stale: " + why,
                        "These files will be of the coil as it was.")));
    run.run().findings(Check.class).stream()
        .filter(check -> !check.met())
        .findFirst()
        .ifPresent(
            check ->
                doubts.add(
                    new Check(
                        false, run.label() + " missed its specification", check.summary() + ".")));
    return doubts;
  }

  /** Asks once for each dialog. */
  private boolean agreed() {
    String question =
        doubts.stream()
            .map(doubt -> doubt.summary() + ". " + doubt.advice() + "\n\n")
            .collect(Collectors.joining());
    if (!doubts.isEmpty()
        && Questions.risk(
            "Export " + run.label(),
            question + "Export it all the same? A note with the files will say so.",
            "Export Anyway")) {
      doubts = List.of();
    }
    return doubts.isEmpty();
  }

  private void showDialog() {
    JButton close = new JButton("Close");
    DialogDescriptor descriptor =
        new DialogDescriptor(
            this,
            "Export " + run.label(),
            true,
            new Object[] {export, close},
            export,
            DialogDescriptor.DEFAULT_ALIGN,
            null,
            null);
    descriptor.setClosingOptions(new Object[] {close});
    java.awt.Dialog dialog = DialogDisplayer.getDefault().createDialog(descriptor);
    dialog.setVisible(true);
    dialog.dispose();
    keepOptions();
  }

  private static Optional<DesignFile> designOf(OpenRun run) {
    return run.origin().map(Origin::design).flatMap(DesignFile::at);
  }

  /** Writes the options that were changed into the design, under [export]. */
  private void keepOptions() {
    Map<String, String> set = new LinkedHashMap<>();
    Set<String> removed = new HashSet<>();
    panels.values().forEach(panel -> panel.takeChanges(set, removed));
    if (!set.isEmpty() || !removed.isEmpty()) {
      designOf(run).ifPresent(design -> design.change(set, removed, () -> {}));
    }
  }

  private JPanel bottom() {
    folder.setName("export.folder");
    folder.setText(
        base
            + java.io.File.separator
            + "exports"
            + java.io.File.separator
            + run.label().replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", ""));
    JLabel label = new JLabel("Folder");
    label.setLabelFor(folder);
    JButton browse = new JButton("Browse…");
    browse.addActionListener(event -> browse());
    JPanel bottom = new JPanel(new BorderLayout(8, 4));
    bottom.add(label, BorderLayout.WEST);
    bottom.add(folder);
    bottom.add(browse, BorderLayout.EAST);
    bottom.add(outcome, BorderLayout.SOUTH);
    return bottom;
  }

  private void select() {
    Offer offer = list.getSelectedValue();
    if (offer != null) {
      detail.display(
          panels.computeIfAbsent(
              offer,
              unused ->
                  new OfferPanel(
                      run, offer, base, () -> EventQueue.invokeLater(this::enableExport))));
      NbPreferences.forModule(ExportDialog.class).put(LAST_KEY, offer.toString());
      if (running.isEmpty()) {
        outcome.show(List.of());
      }
    }
    enableExport();
  }

  private Optional<Configured<Exporter>> configured() {
    return Optional.ofNullable(panels.get(list.getSelectedValue())).flatMap(OfferPanel::configured);
  }

  private void enableExport() {
    export.setText(running.isPresent() ? "Stop" : "Export");
    export.setEnabled(running.isPresent() || configured().isPresent());
  }

  private void browse() {
    JFileChooser chooser = new JFileChooser(base.toFile());
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    if (chooser.showDialog(this, "Choose") == JFileChooser.APPROVE_OPTION) {
      folder.setText(chooser.getSelectedFile().getPath());
    }
  }

  private void start() {
    Configured<Exporter> chosen = configured().orElseThrow();
    Path target;
    try {
      target = base.resolve(folder.getText().strip());
    } catch (InvalidPathException e) {
      outcome.show(
          List.of(new Check(false, "That is not the name of a folder", e.getReason() + ".")));
      return;
    }
    if (!agreed()) {
      return;
    }
    keepOptions();
    Map<String, String> options =
        Objects.requireNonNull(panels.get(list.getSelectedValue())).options();
    outcome.show(List.of(Note.info("Writing " + chosen.extension().id() + "…")));
    running =
        Optional.of(
            Task.start(
                "Exporting " + chosen.extension().id(),
                progress ->
                    Exporting.run(
                        run.run(),
                        stamp,
                        options,
                        chosen,
                        target,
                        names ->
                            Questions.confirm(
                                "Replace Files",
                                "Replace " + listed(names) + " in " + target + "?"),
                        progress),
                result -> {
                  Finding wrote =
                      new Check(true, "Wrote " + listed(result.names()) + " in " + target, "");
                  finish(Stream.concat(Stream.of(wrote), summary(result.findings())).toList());
                },
                failure -> {
                  finish(
                      List.of(
                          failure instanceof CancellationException
                              ? Note.info("Stopped.")
                              : new Check(
                                  false, "Nothing was written", Failures.describe(failure))));
                  if (!isShowing()) {
                    Failures.show(failure);
                  }
                }));
    enableExport();
  }

  /** The checks and notes, and all figures on one line. */
  private static Stream<Finding> summary(List<Finding> findings) {
    String figures =
        findings.stream()
            .filter(Figure.class::isInstance)
            .map(Figure.class::cast)
            .map(figure -> figure.label() + ": " + FigureGroup.text(figure))
            .collect(Collectors.joining("; "));
    return Stream.concat(
        figures.isEmpty() ? Stream.empty() : Stream.of(Note.info(figures)),
        findings.stream()
            .filter(finding -> finding instanceof Check || finding instanceof Note)
            // A miss must not be among those that are left out.
            .sorted(
                Comparator.comparing(finding -> !(finding instanceof Check check && !check.met())))
            .limit(NAMES_SHOWN));
  }

  private void finish(List<? extends Finding> findings) {
    running = Optional.empty();
    outcome.show(findings);
    enableExport();
  }

  private static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())))
        + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
  }

  /** An exporter's title, greyed if it objects. */
  private static final class Entry extends DefaultListCellRenderer {
    Entry() {
      putClientProperty("html.disable", true);
    }

    @Override
    public Component getListCellRendererComponent(
        JList<?> list, Object value, int index, boolean selected, boolean focused) {
      super.getListCellRendererComponent(list, value, index, selected, false);
      setBorder(BorderFactory.createEmptyBorder(5, 10, 5, 6));
      Offer offer = (Offer) value;
      setText(offer.exporter().title());
      setEnabled(selected || offer.objection().isEmpty());
      setToolTipText(Labels.paragraph(offer.objection().orElse(offer.exporter().description())));
      return this;
    }
  }
}
