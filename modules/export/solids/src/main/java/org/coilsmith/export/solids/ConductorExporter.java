package org.coilsmith.export.solids;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** The swept conductor of the coil that would be built. */
public abstract class ConductorExporter implements Exporter {
  private static final Parameter<Integer> SIDES =
      Parameter.whole("sides", 3, 64, "Sides of the polygon that stands for round wire.")
          .withDefault(12);

  private final SolidFormat format;

  ConductorExporter(SolidFormat format) {
    this.format = format;
  }

  /** conductor.stl. */
  @ServiceProvider(service = Exporter.class, position = 1010)
  public static final class AsStl extends ConductorExporter {
    public AsStl() {
      super(SolidFormat.STL);
    }
  }

  /** conductor.3mf. */
  @ServiceProvider(service = Exporter.class, position = 1020)
  public static final class As3mf extends ConductorExporter {
    public As3mf() {
      super(SolidFormat.THREE_MF);
    }
  }

  @Override
  public String id() {
    return "conductor-" + format.suffix();
  }

  @Override
  public String title() {
    return "Solid conductor (" + format.suffix().toUpperCase(Locale.ROOT) + ")";
  }

  @Override
  public String description() {
    return "The conductor as a closed solid: " + format.title() + ", in millimetres.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SIDES);
  }

  @Override
  public List<String> files(Design design) {
    return List.of("conductor." + format.suffix());
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    Mesh solid = solid(run, settings, progress);
    folder.write("conductor." + format.suffix(), out -> format.write(solid, run, out));
    return List.of();
  }

  @Override
  public Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    return Optional.of(Scene.of(List.of(Body.of("Conductor", solid(run, settings, progress)))));
  }

  private static Mesh solid(Run run, Settings settings, Progress progress) {
    Winding winding = run.built().winding();
    // Without a sheet the carrier is a guess, and a strip may have been drawn on its edge.
    boolean drawn =
        run.sheet().isEmpty()
            && winding.paths().stream().allMatch(path -> path.widths().isPresent());
    return Sweep.of(
        winding,
        winding.wire().round() || drawn ? Optional.empty() : Carrier.of(run),
        settings.get(SIDES),
        progress);
  }
}
