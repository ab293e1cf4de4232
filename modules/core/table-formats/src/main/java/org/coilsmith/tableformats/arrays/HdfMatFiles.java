package org.coilsmith.tableformats.arrays;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.tableformats.Archives;
import org.coilsmith.tableformats.TableText;

/** Reads what MATLAB saves with -v7.3: HDF5, with the indices of each array in reverse. */
final class HdfMatFiles {
  private static final int DEEPEST = 20;

  private final Path file;
  private final HdfFile content;
  private final Workspace found;
  private double unpacked;

  private HdfMatFiles(Path file, HdfFile content, Workspace found) {
    this.file = file;
    this.content = content;
    this.found = found;
  }

  static void read(Path file, byte[] bytes, Workspace found) {
    try (HdfFile content = HdfFile.fromBytes(bytes)) {
      HdfMatFiles reader = new HdfMatFiles(file, content, found);
      for (Node node : content) {
        // The members of cells and objects lie in groups named "#refs#" and "#subsystem#".
        if (!node.getName().startsWith("#")) {
          reader.add(node.getName(), node, 0);
        }
      }
    }
  }

  private void add(String name, Node node, int depth) {
    Limits.check(Place.of(file), depth, DEEPEST, "nested levels", "save the arrays on their own");
    if (node.isLink()) {
      // A link may lead to another file.
      found.pass(name, "a link");
      return;
    }
    Attribute declared = node.getAttribute("MATLAB_class");
    String type = declared == null ? "" : String.valueOf(declared.getData());
    if (node.getAttribute("MATLAB_empty") != null) {
      found.pass(name, "empty");
    } else if (node instanceof Group group && type.equals("struct")) {
      group.forEach(member -> add(name + "." + member.getName(), member, depth + 1));
    } else if (!(node instanceof Dataset data)) {
      found.pass(name, node.getAttribute("MATLAB_sparse") != null ? "sparse" : MatFiles.OBJECT);
    } else if (data.getDataType() instanceof Reference) {
      long[] members = (long[]) values(data);
      for (int k = 0; k < members.length; k++) {
        // A structure array keeps each field as a list of its own, which has no class.
        String member =
            type.isEmpty()
                ? name.replaceFirst("\\.[^.]*$", "(" + (k + 1) + ")$0")
                : name + "{" + (k + 1) + "}";
        add(member, content.getNodeByAddress(members[k]), depth + 1);
      }
    } else if (data.isCompound()) {
      found.pass(name, "complex");
    } else if (type.matches("double|single|logical|u?int\\d+")) {
      int[] sizes = data.getDimensions();
      List<Integer> shape =
          IntStream.range(0, sizes.length).mapToObj(k -> sizes[sizes.length - 1 - k]).toList();
      Object values = values(data);
      found.add(
          new Variable(
              name,
              shape,
              true,
              k -> TableText.number(((Number) Array.get(values, k)).doubleValue())));
    } else {
      found.pass(name, type.equals("char") ? "text" : MatFiles.OBJECT);
    }
  }

  private Object values(Dataset data) {
    unpacked +=
        IntStream.of(data.getDimensions())
            .mapToDouble(size -> Math.abs((double) size))
            .reduce(Math.abs(data.getDataType().getSize()), (a, b) -> a * b);
    Archives.checkUnpacked(file, unpacked);
    return data.getDataFlat();
  }
}
