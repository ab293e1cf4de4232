package org.coilsmith.studies;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Extensions;

/**
 * The values between two ends.
 *
 * @param whole whether the key takes only whole numbers
 */
record Span(double from, double to, String unit, boolean logarithmic, boolean whole) {
  private static final int DIGITS = 6;

  /** The range of a [[vary]] table. One end may leave its unit to the other. */
  static Span of(Settings vary) {
    Amount from = Amount.of(vary, StudyKeys.FROM);
    Amount to = Amount.of(vary, StudyKeys.TO);
    double last = to.number();
    if (!from.unit().isEmpty() && !to.unit().isEmpty()) {
      if (!from.scale().dimension().equals(to.scale().dimension())) {
        throw vary.error(StudyKeys.TO, "the two ends of the range have different kinds of unit");
      }
      last = to.si() / from.scale().value();
    }
    if (last == from.number()) {
      throw vary.error(StudyKeys.TO, "the two ends of the range are the same");
    }
    boolean logarithmic = vary.get(StudyKeys.LOG);
    if (logarithmic && !(last / from.number() > 0 && from.number() != 0)) {
      throw vary.error(StudyKeys.LOG, "a logarithmic range cannot reach or cross zero");
    }
    List<String> path = List.of(vary.get(StudyKeys.KEY).strip().split("\\."));
    return new Span(
        from.number(),
        last,
        from.unit().isEmpty() ? to.unit() : from.unit(),
        logarithmic,
        isWhole(new ValueType.Table(Schema.parameters()), path));
  }

  /** The value this fraction of the way along, as a design takes it. */
  String at(double fraction) {
    double value =
        logarithmic ? from * Math.pow(to / from, fraction) : from * (1 - fraction) + to * fraction;
    if (whole) {
      return Long.toString(Math.round(value));
    }
    // A narrow range far from zero needs more digits to tell its values apart.
    double size = Math.max(Math.abs(from), Math.abs(to));
    int digits = DIGITS + (int) Math.min(10, Math.max(0, Math.log10(size / Math.abs(to - from))));
    return (Units.number(!logarithmic && Math.abs(value) < 1e-14 * size ? 0 : value, digits)
            + " "
            + unit)
        .strip();
  }

  /** So many values from end to end; fewer where whole numbers would repeat. */
  List<String> values(int count) {
    return IntStream.range(0, count).mapToObj(i -> at(i / (count - 1.0))).distinct().toList();
  }

  private static boolean isWhole(ValueType<?> type, List<String> path) {
    if (type instanceof ValueType.OrAuto<?> auto) {
      return isWhole(auto.given(), path);
    }
    if (path.isEmpty()) {
      return type instanceof ValueType.Whole;
    }
    List<String> rest = path.subList(1, path.size());
    if (type instanceof ValueType.ListOf<?> list) {
      return isWhole(list.element(), rest);
    }
    Stream<Parameter<?>> keys = Stream.empty();
    if (type instanceof ValueType.Table table) {
      keys = table.parameters().stream();
    } else if (type instanceof ValueType.Choosing<?> choosing) {
      keys =
          Extensions.all(choosing.point()).stream()
              .flatMap(extension -> choosing.parameters(extension).stream());
    }
    return keys.anyMatch(key -> key.key().equals(path.get(0)) && isWhole(key.type(), rest));
  }
}
