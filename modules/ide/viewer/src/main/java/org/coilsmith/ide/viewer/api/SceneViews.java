package org.coilsmith.ide.viewer.api;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.viewer.Adjustments;
import org.coilsmith.ide.viewer.Excitations;
import org.coilsmith.ide.viewer.MapChoice;
import org.coilsmith.ide.viewer.MapControls;
import org.coilsmith.ide.viewer.SceneModels;
import org.coilsmith.ide.viewer.Shaping;
import org.coilsmith.ide.viewer.Steering;
import org.coilsmith.ide.viewer.Viewport;
import org.coilsmith.ide.viewer.gl.Renderer;
import org.coilsmith.ide.viewer.scene.Drawing;
import org.coilsmith.ide.viewer.scene.FieldParts;
import org.coilsmith.ide.viewer.scene.Look;
import org.coilsmith.ide.viewer.scene.Model;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Chooser;
import org.coilsmith.ide.widgets.api.RunsView;
import org.coilsmith.ide.widgets.api.SaveFile;
import org.coilsmith.ide.widgets.api.Stage;
import org.coilsmith.pictures.api.Palette;

/** 3D views side by side, with one camera, one set of layers and one colour scale. */
public final class SceneViews extends RunsView<Shown> {
  private static final int SLICE_POINTS = 61;
  private static final int PRINT_WIDTH = 2000;

  private final List<Viewport> viewports = new ArrayList<>();
  private final Steering steering = new Steering(() -> viewports.forEach(Viewport::redraw));
  private final Map<String, Boolean> chosen = new HashMap<>();
  private final JPanel tiles = new Tiles();
  private final Chooser<String> colourings;
  private final MapControls slice;
  private final Adjustments adjustments;
  private Optional<Shaping> shaping = Optional.empty();
  private final Excitations<Shown> excitations;
  private SceneModels built = SceneModels.NONE;
  private List<Drawing> drawings = List.of();
  private List<Optional<Path>> designs = List.of();
  private String colouring = "";
  private Points faults = Points.EMPTY;
  private final LatestTask peaking = new LatestTask();

  /** For each of the built items; none until they are found. */
  private List<List<Marker>> peaks = List.of();

  public SceneViews() {
    super(
        "Open a design, or mend its errors, to see it here.\nDrag to turn it, scroll to zoom, and click to probe.");
    colourings =
        new Chooser<>(
            "scene.colouring",
            "What the surface's colour shows",
            picked -> {
              colouring = picked;
              draw();
            });
    bar.add(colourings);
    excitations = new Excitations<>(bar, "scene", Shown.class, this::refresh);
    bar.menu("scene.layers", Bar.Glyph.LAYERS, "Layers", "What is drawn", this::fillLayers);
    bar.menu("scene.views", Bar.Glyph.VIEWS, "View", "Standard views", this::fillViews);
    bar.button("scene.fit", Bar.Glyph.FIT, "", "Fit to the window (F)", steering::fit);
    bar.button("scene.save", Bar.Glyph.SAVE, "", "Save as PNG", this::save);
    adjustments = new Adjustments(bar, this::draw);
    slice = new MapControls(bar, "slice", SLICE_POINTS, this::refresh);
    slice.setVisible(false);
    colourings.setVisible(false);
  }

  /** Lets the user shape the current design here. Run the result whenever that changes. */
  public Runnable allowShaping() {
    Shaping made = new Shaping(bar, tiles::repaint);
    shaping = Optional.of(made);
    return made::read;
  }

  /** Rings these places, in metres, as errors. */
  public void markFaults(Points spots) {
    faults = spots;
    draw();
  }

  @Override
  protected void update(List<Shown> given) {
    List<Shown> current = excitations.apply(given);
    List<Optional<Path>> now = current.stream().map(Shown::design).toList();
    if (!now.equals(designs)) {
      slice.recentre();
    }
    List<Run> runs = SceneModels.runs(current);
    boolean sliced = !runs.isEmpty() && chosen.getOrDefault(Look.SLICE, false);
    slice.setVisible(sliced);
    Optional<MapChoice> choice = sliced ? Optional.of(slice.choose(runs)) : Optional.empty();
    boolean arrows = chosen.getOrDefault(Look.ARROWS, false);
    SceneModels before = built;
    compute(
        "Drawing",
        progress -> before.next(current, arrows, choice, progress),
        next -> {
          if (!now.equals(designs)) {
            steering.reset();
            // Another design has other objects, though their names may be the same.
            chosen
                .keySet()
                .removeIf(name -> !Look.SWITCHES.contains(name) && !Look.AIDS.contains(name));
            adjustments.forgetOpacities();
          }
          if (next.items() != built.items()) {
            findPeaks(runs);
          }
          designs = now;
          boolean other = next.items() != built.items();
          built = next;
          if (other) {
            shaping.ifPresent(editing -> editing.follow(current.stream().findFirst()));
          }
          stage.display(tiles);
          draw();
        });
  }

  /** Apart from the models, so that a coil in iron is drawn before its field is known. */
  private void findPeaks(List<Run> runs) {
    peaks = List.of();
    peaking.cancel();
    if (!runs.isEmpty()) {
      peaking.start(
          "Finding the peaks",
          progress -> runs.stream().map(run -> FieldParts.peaks(run, progress)).toList(),
          found -> {
            peaks = found;
            draw();
          },
          // As for a run whose plug-in is missing. Its Field Map says why.
          failure -> Logger.getLogger(getClass().getName()).log(Level.FINE, "No peaks", failure));
    }
  }

  @Override
  protected void cleared() {
    peaking.cancel();
    built = SceneModels.NONE;
    drawings = List.of();
    viewports.clear();
    tiles.removeAll();
  }

  private Look look() {
    return Look.of(built.models(), chosen, colouring);
  }

  private void draw() {
    List<Model> models = built.models();
    if (models.isEmpty()) {
      return;
    }
    Look look = look();
    colourings.offer(Look.colourings(models), Optional.of(look.colouring()));
    colourings.setVisible(colourings.getItemCount() > 1);
    List<Drawing> plain = Drawing.of(models, look).stream().map(adjustments::apply).toList();
    drawings =
        peaks.isEmpty() || !look.has(Look.PEAKS)
            ? plain
            : IntStream.range(0, plain.size())
                .mapToObj(i -> plain.get(i).marking(peaks.get(i)))
                .toList();
    if (viewports.size() != drawings.size()) {
      tiles.repaint();
    }
    while (viewports.size() > drawings.size()) {
      tiles.remove(viewports.remove(viewports.size() - 1));
    }
    while (viewports.size() < drawings.size()) {
      Viewport viewport = new Viewport(steering, this::failed).steered(shaping);
      viewports.add(viewport);
      tiles.add(viewport);
    }
    for (int i = 0; i < drawings.size(); i++) {
      viewports
          .get(i)
          .setContent(new Viewport.Content(built.items().get(i), drawings.get(i), faults));
    }
    tiles.doLayout();
  }

  private void failed(Throwable failure) {
    bar.setVisible(false);
    stage.say(
        failure instanceof Renderer.Unavailable
            ? String.valueOf(failure.getMessage())
            : Failures.describe(failure));
  }

  private void fillLayers(JPopupMenu menu) {
    menu.putClientProperty(Bar.BESIDE, true);
    Look look = look();
    Set<String> names = Look.layers(built.models()).keySet();
    menu.add(
        adjustments.objects(
            names.stream().filter(name -> !Look.SWITCHES.contains(name)).toList(),
            look,
            this::choose,
            () -> drawings));
    menu.addSeparator();
    Look.SWITCHES.stream()
        .filter(names::contains)
        .forEach(name -> menu.add(Bar.tick(name, look.has(name), on -> choose(name, on))));
    menu.addSeparator();
    adjustments.fill(menu, drawings);
  }

  private void choose(String name, boolean on) {
    chosen.put(name, on);
    if (name.equals(Look.SEE_THROUGH)) {
      adjustments.forgetOpacities();
    }
    draw();
    if (name.equals(Look.SLICE) || name.equals(Look.ARROWS)) {
      refresh();
    }
  }

  private void fillViews(JPopupMenu menu) {
    menu.add(item("Oblique", "HOME", steering::home));
    for (Axis axis : Axis.values()) {
      menu.add(item("From +" + axis.id(), axis.name(), () -> steering.from(axis, 1)));
      menu.add(item("From −" + axis.id(), "shift " + axis.name(), () -> steering.from(axis, -1)));
    }
  }

  private static JMenuItem item(String text, String key, Runnable action) {
    JMenuItem item = new JMenuItem(text);
    item.setAccelerator(KeyStroke.getKeyStroke(key));
    item.addActionListener(event -> action.run());
    return item;
  }

  private void save() {
    if (!stage.displays(tiles)) {
      return;
    }
    double density =
        Math.max(
            1, Math.floor((double) PRINT_WIDTH / Math.max(tiles.getWidth(), tiles.getHeight())));
    Dimension size = tiles.getSize();
    List<Rectangle> places = viewports.stream().map(Viewport::getBounds).toList();
    List<Consumer<Graphics2D>> printers =
        viewports.stream().map(viewport -> viewport.printer(density)).toList();
    Supplier<BufferedImage> image =
        () -> {
          BufferedImage whole =
              new BufferedImage(
                  (int) (size.width * density),
                  (int) (size.height * density),
                  BufferedImage.TYPE_INT_RGB);
          Graphics2D g = whole.createGraphics();
          g.scale(density, density);
          g.setColor(Palette.LIGHT.background());
          g.fill(new Rectangle(size));
          for (int i = 0; i < places.size(); i++) {
            Rectangle place = places.get(i);
            Graphics2D tile = (Graphics2D) g.create(place.x, place.y, place.width, place.height);
            printers.get(i).accept(tile);
            tile.dispose();
          }
          g.dispose();
          return whole;
        };
    SaveFile.ask(this, items().get(0).label(), List.of(SaveFile.Format.png(image)));
  }

  /** Viewports of one size, with a hairline between them. */
  private final class Tiles extends JPanel {
    Tiles() {
      super(null);
      setBackground(Theme.canvas());
    }

    @Override
    public void doLayout() {
      if (drawings.isEmpty() || getWidth() <= 0) {
        return;
      }
      List<Rectangle> places = Stage.tiles(viewports.size(), getWidth() + 1, getHeight() + 1, 1.1);
      for (int i = 0; i < places.size(); i++) {
        Rectangle place = places.get(i);
        viewports.get(i).setBounds(place.x, place.y, place.width - 1, place.height - 1);
      }
      steering.frame(drawings.get(0), built.models().get(0).upright(), viewports.get(0).getSize());
    }

    @Override
    protected void paintComponent(Graphics g) {
      super.paintComponent(g);
      g.setColor(Theme.line());
      viewports.forEach(
          viewport ->
              g.drawRect(
                  viewport.getX() - 1,
                  viewport.getY() - 1,
                  viewport.getWidth() + 1,
                  viewport.getHeight() + 1));
    }
  }
}
