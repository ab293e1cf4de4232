package org.coilsmith.api.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.spi.Provisional;
import org.jspecify.annotations.Nullable;

/**
 * One key of a design file. A parameter is required unless it is made {@link #optional} or given a
 * default.
 *
 * <pre>{@code
 * static final Parameter<Double> GAP = Parameter.length("gap", "Between the plates.").withDefault("40 mm");
 * double metres = settings.get(GAP);
 * }</pre>
 */
public final class Parameter<T> {
  private final String key;
  private final ValueType<T> type;
  private final String help;
  private final boolean required;
  private final @Nullable Object defaultValue;
  private final @Nullable Object example;
  private final Map<String, Object> sectionDefaults;

  private Parameter(
      String key,
      ValueType<T> type,
      String help,
      boolean required,
      @Nullable Object defaultValue,
      @Nullable Object example,
      Map<String, Object> sectionDefaults) {
    this.key = key;
    this.type = type;
    this.help = help;
    this.required = required;
    this.defaultValue = defaultValue;
    this.example = example;
    this.sectionDefaults = sectionDefaults;
  }

  /** A parameter of any type. Keys are lower case with dashes; help is a sentence or two. */
  public static <T> Parameter<T> of(String key, ValueType<T> type, String help) {
    return new Parameter<>(key, type, help, true, null, null, Map.of());
  }

  /** A positive length, in metres. */
  public static Parameter<Double> length(String key, String help) {
    return physical(key, "mm", Range.POSITIVE, help);
  }

  /** A value of the dimension of this unit, in SI units. Use "%" for ratios. */
  public static Parameter<Double> physical(String key, String unit, Range range, String help) {
    return of(key, new ValueType.Physical(unit, range), help);
  }

  /** Three lengths of any sign, in metres. */
  public static Parameter<Vec3> position(String key, String help) {
    return of(key, new ValueType.Triple(new ValueType.Physical("mm", Range.ANY)), help);
  }

  /** The unit of a file's lengths, as metres. */
  public static Parameter<Double> lengthUnit(String key, String help) {
    return of(key, new ValueType.UnitName(List.of("mm", "m", "cm", "um", "in")), help);
  }

  public static Parameter<Double> real(String key, Range range, String help) {
    return of(key, new ValueType.Real(range), help);
  }

  public static Parameter<Integer> whole(String key, int min, int max, String help) {
    return of(key, new ValueType.Whole(Range.between(min, max)), help);
  }

  public static Parameter<Boolean> flag(String key, boolean defaultValue, String help) {
    return of(key, new ValueType.Flag(), help).withDefault(defaultValue);
  }

  public static Parameter<String> text(String key, String help) {
    return of(key, new ValueType.Text(), help);
  }

  public static Parameter<String> choice(String key, List<String> choices, String help) {
    return of(key, new ValueType.Choice(choices), help);
  }

  /** "x", "y" or "z"; see {@link Axis#of}. */
  public static Parameter<String> axis(String key, String help) {
    return choice(key, List.of("x", "y", "z"), help);
  }

  public static Parameter<Expression> formula(String key, String help) {
    return of(key, new ValueType.Formula(), help);
  }

  public static Parameter<InputFile> file(String key, List<String> suffixes, String help) {
    return of(key, new ValueType.File(suffixes), help);
  }

  /** An array that is empty by default. */
  public static <E> Parameter<List<E>> list(String key, ValueType<E> element, String help) {
    return of(key, new ValueType.ListOf<>(element), help).withDefault(List.of());
  }

  public static Parameter<Settings> table(String key, List<Parameter<?>> parameters, String help) {
    return of(key, new ValueType.Table(parameters), help);
  }

  /** The same, but it may be left out; read it with {@link Settings#find}. */
  public Parameter<T> optional() {
    return new Parameter<>(key, type, help, false, null, example, sectionDefaults);
  }

  /** The same, with a default as the file would hold it: a string, number, boolean, list or map. */
  public Parameter<T> withDefault(Object written) {
    return new Parameter<>(key, type, help, false, written, example, sectionDefaults);
  }

  /**
   * The same, with another default anywhere below a section such as "shield". The default then is
   * one of the settings' values, so a cache tells the two uses apart.
   */
  @Provisional
  public Parameter<T> withDefaultUnder(String section, Object written) {
    Map<String, Object> defaults = new LinkedHashMap<>(sectionDefaults);
    defaults.put(section, written);
    return new Parameter<>(key, type, help, required, defaultValue, example, defaults);
  }

  /** The same, with a value, as the file would hold it, that a form offers to start from. */
  public Parameter<T> withExample(Object written) {
    return new Parameter<>(key, type, help, required, defaultValue, written, sectionDefaults);
  }

  public String key() {
    return key;
  }

  public ValueType<T> type() {
    return type;
  }

  public String help() {
    return help;
  }

  public boolean required() {
    return required;
  }

  public Optional<Object> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** The default in the table that has this dotted path. */
  Optional<Object> defaultIn(String path) {
    return Stream.of(path.split("\\."))
        .flatMap(section -> Stream.ofNullable(sectionDefaults.get(section)))
        .findFirst()
        .or(this::defaultValue);
  }

  public Optional<Object> example() {
    return Optional.ofNullable(example);
  }

  @Override
  public String toString() {
    return key;
  }
}
