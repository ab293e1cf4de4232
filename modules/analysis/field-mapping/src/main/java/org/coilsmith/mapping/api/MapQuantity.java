package org.coilsmith.mapping.api;

import java.util.Locale;

/** What a map shows. */
public enum MapQuantity {
  /** The component that the target asks for. */
  FIELD("Designed component", "field_T"),
  BX("Bx", "Bx_T"),
  BY("By", "By_T"),
  BZ("Bz", "Bz_T"),
  MAGNITUDE("|B|", "magnitude_T"),
  /** The magnitude of the designed component's gradient. */
  GRADIENT("Gradient magnitude", "gradient_T_per_m"),
  /** The field less the wanted field and the free offset, over the greatest wanted field. */
  ERROR("Field error", "error"),
  /**
   * For a linear target, the gradient along the wanted one over its value at the region's centre,
   * less 1. For any other, the gradient's magnitude over its mean at the target's points, less 1.
   */
  UNIFORMITY("Gradient uniformity", "uniformity");

  private final String label;
  private final String column;

  MapQuantity(String label, String column) {
    this.label = label;
    this.column = column;
  }

  /** Its name on the command line and in design files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name in CSV and VTK files, with its unit. */
  public String column() {
    return column;
  }

  /** Whether its values are fractions, which do not depend on the current. */
  public boolean relative() {
    return this == ERROR || this == UNIFORMITY;
  }

  @Override
  public String toString() {
    return label;
  }
}
