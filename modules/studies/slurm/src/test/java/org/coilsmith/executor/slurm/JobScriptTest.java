package org.coilsmith.executor.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.design.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class JobScriptTest {
  private static Settings settings(Map<String, Object> written) {
    return Settings.of(new SlurmExecutor().parameters(), written);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theShellPassesEveryWordOnAsItIs(@TempDir Path folder) throws Exception {
    List<String> words =
        List.of("%s|", "it's", "a \"b\" $HOME `true` $(true) \\ * ;", "two\nlines");
    Path logs = Files.createDirectory(folder.resolve("it's 100% \"here\""));
    Path script =
        Files.writeString(
            folder.resolve("job.sh"),
            JobScript.text(
                logs, List.of(List.of("wrong"), words), settings(Map.of("launcher", "printf"))));
    ProcessBuilder shell = new ProcessBuilder("sh", script.toString());
    shell.environment().putAll(Map.of("SLURM_ARRAY_JOB_ID", "7", "SLURM_ARRAY_TASK_ID", "1"));
    assertThat(shell.start().waitFor()).isZero();
    assertThat(Files.readString(logs.resolve("7_1.log")))
        .isEqualTo(String.join("|", words.subList(1, 4)) + "|");
  }

  @Test
  void optionsAreCheckedAndPassedOn() {
    assertThat(
            JobScript.options(
                settings(
                    Map.of(
                        "partition", "long", "time", "1-02:00:00", "memory", "4 GB", "cpus", 2))))
        .containsExactly(
            "--ntasks=1", "--cpus-per-task=2", "--partition=long", "--time=1-02:00:00", "--mem=4G");
    assertThatThrownBy(() -> JobScript.options(settings(Map.of("time", "soon"))))
        .hasMessageContaining("time: expected minutes");
    assertThatThrownBy(() -> JobScript.options(settings(Map.of("memory", "4"))))
        .hasMessageContaining("memory: expected");
  }

  @Test
  void theLowerOfTheArrayLimitsCounts() {
    assertThat(SlurmCommands.arrayLimit("MailProg = x\nMaxArraySize            = 4001\n"))
        .isEqualTo(4001);
    assertThat(
            SlurmCommands.arrayLimit(
                "MaxArraySize = 4001\nSchedulerParameters = bf_continue,max_array_tasks=100\n"))
        .isEqualTo(100);
  }
}
