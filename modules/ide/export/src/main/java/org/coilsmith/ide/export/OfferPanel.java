package org.coilsmith.ide.export;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Scene;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Preview;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.editor.api.ParameterForm;
import org.coilsmith.ide.viewer.api.LayoutViews;
import org.coilsmith.ide.viewer.api.SceneViews;
import org.coilsmith.ide.widgets.api.Column;
import org.coilsmith.ide.widgets.api.Remarks;
import org.coilsmith.ide.widgets.api.RunsView;
import org.coilsmith.ide.widgets.api.Stage;
import org.coilsmith.spi.Exporter;

/** One exporter's description, its options, and its preview or its objection. */
final class OfferPanel extends JPanel {
  private static final int PAUSE_MILLIS = 400;
  private static final int FORM_WIDTH = 350;

  private final OpenRun run;
  private final Offer offer;
  private final ParameterForm form;
  private final Stage stage = new Stage();
  private final SceneViews solid = new SceneViews();
  private final LayoutViews flat = new LayoutViews();
  private RunsView<Shown> views = solid;
  private final Remarks remarks = new Remarks("export.remarks");
  private final LatestTask previewing = new LatestTask();
  private final javax.swing.Timer pause = new javax.swing.Timer(PAUSE_MILLIS, event -> preview());
  private Optional<String> previewed = Optional.empty();
  private Map<String, String> kept;

  OfferPanel(OpenRun run, Offer offer, Path base, Runnable edited) {
    super(new BorderLayout());
    this.run = run;
    this.offer = offer;
    kept = offer.inDesign(offer.options());
    form = new ParameterForm(offer.exporter().parameters(), offer.options(), base);
    JTextArea description =
        Labels.wrapping(offer.exporter().description() + " In a design it is \"" + offer + "\".");
    description.setName("export.description");
    description.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.line()),
            BorderFactory.createEmptyBorder(8, 10, 8, 10)));
    add(description, BorderLayout.NORTH);
    JPanel right = new JPanel(new BorderLayout());
    right.add(stage);
    right.add(remarks, BorderLayout.SOUTH);
    add(right);
    if (offer.objection().isPresent()) {
      stage.say("This run cannot be exported as " + offer + ":\n" + offer.objection().get());
      return;
    }
    if (!offer.exporter().parameters().isEmpty()) {
      JScrollPane options = Column.scrolling(form.component());
      options.setPreferredSize(new Dimension(FORM_WIDTH, 0));
      options.setBorder(BorderFactory.createMatteBorder(0, 0, 0, 1, Theme.line()));
      options.getViewport().setBackground(form.component().getBackground());
      options.getViewport().getView().setBackground(form.component().getBackground());
      add(options, BorderLayout.WEST);
    }
    pause.setRepeats(false);
    form.valid()
        .watch(
            unused -> {
              edited.run();
              pause.restart();
            });
    pause.stop();
  }

  /** The exporter with its options, if it can run. */
  Optional<Configured<Exporter>> configured() {
    return offer.objection().isEmpty() && form.valid().get()
        ? Optional.of(new Configured<>(offer.exporter(), form.settings()))
        : Optional.empty();
  }

  /** The options that are given, by their keys in a design. They must be valid. */
  Map<String, String> options() {
    return offer.inDesign(form.text());
  }

  /** Adds what the user has changed since the last call, if it is valid. */
  void takeChanges(Map<String, String> set, Set<String> removed) {
    if (form.valid().get()) {
      Map<String, String> now = options();
      now.forEach(
          (key, value) -> {
            if (!value.equals(kept.get(key))) {
              set.put(key, value);
            }
          });
      kept.keySet().stream().filter(key -> !now.containsKey(key)).forEach(removed::add);
      kept = now;
    }
  }

  /** A preview says what its exporter chose for the options that are left out. */
  private void showDefaults(List<Finding> findings) {
    form.showDefaults(
        findings.stream()
            .flatMap(
                finding ->
                    finding instanceof Figure figure && figure.block().equals("option")
                        ? Stream.of(figure)
                        : Stream.empty())
            .collect(
                Collectors.groupingBy(
                    Figure::name,
                    Collectors.mapping(
                        Figure::text,
                        Collectors.collectingAndThen(
                            Collectors.toCollection(LinkedHashSet::new),
                            texts -> String.join(" and ", texts))))));
  }

  @Override
  public void addNotify() {
    super.addNotify();
    preview();
  }

  @Override
  public void removeNotify() {
    pause.stop();
    previewing.cancel();
    super.removeNotify();
  }

  private void preview() {
    String options = form.text();
    if (previewed.equals(Optional.of(options)) && stage.displays(views)) {
      previewing.cancel();
      return;
    }
    configured()
        .ifPresent(
            chosen -> {
              if (!stage.displays(views)) {
                stage.say("Preparing the preview…");
              }
              previewing.start(
                  "Preview of " + offer,
                  progress -> chosen.extension().preview(run.run(), chosen.settings(), progress),
                  scene -> {
                    previewed = Optional.of(options);
                    showDefaults(scene.map(Scene::findings).orElse(List.of()));
                    remarks.show(
                        scene.map(Scene::findings).orElse(List.of()).stream()
                            .filter(finding -> finding instanceof Note || finding instanceof Check)
                            .toList());
                    views =
                        scene.filter(own -> !own.artwork().isEmpty()).isPresent() ? flat : solid;
                    views.show(
                        List.of(
                            scene
                                .<Shown>map(
                                    own ->
                                        new Preview(
                                            run.label(), run.design(), own, run.run().axis()))
                                .orElse(run)));
                    stage.display(views);
                  },
                  failure -> {
                    remarks.show(List.of());
                    stage.say(
                        failure instanceof InputException input
                            ? input.errors().get(0).cause()
                            : Failures.describe(failure));
                  });
            });
  }
}
