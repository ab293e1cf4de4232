package org.coilsmith.meshimport.repair;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.DisjointSets;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.meshimport.repair.RepairLog.Kind;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Importer;
import org.coilsmith.spi.MeshRepair;
import org.openide.util.lookup.ServiceProvider;

/** Welds, cleans and orients meshes, in time about proportional to their size. */
@ServiceProvider(service = MeshRepair.class)
public final class Repairer implements MeshRepair {
  /** The widest crack, as a share of the mesh's diagonal: four significant digits. */
  private static final double CRACK = 2e-4;

  /** A gap up to this share of the diagonal looks closed on a screen. */
  private static final double SLIT = 2e-3;

  /** A face this low, as a share of its longest side, has no area. */
  private static final double FLAT = 1e-9;

  /** A face this low has no area either, if only its rounding keeps the mesh from being sound. */
  private static final double NEARLY_FLAT = 1e-3;

  @Override
  public Repaired read(Path file, double unit, Progress progress) {
    String name = String.valueOf(file.getFileName());
    String suffix = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    List<Importer> importers = Extensions.all(Importer.class);
    Importer importer =
        importers.stream()
            .filter(each -> each.suffixes().contains(suffix))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        Place.of(file),
                        "no installed plug-in reads this kind of file; export the surface as a mesh: "
                            + importers.stream()
                                .map(each -> "." + each.suffixes().get(0))
                                .collect(Collectors.joining(", "))));
    progress.stage("Reading " + name);
    double metres = importer.statesUnit() ? 1 : unit;
    return repair(
        importer.read(file, progress).map(point -> point.times(metres)), Place.of(file), progress);
  }

  @Override
  public Repaired repair(Mesh triangles, Place source, Progress progress) {
    RepairLog log = new RepairLog();
    int[] alike = Faces.firstAlike(triangles.vertices());
    Mesh clean = Faces.without(triangles, useless(Faces.renumbered(triangles, v -> alike[v]), log));
    progress.checkCancelled();
    if (clean.faceCount() == 0) {
      throw new InputException(source, "no face has any area; check the export");
    }
    double diagonal = Faces.compact(clean).vertices().bounds().diagonal();
    BitSet layered = FacingRims.find(clean, 1e-12 * diagonal, 140);
    Mesh welded =
        withoutStrayNeedles(
            Faces.compact(Faces.renumbered(clean, v -> layered.get(v) ? v : alike[v])), log);
    progress.checkCancelled();
    Mesh sound =
        finish(
            closeCracks(
                welded,
                CRACK * diagonal,
                layered.stream().mapToObj(clean.vertices()::get).collect(Collectors.toSet()),
                log),
            source,
            log);
    String name = source.file().replaceAll(".*[/\\\\]", "");
    List<Finding> findings = log.findings(name);
    if (!layered.isEmpty()) {
      findings.add(
          Note.info(
              name
                  + ": separate parts meet along a whole rim, at "
                  + Units.format(clean.vertices().get(layered.nextSetBit(0)))
                  + ", and are kept apart so that no wire crosses; to weld them, make the file a part of shape = \"joined\""));
    }
    return new Repaired(sound, List.copyOf(findings));
  }

  @Override
  public Mesh join(List<Mesh> parts, Place source) {
    Mesh all = Mesh.concat(parts);
    DisjointSets groups = Manifold.partsOf(all);
    Edges edges = new Edges(all);
    double longest = IntStream.of(edges.boundary()).mapToDouble(edges::length).max().orElse(0);
    Mesh sewn =
        new Seams(longest, 0.2, (a, b) -> groups.leader(a) != groups.leader(b))
            .close(all, place -> {});
    return finish(sewn, source, new RepairLog());
  }

  /** The faces that have no area, or repeat an earlier one. */
  private static BitSet useless(Mesh mesh, RepairLog log) {
    int[] first = Faces.firstAlike(mesh);
    BitSet useless = new BitSet();
    for (int face = 0; face < first.length; face++) {
      boolean flat = !(Faces.height(mesh, face) > FLAT * Faces.longestSide(mesh, face));
      if (flat || first[face] != face) {
        useless.set(face);
        log.add(flat ? Kind.FLAT : Kind.DOUBLED, mesh.centroid(face));
      }
    }
    return useless;
  }

  /** Drops the all but flat faces that lie on top of the surface or hang from one side. */
  private static Mesh withoutStrayNeedles(Mesh mesh, RepairLog log) {
    Edges edges = new Edges(mesh);
    BitSet stray = new BitSet();
    for (int face = 0; face < mesh.faceCount(); face++) {
      double flatness = Faces.height(mesh, face) / Faces.longestSide(mesh, face);
      if (flatness < NEARLY_FLAT) {
        boolean crowding = IntStream.range(3 * face, 3 * face + 3).anyMatch(edges::isCrowded);
        boolean hanging =
            IntStream.range(3 * face, 3 * face + 3).filter(h -> edges.other(h) == h).count() >= 2;
        if (crowding || (hanging && flatness < NEARLY_FLAT / 100)) {
          stray.set(face);
          log.add(Kind.FLAT, mesh.centroid(face));
        }
      }
    }
    return Faces.without(mesh, stray);
  }

  private static Mesh closeCracks(Mesh mesh, double gap, Set<Vec3> layered, RepairLog log) {
    // Sheets that lie face to face, however closely, are layers too.
    BitSet apart = FacingRims.find(mesh, SLIT / CRACK * gap, 30);
    for (int v = 0; v < mesh.vertexCount() && !layered.isEmpty(); v++) {
      apart.set(v, apart.get(v) || layered.contains(mesh.vertices().get(v)));
    }
    List<Vec3> closed = new ArrayList<>();
    BiPredicate<Integer, Integer> mayMeet = (a, b) -> !apart.get(a) && !apart.get(b);
    Mesh sewn = new Seams(gap, 0.1, mayMeet).close(mesh, closed::add);
    closed.stream().distinct().forEach(place -> log.add(Kind.CRACK, place));
    // A wider gap may be a slit that was meant, so it is only pointed out.
    List<Vec3> open = new ArrayList<>();
    new Seams(SLIT / CRACK * gap, 0.1, mayMeet).close(sewn, open::add);
    open.stream().distinct().forEach(place -> log.add(Kind.SLIT, place));
    return sewn;
  }

  private static Mesh finish(Mesh sewn, Place source, RepairLog log) {
    Mesh mesh = Faces.without(sewn, useless(sewn, log));
    if (mesh.faceCount() == 0) {
      throw new InputException(source, "no face has any area; check the export");
    }
    Edges edges = new Edges(mesh);
    Manifold.requireSimpleEdges(mesh, edges, source);
    BitSet reversals = Manifold.reversals(mesh, edges, source, log);
    return Faces.compact(
        Manifold.unpinched(
            Manifold.reversed(mesh, reversals), place -> log.add(Kind.PINCH, place)));
  }
}
