package org.coilsmith.export.solids;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** A former with the groove of the coil that would be built. */
public abstract class FormerExporter implements Exporter {
  private static final Parameter<Vec3> BED =
      Parameter.of(
              "bed",
              new ValueType.Triple(new ValueType.Physical("mm", Range.POSITIVE)),
              "The printer's build volume; the former is then also written in pieces that fit it.")
          .optional();

  /** In the preview, pieces stand this share of their distance farther from the middle. */
  private static final double EXPLODED = 0.15;

  private final SolidFormat format;

  FormerExporter(SolidFormat format) {
    this.format = format;
  }

  /** former.stl. */
  @ServiceProvider(service = Exporter.class, position = 1030)
  public static final class AsStl extends FormerExporter {
    public AsStl() {
      super(SolidFormat.STL);
    }
  }

  /** former.3mf. */
  @ServiceProvider(service = Exporter.class, position = 1040)
  public static final class As3mf extends FormerExporter {
    public As3mf() {
      super(SolidFormat.THREE_MF);
    }
  }

  /** What is to be built: the whole surface, and its pieces if there is a bed. */
  private record Order(Mesh surface, List<Mesh> pieces, Groove groove, Back back) {
    Mesh solid(Mesh piece, Progress progress) {
      return Former.of(piece, groove, back, progress);
    }
  }

  @Override
  public String id() {
    return "former-" + format.suffix();
  }

  @Override
  public String description() {
    return "A former with the wire's groove, to print or mill: "
        + format.title()
        + ", in millimetres.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Wall.THICKNESS, Wall.GROOVE_DEPTH, Wall.CLEARANCE, BED);
  }

  @Override
  public Optional<String> objection(Run run) {
    return Carrier.of(run).isPresent()
        ? Optional.empty()
        : Optional.of("a former needs a surface, or loops that are coaxial circles");
  }

  @Override
  public List<String> files(Design design) {
    return List.of("former." + format.suffix());
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    Order order = order(run, settings, progress);
    Mesh whole = order.solid(order.surface(), progress);
    folder.write("former." + format.suffix(), out -> format.write(whole, out));
    for (int k = 0; k < order.pieces().size(); k++) {
      progress.fraction((double) k / order.pieces().size());
      Mesh piece = order.solid(order.pieces().get(k), progress);
      folder.write(
          String.format(Locale.ROOT, "former/piece-%03d.%s", k + 1, format.suffix()),
          out -> format.write(piece, out));
    }
    List<Finding> findings = new ArrayList<>(warnings(run, order));
    Wall wall = order.groove().wall();
    findings.add(Figure.of("former.thickness_m", "Thickness", wall.thickness(), "m"));
    findings.add(Figure.of("former.groove_width_m", "Groove width", 2 * wall.halfWidth(), "m"));
    if (!order.pieces().isEmpty()) {
      findings.add(Figure.of("former.pieces", "Pieces", order.pieces().size(), ""));
    }
    return findings;
  }

  @Override
  public Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    Order order = order(run, settings, progress);
    List<Finding> findings = new ArrayList<>(warnings(run, order));
    Vec3 centre = order.surface().vertices().bounds().centre();
    List<Mesh> solids = new ArrayList<>();
    for (Mesh piece : order.pieces().isEmpty() ? List.of(order.surface()) : order.pieces()) {
      Vec3 shift = piece.vertices().bounds().centre().minus(centre).times(EXPLODED);
      solids.add(order.solid(piece, progress).map(point -> point.plus(shift)));
    }
    findings.add(Body.of("Former", Mesh.concat(solids)));
    if (solids.size() > 1) {
      findings.add(Note.info("The former is in " + solids.size() + " pieces, drawn apart here."));
    }
    return Optional.of(Scene.of(findings));
  }

  private static Order order(Run run, Settings settings, Progress progress) {
    Carrier carrier = Carrier.of(run).orElseThrow();
    Wall wall = wall(carrier, run.built().winding(), settings, progress);
    Groove groove = new Groove(carrier, run.built().winding(), wall, progress);
    Back back = new Back(carrier.mesh(), wall.back());
    List<Mesh> pieces =
        settings
            .find(BED)
            .map(
                bed ->
                    Splitting.of(carrier.mesh(), bed, groove, back)
                        .orElseThrow(
                            () ->
                                settings.error(
                                    BED,
                                    "the former cannot be cut into "
                                        + Splitting.MOST_PIECES
                                        + " pieces or fewer that fit this bed; check its units")))
            .orElse(List.of());
    return new Order(carrier.mesh(), pieces, groove, back);
  }

  /** Wire cuts the corners of its surface, so a wall that is left to us is thickened to suit. */
  private static Wall wall(Carrier carrier, Winding winding, Settings settings, Progress progress) {
    Wall wall = Wall.of(winding.wire(), settings);
    if (settings.find(Wall.THICKNESS).isPresent()) {
      return wall;
    }
    Groove trial = new Groove(carrier, winding, wall.thickened(2 * wall.thickness()), progress);
    // No thickness helps against a wire that passes right through.
    return trial.breach().isPresent()
        ? wall
        : wall.thickened(Math.rint(trial.deepest() * 1e3) / 1e3);
  }

  private static List<Note> warnings(Run run, Order order) {
    List<Note> notes = new ArrayList<>();
    Wall wall = order.groove().wall();
    if (run.built().winding().paths().stream().anyMatch(WirePath::closed)) {
      notes.add(
          Note.warning(
              "The former's grooves are separate loops; set winding.join = true for one groove."));
    }
    order
        .back()
        .fold()
        .ifPresent(
            place ->
                notes.add(
                    Note.warning(
                        "The former is too thick for the surface's bend near "
                            + Units.format(place)
                            + ", so its back folds over there; use a smaller thickness.")));
    order
        .groove()
        .breach()
        .ifPresent(
            place ->
                notes.add(
                    Note.warning(
                        "Near "
                            + Units.format(place)
                            + " the wire lies deeper than the former can be grooved; use a greater thickness, or drill through there.")));
    trespass(run.built().winding(), order.surface(), wall)
        .ifPresent(
            place ->
                notes.add(
                    Note.warning(
                        "The wire of one surface runs into the former of another near "
                            + Units.format(place)
                            + "; use a smaller thickness, or move the surfaces apart.")));
    return notes;
  }

  /** Each part is grooved only for the wire that is nearest to it. */
  private static Optional<Vec3> trespass(Winding winding, Mesh surface, Wall wall) {
    List<Mesh> parts = Splitting.components(surface);
    return winding.paths().stream()
        .filter(unused -> parts.size() > 1)
        .flatMap(path -> Polyline.of(path.points()).divided(2 * wall.thickness()).points().stream())
        .filter(point -> parts.stream().filter(part -> isInWall(point, part, wall)).count() > 1)
        .findFirst();
  }

  private static boolean isInWall(Vec3 point, Mesh part, Wall wall) {
    return part.locator()
        .within(point, wall.thickness() + wall.halfWidth())
        .filter(
            hit -> {
              Vec3 off = point.minus(hit.point());
              Vec3 normal = part.normal(hit.face());
              return wall.holds(off.dot(normal)) && off.cross(normal).norm() < wall.halfWidth();
            })
        .isPresent();
  }
}
