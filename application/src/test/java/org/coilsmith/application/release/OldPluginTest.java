package org.coilsmith.application.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.coilsmith.application.Shell;
import org.coilsmith.engine.api.Runs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A plug-in as it was built against each release, under the installed command line. */
@EnabledIfSystemProperty(named = "coilsmith.home", matches = ".+")
class OldPluginTest {
  @ParameterizedTest
  @MethodSource("org.coilsmith.application.release.Release#all")
  void installsAndSolves(Release release, @TempDir Path work) throws Exception {
    Path coilsmith = Shell.ASSEMBLED.resolve("bin/coilsmith");
    Path plugin = release.folder().resolve("plugin");
    Shell shell = Shell.in(work);
    shell.run(0, coilsmith, "plugins", "install", plugin.resolve("cool-ends-1.0.nbm"));
    assertThat(shell.run(0, coilsmith, "design", plugin.resolve("example.toml"), "--out", "out"))
        .doesNotContain("plug-in");
    assertThat(Runs.read(work.resolve("out")).value("wires.max_error")).isLessThanOrEqualTo(0.1);
  }
}
