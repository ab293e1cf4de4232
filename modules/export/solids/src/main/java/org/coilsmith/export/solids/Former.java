package org.coilsmith.export.solids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.jspecify.annotations.Nullable;

/** Builds a closed solid: land and groove, and under a piece of surface a rim and a back. */
final class Former {
  private static final int LAND = 0;
  private static final int FLOOR = 1;
  private static final int BACK = 2;

  /** The vertices over one spot, by level; -1 until one is needed. */
  private static final class Column {
    private final int[] vertices = {-1, -1, -1};
    private @Nullable Vec3 front;
  }

  private final Mesh surface;
  private final Groove groove;
  private final Optional<Back> back;
  private final MeshBuilder solid = new MeshBuilder();
  private final Map<Spot, Column> columns = new HashMap<>();

  /** For each face on the boundary, the vertex from which its back fans out. */
  private final Map<Integer, Integer> hubs = new HashMap<>();

  private Former(Mesh surface, Groove groove, Optional<Back> back) {
    this.surface = surface;
    this.groove = groove;
    this.back = back;
  }

  /** Without a back, the surface must be that of a solid already. */
  static Mesh of(Mesh surface, Groove groove, Optional<Back> back, Progress progress) {
    Former former = new Former(surface, groove, back);
    Refinement refined = new Refinement(surface, groove, progress);
    for (Refinement.Triangle triangle : refined.triangles()) {
      progress.checkCancelled();
      former.addFront(triangle.tiling());
      for (int k = 0; k < 3; k++) {
        if (triangle.edge(k).triangles().size() == 1) {
          former.addRim(triangle, k);
        }
      }
    }
    if (back.isPresent()) {
      former.addBack(refined);
    }
    return former.solid.build();
  }

  private void addFront(Tiling tiling) {
    for (Tiling.Tile tile : tiling.tiles()) {
      int[] ring = new int[tile.ring().size()];
      Arrays.setAll(ring, k -> vertex(tile.ring().get(k), tile.inGroove() ? FLOOR : LAND));
      solid.polygon(ring);
    }
    tiling.sides().forEach(side -> addStep(side.from(), side.to(), LAND));
  }

  private void addRim(Refinement.Triangle triangle, int k) {
    List<Spot> spots = new ArrayList<>(List.of(triangle.corner(k)));
    spots.addAll(triangle.edge(k).crossingsFrom(triangle.corner(k)));
    spots.add(triangle.corner(k + 1));
    int hub = hubs.computeIfAbsent(triangle.face(), face -> backVertex(surface.centroid(face)));
    for (int i = 1; i < spots.size(); i++) {
      Spot from = spots.get(i - 1);
      Spot to = spots.get(i);
      if (triangle.corner(k).inGroove() == (i % 2 == 0)) {
        addStep(from, to, LAND);
      }
      addStep(from, to, FLOOR);
      solid.triangle(vertex(to, BACK), vertex(from, BACK), hub);
    }
  }

  /** The back has no groove, so it keeps the surface's own faces. */
  private void addBack(Refinement refined) {
    for (int face = 0; face < surface.faceCount(); face++) {
      int[] corners = new int[3];
      for (int k = 0; k < 3; k++) {
        corners[k] = vertex(refined.vertex(surface.corner(face, k)), BACK);
      }
      Integer hub = hubs.get(face);
      if (hub == null) {
        solid.triangle(corners[2], corners[1], corners[0]);
        continue;
      }
      for (int k = 0; k < 3; k++) {
        if (surface.topology().twin(3 * face + k) >= 0) {
          solid.triangle(corners[(k + 1) % 3], corners[k], hub);
        }
      }
    }
  }

  /** The upright face from one level down to the next, with the solid on its left. */
  private void addStep(Spot from, Spot to, int level) {
    solid.polygon(
        vertex(to, level), vertex(from, level), vertex(from, level + 1), vertex(to, level + 1));
  }

  private int vertex(Spot spot, int level) {
    Column column = columns.computeIfAbsent(spot, unused -> new Column());
    if (column.vertices[level] >= 0) {
      return column.vertices[level];
    }
    if (level == BACK) {
      column.vertices[level] = backVertex(spot.point());
    } else if (level == LAND && groove.wall().land() == 0) {
      column.vertices[level] = solid.vertex(spot.point());
    } else {
      column.front = column.front == null ? groove.upright(spot.point()) : column.front;
      column.vertices[level] =
          solid.vertex(
              spot.point().plus(level == LAND ? groove.wall().land() : spot.floor(), column.front));
    }
    return column.vertices[level];
  }

  private int backVertex(Vec3 point) {
    return solid.vertex(back.orElseThrow().under(point));
  }
}
