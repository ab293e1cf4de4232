package org.coilsmith.schema;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;

/** The built-in tables of a design file, with the keys in them that no extension declares. */
public enum Section {
  TOP,
  MAGNET,
  SURFACE,
  TARGET,
  SHIELD,
  OBJECTIVE,
  CONSTRAINT,
  CONDUCTOR,
  WINDING,
  SOLVER,
  EXPORT;

  /** The keys that name an installed extension. */
  public static final String SHAPE = "shape";

  public static final String KIND = "kind";
  public static final String METHOD = "method";
  public static final String JOINER = "joiner";
  public static final String CURRENT_KIND = "current-kind";

  /** Its key; "" for the top level. */
  public String key() {
    return this == TOP ? "" : name().toLowerCase(Locale.ROOT);
  }

  /** Whether extensions may add keys to it. */
  public boolean isOpen() {
    return this != OBJECTIVE && this != CONSTRAINT && this != EXPORT;
  }

  /** Its keys that are the same whatever is installed. */
  public List<Parameter<?>> fixed() {
    return switch (this) {
      case TOP -> List.of(Keys.FORMAT, Keys.NAME);
      case MAGNET -> List.of(Keys.B0, Keys.AXIS);
      case CONDUCTOR -> List.of(Keys.THICKNESS, Keys.CONDUCTIVITY);
      case WINDING ->
          List.of(
              Keys.CONTOURS,
              Keys.WIRE_DIAMETER,
              Keys.WIRE_WIDTH,
              Keys.WIRE_HEIGHT,
              Keys.WIRE_BORE,
              Keys.GAP,
              Keys.CORRECT,
              Keys.JOIN);
      case SOLVER -> List.of(Keys.JUDGE, Keys.CHECK, Keys.SYMMETRY, Keys.REDUCE);
      default -> List.of();
    };
  }

  /** The keys of an open section that no plug-in may take. */
  public List<String> reserved() {
    Stream<String> others =
        switch (this) {
          case TOP -> Stream.of(values()).filter(inner -> inner != TOP).map(Section::key);
          case SURFACE -> Stream.of(SHAPE);
          case TARGET, SHIELD -> Stream.of(KIND);
          case WINDING -> Stream.of(JOINER);
          case SOLVER -> Stream.of(METHOD, CURRENT_KIND);
          default -> Stream.of();
        };
    return Stream.concat(fixed().stream().map(Parameter::key), others).toList();
  }
}
