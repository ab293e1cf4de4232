package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.testkit.api.TestKit;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, checked on every module's pom and sources. */
class ModuleRulesTest {
  private static final List<Part> PARTS = parts();

  /**
   * A module of ours, with the packages that its main sources declare and the names that they use.
   */
  private record Part(
      String name,
      String codeName,
      List<String> friends,
      List<String> exports,
      List<String> needs,
      Set<String> packages,
      Set<String> uses) {
    boolean isIde() {
      return name.startsWith("ide-");
    }

    boolean exports(String packageName) {
      return exports.stream()
          .anyMatch(
              export ->
                  export.endsWith(".**")
                      ? (packageName + ".").startsWith(export.replace("**", ""))
                      : packageName.equals(export));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @Test
  void onlyApiAndSpiPackagesAreExportedToAll() {
    assertThat(
            PARTS.stream()
                .filter(part -> part.friends.isEmpty())
                .flatMap(part -> part.exports.stream()))
        .hasSizeGreaterThan(10)
        .allMatch(export -> export.matches("org\\.coilsmith(\\.\\w+)*\\.(api|spi)(\\.\\*\\*)?"));
  }

  @Test
  void aModuleUsesOnlyWhatTheModulesInItsPomExport() {
    List<String> breaches = new ArrayList<>();
    for (Part user : PARTS) {
      for (Part other : PARTS) {
        user.uses.stream()
            .filter(used -> other != user && other.packages.contains(used))
            .filter(used -> !other.exports(used) || !user.needs.contains(other.name))
            .forEach(used -> breaches.add(user + " uses " + used));
      }
    }
    assertThat(breaches).isEmpty();
    assertThat(part("engine").uses).contains("org.coilsmith.spi");
  }

  @Test
  void aModuleWithFriendsNamesExactlyThoseThatUseIt() {
    assertThat(PARTS)
        .filteredOn(part -> !part.friends.isEmpty())
        .isNotEmpty()
        .allSatisfy(
            part ->
                assertThat(PARTS)
                    .filteredOn(user -> !user.codeName.isEmpty() && user.needs.contains(part.name))
                    .extracting(Part::codeName)
                    .as(part.name)
                    .containsExactlyInAnyOrderElementsOf(part.friends));
  }

  @Test
  void swingAndThePlatformStayInTheIdeModules() {
    Predicate<String> desktop =
        Pattern.compile("(javax\\.swing|org\\.netbeans|com\\.jogamp|org\\.openide\\.(?!util))")
            .asPredicate();
    assertThat(PARTS)
        .filteredOn(
            part ->
                part.uses.stream().anyMatch(desktop)
                    || part.needs.stream().anyMatch(need -> need.startsWith("ide-")))
        .isNotEmpty()
        .allMatch(Part::isIde);
  }

  @Test
  void theEngineAndTheCommandLineKnowNoPlugIn() {
    List<String> core =
        List.of(
            "api",
            "numerics",
            "physics",
            "engine",
            "support",
            "algorithms",
            "formats",
            "math",
            "openblas");
    for (String name : List.of("numerics", "api", "physics", "engine", "cli", "test-kit")) {
      assertThat(part(name).needs).as(name).isSubsetOf(core);
    }
  }

  @Test
  void everyBuiltInPassesWhatIsAskedOfAPlugIn() throws IOException, ClassNotFoundException {
    try (Stream<Path> files =
        Files.list(Invoked.ROOT.resolve("modules/core/api/src/main/java/org/coilsmith/spi"))) {
      for (String name :
          files
              .map(file -> file.getFileName().toString().replace(".java", ""))
              .filter(name -> !name.contains("-"))
              .toList()) {
        Class<?> point = Class.forName("org.coilsmith.spi." + name);
        if (Extension.class.isAssignableFrom(point) && point != Extension.class) {
          checkAll(point.asSubclass(Extension.class));
        }
      }
    }
  }

  private static <E extends Extension> void checkAll(Class<E> point) {
    assertThat(Extensions.all(point))
        .as(point.getSimpleName())
        .isNotEmpty()
        .extracting(Extension::id)
        .doesNotHaveDuplicates();
    Extensions.all(point).forEach(extension -> TestKit.checkDeclaration(point, extension));
  }

  private static Part part(String name) {
    return PARTS.stream().filter(part -> part.name.equals(name)).findFirst().orElseThrow();
  }

  private static List<Part> parts() {
    return matches(
            "<module>(\\w+/[\\w-]+)</module>",
            TextFiles.read(Invoked.ROOT.resolve("modules/pom.xml")))
        .map(ModuleRulesTest::read)
        .toList();
  }

  private static Part read(String path) {
    Path folder = Invoked.ROOT.resolve("modules").resolve(path);
    String pom = TextFiles.read(folder.resolve("pom.xml"));
    String code;
    try (Stream<Path> files = Files.walk(folder.resolve("src/main/java"))) {
      code =
          files.filter(Files::isRegularFile).map(TextFiles::read).collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String name =
        matches("</parent>\\s*<artifactId>coilsmith-([\\w-]+)<", pom).findFirst().orElseThrow();
    Path manifest = folder.resolve("src/main/nbm/manifest.mf");
    return new Part(
        name,
        matches("<module.id>(.*)</", pom).findFirst().orElse(""),
        Files.exists(manifest)
            ? matches("OpenIDE-Module-Friends: (.*)", TextFiles.read(manifest).replace("\n ", ""))
                .flatMap(list -> Stream.of(list.split(",")))
                .map(String::strip)
                .toList()
            : List.of(),
        matches("<module.exports>(.*)</", pom)
            .flatMap(list -> Stream.of(list.split(",")))
            .map(String::strip)
            .toList(),
        matches(
                "<artifactId>coilsmith-([\\w-]+)</artifactId>\\s*<version>\\$[^<]*</version>\\s*</dependency>",
                pom)
            .toList(),
        matches("(?m)^package (.*);", code).collect(Collectors.toSet()),
        matches(
                "\\b((?:org|com|javax)(?:\\.[a-z0-9]+)+)\\.[A-Z]",
                code.replaceAll("\"[^\"\\n]*\"", ""))
            .collect(Collectors.toSet()));
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }
}
