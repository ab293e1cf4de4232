package org.coilsmith.application.folders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.coilsmith.application.design.Cli;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;
import org.coilsmith.support.Stamp;
import org.coilsmith.support.folder.Disk;
import org.coilsmith.support.folder.OwnedFolder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Stops each writing command at every step that changes the disk. What a kill leaves is the folder
 * as it stands before a step, so one run gives all of those.
 */
@Tag("slow")
class InterruptedWritesTest {
  static final String PROBE =
      """
      x [mm],y [mm],z [mm],Bz [uT]
      0,0,0,4.4
      20,0,10,5.1
      0,20,-10,3.4
      -20,0,20,6.1
      0,-20,-20,2.8
      20,20,0,4.1
      -20,20,10,5.0
      20,-20,-10,3.3
      -20,-20,30,7.1
      10,0,-30,2.3
      """;

  private static final Map<String, String> USERS =
      Map.of(
          "w.toml",
          Desk.WIRES,
          "wires.csv",
          Desk.SQUARE,
          "probe.csv",
          PROBE,
          "out/notes.txt",
          "mine",
          "out/best.json",
          "mine too",
          "out/inputs/drawing.txt",
          "and mine");

  private static final String DESIGN = "design ./w.toml --out ./out";
  private static final String SWEEP = "sweep ./w.toml --workers 1 --out ./out --vary ";
  private static final String MAP = "map ./out --size 50mm --out ./out/m.csv --points ";
  private static final String MEASURE = "measure ./out --file ./probe.csv --out ./out --current ";

  private static final String VALIDATE = "validate ./out/page.md";
  private static final Map<String, String> PAGE =
      Map.of(
          "out/page.md",
          "My own words\n",
          "out/page/square.toml",
          """
          title = "Square"
          [[table]]
          title = "T"
          columns = [{ name = "A", design = "../../w.toml" }]
          rows = [{ label = "Status", key = "status" }]
          """);
  private static final String STAGE = ".coilsmith-writing-";

  /**
   * The share that gets the tests which cost a whole run: of the states, running again from them,
   * and of the steps within a stage, which are all alike, failing them.
   */
  private static final double SAMPLED = 0.05;

  @TempDir Path scratch;
  private final Random random = new Random(17);
  private int desks;

  /** A command, after those that wrote what it replaces. */
  private record Case(String line, String... earlier) {
    boolean isStudy() {
      return line.startsWith("sweep");
    }

    @Override
    public String toString() {
      return line + " after " + earlier.length;
    }
  }

  /** Reports hold the date, and are compared byte for byte. */
  @BeforeAll
  static void stopTheCalendar() {
    Stamp.pinDate(Optional.of(LocalDate.of(2001, 2, 3)));
  }

  @AfterAll
  static void startTheCalendar() {
    Stamp.pinDate(Optional.empty());
  }

  static Stream<Case> cases() {
    return Stream.of(
        new Case(DESIGN),
        new Case(
            DESIGN + " --set winding.wire-diameter=3mm --set coil.1.units=cm",
            DESIGN + " --set export.formats=['vtk']",
            "report ./out --no-maps"),
        new Case(SWEEP + "winding.wire-diameter=3mm", SWEEP + "winding.wire-diameter=2mm"),
        new Case(MAP + 3, DESIGN, MAP + 2),
        new Case("report ./out --no-maps", DESIGN),
        new Case(MEASURE + "1.1A", DESIGN, MEASURE + "1A"),
        new Case(VALIDATE),
        new Case(VALIDATE + " --pin", VALIDATE));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aKillLeavesAllOldOrAllNew(Case given) {
    Desk desk = desk(start(given));
    Map<String, String> old = desk.files();
    Set<Map<String, String>> states = statesDuring(desk, () -> desk.succeeds(given.line));
    Map<String, String> whole = desk.files();
    assertThat(states).hasSizeGreaterThan(3);
    assertThat(leftovers(whole)).isEmpty();

    for (Map<String, String> state : states) {
      assertThat(state).containsAllEntriesOf(USERS);
      Desk killed = desk(state);
      if (!given.isStudy()) {
        // Even a script that knows nothing of the journal never reads parts of two runs.
        assertThat(List.of(old, whole))
            .anyMatch(one -> one.entrySet().containsAll(visible(state).entrySet()));
      }
      if (random.nextDouble() < SAMPLED) {
        // The mending may be killed too.
        for (Map<String, String> twice : statesDuring(killed, () -> open(killed, given))) {
          assertWhole(desk(twice), given, old, whole);
        }
        assertRunsAgain(desk(state), given, whole);
      }
      assertWhole(killed, given, old, whole);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aStepThatFailsLeavesAllOldOrAllNew(Case given) {
    Map<String, String> old = start(given);
    Desk undisturbed = desk(old);
    List<List<Path>> steps = new ArrayList<>();
    Disk.watched(steps::add, () -> undisturbed.succeeds(given.line));
    Map<String, String> whole = undisturbed.files();

    for (int step = 0; step < steps.size(); step++) {
      boolean hidden = steps.get(step).stream().allMatch(path -> path.toString().contains(STAGE));
      if (hidden && random.nextDouble() > SAMPLED) {
        continue;
      }
      int first = step;
      // A disk that has gone for good also fails the attempt to put things back.
      int last = random.nextBoolean() ? step : Integer.MAX_VALUE;
      AtomicInteger count = new AtomicInteger(-1);
      Desk desk = desk(old);
      Cli result =
          obstructed(desk, given, paths -> count.incrementAndGet() >= first && count.get() <= last);
      assertWhole(desk, given, old, whole);
      if (!given.isStudy()) {
        assertThat(visible(desk.files())).isEqualTo(visible(result.code() == 2 ? old : whole));
      }
      if (random.nextDouble() < SAMPLED) {
        assertRunsAgain(desk, given, whole);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aFileHeldOpenIsNamedAndNothingChanges(Case given) {
    Map<String, String> old = start(given);
    Desk undisturbed = desk(old);
    undisturbed.succeeds(given.line);
    Map<String, String> whole = undisturbed.files();

    for (String name : visible(old).keySet()) {
      if (!old.get(name).equals(whole.get(name))) {
        Desk desk = desk(old);
        Cli result = obstructed(desk, given, paths -> paths.contains(desk.at(name)));
        assertThat(result.code()).as(name).isEqualTo(2);
        assertThat(result.err()).contains(desk.at(name) + ": it is in use");
        assertThat(visible(desk.files())).isEqualTo(visible(old));
        assertThat(leftovers(desk.files())).isEmpty();
        assertRunsAgain(desk, given, whole);
      }
    }
    assertThat(visible(whole)).isNotEqualTo(visible(old));
  }

  private static Cli obstructed(Desk desk, Case given, Predicate<List<Path>> fails) {
    AtomicReference<Cli> result = new AtomicReference<>();
    Disk.watched(
        paths -> {
          if (fails.test(paths)) {
            throw inUse(paths);
          }
        },
        () -> result.set(desk.run(given.line)));
    assertThat(result.get().code()).as(result.get().err()).isIn(0, 2, 3);
    return result.get();
  }

  /** As Windows reports it. */
  private static IOException inUse(List<Path> paths) {
    return new FileSystemException(
        paths.get(0).toString(), paths.size() > 1 ? paths.get(1).toString() : null, "it is in use");
  }

  private static void assertWhole(
      Desk desk, Case given, Map<String, String> old, Map<String, String> whole) {
    open(desk, given);
    Map<String, String> files = desk.files();
    assertThat(files).containsAllEntriesOf(USERS);
    if (!given.isStudy()) {
      assertThat(visible(files)).isIn(visible(old), visible(whole));
      assertThat(leftovers(files)).isEmpty();
      return;
    }
    // A study keeps each point as it finishes, so its points are what must be whole.
    Map<String, String> earlierPoints = new TreeMap<>(old);
    earlierPoints.keySet().removeIf(name -> !name.startsWith("out/points/"));
    assertThat(files).containsAllEntriesOf(earlierPoints).containsKey("out/sweep.csv");
    StudyTable table = Study.stored(desk.at("out")).orElseThrow();
    if (files.get("out/study.json").equals(old.get("out/study.json"))) {
      assertThat(visible(files)).isEqualTo(visible(old));
    } else {
      assertThat(files.get("out/sweep.csv")).doesNotContain("2mm");
    }
    for (StudyRow row : table.rows()) {
      row.folder()
          .ifPresent(
              point ->
                  assertThat(Runs.read(point).value("wires.resistance_ohm"))
                      .isEqualTo(row.value("wires.resistance_ohm")));
    }
  }

  private static void assertRunsAgain(Desk desk, Case given, Map<String, String> whole) {
    desk.succeeds(given.line);
    assertThat(visible(desk.files())).isEqualTo(visible(whole));
    assertThat(leftovers(desk.files())).isEmpty();
  }

  private static void open(Desk desk, Case given) {
    if (given.isStudy()) {
      assertThat(Study.stored(desk.at("out"))).isPresent();
    } else if (Runs.isRun(desk.at("out"))) {
      assertThat(Runs.read(desk.at("out")).name()).isEqualTo("Square");
    } else {
      OwnedFolder.mend(desk.at("out"));
      OwnedFolder.mend(desk.at("out/page"));
    }
  }

  private static Set<Map<String, String>> statesDuring(Desk desk, Runnable work) {
    Set<Map<String, String>> states = new LinkedHashSet<>();
    Disk.watched(paths -> states.add(desk.files()), work);
    return states;
  }

  private Map<String, String> start(Case given) {
    Desk desk = desk(USERS).with(given.line.startsWith(VALIDATE) ? PAGE : Map.of());
    Stream.of(given.earlier).forEach(desk::succeeds);
    return desk.files();
  }

  private Desk desk(Map<String, String> files) {
    return new Desk(scratch.resolve("desk-" + desks++)).with(files);
  }

  private static Map<String, String> visible(Map<String, String> files) {
    Map<String, String> visible = new TreeMap<>(files);
    visible.keySet().removeIf(name -> name.contains(".coilsmith-"));
    return visible;
  }

  private static List<String> leftovers(Map<String, String> files) {
    return files.keySet().stream()
        .filter(name -> name.contains("/.") && !name.matches("[^.]*\\.coilsmith-files"))
        .toList();
  }
}
