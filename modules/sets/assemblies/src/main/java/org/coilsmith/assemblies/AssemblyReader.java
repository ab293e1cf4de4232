package org.coilsmith.assemblies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.api.result.Run;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Runs;
import org.jspecify.annotations.Nullable;

/** Checks an assembly file, and reads its members' designs. */
public final class AssemblyReader {
  /** What the engine calls the place of an override. */
  static final String FLAG = "--set";

  /** Every pair is measured, so the time grows with the square. */
  private static final int MOST_MEMBERS = 64;

  /** A name is a folder's on any system, and a part of dotted keys. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?!(?:set|member|formers|con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9][\\w-]{0,39}");

  private static final Pattern OF_A_MEMBER = Pattern.compile("member\\.(\\d+)\\.set\\.(.+)");

  private final Map<String, String> flags;
  private final Source source;
  private final Map<String, Object> written;

  /** An override of a design, as a TOML literal. */
  private record Change(String key, String value, Place place) {}

  private AssemblyReader(String text, Path file, Map<String, String> flags) {
    this.flags = flags;
    Set<String> own = AssemblyKeys.all().stream().map(Parameter::key).collect(Collectors.toSet());
    Map<String, String> direct = new LinkedHashMap<>(flags);
    direct
        .keySet()
        .removeIf(
            key ->
                key.startsWith("set.")
                    || OF_A_MEMBER.matcher(key).matches()
                    || (key.contains(".") && !own.contains(key.substring(0, key.indexOf('.')))));
    this.written = Designs.written(text, file, direct);
    this.source = new Source(file, Designs.places(text, file, direct));
  }

  public static Assembly read(String text, Path file, Map<String, String> flags) {
    return new AssemblyReader(text, file, flags).assembly();
  }

  private Assembly assembly() {
    if (written.containsKey("surface") || written.containsKey("target")) {
      throw new InputException(
          Place.of(source.file()),
          "this is a design, not an assembly; solve it with \"coilsmith design\", or name it in a [[member]]");
    }
    Map<String, Object> plain = withoutSet(written);
    if (written.get("member") instanceof List<?> tables) {
      plain.put(
          "member",
          tables.stream()
              .map(table -> table instanceof Map<?, ?> map ? withoutSet(map) : table)
              .toList());
    }
    Settings root = Settings.of(AssemblyKeys.all(), plain, source);
    List<Settings> tables = root.get(AssemblyKeys.MEMBERS);
    checkMembers(root, tables);
    AssemblyKeys.scanner(root);
    Map<String, String> inputs = new LinkedHashMap<>();
    plain.forEach((key, value) -> flatten(key, value, inputs));
    root.files().forEach((key, file) -> inputs.put(key + ".sha256", file.sha256()));
    // A design counts by its values, so that a comment in it changes nothing.
    inputs.keySet().removeIf(key -> key.matches("member\\.\\d+\\.design\\.sha256"));
    List<InputFile> files = new ArrayList<>(root.files().values());
    List<MemberPlan> plans = new ArrayList<>();
    for (int k = 0; k < tables.size(); k++) {
      MemberPlan plan = plan(tables.get(k), k);
      plans.add(plan);
      files.addAll(plan.design().root().files().values());
      Designs.inputs(plan.design())
          .forEach((key, value) -> inputs.put(plan.name() + "." + key, value));
    }
    return new AssemblyPlan(
        source.file(),
        root,
        List.copyOf(plans),
        files.stream().distinct().toList(),
        Collections.unmodifiableMap(inputs));
  }

  private void checkMembers(Settings root, List<Settings> tables) {
    if (tables.isEmpty()) {
      throw root.error("there is no coil; add a [[member]] with a name and a design");
    }
    Limits.check(
        root.place(AssemblyKeys.MEMBERS),
        tables.size(),
        MOST_MEMBERS,
        "members",
        "make the many small coils the channels of one");
    Set<String> names = new LinkedHashSet<>();
    Set<String> axes = new HashSet<>();
    for (Settings table : tables) {
      String name = table.get(AssemblyKeys.MEMBER_NAME);
      if (!NAME.matcher(name).matches()) {
        throw table.error(
            AssemblyKeys.MEMBER_NAME,
            "\""
                + name
                + "\" cannot name a member's folder; use up to 40 letters, digits, dashes and underscores, such as \"gx\"");
      } else if (names.stream().anyMatch(name::equalsIgnoreCase)) {
        throw table.error(
            AssemblyKeys.MEMBER_NAME, "an earlier member is named \"" + name + "\" too");
      } else if (table.find(AssemblyKeys.AXIS).filter(axis -> !axes.add(axis)).isPresent()) {
        throw table.error(AssemblyKeys.AXIS, "an earlier member is this gradient too");
      } else if (table.isWritten(AssemblyKeys.DESIGN) == table.isWritten(AssemblyKeys.RUN)) {
        throw table.error("a member needs either a design or a run");
      }
      names.add(name);
    }
    List<String> known =
        Stream.concat(names.stream(), AssemblyKeys.all().stream().map(Parameter::key)).toList();
    for (String key : flags.keySet()) {
      String first = key.replaceFirst("\\..*", "");
      Matcher numbered = OF_A_MEMBER.matcher(key);
      if (!known.contains(first)) {
        throw new InputException(
            new Place(FLAG, 0, 0, key),
            "\""
                + first
                + "\" is neither a member nor a key of the assembly; "
                + Suggestions.hint(first, known));
      } else if (numbered.matches()
          && IntStream.rangeClosed(1, tables.size())
              .mapToObj(Integer::toString)
              .noneMatch(numbered.group(1)::equals)) {
        throw new InputException(
            new Place(FLAG, 0, 0, key), "the members are numbered from 1 to " + tables.size());
      }
    }
  }

  private MemberPlan plan(Settings table, int index) {
    String path = "member." + (index + 1) + ".set";
    Map<?, ?> raw =
        (Map<?, ?>) ((List<?>) Objects.requireNonNull(written.get("member"))).get(index);
    List<Change> own = new ArrayList<>();
    collect("", raw.get("set"), path, own);
    addFlags(path, own);
    String name = table.get(AssemblyKeys.MEMBER_NAME);
    if (AssemblyKeys.all().stream().noneMatch(key -> key.key().equals(name))) {
      addFlags(name, own);
    }
    if (table.isWritten(AssemblyKeys.RUN)) {
      if (!own.isEmpty()) {
        throw new InputException(
            own.get(0).place(), "a finished run is taken as it is; name its design to change it");
      }
      Path folder = table.get(AssemblyKeys.RUN).path().resolveSibling("");
      return MemberPlan.blaming(
          table,
          Map.of(),
          () -> {
            Run run = Runs.read(folder);
            return new MemberPlan(table, run.design(), Map.of(), Optional.of(run));
          });
    }
    List<Change> all = new ArrayList<>();
    collect("", written.get("set"), "set", all);
    addFlags("set", all);
    all.addAll(own);
    Map<String, String> values = new LinkedHashMap<>();
    Map<String, Place> places = new LinkedHashMap<>();
    for (Change change : all) {
      values.remove(change.key());
      values.put(change.key(), change.value());
      places.put(change.key(), change.place());
    }
    Design design =
        MemberPlan.blaming(
            table, places, () -> Designs.read(table.get(AssemblyKeys.DESIGN).path(), values));
    return new MemberPlan(table, design, places, Optional.empty());
  }

  private void addFlags(String prefix, List<Change> changes) {
    flags.forEach(
        (key, value) -> {
          if (key.startsWith(prefix + ".")) {
            changes.add(
                new Change(key.substring(prefix.length() + 1), value, new Place(FLAG, 0, 0, key)));
          }
        });
  }

  /**
   * TOML makes nested tables of a dotted key without quotes, so those are followed down to their
   * values. A table under a quoted dotted key replaces the design's whole.
   */
  private void collect(String prefix, @Nullable Object table, String path, List<Change> changes) {
    if (table instanceof Map<?, ?> map) {
      map.forEach(
          (name, value) -> {
            String key = prefix + name;
            if (value instanceof Map && !name.toString().contains(".")) {
              collect(key + ".", value, path, changes);
            } else {
              changes.add(new Change(key, TomlLiterals.of(value), source.place(path + "." + key)));
            }
          });
    }
  }

  /** With an empty table for its overrides, and a run's file for its folder. */
  private Map<String, Object> withoutSet(Map<?, ?> table) {
    Map<String, Object> copy = new LinkedHashMap<>();
    table.forEach(
        (key, value) ->
            copy.put(key.toString(), key.equals("set") && value instanceof Map ? Map.of() : value));
    if (copy.get("run") instanceof String run && !run.endsWith("run.json")) {
      copy.put("run", run + "/run.json");
    }
    return copy;
  }

  private static void flatten(String path, Object value, Map<String, String> flat) {
    if (value instanceof Map<?, ?> table) {
      table.forEach((key, inner) -> flatten(path + "." + key, inner, flat));
    } else if (value instanceof List<?> items && path.equals("member")) {
      IntStream.range(0, items.size())
          .forEach(k -> flatten(path + "." + (k + 1), items.get(k), flat));
    } else {
      flat.put(path, value.toString());
    }
  }
}
