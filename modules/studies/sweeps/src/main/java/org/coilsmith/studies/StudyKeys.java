package org.coilsmith.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.studies.spi.Executor;

/** The keys of a study file. */
public final class StudyKeys {
  /** The most points of one study. */
  static final int MOST_POINTS = 10_000;

  static final Parameter<String> NAME =
      Parameter.text("name", "The study's title; by default the file's name.").optional();
  static final Parameter<InputFile> DESIGN =
      Parameter.file("design", List.of("toml", "assembly"), "The design or the assembly to vary.");

  static final Parameter<String> KEY =
      Parameter.text(
              "key",
              "A dotted key of the design, such as target.1.tolerance; or \"design\" to vary the design file itself.")
          .withExample("target.1.tolerance");
  static final Parameter<List<String>> VALUES =
      Parameter.list("values", new ValueType.Text(), "The values to try, in place of a range.");
  static final Parameter<String> FROM =
      Parameter.text("from", "The first value of a range, with its unit.").optional();
  static final Parameter<String> TO =
      Parameter.text("to", "The last value of the range.").optional();
  static final Parameter<Integer> COUNT =
      Parameter.whole(
              "count",
              2,
              MOST_POINTS,
              "The number of values in the range. A search chooses its own.")
          .withDefault(5);
  static final Parameter<Boolean> LOG =
      Parameter.flag("log", false, "Space the range by equal ratios, not equal steps.");
  static final Parameter<Boolean> TOGETHER =
      Parameter.flag(
          "together", false, "Step with the key before this one, rather than make a grid with it.");
  static final Parameter<List<Settings>> VARY =
      Parameter.list(
          "vary",
          new ValueType.Table(List.of(KEY, VALUES, FROM, TO, COUNT, LOG, TOGETHER)),
          "A key and its values. Several make a grid.");

  static final Parameter<String> VALUE = Parameter.text("value", "Its value at every point.");
  static final Parameter<List<Settings>> SET =
      Parameter.list(
          "set",
          new ValueType.Table(List.of(KEY, VALUE)),
          "A key that differs from the design, and is not varied.");

  private static final String FIGURE_HELP =
      "a key of result.json such as wires.inductance_H, or a product or quotient of several.";
  static final Parameter<String> MINIMISE =
      Parameter.text("minimise", "The figure to make least: " + FIGURE_HELP).optional();
  static final Parameter<String> MAXIMISE =
      Parameter.text("maximise", "Or the figure to make greatest.").optional();
  static final Parameter<String> METHOD =
      Parameter.choice(
              "method",
              List.of("auto", "bobyqa", "nelder-mead", "cma-es"),
              "The optimiser for two or more keys. One key is searched by Brent's method.")
          .withDefault("auto");
  public static final Parameter<Integer> MAX_RUNS =
      Parameter.whole("max-runs", 5, MOST_POINTS, "The most designs to solve.").withDefault(60);
  static final Parameter<Integer> SEED =
      Parameter.whole("seed", 0, Integer.MAX_VALUE, "Of the random numbers of cma-es.")
          .withDefault(1);
  static final Parameter<String> FIGURE =
      Parameter.text("figure", "What is limited: " + FIGURE_HELP).withExample("wires.inductance_H");
  static final Parameter<String> MIN =
      Parameter.text("min", "Its least value, with a unit; a bare number is in SI units.")
          .optional();
  static final Parameter<String> MAX =
      Parameter.text("max", "Its greatest value, with a unit; a bare number is in SI units.")
          .optional();
  static final Parameter<List<Settings>> LIMIT =
      Parameter.list(
          "limit",
          new ValueType.Table(List.of(FIGURE, MIN, MAX)),
          "A limit beside the design's own specification.");
  static final Parameter<Settings> SEARCH =
      Parameter.table(
              "search",
              List.of(MINIMISE, MAXIMISE, METHOD, MAX_RUNS, SEED, LIMIT),
              "Search the ranges for the best design, rather than sweep them.")
          .optional();

  static final Parameter<String> X =
      Parameter.text("x", "Across: a varied key, " + FIGURE_HELP).withExample("wires.max_error");
  static final Parameter<String> Y =
      Parameter.text("y", "Up: likewise.").withExample("wires.figure_of_merit");
  static final Parameter<Boolean> LOG_X =
      Parameter.flag("log-x", false, "Make the x axis logarithmic.");
  static final Parameter<Boolean> LOG_Y =
      Parameter.flag("log-y", false, "Make the y axis logarithmic.");
  static final Parameter<List<Settings>> CHART =
      Parameter.list("chart", new ValueType.Table(List.of(X, Y, LOG_X, LOG_Y)), "A chart to draw.");

  static final Parameter<Configured<Executor>> EXECUTOR =
      Parameter.of(
              "executor",
              new ValueType.Choosing<>(Executor.class, "kind", Optional.of("local"), List.of()),
              "Where the points are solved.")
          .withDefault(Map.of());

  private StudyKeys() {}

  public static List<Parameter<?>> all() {
    return List.of(Keys.FORMAT, NAME, DESIGN, VARY, SET, SEARCH, CHART, EXECUTOR);
  }
}
