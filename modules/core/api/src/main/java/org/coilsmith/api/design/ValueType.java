package org.coilsmith.api.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.spi.Extension;

/** What a parameter holds; T is the type that {@link Settings} returns for it. */
public sealed interface ValueType<T> {
  /**
   * A string with a unit, such as "3 mm", as a value in SI units.
   *
   * @param unit one that users would choose, such as "mm"; any of its dimension is accepted
   */
  record Physical(String unit, Range range) implements ValueType<Double> {}

  /** A string with a unit of any dimension, which the extension checks. */
  record AnyPhysical(String exampleUnit) implements ValueType<Quantity> {}

  /** The name of a unit, such as "mm", as its size in SI units. */
  record UnitName(List<String> usual) implements ValueType<Double> {}

  /** A plain number. */
  record Real(Range range) implements ValueType<Double> {}

  /** A whole number. */
  record Whole(Range range) implements ValueType<Integer> {}

  /** True or false. */
  record Flag() implements ValueType<Boolean> {}

  /** Any string. */
  record Text() implements ValueType<String> {}

  /** One of some strings. */
  record Choice(List<String> choices) implements ValueType<String> {}

  /** A formula in x, y and z. */
  record Formula() implements ValueType<Expression> {}

  /**
   * The path of a file that exists, relative to the design file.
   *
   * @param suffixes without the dot, for file choosers
   */
  record File(List<String> suffixes) implements ValueType<InputFile> {}

  /** An array of three values, for x, y and z. */
  record Triple(ValueType<Double> component) implements ValueType<Vec3> {}

  /** An array; of tables, it is written [[key]]. */
  record ListOf<E>(ValueType<E> element) implements ValueType<List<E>> {}

  /**
   * Either "auto", which is read as empty, or a value.
   *
   * @param words all that are read as empty, "auto" first; {@link Settings#says} tells them apart
   */
  record OrAuto<E>(ValueType<E> given, List<String> words) implements ValueType<Optional<E>> {
    public OrAuto(ValueType<E> given) {
      this(given, List.of("auto"));
    }
  }

  /** A table with these keys. */
  record Table(List<Parameter<?>> parameters) implements ValueType<Settings> {}

  /**
   * A table that chooses an extension and holds its parameters.
   *
   * @param selector the key that holds the extension's id, such as "kind" or "shape"
   * @param defaultId the extension when that key is left out
   * @param shared keys that the table has whichever extension is chosen
   */
  record Choosing<E extends Extension>(
      Class<E> point, String selector, Optional<String> defaultId, List<Parameter<?>> shared)
      implements ValueType<Configured<E>> {
    /** Every key but the selector, once this extension is chosen. */
    public List<Parameter<?>> parameters(Extension chosen) {
      List<Parameter<?>> all = new ArrayList<>(chosen.parameters());
      Set<String> own = all.stream().map(Parameter::key).collect(Collectors.toSet());
      shared.stream().filter(parameter -> !own.contains(parameter.key())).forEach(all::add);
      return List.copyOf(all);
    }
  }
}
