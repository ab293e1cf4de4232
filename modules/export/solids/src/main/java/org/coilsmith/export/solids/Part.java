package org.coilsmith.export.solids;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.SurfaceModifier;
import org.coilsmith.support.Depths;
import org.coilsmith.support.ThinSolid;

/** The user's own solid, from which a surface of the design was taken. It is its own former. */
final class Part implements Ground {
  /** The share of the material under a groove that may be cut away. */
  private static final double CUT = 0.8;

  /** In conductor heights: how far from an edge the groove's sides begin to lean. */
  private static final int SMOOTHING = 3;

  private final ThinSolid solid;
  private final Settings table;
  private final Mesh surface;

  /** Empty if both walls are wound. */
  private final BitSet farWall;

  private final List<Mesh> sheets;
  private final Depths depths;
  private final BoxTree faces;
  private final double reach;
  private final double slack;

  private Part(ThinSolid solid, Settings table, List<Mesh> all, WireSection wire) {
    this.solid = solid;
    this.table = table;
    Optional<String> wall = table.find(ThinSolid.WALL);
    surface = wall.map(solid::wall).map(solid::sheet).orElse(solid.mesh());
    farWall =
        wall.map(name -> name.equals("outer") ? solid.inner() : solid.outer())
            .orElseGet(BitSet::new);
    sheets = all.stream().filter(this::carries).toList();
    depths = new Depths(solid.mesh(), solid.thickness());
    faces = Depths.tree(solid.mesh());
    reach = Math.min(SMOOTHING * wire.height(), CUT * solid.thickness());
    slack =
        sheets.stream()
            .flatMap(
                sheet ->
                    IntStream.range(0, 3 * sheet.faceCount())
                        .mapToObj(
                            h ->
                                sheet
                                    .point(h / 3, h % 3)
                                    .towards(sheet.point(h / 3, (h + 1) % 3), 0.5)))
            .mapToDouble(this::height)
            .reduce(0, Math::max);
  }

  /** The parts of a run, read again from its design, given the connected pieces of its surface. */
  static List<Part> of(Run run, List<Mesh> sheets, Progress progress) {
    boolean anyClosed =
        sheets.stream().anyMatch(sheet -> sheet.topology().boundaryLoops().isEmpty());
    List<Part> parts = new ArrayList<>();
    for (Configured<Geometry> surface : run.design().surfaces()) {
      Settings table = surface.settings();
      if (!surface.extension().parameters().contains(ThinSolid.WALL)
          || !(anyClosed || table.isWritten(ThinSolid.WALL))) {
        continue;
      }
      Optional<Part> part =
          ThinSolid.of(placed(surface, new Engine().job(run.design(), progress.quiet())), progress)
              .map(solid -> new Part(solid, table, sheets, run.built().winding().wire()))
              .filter(found -> !found.sheets.isEmpty());
      if (part.isEmpty() && table.isWritten(ThinSolid.WALL)) {
        throw table.error(
            "the part's file has changed since it was solved; solve the design again");
      }
      part.ifPresent(parts::add);
    }
    return parts;
  }

  /** The surface as it is before a wall is taken from it. */
  private static Mesh placed(Configured<Geometry> surface, Job job) {
    Mesh mesh = surface.extension().build(surface.settings(), job);
    for (SurfaceModifier modifier : Extensions.all(SurfaceModifier.class)) {
      if (modifier.id().equals(ThinSolid.WALL.key())) {
        break;
      }
      mesh = modifier.apply(mesh, surface, job);
    }
    return mesh;
  }

  Mesh solid() {
    return solid.mesh();
  }

  /** The pieces of the design's surface that lie on this part. */
  List<Mesh> sheets() {
    return sheets;
  }

  /** The section of a groove in this part: the wire's centre lies on its face. */
  Wall wall(Wall shell) {
    double needed =
        Math.max(-shell.floor() / share(), farWall.isEmpty() ? 1.3 * shell.halfWidth() : 0);
    if (needed > solid.thickness()) {
      throw table.error(
          "the part is a solid with a wall of "
              + Units.format(solid.thickness(), "m")
              + ", and grooves for this conductor need "
              + Units.format(needed, "m")
              + (farWall.isEmpty() ? "; keep one side with wall = \"outer\" or \"inner\"," : ";")
              + " use a thinner conductor, or thicken the part");
    }
    return new Wall(shell.halfWidth(), shell.floor(), 0, -solid.thickness(), shell.tolerance());
  }

  @Override
  public Mesh surface() {
    return surface;
  }

  /**
   * The normal is averaged over the area within reach, so that it turns smoothly however CAD has
   * divided the faces. Rims count too, so that a groove which reaches an edge runs out over it.
   */
  @Override
  public Vec3 upright(Vec3 point) {
    Mesh mesh = solid.mesh();
    Vec3 own = mesh.normal(mesh.locator().nearest(point).face());
    Vec3[] sum = {Vec3.ZERO};
    faces.forEachNear(
        point,
        reach,
        face -> {
          Vec3 normal = mesh.normal(face);
          if (!farWall.get(face) && normal.dot(own) > -Back.LEAST_COSINE) {
            sum[0] = sum[0].plus(Balls.areaWithin(mesh, face, point, reach), normal);
          }
        });
    return sum[0].norm() > 0 ? Ground.mitred(sum[0].unit(), own) : own;
  }

  /** Beside an edge the way down may leave through the rim, which is no wall to break through. */
  @Override
  public double room(Vec3 point, Vec3 normal) {
    return share()
        * depths
            .behind(point, normal)
            .filter(exit -> solid.mesh().normal(exit.face()).dot(normal) < -Back.LEAST_COSINE)
            .map(Depths.Exit::depth)
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** At a square edge, where the lean is √2, the groove must reach down the rim past its wire. */
  @Override
  public double flare(double lean) {
    return Math.min(1, (lean - 1) / (Math.sqrt(2) - 1));
  }

  /** Flat elements stand off a hollow wall. */
  @Override
  public double slack() {
    return slack;
  }

  /** A strip may be wider than the wall is thick. */
  @Override
  public boolean spares(Vec3 point, double half) {
    return half > solid.thickness() / 2
        && surface.locator().within(point, solid.thickness() / 2).isEmpty();
  }

  private double share() {
    return farWall.isEmpty() ? CUT / 2 : CUT;
  }

  /** Remeshing leaves its vertices on the part, and only those along a cut are off it. */
  private boolean carries(Mesh sheet) {
    long on =
        sheet.vertices().stream()
            .filter(point -> surface.locator().within(point, 0.01 * solid.thickness()).isPresent())
            .count();
    return 4 * on > sheet.vertexCount();
  }

  private double height(Vec3 point) {
    SurfaceLocator.Hit hit = surface.locator().nearest(point);
    return point.minus(hit.point()).dot(surface.normal(hit.face()));
  }
}
