package org.coilsmith.executor.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.coilsmith.cli.Main;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.api.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A launcher is seen before it is used. A bad time limit stops each study short of Slurm. */
class LauncherTest {
  private static final String PAST_THE_QUESTION = "expected minutes";

  @TempDir Path folder;

  @Test
  void oneFromTheFileIsShownAndRefusedUntilItIsTrusted() throws IOException {
    Path file = study("launcher = \"./tools/start\"");
    assertThat(sweep(file))
        .contains("s.study:6:", "launcher = \"./tools/start\"", "--trust-launcher");
    assertThat(sweep(file, "--executor", "slurm", "--cpus", "2")).contains("--trust-launcher");
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(sweep(file, "--trust-launcher")).contains(PAST_THE_QUESTION);
  }

  @Test
  void oneThatTheUserTypedOrNoneNeedsNoTrust() throws IOException {
    assertThat(sweep(study("launcher = \"theirs\""), "--launcher", "mine"))
        .contains(PAST_THE_QUESTION);
    assertThat(sweep(study(""))).contains(PAST_THE_QUESTION);
  }

  @Test
  void aProgramMustTrustItTooAndNoPartOfItIsHidden() throws IOException {
    Study study = Study.read(study("launcher = \"a\\r\\u001b[2K\\u202eb\""));
    assertThat(study.untrustedPrograms())
        .containsExactly("launcher = \"a\\u000D\\u001B[2K\\u202eb\"");
    assertThatThrownBy(() -> study.run(folder, false, Progress.NONE, table -> {}))
        .hasMessageContaining(study.untrustedPrograms().get(0));
    assertThatThrownBy(() -> study.trusted().run(folder, false, Progress.NONE, table -> {}))
        .hasMessageContaining(PAST_THE_QUESTION);
  }

  @Test
  void aUsersOwnJobScriptIsNotReplaced() throws IOException {
    Ledger ledger = new Ledger(folder);
    ledger.writeScript("first");
    assertThat(ledger.writeScript("second")).hasContent("second");
    Path mine = Files.writeString(folder.resolve("slurm/job.sh"), "mine");
    assertThatThrownBy(() -> ledger.writeScript("third")).hasMessageContaining("job.sh");
    assertThat(mine).hasContent("mine");
  }

  private Path study(String launcher) throws IOException {
    Files.writeString(folder.resolve("coil.toml"), Coils.TUBE);
    return Files.writeString(
        folder.resolve("s.study"),
        """
        design = "coil.toml"
        vary = [{ key = "winding.contours", values = [4] }]
        [executor]
        kind = "slurm"
        time = "soon"
        """
            + launcher);
  }

  private String sweep(Path file, String... flags) {
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), false),
            Stream.concat(
                    Stream.of("sweep", file.toString(), "--out", folder.resolve("out").toString()),
                    Stream.of(flags))
                .toArray(String[]::new));
    assertThat(code).isEqualTo(Terminal.BAD_INPUT);
    return err.toString();
  }
}
