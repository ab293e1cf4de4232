package org.coilsmith.executor.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.spi.Batch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The executor against scripts that answer as Slurm's commands do, on a clock of its own. */
@DisabledOnOs(OS.WINDOWS)
class MockSlurmTest {
  private static final String POLICY =
      "sbatch: error: Batch job submission failed: Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)";
  private static final String FULL = "sbatch: error: AssocMaxSubmitJobLimit; " + POLICY;
  private static final String TIMED_OUT = "Socket timed out on send/recv operation";

  /** Each script can log, fail, and queue a job; "now" is in seconds. */
  private static final String PRELUDE =
      """
      #!/bin/sh
      cd "${0%/*}"
      read now <clock
      echo "$now ${0##*/} $*" >>calls
      for word; do case $word in --array=0-*) last=${word#*-*-*-};; esac; done
      fail() { echo "$1" >&2; exit 1; }
      queue() {
        read job <next; echo $((job + 1)) >next
        k=0; while [ $k -le $last ]; do echo "${job}_$k|RUNNING" >>"$1"; k=$((k + 1)); done
      }
      """;

  @TempDir Path folder;

  private final List<String> log = new ArrayList<>();
  private long milliseconds;
  private int solvedAt = 60;
  private int cancelledAt = Integer.MAX_VALUE;
  private int killedAt = 100_000;

  @BeforeEach
  void aWillingCluster() throws IOException {
    Files.writeString(folder.resolve("clock"), "0\n");
    Files.writeString(folder.resolve("next"), "7\n");
    Files.writeString(folder.resolve("jobs"), "");
    mock("scontrol", "echo 'MaxArraySize = 1001'");
    mock("sbatch", "queue jobs; echo $job");
    mock("squeue", "cat jobs");
    mock("scancel", "");
  }

  @Test
  void aFullQueueIsWaitedOutEverMoreRarely() throws IOException {
    mock("sbatch", "[ $now -lt 40 ] && fail \"" + FULL + "\"; queue jobs; echo $job");
    execute();
    assertThat(jobs()).containsExactly("7_0|RUNNING", "8_0|RUNNING");
    assertThat(calls("sbatch")).hasSizeBetween(6, 10);
    assertThat(log).filteredOn(line -> line.startsWith("Waiting for room")).hasSize(1);
  }

  @Test
  void aQueueThatIsFullOfNothingIsGivenUpButNotOneFullOfTheUsersJobs() throws IOException {
    solvedAt = 800;
    mock("sbatch", "[ $now -lt 700 ] && fail \"" + FULL + "\"; queue jobs; echo $job");
    mock("squeue", "case $* in *--user=*) echo 3;; *) cat jobs;; esac");
    execute();
    assertThat(jobs()).hasSize(2);

    milliseconds = 0;
    aWillingCluster();
    mock("sbatch", "fail \"" + FULL + "\"");
    assertThatThrownBy(this::execute)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("AssocMaxSubmitJobLimit", "check the account");
  }

  @Test
  void aRealRefusalIsNotTriedAgain() throws IOException {
    mock("sbatch", "fail 'sbatch: error: Invalid account or account/partition combination'");
    assertThatThrownBy(this::execute).hasMessageContaining("Invalid account");
    assertThat(calls("sbatch")).hasSize(1);
  }

  @Test
  void aJobThatWasQueuedWithoutAnAnswerIsFollowed() throws IOException {
    mock("sbatch", "queue jobs; fail '" + TIMED_OUT + "'");
    mock("squeue", "[ $now -gt 0 ] && [ $now -lt 30 ] && fail '" + TIMED_OUT + "'; cat jobs");
    execute();
    assertThat(calls("sbatch")).hasSize(1);
    assertThat(calls("scancel")).isEmpty();
    assertThat(log).contains("Submitted Slurm job 7 with 2 tasks.");
  }

  @Test
  void aJobThatTurnsUpAfterItsSecondSubmissionIsCancelled() throws IOException {
    mock(
        "sbatch",
        "[ -f late ] || { queue late; fail '" + TIMED_OUT + "'; }; queue jobs; echo $job");
    mock("squeue", "cat jobs; [ $now -lt 30 ] || cat late");
    execute();
    assertThat(jobs()).containsExactly("8_0|RUNNING", "8_1|RUNNING");
    assertThat(calls("scancel")).singleElement().asString().endsWith("--quiet 7");
  }

  @Test
  void anUnansweredJobIsFoundAfterAKillAndWithdrawnOnCancelling() throws IOException {
    mock("sbatch", "queue jobs; fail '" + TIMED_OUT + "'");
    killedAt = 0;
    assertThatThrownBy(this::execute).hasMessage("killed");
    killedAt = 1000;
    cancelledAt = 5;
    assertThatThrownBy(this::execute).isInstanceOf(CancellationException.class);
    assertThat(calls("sbatch")).hasSize(1);
    assertThat(calls("scancel")).singleElement().asString().endsWith("--quiet 7");
  }

  @Test
  void aControllerThatIsAwayAtTheStartIsWaitedFor() throws IOException {
    mock(
        "scontrol",
        "[ $now -lt 20 ] && fail 'Unable to contact slurm controller (connect failure)'; echo");
    execute();
    assertThat(jobs()).hasSize(2);
  }

  @Test
  void jobsOnAnotherClusterAreFollowedResumedAndCancelledThere() throws IOException {
    mock("sbatch", "queue jobs; echo \"$job;other\"");
    mock("squeue", "case $* in *--clusters=other*) echo 'CLUSTER: other'; cat jobs;; esac");
    killedAt = 10;
    assertThatThrownBy(this::execute).hasMessage("killed");
    killedAt = 1000;
    cancelledAt = 20;
    assertThatThrownBy(this::execute).isInstanceOf(CancellationException.class);
    assertThat(calls("sbatch")).hasSize(1);
    assertThat(calls("scancel")).singleElement().asString().endsWith("--clusters=other --quiet 7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "QOSMaxSubmitJobPerUserLimit; " + POLICY + "|FULL",
        "AssocGrpSubmitJobsLimit; " + POLICY + "|FULL",
        POLICY + "|FULL",
        "QOSMaxWallDurationPerJobLimit; " + POLICY + "|REFUSED",
        "Batch job submission failed: Resource temporarily unavailable|FULL",
        "Zero Bytes were transmitted or received|BUSY",
        "sbatch did not answer in 120 s|BUSY",
        "Requested time limit is invalid (missing or exceeds some limit)|REFUSED"
      })
  void failuresAreToldApartByTheirWords(String words, Trouble trouble) {
    assertThat(Trouble.ofRehearsed(new IOException(words))).isEqualTo(trouble);
  }

  private void mock(String command, String body) throws IOException {
    // The rehearsal is not counted, and always passes.
    String prelude = PRELUDE.replace("read now", "case $* in *--test-only*) exit;; esac\nread now");
    Path script = Files.writeString(folder.resolve(command), prelude + body + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  private List<String> jobs() throws IOException {
    return Files.readAllLines(folder.resolve("jobs"));
  }

  private List<String> calls(String command) throws IOException {
    return Files.readAllLines(folder.resolve("calls")).stream()
        .filter(line -> line.matches("\\d+ " + command + " .*"))
        .toList();
  }

  private void execute() {
    SlurmExecutor executor =
        new SlurmExecutor(
            new Clocked(new SlurmCommands(name -> folder.resolve(name).toString(), ""), this));
    Settings settings = Settings.of(executor.parameters(), Map.of("points-per-task", 1));
    executor.check(settings);
    executor.execute(
        new TwoPoints(),
        settings,
        new Progress() {
          @Override
          public void log(String line) {
            log.add(line);
          }

          @Override
          public boolean isCancelled() {
            return milliseconds / 1000 >= cancelledAt;
          }
        });
  }

  /** The real commands, with pauses that take no time. */
  private record Clocked(Cluster real, MockSlurmTest test) implements Cluster {
    private Cluster now() throws IOException {
      Files.writeString(test.folder.resolve("clock"), test.milliseconds / 1000 + "\n");
      return real;
    }

    @Override
    public int largestArray() throws IOException {
      return now().largestArray();
    }

    @Override
    public void rehearse(List<String> options) throws IOException {
      now().rehearse(options);
    }

    @Override
    public String submit(Path script, List<String> options) throws IOException {
      return now().submit(script, options);
    }

    @Override
    public Map<String, String> states(String name) throws IOException {
      return now().states(name);
    }

    @Override
    public boolean hasJobs() throws IOException {
      return now().hasJobs();
    }

    @Override
    public Cluster named(String name) {
      return new Clocked(real.named(name), test);
    }

    @Override
    public void cancel(Collection<String> jobs) throws IOException {
      now().cancel(jobs);
    }

    @Override
    public void pause(long length) {
      test.milliseconds += length;
      if (test.milliseconds / 1000 >= test.killedAt) {
        throw new IllegalStateException("killed");
      }
    }
  }

  private final class TwoPoints implements Batch {
    @Override
    public Path folder() {
      return folder;
    }

    @Override
    public List<String> points() {
      return List.of("p0", "p1");
    }

    @Override
    public void solve(String point, Progress progress) {
      throw new AssertionError("Nothing is solved on the login node");
    }

    @Override
    public List<String> arguments(List<String> some) {
      return some;
    }

    @Override
    public boolean collect(String point) {
      return milliseconds / 1000 >= solvedAt;
    }

    @Override
    public void abandon(String point, String reason) {
      throw new AssertionError(reason);
    }
  }
}
