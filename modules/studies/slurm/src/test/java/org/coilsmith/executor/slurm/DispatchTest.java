package org.coilsmith.executor.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Settings;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.spi.Batch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The executor against a cluster in memory, on which each task solves one point at every pause. */
class DispatchTest {
  @TempDir Path folder;

  private final Map<String, String> states = new LinkedHashMap<>();
  private final Map<String, Deque<String>> work = new HashMap<>();
  private final List<String> solved = new ArrayList<>();
  private final Map<String, String> abandoned = new HashMap<>();
  private final List<String> arrays = new ArrayList<>();
  private final List<List<String>> prepared = new ArrayList<>();
  private final List<String> cancelled = new ArrayList<>();
  private Predicate<String> kills = point -> false;
  private int mostQueued = Integer.MAX_VALUE;
  private int silentPolls;
  private int pauses;
  private int dieAtPause = -1;

  private void execute(int points, Map<String, Object> options, Progress progress) {
    SlurmExecutor executor = new SlurmExecutor(new FakeCluster());
    executor.execute(new FakeBatch(points), Settings.of(executor.parameters(), options), progress);
  }

  @Test
  void splitsArraysAtTheClustersLimit() {
    execute(15, Map.of("points-per-task", 2), Progress.NONE);
    assertThat(arrays).containsExactly("--array=0-2", "--array=0-2", "--array=0-1");
    assertThat(solved).hasSize(15).doesNotHaveDuplicates();
  }

  @Test
  void aLimitOnRunningTasksHoldsAcrossArrays() {
    mostQueued = 3;
    execute(5, Map.of("points-per-task", 1, "max-parallel", 2), Progress.NONE);
    assertThat(arrays).containsExactly("--array=0-2%2", "--array=0-1%2");
  }

  @Test
  void waitsWhenTheQueueIsFull() {
    mostQueued = 2;
    execute(7, Map.of("points-per-task", 1), Progress.NONE);
    assertThat(solved).hasSize(7).doesNotHaveDuplicates();
  }

  @Test
  void aPointThatKillsItsTaskFailsAlone() {
    kills = "p1"::equals;
    execute(4, Map.of(), Progress.NONE);
    assertThat(solved).containsExactlyInAnyOrder("p0", "p2", "p3");
    assertThat(abandoned).containsOnlyKeys("p1");
    assertThat(abandoned.get("p1")).contains("OUT_OF_MEMORY, so raise the memory");
    assertThat(arrays).hasSize(3);
  }

  @Test
  void aSilentControllerLosesNothing() {
    kills =
        point -> {
          silentPolls = solved.isEmpty() ? 3 : silentPolls;
          return false;
        };
    execute(20, Map.of("points-per-task", 20), Progress.NONE);
    assertThat(arrays).hasSize(1);
    assertThat(solved).hasSize(20);
  }

  @Test
  void aKilledStudyFindsItsTasksAgain() {
    dieAtPause = 2;
    assertThatThrownBy(() -> execute(8, Map.of(), Progress.NONE)).hasMessage("killed");
    execute(8, Map.of(), Progress.NONE);
    assertThat(arrays).hasSize(1);
    assertThat(solved).hasSize(8).doesNotHaveDuplicates();
  }

  @Test
  void cancellingWithdrawsTheJobs() {
    Progress stops =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return pauses > 0;
          }
        };
    assertThatThrownBy(() -> execute(16, Map.of(), stops))
        .isInstanceOf(CancellationException.class);
    assertThat(cancelled).containsExactly("1", "2");
  }

  private final class FakeCluster implements Cluster {
    @Override
    public int largestArray() {
      return 3;
    }

    @Override
    public void rehearse(List<String> options) {}

    @Override
    public String submit(Path script, List<String> options) throws IOException {
      List<List<String>> tasks = List.copyOf(prepared);
      prepared.clear();
      if (Collections.frequency(states.values(), "RUNNING") + tasks.size() > mostQueued) {
        throw new IOException("QOSMaxSubmitJobPerUserLimit");
      }
      arrays.add(options.get(options.size() - 1));
      for (int index = 0; index < tasks.size(); index++) {
        states.put(arrays.size() + "_" + index, "RUNNING");
        work.put(arrays.size() + "_" + index, new ArrayDeque<>(tasks.get(index)));
      }
      return Integer.toString(arrays.size());
    }

    @Override
    public Map<String, String> states(String name) throws IOException {
      if (silentPolls-- > 0) {
        throw new IOException("Socket timed out");
      }
      return Map.copyOf(states);
    }

    @Override
    public boolean hasJobs() {
      return states.containsValue("RUNNING");
    }

    @Override
    public Cluster named(String name) {
      return this;
    }

    @Override
    public void cancel(Collection<String> jobs) {
      cancelled.addAll(jobs);
    }

    @Override
    public void pause(long milliseconds) {
      if (++pauses == dieAtPause || pauses > 1000) {
        throw new IllegalStateException("killed");
      }
      states.replaceAll(
          (task, state) -> {
            if (!state.equals("RUNNING")) {
              return state;
            }
            String point = work.get(task).remove();
            if (kills.test(point)) {
              return "OUT_OF_MEMORY";
            }
            solved.add(point);
            return work.get(task).isEmpty() ? "COMPLETED" : state;
          });
    }
  }

  private final class FakeBatch implements Batch {
    private final List<String> points;

    FakeBatch(int count) {
      points =
          IntStream.range(0, count)
              .mapToObj(i -> "p" + i)
              .filter(point -> !solved.contains(point))
              .toList();
    }

    @Override
    public Path folder() {
      return folder;
    }

    @Override
    public List<String> points() {
      return points;
    }

    @Override
    public void solve(String point, Progress progress) {
      throw new AssertionError("Nothing is solved on the login node");
    }

    @Override
    public List<String> arguments(List<String> some) {
      prepared.add(some);
      return some;
    }

    @Override
    public boolean collect(String point) {
      return solved.contains(point);
    }

    @Override
    public void abandon(String point, String reason) {
      abandoned.put(point, reason);
    }
  }
}
