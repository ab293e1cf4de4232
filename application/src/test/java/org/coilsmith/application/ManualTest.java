package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.api.result.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual's code and lists true. */
class ManualTest {
  @Test
  void theReferenceIsCurrent() {
    assertThat(Invoked.ROOT.resolve("docs/reference.md"))
        .as("run: ./coilsmith reference > docs/reference.md")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(Invoked.coilsmith("reference").out());
  }

  private static List<String> javaOfTheTutorial() {
    return Pattern.compile("(?s)```java\\n(.*?)```")
        .matcher(TextFiles.read(Invoked.ROOT.resolve("docs/plugins.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** PluginTest builds the template and the samples. */
  @Test
  void theTutorialQuotesTheTemplateAndTheSamples() throws IOException {
    StringBuilder built = new StringBuilder();
    for (String folder : List.of("modules/core/cli/src/main/templates", "docs/samples")) {
      try (Stream<Path> files = Files.walk(Invoked.ROOT.resolve(folder))) {
        files
            .filter(file -> file.toString().matches(".*\\.(java|txt)"))
            .map(TextFiles::read)
            .forEach(built::append);
      }
    }
    String code =
        built
            .toString()
            .replace("@CLASS@", "CoolEndsObjective")
            .replace("@NAME@", "cool-ends")
            .replaceAll("\\s", "");
    assertThat(javaOfTheTutorial())
        .filteredOn(block -> !block.startsWith("import"))
        .isNotEmpty()
        .allMatch(block -> code.contains(block.replaceAll("\\s", "")));
  }

  @Test
  void tenLinesOfJavaSolveADesign(@TempDir Path folder) throws Exception {
    String lines =
        javaOfTheTutorial().stream()
            .filter(block -> block.startsWith("import"))
            .findFirst()
            .orElseThrow();
    assertThat(lines.lines()).hasSizeLessThanOrEqualTo(10);
    int body = lines.indexOf('\n', lines.lastIndexOf("import "));
    Path source =
        Files.writeString(
            folder.resolve("Lines.java"),
            lines.substring(0, body)
                + "public class Lines { public static Object solve() {"
                + lines.substring(body)
                + "return run; } }");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      assertThat(((Run) loader.loadClass("Lines").getMethod("solve").invoke(null)).met()).isTrue();
    }
  }

  @Test
  @org.junit.jupiter.api.condition.EnabledIfSystemProperty(named = "coilsmith.home", matches = ".+")
  void everyLibraryHasItsLicenceListed() throws IOException {
    List<String> listed =
        Pattern.compile("`([\\w.*-]+)`")
            .matcher(TextFiles.read(Invoked.ROOT.resolve("docs/licences.md")))
            .results()
            .map(name -> name.group(1).replace("*", ".*"))
            .toList();
    try (Stream<Path> files = Files.walk(Shell.ASSEMBLED)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(
                      name ->
                          name.endsWith(".jar")
                              && !name.matches("org-coilsmith-.*|.*_coilsmith.jar")))
          .isNotEmpty()
          .allMatch(jar -> listed.stream().anyMatch(pattern -> jar.matches(pattern + "\\.jar")));
    }
  }
}
