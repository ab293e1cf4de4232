package org.coilsmith.executor.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Needs the cluster that .ci/slurm starts, whose arrays hold two tasks. */
@EnabledIfEnvironmentVariable(named = "COILSMITH_TEST_SLURM", matches = ".+")
@Timeout(300)
class RealSlurmTest {
  private static final String DESIGN =
      """
      [[surface]]
      shape = "cylinder"
      diameter = "400 mm"
      length = "800 mm"
      element-size = "130 mm"
      [[target]]
      region = { shape = "points", file = "the 'region'.csv", units = "mm" }
      field = "x"
      strength = "10 mT/m"
      tolerance = "5 %"
      [winding]
      contours = 6
      [solver]
      method = "least-squares"
      judge = "sheet"
      """;

  private static final String STUDY =
      """
      design = "my coil.toml"
      [[vary]]
      key = "surface.1.length"
      values = ["600 mm", "700 mm", "800 mm", "-1 mm"]
      [[vary]]
      key = "target.1.tolerance"
      values = ["3 %", "6 %"]
      """;

  private Path folder;

  @org.junit.jupiter.api.BeforeEach
  void writeDesign(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("it's a \"study\" of 100%j $HOME"));
    Files.writeString(folder.resolve("my coil.toml"), DESIGN);
    Files.writeString(
        folder.resolve("the 'region'.csv"),
        "x,y,z\n60,0,0\n-60,0,0\n0,0,60\n35,35,35\n-35,35,-35\n40,0,40\n");
  }

  private Study study(String executor) {
    return Study.parse(STUDY + "[executor]\n" + executor, folder.resolve("a.study"));
  }

  @Test
  void givesTheLocalTableThoughATaskIsCancelledMidway() throws IOException {
    study("").run(folder.resolve("local"), false, Progress.NONE, table -> {});
    List<String> log = new java.util.concurrent.CopyOnWriteArrayList<>();
    Progress logging =
        new Progress() {
          @Override
          public void log(String line) {
            log.add(line);
          }
        };
    Path out = folder.resolve("on the 'cluster'");
    CompletableFuture<String> cancelled =
        CompletableFuture.supplyAsync(() -> cancelFirstTaskThatSolves(out.resolve("slurm")));
    StudyTable table =
        study("kind = 'slurm'\npartition = 'test'\ntime = '5'\nmemory = '1G'\npoints-per-task = 2")
            .run(out, false, logging, unused -> {});

    assertThat(table.count(StudyRow.Status.MET)).isEqualTo(6);
    assertThat(log.subList(0, 2))
        .as("three tasks in arrays of at most two")
        .satisfiesExactly(
            line -> assertThat(line).endsWith("2 tasks."),
            line -> assertThat(line).endsWith("1 task."));
    assertThat(log)
        .anyMatch(
            line -> line.startsWith("Slurm task " + cancelled.join() + " ended as CANCELLED"));
    assertThat(out.resolve("sweep.csv")).hasSameTextualContentAs(folder.resolve("local/sweep.csv"));
  }

  @Test
  void cancellingTheStudyCancelsItsJobs() throws IOException {
    Path out = folder.resolve("out");
    AtomicInteger submissions = new AtomicInteger();
    Progress stops =
        new Progress() {
          @Override
          public void log(String line) {
            submissions.incrementAndGet();
          }

          @Override
          public boolean isCancelled() {
            return submissions.get() == 2;
          }
        };
    assertThatThrownBy(
            () -> study("kind = 'slurm'\npoints-per-task = 2").run(out, false, stops, table -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(new SlurmCommands().states(new Ledger(out).jobName()).values())
        .isNotEmpty()
        .isSubsetOf("CANCELLED", "COMPLETING");
  }

  @Test
  void anUnknownPartitionIsBadInputAndWritesNothing() {
    assertThatThrownBy(
            () ->
                study("kind = 'slurm'\npartition = 'none'")
                    .run(folder.resolve("out"), false, Progress.NONE, table -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("invalid partition");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private static String cancelFirstTaskThatSolves(Path logs) {
    try {
      for (int look = 0; look < 12_000; look++) {
        Thread.sleep(10);
        for (java.io.File log :
            Objects.requireNonNullElse(logs.toFile().listFiles(), new java.io.File[0])) {
          if (log.getName().endsWith(".log")
              && Files.readString(log.toPath()).contains("Solving")) {
            String task = log.getName().replace(".log", "");
            new SlurmCommands().cancel(List.of(task));
            return task;
          }
        }
      }
      throw new AssertionError("No task started");
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
