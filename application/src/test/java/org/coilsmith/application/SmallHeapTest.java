package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What does not fit in memory is refused, and the size that is then advised does fit. */
@Tag("slow")
class SmallHeapTest {
  private static final String DESIGN =
      """
      [[surface]]
      shape = "cylinder"
      diameter = "400 mm"
      length = "800 mm"
      element-size = "100 mm"
      [[target]]
      region = { shape = "sphere", diameter = "120 mm", points = 24 }
      field = "x"
      strength = "10 mT/m"
      tolerance = "5 %"
      [winding]
      contours = 2
      wire-diameter = "2.5 mm"
      correct = false
      [solver]
      method = "least-squares"
      judge = "sheet"
      """;

  @TempDir Path folder;
  private Path design;

  @BeforeEach
  void writeDesign() throws IOException {
    design = Files.writeString(folder.resolve("d.toml"), DESIGN);
  }

  @Test
  void aMeshIsRefusedBeforeItIsMade() throws Exception {
    Invoked refused = design("surface.1.element-size=0.7 mm");
    assertThat(refused.err()).contains("surface.1", "vertices").doesNotContain("ran out of memory");
    String size = advice(refused, "element-size = \"(.+?)\"");
    assertThat(advice(design("surface.1.element-size=8 mm"), "element-size = \"(.+?)\""))
        .isEqualTo(size);
    assertFits(design("surface.1.element-size=" + size));
  }

  @Test
  void pointsAreBlamedWhereTheyAreTheCause() throws Exception {
    Invoked refused = design("target.1.region.points=200000");
    assertThat(refused.err())
        .contains("target.1", "with 200000 points")
        .doesNotContain("element-size");
    assertFits(design("target.1.region.points=" + advice(refused, "at most (\\d+) points")));
  }

  @Test
  void aMapIsRefusedWithASizeThatFits() throws Exception {
    String side =
        advice(coilsmith(48, "map", design, "--grid", "--points", 158), "at most (\\d+) along");
    assertThat(Integer.parseInt(side)).isGreaterThan(30);
    assertFits(
        coilsmith(48, "map", design, "--grid", "--points", side, "--out", folder.resolve("m.vtk")));
    assertThat(
            coilsmith(
                    48,
                    "design",
                    design,
                    "--out",
                    folder.resolve("out"),
                    "--set",
                    "export.formats=['field-map']",
                    "--set",
                    "export.field-map.points=2000")
                .err())
        .contains("export.field-map.points", "has room for a map of");
  }

  private static String advice(Invoked refused, String pattern) {
    assertThat(refused.exit()).as(refused.err()).isEqualTo(2);
    Matcher found = Pattern.compile(pattern).matcher(refused.err());
    assertThat(found.find()).as(refused.err()).isTrue();
    return found.group(1);
  }

  private static void assertFits(Invoked advised) {
    assertThat(advised.exit()).as(advised.err()).isZero();
  }

  private Invoked design(String setting) throws Exception {
    return coilsmith(96, "design", design, "--out", folder.resolve("out"), "--set", setting);
  }

  /** In a Java of its own, with a heap of so many megabytes. */
  private Invoked coilsmith(int heap, Object... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap + "m",
                "--add-modules=jdk.incubator.vector",
                "org.coilsmith.cli.Main"));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    int exit = builder.start().waitFor();
    return new Invoked(
        exit, "", new String(Files.readAllBytes(output), java.nio.charset.StandardCharsets.UTF_8));
  }
}
