package org.coilsmith.api.design;

import java.util.stream.Stream;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.SurfaceModifier;
import org.coilsmith.spi.WireJoiner;

/** Finds an extension's name or keys among a design's checked values. */
final class Mentions {
  private Mentions() {}

  static boolean of(Extension extension, Design design) {
    return isNamed(extension, design)
        || tablesOf(extension, design)
            .anyMatch(table -> extension.parameters().stream().anyMatch(table::isWritten));
  }

  private static boolean isNamed(Extension extension, Design design) {
    String id = extension.id();
    return (extension instanceof CurrentKind
            && design.solver().settings().get(Schema.currentKind()).equals(id))
        || (extension instanceof WireJoiner && design.winding().get(Schema.joiner()).equals(id))
        || (extension instanceof Exporter && design.formats().contains(id))
        || design.root().choices().stream()
            .anyMatch(choice -> choice.extension().equals(extension));
  }

  /** The tables that an extension's keys stand in although nothing there names it. */
  private static Stream<Settings> tablesOf(Extension extension, Design design) {
    if (extension instanceof SurfaceModifier) {
      return design.root().choices().stream()
          .filter(choice -> choice.extension() instanceof Geometry)
          .map(Configured::settings);
    }
    if (!(extension instanceof DesignKeys keys)) {
      return Stream.empty();
    }
    return switch (keys.section()) {
      case "magnet" -> Stream.of(design.magnet());
      case "surface" -> design.surfaces().stream().map(Configured::settings);
      case "target" -> design.targets().stream().map(Configured::settings);
      case "shield" -> design.shields().stream().map(Configured::settings);
      case "conductor" -> Stream.of(design.conductor());
      case "winding" -> Stream.of(design.winding());
      case "solver" -> Stream.of(design.solver().settings());
      default -> Stream.of(design.root());
    };
  }
}
