package org.coilsmith.support.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnedFolderTest {
  @TempDir Path folder;

  private static void writeRun(Path folder, String text) {
    OwnedFolder.of(folder, Owner.RUN)
        .replaceAll(
            stage -> {
              for (String name : List.of("a", "sub/b", "c")) {
                stage.writeText(name, out -> out.write(text));
              }
            });
  }

  @Test
  void writersAtOnceLeaveOneOfTheirRuns() throws IOException {
    CompletableFuture.allOf(
            IntStream.range(0, 6)
                .mapToObj(
                    k ->
                        CompletableFuture.runAsync(
                            () -> writeRun(folder, "run " + k), task -> new Thread(task).start()))
                .toArray(CompletableFuture<?>[]::new))
        .join();
    String text = Files.readString(folder.resolve("a"));
    assertThat(folder.resolve("sub/b")).hasContent(text);
    assertThat(folder.resolve("c")).hasContent(text);
    assertThat(folder.toFile().list()).containsOnly("a", "sub", "c", Inventory.FILE);
  }

  @Test
  void aLiveWritersFilesAreNoLeftovers() {
    OwnedFolder.of(folder, Owner.EXPORT)
        .add(
            stage -> {
              stage.writeText("slow", out -> out.write("slow"));
              writeRun(folder, "quick");
              OwnedFolder.mend(folder);
            });
    assertThat(folder.resolve("slow")).hasContent("slow");
    writeRun(folder, "again");
  }

  @Test
  void aFileThatAppearsDuringTheWorkIsSafe() {
    assertThatThrownBy(
            () ->
                OwnedFolder.of(folder, Owner.RUN)
                    .replaceAll(
                        stage -> {
                          stage.writeText("a", out -> out.write("ours"));
                          Files.writeString(folder.resolve("a"), "mine");
                        }))
        .hasMessageContaining("no record");
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(folder.resolve("a")).hasContent("mine");
  }

  @Test
  void aFailedWriterLeavesNoFolderThatItMade() {
    assertThatThrownBy(
            () ->
                OwnedFolder.of(folder.resolve("a/b"), Owner.RUN)
                    .write(
                        "c/d",
                        out -> {
                          throw new IOException("the disk is full");
                        }))
        .hasMessageContaining("the disk is full");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"../a", "sub/../../a", "/a", "", ".", "a\nrun 0 b", ".coilsmith-files"})
  void aNameStaysWithinTheFolder(String name) {
    assertThatThrownBy(() -> OwnedFolder.of(folder, Owner.RUN).write(name, out -> out.write(1)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aListOrJournalFromElsewhereReachesNothingOutside() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine"), "mine");
    String digest = Inventory.digest(mine);
    Path out = Files.createDirectory(folder.resolve("out"));
    Path stage = Files.createDirectory(out.resolve(".coilsmith-writing-" + UUID.randomUUID()));
    Files.createSymbolicLink(out.resolve("up"), folder);
    Files.createSymbolicLink(stage.resolve("old"), folder);
    List<String> lines =
        List.of("../mine", "up/mine", "mine", mine.toString()).stream()
            .map(name -> digest + " " + name + "\n")
            .toList();
    Files.writeString(
        out.resolve(Swap.JOURNAL), stage.getFileName() + "\n" + String.join("", lines));
    Files.writeString(out.resolve(Inventory.FILE), "run " + String.join("run ", lines));

    writeRun(out, "ours");
    assertThat(mine).hasContent("mine");
    assertThat(out.toFile().list()).containsOnly("a", "sub", "c", "up", Inventory.FILE);
  }
}
