package org.coilsmith.meshimport.formats;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.units.Units;
import org.coilsmith.meshimport.formats.MeshInput.Scalar;

/** The state of reading one MSH file. */
final class GmshReader {
  /** The number of nodes of each element type; 0 where there is no such type. */
  private static final int[] NODES = {
    0, 2, 3, 4, 4, 8, 6, 5, 3, 6, 9, 10, 27, 18, 14, 1, 8, 20, 15, 13, 9, 10, 12, 15, 15, 21, 4, 5,
    6, 20, 35, 56, 22, 28, 0, 0, 16, 25, 36, 12, 16, 20
  };

  private static final Set<Integer> TRIANGLES = Set.of(2, 9, 20, 21, 22, 23, 24, 25);
  private static final Set<Integer> QUADRANGLES = Set.of(3, 10, 16, 36, 37, 38, 39, 40, 41);

  private final MeshInput input;
  private final Triangles triangles;
  private final Map<Integer, Integer> vertexOfTag = new HashMap<>();
  private final IntStream.Builder entities = IntStream.builder();
  private boolean inBlocks;

  /** How tags and counts are stored. */
  private Scalar size = Scalar.INT32;

  GmshReader(MeshInput input) {
    this.input = input;
    this.triangles = new Triangles(input);
  }

  Mesh read() {
    boolean formatKnown = false;
    while (input.hasWord()) {
      String section = input.word();
      if (section.equals("$meshformat")) {
        format();
        formatKnown = true;
      } else if (!section.startsWith("$") || !(formatKnown || section.equals("$comments"))) {
        throw input.unexpected(
            section, formatKnown ? "a section such as $Nodes" : "$MeshFormat, as in a Gmsh file");
      } else if (section.equals("$nodes")) {
        section(this::nodeBlock, this::nodeList);
      } else if (section.equals("$parametricnodes")) {
        section(this::nodeBlock, this::parametricNodeList);
      } else if (section.equals("$elements")) {
        section(this::elementBlock, this::elementList);
      } else {
        input.skipPast("$end" + section.substring(1));
        continue;
      }
      input.expect("$end" + section.substring(1));
    }
    return triangles.build();
  }

  /** After {@link #read}, and once: the entity of each triangle of a file of version 4.1. */
  int[] entities() {
    return entities.build().toArray();
  }

  private void format() {
    double version = input.number();
    if (version != 4.1 && !(version >= 2 && version < 3)) {
      throw input.error(
          "version " + Units.number(version, 3) + " of MSH is not read; save it as 4.1 or 2.2");
    }
    inBlocks = version == 4.1;
    boolean binary = input.number() == 1;
    size = input.number() == 8 && inBlocks ? Scalar.INT64 : Scalar.INT32;
    if (binary) {
      input.skipLine();
      input.useBinary(ByteOrder.LITTLE_ENDIAN);
      if (input.number(Scalar.INT32) != 1) {
        input.useBinary(ByteOrder.BIG_ENDIAN);
      }
    }
  }

  /** Version 4.1 has blocks; version 2.2 has a count, always as text, and then a list. */
  private void section(Runnable block, IntConsumer list) {
    if (!inBlocks) {
      int count = input.count(input.number(), "entries");
      input.skipLine();
      list.accept(count);
      return;
    }
    input.skipLine();
    int blocks = input.count(input.number(size), "blocks");
    input.count(input.number(size), "entries");
    skip(2, size);
    for (int k = 0; k < blocks; k++) {
      block.run();
    }
  }

  private void nodeList(int count) {
    for (int k = 0; k < count; k++) {
      node(whole(size));
    }
  }

  /** Each node also names its entity, and has a parameter for each dimension of a curve or face. */
  private void parametricNodeList(int count) {
    for (int k = 0; k < count; k++) {
      node(whole(size));
      int dimension = whole(size);
      skip(1, size);
      skip(dimension < 3 ? dimension : 0, Scalar.FLOAT64);
    }
  }

  private void nodeBlock() {
    int dimension = whole(Scalar.INT32);
    skip(1, Scalar.INT32);
    boolean parametric = whole(Scalar.INT32) != 0;
    int[] tags = new int[input.count(input.number(size), "nodes")];
    Arrays.setAll(tags, k -> whole(size));
    for (int tag : tags) {
      node(tag);
      skip(parametric ? dimension : 0, Scalar.FLOAT64);
    }
  }

  private void node(int tag) {
    vertexOfTag.put(
        tag,
        triangles.vertex(
            input.number(Scalar.FLOAT64),
            input.number(Scalar.FLOAT64),
            input.number(Scalar.FLOAT64)));
  }

  private void elementList(int count) {
    int done = 0;
    while (done < count) {
      // Text gives each element its own type; binary gives one to a run of elements.
      skip(input.isBinary() ? 0 : 1, size);
      int type = whole(size);
      int run = input.isBinary() ? input.count(input.number(size), "elements") : 1;
      int tags = input.count(input.number(size), "tags");
      for (int k = 0; k < run; k++) {
        skip(tags + (input.isBinary() ? 1 : 0), size);
        element(type);
      }
      done += run;
    }
  }

  private void elementBlock() {
    skip(1, Scalar.INT32);
    int entity = whole(Scalar.INT32);
    int type = whole(Scalar.INT32);
    int pieces = TRIANGLES.contains(type) ? 1 : QUADRANGLES.contains(type) ? 2 : 0;
    for (int left = input.count(input.number(size), "elements"); left > 0; left--) {
      skip(1, size);
      element(type);
      IntStream.range(0, pieces).forEach(piece -> entities.add(entity));
    }
  }

  private void element(int type) {
    if (type < 0 || type >= NODES.length || NODES[type] == 0) {
      throw input.error(
          "elements of type "
              + type
              + " are not read; mesh the surface with first-order triangles");
    }
    int[] corners = new int[TRIANGLES.contains(type) ? 3 : QUADRANGLES.contains(type) ? 4 : 0];
    Arrays.setAll(corners, k -> vertexOfTag.getOrDefault(whole(size), -1));
    skip(NODES[type] - corners.length, size);
    if (corners.length > 0) {
      triangles.face(corners);
    }
  }

  private int whole(Scalar type) {
    return input.whole(input.number(type));
  }

  private void skip(int count, Scalar type) {
    for (int k = 0; k < count; k++) {
      input.number(type);
    }
  }
}
