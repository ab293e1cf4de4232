package org.coilsmith.export.solids;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.support.ThinSolid;

/**
 * One former that is to be built.
 *
 * @param face what is grooved: the surface over a shell, or the whole of the user's part
 * @param pieces of the face, if there is a bed
 * @param back of a shell; a part has its own
 */
record Order(Mesh face, List<Mesh> pieces, Groove groove, Optional<Back> back, List<Note> notes) {
  static final Parameter<Vec3> BED =
      Parameter.of(
              "bed",
              new ValueType.Triple(new ValueType.Physical("mm", Range.POSITIVE)),
              "The printer's build volume; the former is then also written in pieces that fit it.")
          .optional();

  /** A shell for the surfaces that need one, and then each of the user's parts. */
  static List<Order> of(Run run, Settings settings, Progress progress) {
    Carrier carrier = Carrier.of(run).orElseThrow();
    Winding winding = run.built().winding();
    List<Mesh> bare = new ArrayList<>(Splitting.components(carrier.mesh()));
    List<Part> parts = Part.of(run, bare, progress);
    List<Order> orders = new ArrayList<>();
    for (Part part : parts) {
      bare.removeAll(part.sheets());
      orders.add(cutInto(part, winding, settings, progress));
    }
    if (!bare.isEmpty()) {
      Mesh face = parts.isEmpty() ? carrier.mesh() : Mesh.concat(bare);
      orders.add(0, shell(new Ground.Shell(carrier), face, winding, settings, progress));
    }
    return orders;
  }

  Mesh solid(Mesh piece, Progress progress) {
    return Former.of(piece, groove, back, progress);
  }

  private static Order cutInto(Part part, Winding winding, Settings settings, Progress progress) {
    Wall wall = part.wall(Wall.of(winding.wire(), settings));
    Groove groove = new Groove(part, winding, wall, progress);
    List<Note> notes = new ArrayList<>();
    notes.add(
        Note.info("The grooves are cut into the part itself, to the middle of the conductor."));
    if (settings.isWritten(Wall.THICKNESS) || settings.isWritten(Wall.GROOVE_DEPTH)) {
      notes.add(
          Note.warning(
              "A solid part keeps its own faces, so thickness and groove-depth do not apply to it."));
    }
    if (part.slack() > -wall.floor()) {
      notes.add(
          Note.warning(
              "The design's flat elements stand up to "
                  + Units.format(part.slack(), "m")
                  + " off the part's wall, so wire that is laid in the groove is that far from where it was judged; use a smaller element-size."));
    }
    warn(
        notes,
        groove.breach(),
        "The part is too thin for the groove near ",
        ", which is left shallow there; use a thinner conductor or a smaller element-size, or, if wires cross there, the other winding.crossover-side.");
    Optional<Vec3> bed = settings.find(BED);
    boolean fits = bed.isPresent() && fits(part.solid().vertices().bounds().size(), bed.get());
    if (bed.isPresent() && !fits) {
      notes.add(
          Note.warning(
              "The part does not fit the bed, and a solid part is not cut into pieces here; divide it in the slicer."));
    }
    return new Order(
        part.solid(), fits ? List.of(part.solid()) : List.of(), groove, Optional.empty(), notes);
  }

  private static boolean fits(Vec3 size, Vec3 bed) {
    double[] sides = DoubleStream.of(size.x(), size.y(), size.z()).sorted().toArray();
    double[] room = DoubleStream.of(bed.x(), bed.y(), bed.z()).sorted().toArray();
    return IntStream.range(0, 3).allMatch(k -> sides[k] <= room[k]);
  }

  private static Order shell(
      Ground ground, Mesh face, Winding winding, Settings settings, Progress progress) {
    Wall wall = wall(ground, winding, settings, progress);
    Groove groove = new Groove(ground, winding, wall, progress);
    Back back = new Back(face, wall.back());
    List<Mesh> pieces =
        settings
            .find(BED)
            .map(
                bed ->
                    Splitting.of(face, bed, groove, back)
                        .orElseThrow(
                            () ->
                                settings.error(
                                    BED,
                                    "the former cannot be cut into "
                                        + Splitting.MOST_PIECES
                                        + " pieces or fewer that fit this bed; check its units")))
            .orElse(List.of());
    List<Note> notes = new ArrayList<>();
    warn(
        notes,
        back.fold(),
        "The former is too thick for the surface's bend near ",
        ", so its back folds over there; use a smaller thickness.");
    warn(
        notes,
        groove.breach(),
        "Near ",
        " the wire lies deeper than the former can be grooved; use a greater thickness, or drill through there.");
    warn(
        notes,
        trespass(winding, ground.surface(), wall),
        "The wire of one surface runs into the former of another near ",
        "; use a smaller thickness, or move the surfaces apart.");
    warn(
        notes,
        sealed(face),
        "The grooves near ",
        " are sealed inside a closed surface, where no wire can be laid; use the other winding.crossover-side, or open the surface with a cut.");
    return new Order(face, pieces, groove, Optional.of(back), notes);
  }

  private static void warn(List<Note> notes, Optional<Vec3> place, String before, String after) {
    place.ifPresent(at -> notes.add(Note.warning(before + Units.format(at) + after)));
  }

  /** Wire cuts the corners of its surface, so a wall that is left to us is thickened to suit. */
  private static Wall wall(Ground ground, Winding winding, Settings settings, Progress progress) {
    Wall wall = Wall.of(winding.wire(), settings);
    if (settings.find(Wall.THICKNESS).isPresent()) {
      return wall;
    }
    Groove trial = new Groove(ground, winding, wall.thickened(2 * wall.thickness()), progress);
    // No thickness helps against a wire that passes right through.
    return trial.breach().isPresent()
        ? wall
        : wall.thickened(Math.rint(trial.deepest() * 1e3) / 1e3);
  }

  /** A point of a closed surface whose grooves face inwards. */
  private static Optional<Vec3> sealed(Mesh face) {
    return Splitting.components(face).stream()
        .filter(part -> part.topology().boundaryLoops().isEmpty() && ThinSolid.volumes(part)[0] < 0)
        .map(part -> part.centroid(0))
        .findFirst();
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
