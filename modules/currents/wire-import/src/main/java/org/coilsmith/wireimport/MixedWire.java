package org.coilsmith.wireimport;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.physics.api.Constants;

/** A wire whose segments differ in section or metal, and the even wire that acts as it does. */
final class MixedWire {
  private final Map<WireSection, Double> lengths = new LinkedHashMap<>();

  void add(WireSection section, double length) {
    lengths.merge(section, length, Double::sum);
  }

  boolean isEven() {
    return lengths.size() == 1;
  }

  /** At DC, in ohms. */
  double resistance() {
    return lengths.entrySet().stream()
        .mapToDouble(part -> part.getValue() * part.getKey().resistancePerMetre())
        .sum();
  }

  /** In metres. */
  double length() {
    return lengths.values().stream().mapToDouble(length -> length).sum();
  }

  /**
   * The inductance in henries, less what it would be with this section throughout. A section enters
   * it only through -μ0/2π ln g for each metre, where g is its geometric mean distance.
   */
  double inductanceBeyond(WireSection even) {
    return lengths.entrySet().stream()
            .mapToDouble(
                part ->
                    part.getValue() * Math.log(even.meanDistance() / part.getKey().meanDistance()))
            .sum()
        * 2
        * Constants.MU0_OVER_4PI;
  }

  /**
   * The section of equal resistance and inductance. It is no wider than the commonest, so that
   * thick leads do not make the turns seem to touch.
   */
  WireSection equivalent() {
    WireSection usual = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (isEven()) {
      return usual;
    }
    double scale = Math.exp(-inductanceBeyond(usual) / (2 * Constants.MU0_OVER_4PI * length()));
    double width = Math.min(1, scale) * usual.width();
    double height = scale * (usual.width() + usual.height()) - width;
    return new WireSection(false, width, height, length() / (resistance() * width * height));
  }
}
