package org.coilsmith.ide.viewer.api;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.result.Artwork;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Preview;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.viewer.SceneModels;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Chooser;
import org.coilsmith.ide.widgets.api.PictureView;
import org.coilsmith.ide.widgets.api.RunsView;
import org.coilsmith.ide.widgets.api.SaveFile;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.pictures.api.Layouts;
import org.coilsmith.pictures.api.Picture;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;

/**
 * Coils laid flat, side by side and with one colour scale; or their boards and sheets, by layer.
 */
public final class LayoutViews extends RunsView<Shown> {
  private static final Subject WIRES = new Subject("Wires", Optional.empty());

  private final PictureView pictures = new PictureView();
  private final JCheckBox coloured = new JCheckBox("Stream function", true);
  private final Chooser<Subject> subjects;
  private final Chooser<String> parts =
      new Chooser<>("layout.part", "Which part of the surface", chosen -> draw());
  private final JButton layers;
  private final Set<String> hidden = new HashSet<>();
  private Optional<Subject> wanted = Optional.empty();
  private List<Flat> layouts = List.of();
  private List<Object> fitted = List.of();

  /** The wires, or the conductor of an exporter. */
  private record Subject(String title, Optional<Exporter> exporter) {
    @Override
    public String toString() {
      return title;
    }
  }

  /** What one item looks like. It has pictures or artwork. */
  private record Flat(String label, List<Picture> pictures, List<Artwork> artwork) {}

  public LayoutViews() {
    super("Solve a design, or select a run, to see its wires laid flat.");
    pictures.setName("layout.pictures");
    subjects =
        new Chooser<>(
            "layout.subject",
            "Which conductor is shown",
            chosen -> {
              wanted = Optional.of(chosen);
              refresh();
            });
    coloured.addActionListener(event -> draw());
    bar.add(subjects);
    bar.add(parts);
    bar.add(coloured);
    layers =
        bar.menu("layout.layers", Bar.Glyph.LAYERS, "Layers", "What is drawn", this::fillLayers);
    Stream.of(subjects, parts, coloured, layers).forEach(control -> control.setVisible(false));
    bar.button("layout.fit", Bar.Glyph.FIT, "", "Show the whole layout", pictures::fit);
    bar.button("layout.save", Bar.Glyph.SAVE, "", "Save as PNG", this::save);
  }

  @Override
  protected void update(List<Shown> current) {
    // As in the 3D view, the copper comes first, since that is what will be built.
    List<Subject> offered =
        Stream.concat(
                SceneModels.runs(current).stream()
                    .flatMap(run -> run.fabricated().stream().map(Fabricated::format))
                    .distinct()
                    .flatMap(format -> Extensions.find(Exporter.class, format).stream())
                    .map(exporter -> new Subject(exporter.title(), Optional.of(exporter))),
                Stream.of(WIRES))
            .toList();
    subjects.offer(offered, wanted);
    subjects.setVisible(offered.size() > 1);
    Subject subject = subjects.value().orElseThrow();
    List<Object> now = List.of(subject, current.stream().map(Shown::design).toList());
    if (!now.equals(fitted)) {
      stage.say("Unrolling…");
    }
    compute(
        "Unrolling",
        progress -> current.stream().map(shown -> flat(shown, subject, progress)).toList(),
        done -> {
          if (!now.equals(fitted)) {
            pictures.fit();
          }
          fitted = now;
          layouts = done;
          int most =
              done.stream()
                  .mapToInt(flat -> flat.pictures.size() + flat.artwork.size())
                  .max()
                  .orElse(0);
          parts.offer(
              IntStream.rangeClosed(0, most)
                  .mapToObj(k -> k == 0 ? "All parts" : "Part " + k)
                  .toList(),
              parts.value());
          parts.setVisible(most > 1);
          coloured.setVisible(
              done.stream()
                  .flatMap(flat -> flat.pictures.stream())
                  .anyMatch(picture -> picture.scale().isPresent()));
          layers.setVisible(!layerNames().isEmpty());
          draw();
        });
  }

  /** A run without that conductor, or whose exporter draws none, shows its wires. */
  private static Flat flat(Shown shown, Subject subject, Progress progress) {
    if (shown instanceof Preview preview) {
      return new Flat(shown.label(), List.of(), preview.scene().artwork());
    }
    Run run = ((OpenRun) shown).run();
    List<Artwork> artwork =
        subject
            .exporter
            .filter(exporter -> run.fabricated(exporter.id()).isPresent())
            .flatMap(
                exporter ->
                    exporter.preview(run, run.design().configure(exporter).settings(), progress))
            .map(Scene::artwork)
            .orElse(List.of());
    return new Flat(shown.label(), artwork.isEmpty() ? Layouts.of(run) : List.of(), artwork);
  }

  private List<String> layerNames() {
    return layouts.stream()
        .flatMap(flat -> flat.artwork.stream())
        .flatMap(artwork -> artwork.layers().stream())
        .map(Artwork.Layer::name)
        .distinct()
        .toList();
  }

  private void fillLayers(JPopupMenu menu) {
    menu.putClientProperty(Bar.BESIDE, true);
    for (String name : layerNames()) {
      JMenuItem tick =
          Bar.tick(
              name,
              !hidden.contains(name),
              on -> {
                if (on) {
                  hidden.remove(name);
                } else {
                  hidden.add(name);
                }
                draw();
              });
      tick.putClientProperty("CheckBoxMenuItem.doNotCloseOnMouseClick", true);
      menu.add(tick);
    }
  }

  private void draw() {
    List<Picture> shown = layouts.stream().flatMap(this::chosen).toList();
    if (shown.isEmpty()) {
      stage.say(
          "This coil cannot be laid flat: it lies on no cylinder, cone or plate, and it hides parts of itself from every side.");
    } else {
      pictures.show(Picture.onOneScale(shown));
      stage.display(pictures);
    }
  }

  private Stream<Picture> chosen(Flat flat) {
    int part = parts.getSelectedIndex();
    Stream<Picture> all =
        Stream.concat(
            flat.pictures.stream()
                .map(
                    p ->
                        coloured.isSelected()
                            ? p
                            : new Picture(
                                p.title(),
                                p.x(),
                                p.y(),
                                p.extent(),
                                p.aspect(),
                                Optional.empty(),
                                p.marks())),
            flat.artwork.stream()
                .map(artwork -> Picture.of(artwork, name -> !hidden.contains(name))));
    return (part <= 0 ? all : all.skip(part - 1L).limit(1))
        .map(
            picture ->
                layouts.size() > 1
                    ? picture.withTitle(Labels.shortened(flat.label) + ": " + picture.title())
                    : picture);
  }

  private void save() {
    if (stage.displays(pictures)) {
      SaveFile.ask(this, items().get(0).label() + " unrolled", List.of(pictures.png()));
    }
  }
}
