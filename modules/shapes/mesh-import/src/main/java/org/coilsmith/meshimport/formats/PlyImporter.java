package org.coilsmith.meshimport.formats;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.meshimport.formats.MeshInput.Scalar;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Importer;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;

/** Reads PLY. Elements and properties other than positions and faces are passed over. */
@ServiceProvider(service = Importer.class, position = 300)
public final class PlyImporter implements Importer {
  private static final List<String> AXES = List.of("x", "y", "z");

  /** A value, or a list of them if it has a type for its length. */
  private record Property(String name, Scalar type, @Nullable Scalar lengthType) {}

  private record Element(String name, int count, List<Property> properties) {}

  @Override
  public String id() {
    return "ply";
  }

  @Override
  public String description() {
    return "Stanford PLY, text or binary of either byte order.";
  }

  @Override
  public List<String> suffixes() {
    return List.of("ply");
  }

  @Override
  public Mesh read(Path file, Progress progress) {
    MeshInput input = MeshInput.open(file, progress);
    Triangles triangles = new Triangles(input);
    for (Element element : header(input)) {
      boolean vertex = element.name().equals("vertex");
      if (vertex && !element.properties().stream().map(Property::name).toList().containsAll(AXES)) {
        throw new InputException(Place.of(file), "the header gives the vertices no x, y and z");
      }
      for (int k = 0; k < element.count() && !element.properties().isEmpty(); k++) {
        double[] xyz = item(input, element, triangles);
        if (vertex) {
          triangles.vertex(xyz[0], xyz[1], xyz[2]);
        }
      }
    }
    input.expectEnd();
    return triangles.build();
  }

  /** Reads one item, adds its face if it has one, and returns its position. */
  private static double[] item(MeshInput input, Element element, Triangles triangles) {
    double[] xyz = new double[3];
    for (Property property : element.properties()) {
      Scalar lengthType = property.lengthType();
      if (lengthType == null) {
        double value = input.number(property.type());
        if (AXES.contains(property.name())) {
          xyz[AXES.indexOf(property.name())] = value;
        }
      } else if (element.name().equals("face") && property.name().startsWith("vertex_ind")) {
        int[] corners = new int[triangles.cornerCount(input.number(lengthType))];
        Arrays.setAll(corners, k -> input.whole(input.number(property.type())));
        triangles.face(corners);
      } else {
        for (int left = input.count(input.number(lengthType), "values"); left > 0; left--) {
          input.number(property.type());
        }
      }
    }
    return xyz;
  }

  private static List<Element> header(MeshInput input) {
    input.expect("ply");
    List<Element> elements = new ArrayList<>();
    String format = "ascii";
    for (String word = input.word(); !word.equals("end_header"); word = input.word()) {
      if (word.equals("format")) {
        format = input.word();
        if (!format.matches("ascii|binary_(little|big)_endian")) {
          throw input.unexpected(format, "ascii, binary_little_endian or binary_big_endian");
        }
      } else if (word.equals("element")) {
        String name = input.word();
        elements.add(new Element(name, input.count(input.number(), "elements"), new ArrayList<>()));
      } else if (word.equals("property") && !elements.isEmpty()) {
        String type = input.word();
        Scalar lengthType = type.equals("list") ? scalar(input, input.word()) : null;
        Scalar valueType = scalar(input, lengthType == null ? type : input.word());
        elements
            .get(elements.size() - 1)
            .properties()
            .add(new Property(input.word(), valueType, lengthType));
      }
      input.skipLine();
    }
    input.skipLine();
    if (!format.equals("ascii")) {
      input.useBinary(format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }
    return elements;
  }

  private static Scalar scalar(MeshInput input, String name) {
    return switch (name) {
      case "char", "int8" -> Scalar.INT8;
      case "uchar", "uint8" -> Scalar.UINT8;
      case "short", "int16" -> Scalar.INT16;
      case "ushort", "uint16" -> Scalar.UINT16;
      case "int", "int32" -> Scalar.INT32;
      case "uint", "uint32" -> Scalar.UINT32;
      case "int64", "uint64" -> Scalar.INT64;
      case "float", "float32" -> Scalar.FLOAT32;
      case "double", "float64" -> Scalar.FLOAT64;
      default -> throw input.unexpected(name, "a type such as float or int");
    };
  }
}
