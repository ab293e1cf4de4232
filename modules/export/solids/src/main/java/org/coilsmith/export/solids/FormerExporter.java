package org.coilsmith.export.solids;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** A former with the groove of the coil that would be built. */
public abstract class FormerExporter implements Exporter {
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

  @Override
  public String id() {
    return "former-" + format.suffix();
  }

  @Override
  public String title() {
    return "Grooved former (" + format.suffix().toUpperCase(Locale.ROOT) + ")";
  }

  @Override
  public String description() {
    return "A former with the wire's groove, to print or mill: "
        + format.title()
        + ", in millimetres.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Wall.THICKNESS, Wall.GROOVE_DEPTH, Wall.CLEARANCE, Order.BED);
  }

  @Override
  public Optional<String> objection(Run run) {
    return Carrier.of(run).isPresent()
        ? Optional.empty()
        : Optional.of("a former needs a surface, or loops that are coaxial circles");
  }

  @Override
  public List<String> files(Design design) {
    String whole = "former." + format.suffix();
    return design.configure(this).settings().isWritten(Order.BED)
        ? List.of(whole, "former/piece-001." + format.suffix())
        : List.of(whole);
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    List<Order> orders = Order.of(run, settings, progress);
    Mesh whole =
        Mesh.concat(orders.stream().map(order -> order.solid(order.face(), progress)).toList());
    folder.write("former." + format.suffix(), out -> format.write(whole, run, out));
    int pieces = orders.stream().mapToInt(order -> order.pieces().size()).sum();
    int written = 0;
    for (Order order : orders) {
      for (Mesh face : order.pieces()) {
        progress.fraction((double) written++ / pieces);
        Mesh piece = order.solid(face, progress);
        folder.write(
            String.format(Locale.ROOT, "former/piece-%03d.%s", written, format.suffix()),
            out -> format.write(piece, run, out));
      }
    }
    List<Finding> findings = new ArrayList<>(notes(run, orders));
    Wall wall = orders.get(0).groove().wall();
    findings.add(Figure.of("former.thickness_m", "Thickness", wall.thickness(), "m"));
    findings.add(Figure.of("former.groove_width_m", "Groove width", 2 * wall.halfWidth(), "m"));
    if (pieces > 0) {
      findings.add(Figure.of("former.pieces", "Pieces", pieces, ""));
    }
    return findings;
  }

  @Override
  public Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    List<Order> orders = Order.of(run, settings, progress);
    List<Finding> findings = new ArrayList<>(notes(run, orders));
    int pieces = 0;
    for (int k = 0; k < orders.size(); k++) {
      Order order = orders.get(k);
      List<Mesh> solids = new ArrayList<>();
      Vec3 centre = order.face().vertices().bounds().centre();
      for (Mesh piece : order.pieces().isEmpty() ? List.of(order.face()) : order.pieces()) {
        Vec3 shift = piece.vertices().bounds().centre().minus(centre).times(EXPLODED);
        solids.add(order.solid(piece, progress).map(point -> point.plus(shift)));
      }
      pieces += solids.size();
      findings.add(
          Body.of(orders.size() == 1 ? "Former" : "Former " + (k + 1), Mesh.concat(solids)));
    }
    Order first = orders.get(0);
    findings.addAll(
        first.groove().wall().options(run.built().winding().wire(), first.back().isPresent()));
    if (pieces > orders.size()) {
      findings.add(Note.info("The former is in " + pieces + " pieces, drawn apart here."));
    }
    return Optional.of(Scene.of(findings));
  }

  private static List<Note> notes(Run run, List<Order> orders) {
    List<Note> notes = new ArrayList<>();
    if (run.built().winding().paths().stream().anyMatch(WirePath::closed)) {
      notes.add(
          Note.warning(
              "The former's grooves are separate loops; set winding.join = true for one groove."));
    }
    orders.stream().flatMap(order -> order.notes().stream()).distinct().forEach(notes::add);
    return notes;
  }
}
