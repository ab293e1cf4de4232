package org.coilsmith.ide.viewer.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Chooser;
import org.coilsmith.ide.widgets.api.PictureView;
import org.coilsmith.ide.widgets.api.RunsView;
import org.coilsmith.ide.widgets.api.SaveFile;
import org.coilsmith.pictures.api.Layouts;
import org.coilsmith.pictures.api.Picture;

/** Coils laid flat, side by side and with one colour scale. */
public final class LayoutViews extends RunsView<OpenRun> {
  private final PictureView pictures = new PictureView();
  private final JCheckBox coloured = new JCheckBox("Stream function", true);
  private final Chooser<String> parts =
      new Chooser<>("layout.part", "Which part of the surface", chosen -> draw());
  private List<List<Picture>> layouts = List.of();
  private List<Optional<Path>> designs = List.of();

  public LayoutViews() {
    super("Solve a design, or select a run, to see its wires laid flat.");
    pictures.setName("layout.pictures");
    coloured.addActionListener(event -> draw());
    bar.add(parts);
    bar.add(coloured);
    bar.button("layout.fit", Bar.Glyph.FIT, "", "Show the whole layout", pictures::fit);
    bar.button("layout.save", Bar.Glyph.SAVE, "", "Save as PNG", this::save);
  }

  @Override
  protected void update(List<OpenRun> current) {
    compute(
        "Unrolling",
        progress ->
            current.stream()
                .map(
                    run ->
                        Layouts.of(run.run()).stream()
                            .map(
                                picture ->
                                    current.size() > 1
                                        ? picture.withTitle(run.label() + ": " + picture.title())
                                        : picture)
                            .toList())
                .toList(),
        done -> {
          List<Optional<Path>> now = current.stream().map(OpenRun::design).toList();
          if (!now.equals(designs)) {
            pictures.fit();
          }
          designs = now;
          layouts = done;
          int most = done.stream().mapToInt(List::size).max().orElse(0);
          parts.offer(
              IntStream.rangeClosed(0, most)
                  .mapToObj(k -> k == 0 ? "All parts" : "Part " + k)
                  .toList(),
              parts.value());
          parts.setVisible(most > 1);
          coloured.setVisible(
              done.stream().flatMap(List::stream).anyMatch(picture -> picture.scale().isPresent()));
          draw();
        });
  }

  private void draw() {
    int part = parts.getSelectedIndex();
    List<Picture> shown =
        layouts.stream()
            .flatMap(own -> part <= 0 ? own.stream() : own.stream().skip(part - 1L).limit(1))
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
                            p.marks()))
            .toList();
    if (shown.isEmpty()) {
      stage.say(
          "This coil cannot be laid flat: it lies on no cylinder, cone or plate, and it hides parts of itself from every side.");
    } else {
      pictures.show(Picture.onOneScale(shown));
      stage.display(pictures);
    }
  }

  private void save() {
    if (stage.displays(pictures)) {
      SaveFile.ask(this, items().get(0).label() + " unrolled", List.of(pictures.png()));
    }
  }
}
