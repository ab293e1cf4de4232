package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilsmith.api.io.TextFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures of the validation page that no allowance holds. */
class ValidationPinsTest {
  @TempDir Path folder;
  private Path page;
  private Path pins;

  @BeforeEach
  void write() throws IOException {
    page = folder.resolve("page.md");
    pins = Files.createDirectory(folder.resolve("page")).resolve("loops.pins");
    Files.writeString(
        folder.resolve("loops.toml"),
        """
        coil = [{ kind = "loop-row", diameter = "50 mm", length = "60 mm", count = 2, pairs = "anti-helmholtz" }]
        target = [{ region = { shape = "sphere", diameter = "10 mm", points = 20 }, field = "z", strength = "10 mT/m", tolerance = "10 %" }]
        objective = [{ kind = "power" }]
        winding = { wire-diameter = "1 mm" }
        """);
    Files.writeString(
        pins.resolveSibling("loops.toml"),
        """
        title = "Two loops"
        [[table]]
        title = "T"
        columns = [{ name = "A", design = "../loops.toml" }, { name = "B", design = "../loops.toml" }]
        rows = [{ label = "Wire", key = "wires.length_m", scale = 1e-3, paper = [314, 157], within = [1, ""] }, { label = "Status", key = "status" }]
        """);
  }

  private int validateWith(String pin) throws IOException {
    Files.writeString(pins, pin + "\n");
    return Invoked.coilsmith("validate", page).exit();
  }

  @Test
  void aFigureWithoutAnAllowanceIsMarkedAndPinnedOnlyOnRequest() {
    assertThat(Invoked.coilsmith("validate", page).exit()).isZero();
    assertThat(page).content().contains("| 314 / 314 (0 %) | 314 / 157 (+100 %) † |");
    assertThat(pins).doesNotExist();
    assertThat(Invoked.coilsmith("validate", page, "--pin").exit()).isZero();
    assertThat(TextFiles.read(pins).lines().skip(1))
        .containsExactly("T | Wire | B = 314", "T | Status | A = met", "T | Status | B = met");
    assertThat(Invoked.coilsmith("validate", page).exit()).isZero();
  }

  @Test
  void driftShowsAndLeavesThePin() throws IOException {
    assertThat(validateWith("T | Wire | B = 310")).isZero();
    assertThat(validateWith("T | Wire | B = 300")).isEqualTo(3);
    assertThat(page).content().contains("**314 / 157 (+100 %) †, pinned at 300**");
    assertThat(pins).hasContent("T | Wire | B = 300");
    assertThat(validateWith("T | Status | A = missed")).isEqualTo(3);
  }

  @Test
  void aForeignFileIsNamedAndKept() throws IOException {
    Files.writeString(pins, "my notes");
    assertThat(Invoked.coilsmith("validate", page).err()).contains("loops.pins:1", "expected");
    assertThat(Invoked.coilsmith("validate", page, "--pin").exit()).isEqualTo(2);
    assertThat(pins).hasContent("my notes");
  }

  @Test
  void aPageThatWouldLoseTextIsRefusedBeforeSolving() throws IOException {
    String begin = "<!-- begin loops -->";
    for (String text :
        List.of("Größe", begin + " mine", begin + " mine " + begin + "<!-- end loops -->")) {
      Files.writeString(page, text, StandardCharsets.ISO_8859_1);
      Invoked result = Invoked.coilsmith("validate", page);
      assertThat(result.exit()).isEqualTo(2);
      assertThat(result.err()).contains("page.md");
      assertThat(result.out()).doesNotContain("Solving");
      assertThat(page).usingCharset(StandardCharsets.ISO_8859_1).hasContent(text);
    }
  }

  @Test
  void theManualHasOneSectionForEachFileAndAPinForEachMark() throws IOException {
    Path sections = Invoked.ROOT.resolve("docs/validation");
    List<String> names;
    try (Stream<Path> files = Files.list(sections)) {
      names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".toml"))
              .map(name -> name.replace(".toml", ""))
              .toList();
    }
    assertThat(
            Pattern.compile("(?s)<!-- begin (\\S+) -->(.*?)<!-- end \\1 -->")
                .matcher(TextFiles.read(sections.resolveSibling("validation.md")))
                .results())
        .allSatisfy(
            section ->
                assertThat(
                        TextFiles.read(sections.resolve(section.group(1) + ".pins"))
                            .lines()
                            .filter(line -> line.matches(".* = -?\\d[\\d.e-]*"))
                            .count())
                    .as("run: ./coilsmith validate --pin --only " + section.group(1))
                    .isEqualTo(section.group(2).chars().filter(c -> c == '†').count()))
        .map(section -> section.group(1))
        .containsExactlyInAnyOrderElementsOf(names);
  }
}
