package org.coilsmith.meshimport.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.coilsmith.algorithms.DisjointSets;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.units.Units;

/** The last steps to an oriented manifold, and the errors for what cannot become one. */
final class Manifold {
  private static final int MOST_SPOTS = 200;

  private Manifold() {}

  /** Refuses edges at which more than two faces meet. */
  static void requireSimpleEdges(Mesh mesh, Edges edges, Place source) {
    int[] crowded = edges.crowded();
    if (crowded.length > 0) {
      int h = crowded[0];
      throw new InputException(
          source,
          "the mesh is non-manifold: more than two faces meet at the edge from "
              + Units.format(edges.start(h))
              + " to "
              + Units.format(edges.end(h))
              + (crowded.length > 1 ? " and at " + (crowded.length - 1) + " more" : "")
              + "; remove the inner wall or fin there, or make it a surface of its own",
          Points.generate(Math.min(crowded.length, MOST_SPOTS), k -> edges.middle(crowded[k])),
          mesh);
    }
  }

  /**
   * The faces to reverse so that neighbours agree. A closed part then faces outwards, and an open
   * one the way most of its area did.
   */
  static BitSet reversals(Mesh mesh, Edges edges, Place source, RepairLog log) {
    BitSet seen = new BitSet();
    BitSet reverse = new BitSet();
    int[] queue = new int[mesh.faceCount()];
    for (int first = 0; first < queue.length; first = seen.nextClearBit(first)) {
      Vec3 origin = mesh.point(first, 0);
      int count = 0;
      queue[count++] = first;
      seen.set(first);
      boolean closed = true;
      double area = 0;
      double volume = 0;
      for (int k = 0; k < count; k++) {
        int face = queue[k];
        double signedArea = (reverse.get(face) ? -1 : 1) * mesh.area(face);
        area += signedArea;
        volume += signedArea * mesh.normal(face).dot(mesh.point(face, 0).minus(origin));
        for (int h = 3 * face; h < 3 * face + 3; h++) {
          int other = edges.other(h);
          boolean wanted = reverse.get(face) ^ (edges.from(other) == edges.from(h));
          if (other == h) {
            closed = false;
          } else if (!seen.get(other / 3)) {
            seen.set(other / 3);
            reverse.set(other / 3, wanted);
            queue[count++] = other / 3;
          } else if (reverse.get(other / 3) != wanted) {
            throw new InputException(
                source,
                "the surface has only one side, like a Moebius strip, so it cannot be oriented; the two sides meet at "
                    + Units.format(edges.middle(h))
                    + ". Cut it across, or remove the twist",
                Points.of(edges.middle(h)),
                mesh);
          }
        }
      }
      if ((closed ? volume : area) < 0) {
        Arrays.stream(queue, 0, count).forEach(reverse::flip);
      }
      int[] turned = Arrays.stream(queue, 0, count).filter(reverse::get).sorted().toArray();
      if (turned.length == count) {
        log.add(RepairLog.Kind.INSIDE_OUT, origin);
      } else {
        Arrays.stream(turned).forEach(face -> log.add(RepairLog.Kind.FLIPPED, mesh.centroid(face)));
      }
    }
    return reverse;
  }

  static Mesh reversed(Mesh mesh, BitSet faces) {
    int[] corners = mesh.corners();
    faces.stream()
        .forEach(
            face -> {
              corners[3 * face + 1] = mesh.corner(face, 2);
              corners[3 * face + 2] = mesh.corner(face, 1);
            });
    return new Mesh(mesh.vertices(), corners);
  }

  /** Gives each fan of faces a vertex of its own where several fans touch in one point. */
  static Mesh unpinched(Mesh oriented, Consumer<Vec3> parted) {
    Edges edges = new Edges(oriented);
    int[] corners = oriented.corners();
    DisjointSets fans = new DisjointSets(corners.length);
    for (int h = 0; h < corners.length; h++) {
      if (edges.other(h) != h) {
        fans.unite(h, Edges.next(edges.other(h)));
      }
    }
    BitSet taken = new BitSet();
    List<Vec3> copies = new ArrayList<>();
    for (int h = 0; h < corners.length; h++) {
      if (fans.leader(h) != h) {
        corners[h] = corners[fans.leader(h)];
      } else if (taken.get(corners[h])) {
        parted.accept(edges.start(h));
        corners[h] = oriented.vertexCount() + copies.size();
        copies.add(edges.start(h));
      } else {
        taken.set(corners[h]);
      }
    }
    return new Mesh(Points.concat(List.of(oriented.vertices(), Points.of(copies))), corners);
  }

  /** The vertices by connected part. Unlike a mesh's topology, this needs no manifold. */
  static DisjointSets partsOf(Mesh mesh) {
    DisjointSets parts = new DisjointSets(mesh.vertexCount());
    for (int face = 0; face < mesh.faceCount(); face++) {
      parts.unite(mesh.corner(face, 0), mesh.corner(face, 1));
      parts.unite(mesh.corner(face, 0), mesh.corner(face, 2));
    }
    return parts;
  }
}
