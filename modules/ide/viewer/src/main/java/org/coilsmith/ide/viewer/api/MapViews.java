package org.coilsmith.ide.viewer.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.viewer.ColourRanges;
import org.coilsmith.ide.viewer.Excitations;
import org.coilsmith.ide.viewer.MapChoice;
import org.coilsmith.ide.viewer.MapControls;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.PictureView;
import org.coilsmith.ide.widgets.api.RunsView;
import org.coilsmith.ide.widgets.api.SaveFile;
import org.coilsmith.mapping.api.FieldMap;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Picture;

/** Field maps side by side, on one plane and with one colour scale. */
public final class MapViews extends RunsView<OpenRun> {
  private static final int POINTS = 81;

  private final PictureView pictures = new PictureView();
  private final MapControls controls = new MapControls(bar, "map", POINTS, this::refresh);
  private final Excitations<OpenRun> excitations =
      new Excitations<>(bar, "map", OpenRun.class, this::refresh);
  private final ColourRanges ranges = new ColourRanges();
  private List<Optional<Path>> designs = List.of();
  private Optional<Mapped> mapped = Optional.empty();

  private record Mapped(
      List<OpenRun> runs, MapChoice choice, List<FieldMap> maps, List<Picture> pictures) {}

  public MapViews() {
    super("Solve a design, or select a run, to map its field.");
    pictures.setName("map.pictures");
    bar.menu(
        "map.colours",
        Bar.Glyph.LAYERS,
        "",
        "The range of the colours",
        menu ->
            ranges.fill(
                menu,
                pictures.pictures().stream()
                    .flatMap(picture -> picture.scale().stream())
                    .distinct()
                    .toList(),
                this::refresh));
    bar.button("map.fit", Bar.Glyph.FIT, "", "Show the whole map", pictures::fit);
    bar.button("map.save", Bar.Glyph.SAVE, "", "Save as PNG, CSV or VTK", this::save);
  }

  @Override
  protected void update(List<OpenRun> given) {
    List<OpenRun> current = excitations.apply(given);
    List<Optional<Path>> now = current.stream().map(OpenRun::design).toList();
    if (!now.equals(designs)) {
      designs = now;
      controls.recentre();
      pictures.fit();
      stage.say("Mapping the field…");
    }
    List<Run> runs = current.stream().map(OpenRun::run).toList();
    MapChoice choice = controls.choose(runs);
    Optional<List<FieldMap>> known =
        mapped
            .filter(last -> last.runs == current && last.choice.sameMaps(choice))
            .map(Mapped::maps);
    compute(
        "Mapping the field",
        progress -> {
          List<FieldMap> maps = known.orElseGet(() -> choice.maps(runs, progress));
          return new Mapped(current, choice, maps, pictures(current, choice, maps));
        },
        done -> {
          mapped = Optional.of(done);
          pictures.show(done.pictures);
          stage.display(pictures);
        });
  }

  @Override
  protected void cleared() {
    mapped = Optional.empty();
    designs = List.of();
  }

  private List<Picture> pictures(List<OpenRun> runs, MapChoice choice, List<FieldMap> maps) {
    ColourScale scale = ranges.of(choice.scale(maps));
    List<Picture> made = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      if (choice.shows(maps.get(i))) {
        Picture picture = maps.get(i).picture(choice.quantity(), scale, choice.boundary());
        made.add(
            picture.withTitle(
                runs.get(i).label() + (runs.size() > 1 ? "" : ": " + picture.title())));
      }
    }
    return made;
  }

  private void save() {
    mapped
        .filter(unused -> stage.displays(pictures))
        .ifPresent(
            last -> {
              List<SaveFile.Format> formats = new ArrayList<>(List.of(pictures.png()));
              if (last.maps.size() == 1) {
                formats.add(SaveFile.Format.csv(last.maps.get(0)::writeCsv));
                formats.add(new SaveFile.Format("VTK grid", "vtk", last.maps.get(0)::writeVtk));
              }
              SaveFile.ask(
                  this, last.runs.get(0).label() + " " + last.choice.quantity().id(), formats);
            });
  }
}
