package org.coilsmith.export.maps;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.mapping.api.FieldMap;
import org.coilsmith.mapping.api.Grid;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.support.Stamp;
import org.openide.util.lookup.ServiceProvider;

/** map.csv, map.vtk and map.png. */
@ServiceProvider(service = Exporter.class, position = 810)
public final class MapExporter implements Exporter {
  @Override
  public String id() {
    return "field-map";
  }

  @Override
  public String title() {
    return "Field map";
  }

  @Override
  public String description() {
    return "The field on a plane, a line or a grid, as CSV, VTK and PNG.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MapOptions.OF_MAPS;
  }

  @Override
  public List<String> files(Design design) {
    Settings settings = design.configure(this).settings();
    // This is asked before the solve, which a map that cannot be held would waste.
    MapOptions.checkSize(settings);
    return settings.get(MapOptions.GRID)
        ? List.of("map.csv", "map.vtk")
        : List.of("map.csv", "map.vtk", "map.png");
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    MapOptions options = new MapOptions(run, settings);
    FieldMap map = options.map(progress);
    folder.writeText("map.csv", map::writeCsv);
    folder.write("map.vtk", out -> map.writeVtk(out, Stamp.brief(run, Stamp.IN_A_TITLE)));
    if (map.grid().spans().size() < 3) {
      folder.write("map.png", out -> options.writePng(map, out));
    }
    return List.of();
  }

  /** The wires, and the edges of the map. */
  @Override
  public Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    Grid grid = new MapOptions(run, settings).grid();
    Points corners =
        new Grid(
                grid.origin(),
                grid.spans().stream()
                    .map(s -> new Grid.Span(s.label(), s.direction(), s.from(), s.to(), 2))
                    .toList())
            .points();
    List<Points> edges = new ArrayList<>();
    for (int corner = 0; corner < corners.size(); corner++) {
      for (int bit = 1; bit < corners.size(); bit *= 2) {
        if ((corner & bit) == 0) {
          edges.add(corners.select(corner, corner | bit));
        }
      }
    }
    return Optional.of(new Scene(run.sheet().map(Sheet::mesh), run.targets(), edges, List.of()));
  }
}
