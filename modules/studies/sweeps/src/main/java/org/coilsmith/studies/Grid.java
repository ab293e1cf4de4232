package org.coilsmith.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.Limits;

/** Every combination of the values, the last key changing fastest. */
final class Grid implements Strategy {
  private final List<List<String>> dimensions = new ArrayList<>();
  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private int size = 1;

  Grid(List<Settings> varied) {
    for (Settings vary : varied) {
      List<String> own = valuesOf(vary);
      if (!vary.get(StudyKeys.TOGETHER)) {
        dimensions.add(new ArrayList<>());
        Limits.check(
            vary.place(),
            (double) size * own.size(),
            StudyKeys.MOST_POINTS,
            "points",
            "vary fewer keys or values, or use a search");
        size *= own.size();
      } else if (dimensions.isEmpty()) {
        throw vary.error(StudyKeys.TOGETHER, "there is no key before this one to step with");
      } else if (own.size() != length(last())) {
        throw vary.error(
            StudyKeys.TOGETHER,
            "this key has "
                + own.size()
                + " values, but "
                + last().get(0)
                + ", which it steps with, has "
                + length(last()));
      }
      last().add(StudyReader.key(vary));
      values.put(StudyReader.key(vary), own);
    }
  }

  @Override
  public List<List<String>> dimensions() {
    return dimensions.stream().map(List::copyOf).toList();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public List<Map<String, String>> firstPoints() {
    return IntStream.range(0, size).mapToObj(this::point).toList();
  }

  private Map<String, String> point(int index) {
    Map<String, String> point = new LinkedHashMap<>();
    int stride = size;
    for (List<String> keys : dimensions) {
      stride /= length(keys);
      for (String key : keys) {
        point.put(key, Objects.requireNonNull(values.get(key)).get(index / stride % length(keys)));
      }
    }
    return Collections.unmodifiableMap(point);
  }

  private List<String> last() {
    return dimensions.get(dimensions.size() - 1);
  }

  private int length(List<String> keys) {
    return Objects.requireNonNull(values.get(keys.get(0))).size();
  }

  private static List<String> valuesOf(Settings vary) {
    List<String> listed = vary.get(StudyKeys.VALUES);
    boolean range = Stream.of(StudyKeys.FROM, StudyKeys.TO).anyMatch(vary::isWritten);
    if (range != listed.isEmpty()) {
      throw vary.error(
          "give " + StudyReader.key(vary) + " either values, or a range with from and to");
    }
    return range ? Span.of(vary).values(vary.get(StudyKeys.COUNT)) : listed;
  }
}
