package org.coilsmith.application.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.spi.Provisional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The API grows only on purpose. That it does not shrink is for .ci/api-check to see. */
class ExportsTest {
  private static Exports exports;

  @BeforeAll
  static void find() throws IOException, ClassNotFoundException {
    exports = Exports.find();
  }

  @Test
  void everyExportedTypeIsReleasedOrListedAsNew() throws IOException {
    List<Release> releases = Release.all();
    Inventory released = releases.get(releases.size() - 1).list("types.txt");
    assertThat(exports.names().missingFrom(released))
        .as("If an outsider needs a type, list it in releases/new-types.txt; if not, move it")
        .containsExactlyInAnyOrderElementsOf(
            Inventory.read(Release.FOLDERS.resolve("new-types.txt")).entries());
  }

  @ParameterizedTest
  @MethodSource("org.coilsmith.application.release.Release#all")
  void whatHasBeenReleasedIsNotProvisional(Release release) {
    assertThat(exports.provisional().entries())
        .as("The mark is for one release, and for what is new")
        .noneMatch(release.list("provisional.txt").entries()::contains)
        .noneMatch(release.list("types.txt").entries()::contains);
  }

  /** The API check would not see it, and yet every plug-in would have to implement it. */
  @Test
  void aStableTypeHasNoProvisionalAbstractMethod() {
    assertThat(
            exports.types().stream()
                .filter(type -> !Exports.isProvisional(type))
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers())))
        .isNotEmpty()
        .noneMatch(Exports::isMarked);
  }

  @Provisional
  interface Marked {
    interface Inner {}
  }

  interface Stable {
    void old();

    @Provisional
    default void tried() {}
  }

  @Test
  void theMarkIsFoundOnTypesNestedTypesAndMethods() {
    assertThat(
            new Exports(List.of(Marked.class, Marked.Inner.class, Stable.class))
                .provisional()
                .entries())
        .map(entry -> entry.substring(entry.indexOf("ExportsTest.")))
        .containsExactly(
            "ExportsTest.Marked", "ExportsTest.Marked.Inner", "ExportsTest.Stable#tried");
  }
}
