package org.coilsmith.ide.project.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualPagesTest {
  private static final Manual MANUAL = Manual.read();

  @Test
  void markupBecomesHtmlAndTextStaysText() {
    assertThat(
            Markdown.toHtml(
                List.of(
                    "## A `b`",
                    "1. *i* **b** [`[[x]]`](r.md#x) [e](examples/e.toml) `<a*b*>`",
                    "",
                    "| k | v |",
                    "|---|---|",
                    "| \\|B\\| | 1 < 2 |"),
                5))
        .contains(
            "<a name=\"a-b\"></a>A <code>b</code></h2>",
            "<li><i>i</i> <b>b</b> <a href=\"r.md#x\"><code>[[x]]</code></a> e <code>&lt;a*b*&gt;</code>",
            "<a name=\"marked\"></a>|B|</td>",
            ">1 &lt; 2</td>");
  }

  @Test
  void everyPageOfTheManualIsThereWithNoMarkupLeft() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("coilsmith.root"), "docs"))) {
      assertThat(MANUAL.topics())
          .extracting(Manual.Topic::page)
          .contains("tutorial.md", "reference.md")
          .isSubsetOf(files.map(file -> file.getFileName().toString()).toList());
    }
    for (Manual.Topic topic : MANUAL.topics()) {
      assertThat(Markdown.toHtml(topic.lines(), -1)).doesNotContain("```", "|---", ".md)");
    }
  }

  @Test
  void aKeyIsFoundUnderItsOwnShape() {
    Manual.Place disc =
        MANUAL.describing("surface.2.diameter", "The diameter.", "disc").orElseThrow();
    assertThat(disc.topic().lines().subList(0, disc.row()))
        .filteredOn(line -> line.startsWith("### "))
        .last()
        .asString()
        .contains("\"disc\"");
    assertThat(
            MANUAL
                .describing("shield.1.region.diameter", "The diameter.", "cylinder")
                .orElseThrow()
                .topic()
                .title())
        .isEqualTo("Regions");
    assertThat(
            MANUAL
                .describing("objective.1.band", "A plug-in's.", "acoustic")
                .orElseThrow()
                .topic()
                .title())
        .isEqualTo("[[objective]]");
  }
}
