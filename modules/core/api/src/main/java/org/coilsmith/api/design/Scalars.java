package org.coilsmith.api.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;

/** Reads single written values. A fault is an IllegalArgumentException worded for the user. */
final class Scalars {
  private Scalars() {}

  static Object read(ValueType<?> type, Object raw, Path designFile) {
    if (type instanceof ValueType.Physical physical) {
      return physical(physical, raw);
    }
    if (type instanceof ValueType.AnyPhysical any) {
      return quantity(raw, any.exampleUnit());
    }
    if (type instanceof ValueType.UnitName name) {
      return unitSize(name, text(raw));
    }
    if (type instanceof ValueType.Real real) {
      return inRange(number(raw), real.range(), "");
    }
    if (type instanceof ValueType.Whole whole) {
      double value = inRange(number(raw), whole.range(), "");
      require(value == (int) value, "expected a whole number, not " + raw);
      return (int) value;
    }
    if (type instanceof ValueType.Flag) {
      require(raw instanceof Boolean, "expected true or false, without quotes");
      return raw;
    }
    if (type instanceof ValueType.Choice choice) {
      String text = text(raw);
      return choice.choices().stream()
          .filter(text::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "\""
                          + text
                          + "\" is not a choice here; "
                          + Suggestions.hint(text, choice.choices())));
    }
    if (type instanceof ValueType.Formula) {
      return Expression.parse(text(raw));
    }
    if (type instanceof ValueType.File) {
      return file(designFile, text(raw));
    }
    if (type instanceof ValueType.Triple triple) {
      if (!(raw instanceof List<?> items) || items.size() != 3) {
        throw new IllegalArgumentException(
            "expected three values in square brackets, for x, y and z");
      }
      double[] xyz =
          items.stream()
              .mapToDouble(item -> (Double) read(triple.component(), item, designFile))
              .toArray();
      return new Vec3(xyz[0], xyz[1], xyz[2]);
    }
    return text(raw);
  }

  private static double physical(ValueType.Physical type, Object raw) {
    Quantity value = quantity(raw, type.unit());
    require(
        value.dimension().equals(Units.parse(type.unit()).dimension()),
        "\"" + raw + "\" has the wrong kind of unit; expected one like " + type.unit());
    return inRange(value.value(), type.range(), type.unit());
  }

  private static Quantity quantity(Object raw, String unit) {
    String text = text(raw);
    require(
        !text.strip().matches("[-+]?[\\d.]+([eE][-+]?\\d+)?"),
        "the unit is missing; write it in quotes, such as \"" + text.strip() + " " + unit + "\"");
    return Quantity.parse(text);
  }

  private static double unitSize(ValueType.UnitName type, String text) {
    String choices = "; use one of " + String.join(", ", type.usual());
    Quantity unit;
    try {
      unit =
          Units.parse(
              type.usual().stream().filter(text::equalsIgnoreCase).findFirst().orElse(text));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(e.getMessage() + choices, e);
    }
    require(
        unit.dimension().equals(Units.parse(type.usual().get(0)).dimension()),
        "\"" + text + "\" is the wrong kind of unit" + choices);
    return unit.value();
  }

  private static InputFile file(Path designFile, String name) {
    // Backslashes, so that a design written on Windows opens everywhere.
    Path path = designFile.resolveSibling(name.replace('\\', '/')).normalize();
    require(
        Files.isRegularFile(path),
        "there is no file \"" + path + "\"; paths are relative to the design file");
    try {
      return InputFile.of(path);
    } catch (IOException e) {
      throw new IllegalArgumentException(InputException.of(path, e).getMessage(), e);
    }
  }

  private static double number(Object raw) {
    if (raw instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw new IllegalArgumentException(
        "expected a number without quotes or unit, not \"" + raw + "\"");
  }

  private static String text(Object raw) {
    require(raw instanceof String || raw instanceof Number, "expected text in quotes");
    return raw.toString();
  }

  private static double inRange(double value, Range range, String unit) {
    require(range.contains(value), "the value must be " + range.describe(unit));
    return value;
  }

  private static void require(boolean holds, String cause) {
    if (!holds) {
      throw new IllegalArgumentException(cause);
    }
  }
}
